// The fairest curve in a corridor.
import { real, reals, rows, vector } from "./arguments.js";
import { lib } from "./library.js";
import { structs } from "./native.g.js";
import { refuseOthers } from "./options.js";
import { madeBy } from "./spline.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */

/**
 * @typedef {object} RouteOptions
 * @property {number} [minRadius] The radius of curvature is nowhere under this.
 * @property {boolean} [closed]
 * @property {Numbers} [startDirection] The direction, of any length, in which an open curve leaves its first point.
 * @property {Numbers} [endDirection] The direction, of any length, in which an open curve arrives at its last point.
 */

/**
 * A fair C2 curve that keeps within `clearance` of a 2D polyline, and passes its points in their order. If none is
 * found, a `SplineError` of the kind "no_route" names the point where the corridor is too tight.
 * @param {import("./arguments.js").Points} points
 * @param {number | Numbers} clearance One distance, or one for each point.
 * @param {RouteOptions} options
 */
export function route(points, clearance, options = {}) {
  const { minRadius = 0, closed, startDirection, endDirection, ...rest } = options;
  refuseOthers(rest);
  const { values, count } = rows("points", points, 2);
  const distances = reals("clearance", typeof clearance === "number" ? [clearance] : clearance);
  return madeBy((s, out) => {
    const direction = (/** @type {string} */ name, /** @type {Numbers | undefined} */ given) =>
      given === undefined ? 0 : s.copy(vector(name, given, 2));
    const native = s.options(structs.meq_route_options, {
      start_direction: direction("startDirection", startDirection),
      end_direction: direction("endDirection", endDirection),
      closed: closed ? 1 : 0,
      min_radius: real("minRadius", minRadius),
    });
    return lib.meq_spline_route(s.copy(values), count, s.copy(distances), distances.length, native, out);
  });
}
