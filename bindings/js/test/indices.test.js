import assert from "node:assert/strict";
import { test } from "node:test";

import { fit, Spline } from "../src/index.js";

const POINTS = [0, 0, 1, 0, 2, 0, 3, 0, 3, 1];

test("a boolean names no point", () => {
  const spline = new Spline(POINTS);
  for (const call of [
    () => fit(POINTS, 0.01, { corners: [false, false, false, true, false] }),
    () => new Spline(POINTS, { constraints: new Map([[true, "corner"]]) }),
    () => spline.movePoint(true, [5, 5]),
    () => spline.insertPoint(true, [5, 5]),
    () => spline.removePoint(true),
    () => spline.constrain(true, "corner"),
  ])
    assert.throws(call, { name: "TypeError", message: /is no index/ });
  assert.deepEqual(spline.beziers(), new Spline(POINTS).beziers());
});

test("the keys of a Map and of an object name the same points", () => {
  const [byMap, byObject] = [new Map([[3, "corner"]]), { 3: "corner" }].map((constraints) =>
    new Spline(POINTS, { constraints }).beziers(),
  );
  assert.deepEqual(byMap, byObject);
  assert.notDeepEqual(byMap, new Spline(POINTS).beziers());
});

test("corners that are no list are not taken for none", () => {
  for (const corners of [3, true])
    assert.throws(() => fit(POINTS, 0.01, { corners }), { name: "TypeError", message: /array of indices/ });
  assert.deepEqual(fit(POINTS, 0.01, { corners: false }).beziers(), fit(POINTS, 0.01).beziers());
});
