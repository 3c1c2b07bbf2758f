// Geometry that comes in.
import assert from "node:assert/strict";
import { test } from "node:test";

import { contains, joinCurves, Spline } from "../src/index.js";

test("a B-spline comes back as it was, and weights keep a tolerance", () => {
  const { knots, controlPoints, degree } = new Spline([0, 0, 1, 3, 2, 1, 3, 2], {
    method: "smooth",
  }).bspline();
  assert.deepEqual(Spline.fromBspline(knots, controlPoints, degree).bspline().knots, knots);

  const quarter = (options) =>
    Spline.fromBspline([0, 0, 0, 1, 1, 1], [1, 0, 0, 1, 1, 0, 0, 1, 0], 2, options);
  const weights = [1, Math.SQRT1_2, 1];
  assert.ok(Math.abs(Math.hypot(...quarter({ weights, tolerance: 1e-6, dim: 3 }).eval(0.3)) - 1) <= 1e-6);
  assert.throws(() => quarter({ weights, dim: 3 }), /tolerance/);
  assert.throws(() => quarter({ weights: [1, 1], dim: 3 }), /weights/);
  assert.throws(() => quarter({ tolerence: 1 }), TypeError);
});

test("arcs are joined, moved, and asked what is inside", () => {
  const [arc, chord] = [1, 0].map((bulge) => Spline.fromArcs([1, 0, bulge, -1, 0, 0], 1e-6));
  const [half] = joinCurves([arc, chord], 0.01);
  assert.deepEqual([...half.corners().angles], [Math.PI / 2, Math.PI / 2]);
  assert.equal(half.segmentCount, arc.segmentCount + 1);
  assert.deepEqual(contains([half], [0, 0.5, 0, -0.5]), [true, false]);
  assert.deepEqual(contains([half, half], [[0, 0.5]], { fill: "evenodd" }), [false]);
  assert.deepEqual(contains([half], []), []);

  assert.deepEqual([...half.transformed([0, 1, 2, 0]).eval(0)], [0, 2]);
  assert.deepEqual([...half.transformed(null, [0, 0, 5]).eval(0)], [1, 0, 5]);
  assert.throws(() => half.transformed([1, 0, 0, 1], [0, 0, 5]), /shift/);
  assert.equal(
    Spline.fromArcs([0, 0, 0.5, 1, 0, -0.5, 0, 1, 0], 0.01, { closed: true }).inflections().length,
    2,
  );
});
