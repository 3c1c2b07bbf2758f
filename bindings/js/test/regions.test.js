import assert from "node:assert/strict";
import { test } from "node:test";

import { offsetRegion, Spline } from "../src/index.js";

test("a hatch of 70,000 lines fits in the module", () => {
  const lines = Array.from({ length: 70_000 }, (_, y) => new Spline([0, y, 70_000, y]));
  const bars = offsetRegion(lines, 0.2, 0.001);
  assert.equal(bars.length, lines.length);
  [...lines, ...bars].forEach((curve) => curve.free());
});

test("without a fill, a closed curve is a line", () => {
  const square = Spline.fromArcs([0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0, 0, 0, 0], 0.001);
  const stroke = offsetRegion([square], 1, 0.001, { fill: "none", join: "miter_or_bevel" });
  assert.deepEqual(
    stroke.map((curve) => Math.round(curve.area())),
    [144, -64],
  );
});
