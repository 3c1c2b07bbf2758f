// What is drawn beside the curve, each as Bézier segments and a note.
import { packed } from "./drawing.js";
import { combineRegions, fit, offsetRegion, Parabola, route, Spline, SplineError } from "./library.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {{ paths: Float64Array[], note: string }} Overlay */
/** @typedef {Overlay & { clearance?: number, tooTight?: number }} RouteOverlay Where it fails, with a point's index. */

/** @type {Overlay} */
export const NONE = { paths: [], note: "" };

/** @param {number} value */
export function short(value, digits = 3) {
  if (!Number.isFinite(value)) return "∞";
  return value && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6)
    ? value.toExponential(2)
    : String(Number(value.toPrecision(digits)));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {Spline} spline */
function taken(spline) {
  const beziers = spline.beziers();
  spline.free();
  return beziers;
}

/**
 * A circle in the middle of the curve's box.
 * @param {Spline} curve
 */
function holeIn(curve) {
  const [[left, bottom], [right, top]] = Object.values(curve.bounds());
  const [x, y, radius] = [(left + right) / 2, (bottom + top) / 2, Math.max(right - left, top - bottom) / 10];
  return new Spline([x + radius, y, x, y + radius, x - radius, y, x, y - radius], {
    method: "round",
    closed: true,
  });
}

/**
 * The offset of the curve; or with a hole, that of the region between the two.
 * @param {Drawing} drawing
 * @param {number} distance
 * @param {number} tolerance
 * @param {boolean} hasHole
 * @returns {{ offset: Overlay, hole: Overlay }}
 */
export function offsetOf({ curve }, distance, tolerance, hasHole) {
  const shown = (/** @type {Spline[]} */ paths) => ({
    paths: paths.map(taken),
    note: `${short(distance)}, ${counted(paths.length, "path")}`,
  });
  if (!curve) return { offset: NONE, hole: NONE };
  if (!hasHole || !curve.isClosed) {
    const hole = { paths: [], note: hasHole ? "needs a closed curve" : "" };
    return { offset: shown(curve.offset(distance, tolerance)), hole };
  }
  const hole = holeIn(curve);
  const region = combineRegions([curve], [hole], "difference", tolerance);
  // The slider counts to the left of the curve, which is inside if that runs counterclockwise.
  const offset = shown(offsetRegion(region, curve.area() > 0 ? -distance : distance, tolerance));
  region.forEach((part) => part.free());
  return { offset, hole: { paths: [taken(hole)], note: "" } };
}

/**
 * @param {Drawing} drawing
 * @param {number} tolerance
 * @returns {Overlay}
 */
export function fitOf({ curve, shape: { points, closed } }, tolerance) {
  if (!curve) return NONE;
  const corners = points.flatMap(({ corner }, index) => (corner ? [index] : []));
  const beziers = taken(fit(packed(points), tolerance, { closed, corners }));
  return {
    paths: [beziers],
    note: `within ${short(tolerance, 2)}, ${counted(beziers.length / 8, "segment")}`,
  };
}

/**
 * @param {Drawing} drawing
 * @param {number} clearance
 * @param {number} minRadius
 * @returns {RouteOverlay}
 */
export function routeOf({ curve, shape: { points, closed } }, clearance, minRadius) {
  if (!curve) return NONE;
  const limits = `within ${short(clearance, 2)}, radius ${short(minRadius, 2)}`;
  try {
    return {
      paths: [taken(route(packed(points), clearance, { closed, minRadius }))],
      note: limits,
      clearance,
    };
  } catch (error) {
    if (!(error instanceof SplineError && error.kind === "no_route")) throw error;
    const tooTight = Number(error.index);
    return { paths: [], note: `too tight at point ${tooTight + 1}`, clearance, tooTight };
  }
}

/**
 * The paper's idea: the parabola of least energy through the selected point and its neighbours, and its tangent there.
 * @param {Drawing} drawing
 * @returns {Overlay}
 */
export function parabolaOf({ selected, shape: { points, closed } }) {
  const around =
    selected === undefined
      ? []
      : [-1, 0, 1].map(
          (step) => points[closed ? (selected + step + points.length) % points.length : selected + step],
        );
  const places = new Set(around.map((point) => point && `${point.x} ${point.y}`));
  if (places.size < 3 || places.has(/** @type {never} */ (undefined)))
    return { paths: [], note: "Select a point between two others to see it." };
  const parabola = new Parabola(packed(around));
  const [[x0, y0, x1, y1], [u0, v0, u1, v1]] = [0, 1].map((nu) => parabola.eval([-0.1, 1.1], nu));
  const [[x, y], [u, v]] = [0, 1].map((nu) => parabola.eval(parabola.root, nu));
  return {
    paths: [
      Float64Array.of(x0, y0, x0 + 0.4 * u0, y0 + 0.4 * v0, x1 - 0.4 * u1, y1 - 0.4 * v1, x1, y1),
      Float64Array.from([-0.3, -0.1, 0.1, 0.3].flatMap((share) => [x + share * u, y + share * v])),
    ],
    note: `It meets the point at t = ${parabola.root.toFixed(3)}. Its tangent there is the one that Benoit's method takes.`,
  };
}
