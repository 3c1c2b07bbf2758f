import assert from "node:assert/strict";
import { test } from "node:test";

import { blend, joinCurves, Spline } from "../src/index.js";

const plate = () => Spline.fromArcs([0, 0, 0, 30, 0, 0, 30, 10, 0, 0, 10, 0], 1e-6, { closed: true });

test("fillets take one radius, or one for each corner", () => {
  assert.equal(plate().filleted(2, 1e-6).arcs(1e-6).length, 9 * 3);
  assert.equal(plate().filleted([0, 5, 5, 0], 1e-6).corners().t.length, 2);
  assert.throws(() => plate().filleted([1, 1, 11, 0], 1e-6), { kind: "argument", index: 2 });
});

test("a blend joins two curves without a corner", () => {
  const [a, b] = [plate().trim(0, 20), plate().trim(50, 70)];
  const [chain] = joinCurves([a, blend(a, b), b], 1e-6);
  assert.equal(chain.corners().t.length, 0);
  assert.throws(() => blend(a, plate()), /closed/);
});
