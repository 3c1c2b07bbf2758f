// Every public name and option of the JavaScript layer in release 34db52a. Never edit this file.
import assert from "node:assert/strict";

import { choose, fit, Hermite, Parabola, Spline, SplineError, tangents, version } from "meqspline";

const SET = [0, 0, 1, 3, 2, 1, 3, 2];
const RECTANGLE = Float64Array.of(0, 0, 4, 0, 4, 3, 0, 3);

function assertNear(found, expected, tolerance = 1e-8) {
  assert.equal(found.length, expected.length);
  expected.forEach((value, index) => assert.ok(Math.abs(found[index] - value) <= tolerance, `${found}`));
}

function pieces() {
  const arch = new Parabola([0, 0, 0.5, 1, 1, 0], "bending");
  assertNear([arch.root, ...arch.eval(0.5), ...arch.eval([0.5], 1)], [0.5, 0.5, 1, 1, 0]);
  assertNear([...arch.curvature(0.5), arch.energy().maxCurvature], [-8, 8]);
  assertNear(arch.coefficients(), [0, -4, 1, 4, 0, 0]);

  const { leaving, arriving } = tangents(SET, { knots: "uniform" });
  const middle = new Hermite([1, 3], [2, 1], leaving.slice(2, 4), arriving.slice(4, 6));
  const { energy, variation, bending, length, score } = middle.energy();
  assertNear([energy, variation, score], [6.83417802548, 464.695512535, bending * length]);
  assertNear(middle.eval(0, 0), middle.bezier().slice(0, 2));
  assert.ok(middle.curvature(0)[0] < 0);
}

function options() {
  const constraints = { 0: { direction: [0, 1] }, 1: "corner", 2: { tangent: [1, 1] } };
  for (const choices of [
    { method: "min_energy", objective: "variation", ends: "natural", knots: "chordal" },
    { method: "catmull_rom", objective: "energy", ends: "parabola", knots: "centripetal" },
    { method: "cardinal", tension: 0.1 },
    { method: "kochanek_bartels", tension: 0.1, bias: 0.2, continuity: 0.3 },
    { method: "round", mergeTolerance: 1e-9 },
    { method: "fair", avoidLoops: true },
    { method: "smooth" },
    { method: "taut" },
  ]) {
    const spline = new Spline(SET, { ...choices, closed: true, constraints });
    assert.ok(spline.isClosed);
    assertNear(spline.eval(spline.params[2], 1), [1, 1]);
  }
  const listed = choose(SET, { candidates: [{}, { method: "round" }], by: "energy" });
  assert.equal(listed.energy.energy, Math.min(...listed.energies.map(({ energy }) => energy)));
  assert.ok(choose(SET, { closed: true, by: "score" }).options.closed);
  assert.deepEqual(choose(SET, { by: "variation" }).energies, []);
}

function queries() {
  const ends = [0, 0, 0, 2, 4, 4];
  const line = new Spline(ends, { dim: 3, knots: [10, 16] });
  assert.equal(line.dim, 3);
  for (const params of [line.domain, line.knots, line.params]) assertNear(params, [10, 16]);
  const { low, high } = line.bounds();
  for (const points of [line.points, line.flatten(0.1), [...low, ...high]]) assertNear(points, ends);
  assertNear([line.length(), line.energy().length, line.length(11, 13)], [6, 6, 2]);
  assertNear([...line.paramAtLength(2), ...line.curvature([13])], [12, 0]);
  assertNear(line.divide(3).t, [10, 13, 16]);
  assertNear(line.divide(2).points, ends);
  const { t, distances } = line.closest([[2, 4, 9]]);
  assertNear([...t, ...distances], [16, 5]);
  const { knots, controlPoints, degree } = line.bspline();
  assertNear([knots.length, degree, ...controlPoints], [8, 3, ...line.beziers(0, 1)]);
  assertNear(Spline.fromBeziers(controlPoints, 3).points, ends);

  const rail = new Spline([0, 0, 0, 2, 0, 0], { dim: 3 });
  assertNear(rail.frames(1, [1, 1, 0]), [1, 0, 0, 0, 1, 0, 0, 0, 1]);
  assert.equal(rail.frames([0, 2]).length, 18);
}

function edits() {
  const spline = new Spline(SET);
  const copy = spline.clone();
  spline.insertPoint(2, [5, 5]);
  spline.removePoint(3);
  spline.movePoint(-2, [2, 1]);
  assert.deepEqual(spline.beziers(), copy.beziers());
  const [{ first, removed, inserted }] = spline.constrain(1, "corner");
  assert.deepEqual([first, removed, inserted], [0, 2, 2]);
  spline.constrain(1, null);
  spline.constrain(0, "line");
  assertNear(spline.closest([0.5, 1.5]).distances, [0]);

  const timed = new Spline(SET, { knots: [0, 1, 2, 3] });
  timed.insertPoint(4, [9, 9], 7);
  assert.deepEqual(timed.domain, [0, 7]);

  const isOutOfRange = (error) => error instanceof SplineError && error.kind === "range";
  assert.throws(() => spline.eval(99), isOutOfRange);
  assert.throws(() => new Spline(SET, { misspelt: true }), TypeError);
  spline.free();
  spline.free();
  assert.throws(() => spline.eval(0), SplineError);
}

function fits() {
  const ell = [0, 0, 1, 0.01, 2, 0, 2.01, 1, 2, 2];
  const [plain, cornered] = [fit(ell, 0.1), fit(ell, 0.1, { dim: 2, closed: true, corners: [2] })];
  assert.ok(!plain.isClosed && cornered.isClosed);
  assertNear(cornered.closest([2, 0]).distances, [0]);
  for (const spline of [plain, cornered]) assertNear(spline.closest(ell).distances, [0, 0, 0, 0, 0], 0.1);
}

function derivedCurves(rectangle) {
  assert.deepEqual(rectangle.trim(1, 5).domain, [1, 5]);
  assertNear([rectangle.area(), rectangle.reversed().area(), rectangle.c1Pieces().length], [12, -12, 4]);
  assertNear([Spline.fromBeziers(rectangle.beziers()).area()], [12]);
  assert.deepEqual(Spline.fromBytes(rectangle.toBytes()).beziers(), rectangle.beziers());
}

function machining(rectangle) {
  const { t, other } = rectangle.intersect(new Spline([1, -1, 1, 2]));
  assertNear([...t, ...other], [1, 1]);
  assertNear(rectangle.intersectLine([1, -1], [0, 1]).other, [1, 4]);
  assert.equal(rectangle.intersect().t.length, 0);

  const outside = rectangle.offset(-1, 1e-4);
  assert.deepEqual([outside.length, rectangle.offset(2, 1e-4).length], [1, 0]);
  assertNear([outside[0].area()], [12 + 14 + Math.PI], 0.01);
  const arcs = outside[0].arcs(1e-3);
  let turn = 0;
  for (let row = 0; row + 3 < arcs.length; row += 3) {
    assertNear(rectangle.closest(arcs.slice(row, row + 2)).distances, [1], 1e-4 + 1e-3);
    turn += 4 * Math.atan(arcs[row + 2]);
  }
  assertNear([turn], [2 * Math.PI], 0.1);
}

const sides = { 0: "corner_line", 1: "corner_line", 2: "corner_line", 3: "corner_line" };
const rectangle = new Spline(RECTANGLE, { closed: true, constraints: sides });
pieces();
options();
queries();
edits();
fits();
derivedCurves(rectangle);
machining(rectangle);
console.log(`meqspline ${version} runs the second release's program`);
