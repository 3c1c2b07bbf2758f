// Which points lie in a region.
import { rows } from "./arguments.js";
import { check, code, lib } from "./library.js";
import { Scratch } from "./memory.js";
import { structs } from "./native.g.js";
import { refuseOthers } from "./options.js";
import { natives } from "./region.js";

/**
 * For each of the points, whether it lies in the region inside some closed 2D curves. Only within rounding of a curve
 * may the answer go either way.
 * @param {ReadonlyArray<import("./spline.js").Spline>} curves
 * @param {import("./arguments.js").Points} points
 * @param {{ fill?: import("./region.js").Fill }} options
 */
export function contains(curves, points, { fill = "nonzero", ...rest } = {}) {
  refuseOthers(rest);
  const { values, count } = rows("points", points, 2);
  return Scratch.for((s) => {
    const [settings, inside] = [
      s.options(structs.meq_region_options, { fill: code("fill", fill) }),
      s.allocate(count),
    ];
    check(lib.meq_contains(...natives(s, "curves", curves), s.copy(values), count, settings, inside));
    return Array.from(new Uint8Array(lib.memory.buffer, inside, count), Boolean);
  });
}
