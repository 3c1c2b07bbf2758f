// The lines of JavaScript that make the curve on the screen.
import { optionsOf } from "./drawing.js";
import { counted } from "./overlays.js";

/** A longer list of points is cut short, as nobody would copy it from here. */
const MOST_LISTED = 250;

/** A dragged point has more digits than the screen can tell apart. */
const DIGITS = 10;

/** @param {number} value */
const rounded = (value) => Number(value.toPrecision(DIGITS));

/** @param {import("./drawing.js").Drawing} drawing */
export function codeOf({ shape, methods: [method] }) {
  const listed = shape.points.slice(0, MOST_LISTED).map(({ x, y }) => `[${rounded(x)}, ${rounded(y)}]`);
  const unlisted = shape.points.length - listed.length;
  const options = JSON.stringify(optionsOf(shape, method))
    .replace(/"(\w+)":/g, " $1: ")
    .replace(/}/g, " }");
  return [
    'import { Spline } from "meqspline";',
    `const points = [${listed.join(", ")}${unlisted ? ` /* and ${counted(unlisted, "point")} more */` : ""}];`,
    `const curve = new Spline(points, ${options});`,
  ].join("\n");
}
