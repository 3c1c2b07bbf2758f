// Loose curves as chains.
import { real } from "./arguments.js";
import { lib } from "./library.js";
import { Scratch } from "./memory.js";
import { natives } from "./region.js";
import { allMadeBy } from "./spline.js";

/**
 * Loose curves, in any order and direction, as chains that are closed where they close. Two ends are joined if they are
 * within `tolerance` and no third is, and neither moves by more than that.
 * @param {ReadonlyArray<import("./spline.js").Spline>} curves
 * @param {number} tolerance
 */
export function joinCurves(curves, tolerance) {
  return Scratch.for((s) => {
    const loose = natives(s, "curves", curves);
    return allMadeBy((out) => lib.meq_join_curves(...loose, real("tolerance", tolerance), 0, out));
  });
}
