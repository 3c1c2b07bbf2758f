// The fair curve across a gap.
import { lib } from "./library.js";
import { addressOf, madeBy, Spline } from "./spline.js";

/**
 * A fair C2 curve from the end of `a` to the start of `b`, which meets each in direction and curvature. Ends in one
 * plane give a curve in that plane. `joinCurves` makes one curve of the three.
 * @param {Spline} a
 * @param {Spline} b
 */
export function blend(a, b) {
  if (!(a instanceof Spline && b instanceof Spline)) throw new TypeError("a and b: give two Splines");
  return madeBy((_, out) => lib.meq_blend(addressOf(a), addressOf(b), 0, out));
}
