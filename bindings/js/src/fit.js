// The curve near a list of noisy points.
import { positions, real, rows, vector } from "./arguments.js";
import { lib } from "./library.js";
import { structs } from "./native.g.js";
import { refuseOthers } from "./options.js";
import { madeBy } from "./spline.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */

/**
 * @typedef {object} FitOptions
 * @property {2 | 3} [dim] That of the first point, or 2 for packed coordinates.
 * @property {boolean} [closed]
 * @property {Iterable<number>} [corners] The indices of points that the curve meets exactly, and where it may kink.
 * @property {number} [cornerAngle] Also finds a corner wherever the outline turns by more than so many radians.
 * @property {boolean} [polyline] The tolerance holds both ways along the edges between the points.
 * @property {Numbers} [startDirection] The direction, of any length, in which an open curve leaves its first point.
 * @property {Numbers} [endDirection] The direction, of any length, in which an open curve arrives at its last point.
 */

/**
 * A fair C2 curve of few segments that passes every point within `tolerance`, in their order. It meets open ends
 * exactly.
 * @param {import("./arguments.js").Points} points
 * @param {number} tolerance
 * @param {FitOptions} options
 */
export function fit(points, tolerance, options = {}) {
  const { dim, closed, corners = [], cornerAngle, polyline, startDirection, endDirection, ...rest } = options;
  refuseOthers(rest);
  const array = rows("points", points, dim);
  const indices = positions("corners", corners, array.count);
  // To the C library 0 means no angle, and the least positive one finds the same corners.
  const angle = cornerAngle === 0 ? Number.MIN_VALUE : real("cornerAngle", cornerAngle ?? 0);
  return madeBy((s, out) => {
    const direction = (/** @type {string} */ name, /** @type {Numbers | undefined} */ given) =>
      given === undefined ? 0 : s.copy(vector(name, given, array.dim));
    const native = s.options(structs.meq_fit_options, {
      corners: s.copy(indices),
      corner_count: indices.length,
      start_direction: direction("startDirection", startDirection),
      end_direction: direction("endDirection", endDirection),
      closed: closed ? 1 : 0,
      polyline: polyline ? 1 : 0,
      corner_angle: angle,
    });
    const within = real("tolerance", tolerance);
    return lib.meq_spline_fit_with(s.copy(array.values), array.count, array.dim, within, native, out);
  });
}
