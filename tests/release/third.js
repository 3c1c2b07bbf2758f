// Every public name and option that release b602ddf added to the JavaScript layer. Never edit this file.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

import { combineRegions, fit, offsetRegion, Spline, version } from "meqspline";

const ARCH = [0, 0, 1, 2, 3, 3, 6, 2.5, 8, 0];
const ELL = [0, 0, 1, 0.01, 2, 0, 2.01, 1, 2, 2];
const TOLERANCE = 1e-4;

const isNear = (found, expected) => Math.abs(found - expected) < 1e-8;
const farthest = (spline, points) => Math.max(...spline.closest(points).distances);

/** A counterclockwise square, from `low` to `high` on both axes. */
function square(low, high) {
  const constraints = { 0: "corner_line", 1: "corner_line", 2: "corner_line", 3: "corner_line" };
  return new Spline([low, low, high, low, high, high, low, high], { closed: true, constraints });
}

function assertArea(region, expected) {
  const area = region.reduce((sum, curve) => sum + curve.area(), 0);
  assert.ok(Math.abs(area - expected) < 0.02, `${area}`);
}

function smoothTautAndItsArcs() {
  const arch = new Spline(ARCH, { method: "smooth_taut" });
  const starts = arch.arcs(0.01, 0.001).filter((_, index) => index % 3 < 2);
  assert.ok(isNear(farthest(arch, ARCH), 0) && starts.length > 2 && farthest(arch, starts) <= 0.01);
  assert.ok(starts.every((value) => isNear(value * 1000, Math.round(value * 1000))));
  if (Symbol.dispose) arch[Symbol.dispose]();
}

function fits() {
  assert.ok(farthest(fit(ELL, 0.1, { closed: true, corners: [2], polyline: true }), [1, 1]) <= 0.1);
  const aimed = fit(ELL, 0.1, { cornerAngle: 1, startDirection: [5, 0], endDirection: [0, 5] });
  const tangents = aimed.eval(aimed.domain, 1);
  assert.equal(aimed.c1Pieces().length, 2);
  assert.ok(tangents[0] > 0 && isNear(tangents[1], 0) && isNear(tangents[2], 0) && tangents[3] > 0);
}

function regions() {
  const [nested, line] = [[square(0, 4), square(1, 3)], new Spline([0, 0, 5, 0])];
  assertArea(offsetRegion(nested, -1, TOLERANCE), 4);
  assertArea(offsetRegion(nested, 0, TOLERANCE, { fill: "evenodd" }), 12);
  for (const [join, corners] of Object.entries({ round: Math.PI, miter: 4, bevel: 2 }))
    assertArea(offsetRegion(nested, 1, TOLERANCE, { fill: "nonzero", join }), 32 + corners);
  assertArea(offsetRegion(nested, 1, TOLERANCE, { join: "miter", miterLimit: 1 }), 24 + 8 * Math.SQRT2);
  for (const [cap, ends] of Object.entries({ round: Math.PI, butt: 0, square: 4 }))
    assertArea(offsetRegion([line], 1, TOLERANCE, { cap }), 10 + ends);
  for (const [operation, area] of Object.entries({ union: 19, intersection: 1, difference: 15, xor: 18 }))
    assertArea(combineRegions(nested, [square(3, 5)], operation, TOLERANCE), area);
  assertArea(combineRegions(nested, [], "union", TOLERANCE, { fill: "evenodd" }), 12);
}

smoothTautAndItsArcs();
fits();
regions();
assert.equal(createRequire(import.meta.url)("meqspline").version, version);
console.log(`meqspline ${version} runs the third release's program`);
