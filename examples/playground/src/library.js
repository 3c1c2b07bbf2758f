export {
  combineRegions,
  fit,
  offsetRegion,
  Parabola,
  route,
  Spline,
  SplineError,
} from "../../../bindings/js/src/index.js";

/** @typedef {import("../../../bindings/js/src/index.js").Change} Change */
/** @typedef {import("../../../bindings/js/src/index.js").Constraint} Constraint */
/** @typedef {import("../../../bindings/js/src/index.js").Method} Method */
