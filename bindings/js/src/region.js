// Regions: lists of closed 2D curves. In a result they run counterclockwise around material and clockwise around
// holes, and each outline is followed by its holes.
import { nonzero, real } from "./arguments.js";
import { code, lib } from "./library.js";
import { Scratch } from "./memory.js";
import { structs } from "./native.g.js";
import { refuseOthers } from "./options.js";
import { addressOf, allMadeBy, Spline } from "./spline.js";

/** @typedef {"nonzero" | "evenodd"} Fill */

/**
 * @typedef {object} RegionOptions
 * @property {Fill | "none"} [fill] With "none" every curve is a line, and a closed one has joins all round.
 * @property {"round" | "miter" | "bevel" | "miter_or_bevel"} [join]
 * @property {number} [miterLimit] How far a tip may lie from its corner, in distances; 4 by default.
 * @property {"round" | "butt" | "square"} [cap]
 */

/**
 * The address of an array of the native splines, and their count.
 * @param {Scratch} scratch
 * @param {string} name
 * @param {ReadonlyArray<Spline>} curves
 * @returns {[number, number]}
 */
export function natives(scratch, name, curves) {
  if (!Array.isArray(curves) || !curves.every((curve) => curve instanceof Spline))
    throw new TypeError(`${name}: give an array of splines`);
  return [scratch.copy(Uint32Array.from(curves, addressOf)), curves.length];
}

/**
 * The region inside some curves, grown by `distance`, or shrunk if that is negative. An open curve is a line without
 * width, which gets caps.
 * @param {ReadonlyArray<Spline>} curves
 * @param {number} distance
 * @param {number} tolerance
 * @param {RegionOptions} options
 */
export function offsetRegion(curves, distance, tolerance, options = {}) {
  const { fill = "nonzero", join = "round", miterLimit, cap = "round", ...rest } = options;
  refuseOthers(rest);
  return Scratch.for((s) => {
    const settings = s.options(structs.meq_region_options, {
      fill: code("fill", fill),
      join: code("join", join),
      miter_limit: nonzero("miterLimit", miterLimit),
      cap: code("cap", cap),
    });
    const region = natives(s, "curves", curves);
    return allMadeBy((out) =>
      lib.meq_offset_region(
        ...region,
        real("distance", distance),
        real("tolerance", tolerance),
        settings,
        out,
      ),
    );
  });
}

/**
 * The union, intersection, difference or xor of the regions inside two lists of closed curves.
 * @param {ReadonlyArray<Spline>} a
 * @param {ReadonlyArray<Spline>} b
 * @param {"union" | "intersection" | "difference" | "xor"} operation
 * @param {number} tolerance
 * @param {{ fill?: Fill }} options
 */
export function combineRegions(a, b, operation, tolerance, { fill = "nonzero", ...rest } = {}) {
  refuseOthers(rest);
  return Scratch.for((s) => {
    const settings = s.options(structs.meq_region_options, { fill: code("fill", fill) });
    const [first, second] = [natives(s, "a", a), natives(s, "b", b)];
    return allMadeBy((out) =>
      lib.meq_combine_regions(
        ...first,
        ...second,
        code("operation", operation),
        real("tolerance", tolerance),
        settings,
        out,
      ),
    );
  });
}
