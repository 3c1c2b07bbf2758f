// A TypeScript program on the packed module.
import { type Options, Spline } from "meqspline";

const options: Options = { method: "smooth", constraints: { 1: "corner" } };
const length: number = new Spline([0, 0, 3, 4, 6, 0], options).length();
if (Math.abs(length - 10) > 1e-9) throw new Error(`the length is ${length}`);

// @ts-expect-error: the types know the methods.
export const unknown: Options = { method: "nice" };
console.log("the package runs");
