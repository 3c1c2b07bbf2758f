// A TypeScript program on the packed module. It is compiled as an ES module and as CommonJS, without the DOM's types.
import { type Options, Spline, SplineError } from "meqspline";

const options: Options = { method: "smooth", constraints: { 1: "corner" } };
const length: number = new Spline([0, 0, 3, 4, 6, 0], options).length();
if (Math.abs(length - 10) > 1e-9) throw new Error(`the length is ${length}`);

// @ts-expect-error: the types know the methods.
export const unknown: Options = { method: "nice" };

function isFreed(spline: Spline): boolean {
  try {
    spline.eval(0);
    return false;
  } catch (error) {
    return error instanceof SplineError && error.kind === "pointer";
  }
}

function leaveItsBlock(): Spline {
  using spline = new Spline([0, 0, 3, 4]);
  if (isFreed(spline)) throw new Error("using freed the spline too early");
  return spline;
}

if (!isFreed(leaveItsBlock())) throw new Error("using did not free the spline");
