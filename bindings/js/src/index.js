// Fair cubic splines through points in 2D and 3D, after Steven Benoit's minimum-energy parabola.
import { lib, text } from "./library.js";

export { blend } from "./blend.js";
export { contains } from "./contains.js";
export { fit } from "./fit.js";
export { joinCurves } from "./join.js";
export { SplineError } from "./library.js";
export { Hermite, Parabola } from "./pieces.js";
export { choose, tangents } from "./points.js";
export { combineRegions, offsetRegion } from "./region.js";
export { route } from "./route.js";
export { Spline } from "./spline.js";

export const version = text(lib.meq_version());

/** @typedef {import("./arguments.js").Points} Points */
/** @typedef {import("./fit.js").FitOptions} FitOptions */
/** @typedef {import("./memory.js").Energy} Energy */
/** @typedef {import("./options.js").Constraint} Constraint */
/** @typedef {import("./options.js").Method} Method */
/** @typedef {import("./options.js").Options} Options */
/** @typedef {import("./region.js").RegionOptions} RegionOptions */
/** @typedef {import("./route.js").RouteOptions} RouteOptions */
/** @typedef {import("./spline.js").Change} Change */
