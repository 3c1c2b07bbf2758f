import assert from "node:assert/strict";
import { test } from "node:test";

import { route } from "../src/index.js";

const HAIRPIN = [0, 0, 30, 0, 30, 4, 0, 4];

test("a route keeps its radius, or fails with a kind of its own", () => {
  const curve = route(HAIRPIN, [0, 1, 1, 0.5], { minRadius: 1.5, startDirection: [2, 0] });
  assert.ok(curve.energy().maxCurvature <= 1 / 1.5);
  const [along, across] = curve.eval(0, 1);
  assert.ok(along > 0 && across === 0);
  assert.ok(route(HAIRPIN, 1, { closed: true }).isClosed);
  assert.throws(() => route([0, 0, 20, 0, 20, 20], 1, { minRadius: 9 }), { kind: "no_route", index: 1 });
  assert.throws(() => route(HAIRPIN, -1), { kind: "argument", index: undefined });
  assert.throws(
    () =>
      route(
        [
          [0, 0, 0],
          [1, 1, 1],
        ],
        1,
      ),
    { kind: "argument" },
  );
});

test("the closest point keeps to its lane", () => {
  const [curve, car] = [route(HAIRPIN, 1), [3, 2.5]];
  assert.ok(curve.closest(car).t[0] > 50 && curve.closest(car, { near: 0 }).t[0] < 4);
  assert.deepEqual(curve.closest(car, { near: [0] }), curve.closest(car, { near: 0 }));
  assert.throws(() => curve.closest(car, { near: [0, 1] }), { kind: "argument" });
  // `map` passes an index as the second argument.
  assert.equal([car, car].map(curve.closest, curve).length, 2);
});
