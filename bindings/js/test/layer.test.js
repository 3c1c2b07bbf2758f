import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

import {
  choose,
  combineRegions,
  fit,
  Hermite,
  offsetRegion,
  Parabola,
  Spline,
  SplineError,
  tangents,
  version,
} from "../src/index.js";
import { lib } from "../src/library.js";

const SET_1 = [
  [0, 0],
  [1, 3],
  [2, 1],
  [3, 2],
];
const ROOT = new URL("../../../", import.meta.url);
const read = (path, encoding) => readFileSync(new URL(path, ROOT), encoding);
const wave = (count) => Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? (i * i) % 7 : i));

function near(found, expected, tolerance = 1e-12) {
  assert.equal(found.length, expected.length);
  expected.forEach((value, index) =>
    assert.ok(Math.abs(found[index] - value) <= tolerance, `${found} is not ${expected}`),
  );
}

test("it reproduces the first row of the paper's Table 1", () => {
  const { leaving, arriving } = tangents(SET_1, { knots: "uniform" });
  const middle = new Hermite(SET_1[1], SET_1[2], leaving.subarray(2, 4), arriving.subarray(4, 6));
  const { energy, variation, bending } = middle.energy();
  near([energy, variation, bending], [6.83417802548, 464.695512535, 8.87389758043], 1e-9);
  const spline = new Spline(SET_1, { knots: "uniform" });
  assert.deepEqual(middle.bezier(), spline.beziers(1, 1));
  assert.deepEqual(
    [middle.eval([0.25, 0.5], 1), middle.curvature(0.5)],
    [spline.eval([1.25, 1.5], 1), spline.curvature(1.5)],
  );

  const arch = new Parabola([-1, 0, 0, 1, 1, 0]);
  near(
    [arch.root, ...arch.eval(0.25), ...arch.curvature(0.5), ...arch.coefficients()],
    [0.5, -0.5, 0.75, -2, 0, -4, 2, 4, -1, 0],
  );
  assert.ok(arch.energy().length > 2 * Math.SQRT2);
  assert.equal(version, JSON.parse(read("bindings/js/package.json")).version);
});

test("it gives the bits of the native library", () => {
  const points = read("examples/outline.csv", "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  const out = new URL("target/native.csv", ROOT).pathname;
  const native = (...flags) => {
    const tool = ["run", "-q", "--", "examples/outline.csv", "--closed", "--tolerance=0.008", "-o", out];
    execFileSync("cargo", [...tool, ...flags], { cwd: ROOT });
    return Float64Array.from(
      readFileSync(out, "utf8")
        .trim()
        .split("\n")
        .slice(1)
        .flatMap((row) => row.split(",").slice(0, 2)),
    );
  };
  for (const method of ["min_energy", "catmull_rom", "round", "fair", "smooth", "taut", "smooth_taut"]) {
    assert.deepEqual(new Spline(points, { method, closed: true }).flatten(0.008), native("--method", method));
  }
  assert.deepEqual(fit(points, 0.5, { closed: true }).flatten(0.008), native("--fit=0.5"));
  assert.deepEqual(
    new Spline(points, { closed: true }).offset(9, 0.001)[0].flatten(0.875 * 0.008),
    native("--offset=9"),
  );
});

test("each option of the fit reaches the library", () => {
  const [ell, vertices] = [
    [0, 0, 1, 0, 2, 0, 2, 1, 2, 2],
    [0, 0, 2, 0, 2, 2],
  ];
  for (const cornerAngle of [0, 1]) assert.deepEqual([...fit(ell, 0.01, { cornerAngle }).points], vertices);
  const link = fit(vertices, 0.1, { polyline: true, startDirection: [0, -3], endDirection: [2, 0] });
  assert.deepEqual(
    [...link.eval(link.domain, 1)].map((value) => Math.sign(value) + 0),
    [0, -1, 1, 0],
  );
  assert.ok(link.length() < 4.5);
  assert.throws(() => fit(ell, 0.1, { cornerAngle: 45 }), /radians/);
});

test("options reach the library, and stored splines open whole", () => {
  const stored = new Uint8Array(read("tests/release/format-1.spline"));
  assert.deepEqual(Spline.fromBytes(stored).toBytes(), stored);
  const constraints = { 1: { tangent: [1, 2] }, "-2": "corner" };
  const pinned = new Spline(SET_1, { knots: [0, 2, 3, 7], constraints, method: "cardinal", tension: 0.5 });
  near([...pinned.params, ...pinned.eval(2, 1), ...pinned.domain], [0, 2, 3, 7, 1, 2, 0, 7]);
  assert.equal(pinned.c1Pieces().length, 2);
  assert.equal(choose(SET_1).options.method, "fair");
  const listed = choose(SET_1, {
    candidates: [{ method: "catmull_rom" }, {}],
    by: "energy",
    knots: "uniform",
  });
  assert.deepEqual([listed.options, listed.energy], [{ knots: "uniform" }, listed.energies[1]]);
});

test("queries and edits give what geometry says", () => {
  const square = new Spline([0, 0, 4, 0, 4, 4, 0, 4], {
    closed: true,
    constraints: { 0: "corner", 1: "corner", 2: "corner", 3: "corner" },
  });
  const { low, high } = square.bounds();
  near(
    [square.area(), square.reversed().area(), square.length(), square.trim(2, 7).length(), ...low, ...high],
    [16, -16, 16, 5, 0, 0, 4, 4],
    1e-9,
  );
  near(
    [...square.paramAtLength(6), ...square.divide(3).points, ...square.closest([5, 1]).t],
    [6, 0, 0, 4, 4, 0, 0, 5],
    1e-9,
  );
  near(square.intersectLine([0, 1], [2, 0]).other, [2, 0]);
  near(square.intersect(new Spline([2, 2, 9, 2])).t, [6]);
  near([square.intersect().t.length, square.offset(1, 0.01)[0].area(), square.arcs(0.01).length], [0, 4, 15]);
  near(new Spline([0, 0, 4, 2.0004]).arcs(0.01, 0.001), [0, 0, 0, 4, 2, 0]);
  const frame = combineRegions(
    offsetRegion([square], 1, 0.01, { join: "miter" }),
    [square],
    "difference",
    0.01,
  );
  near(
    frame.map((curve) => curve.area()),
    [36, -16],
  );
  assert.throws(() => offsetRegion(square, 1, 0.01), TypeError);
  assert.throws(() => offsetRegion([square], 1, 0.01, { miterLimit: 0 }), /miterLimit/);
  assert.throws(() => combineRegions([square], [square.trim(0, 1)], "xor", 0.01), /b\[0\]: it is open/);
  assert.ok(
    Spline.fromBeziers(square.beziers()).isClosed &&
      square.bspline().knots.length === 17 &&
      square.knots.length === 5,
  );
  near(new Spline([0, 0, 0, 1, 0, 0], { dim: 3 }).frames(0.5, [0, 1, 0]), [1, 0, 0, 0, 1, 0, 0, 0, 1]);

  const edited = new Spline(wave(50));
  assert.deepEqual(edited.movePoint(20, [41, 9]), [{ first: 18, removed: 4, inserted: 4 }]);
  edited.insertPoint(3, [5, 5]);
  edited.removePoint(-1);
  edited.constrain(7, "corner");
  assert.deepEqual(
    edited.clone().beziers(),
    new Spline(edited.points, { constraints: { 7: "corner" } }).beziers(),
  );
});

test("bad input throws the library's message, and changes nothing", () => {
  const spline = new Spline(SET_1);
  for (const [call, message] of [
    [() => new Spline([0, 0, NaN, 1]), /^points\[1\] has the value NaN/],
    [() => new Spline([]), /^points/],
    [() => new Spline([0, 0, 1]), /lacks a coordinate/],
    [() => new Spline([[0, 0], [1]]), /^points\[1\] has 1 coordinates/],
    [() => new Spline(SET_1, { method: "nice" }), /give one of min_energy/],
    [() => spline.eval(99), /outside/],
    [() => spline.movePoint(2 ** 32, [0, 0]), /whole number/],
    [() => spline.movePoint(1, [Infinity, 0]), /finite/],
    [() => spline.divide(2 ** 31), /out of memory/],
    [() => spline.frames(0), /3D only/],
    [() => fit(SET_1, 0), /^tolerance/],
    [() => Spline.fromBytes(new Uint8Array(40)), /^bytes/],
  ]) {
    assert.throws(call, (error) => error instanceof SplineError && message.test(error.message));
  }
  for (const call of [
    () => new Spline(SET_1, { close: true }),
    () => new Spline([0, 0, null, 1]),
    () => spline.flatten("1"),
    () => spline.intersect(SET_1),
  ]) {
    assert.throws(call, TypeError);
  }
  assert.throws(() => spline.eval(-1), { kind: "range" });
  assert.deepEqual(spline.beziers(), new Spline(SET_1).beziers());
  spline.free();
  spline.free();
  assert.throws(() => spline.eval(0), /freed/);
});

test("results outlive a growth of the memory, and dropped splines give theirs back", async () => {
  const [small, before] = [new Spline(SET_1), lib.memory.buffer.byteLength];
  const beziers = small.beziers();
  const points = wave(100_000);
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const round = async () => {
    new Spline(points).trim(0, 1000).offset(0.1, 0.01);
    assert.throws(() => new Spline(points, { knots: points }), SplineError);
    collect();
    await setTimeout();
    return lib.memory.buffer.byteLength;
  };
  const first = await round();
  for (let count = 0; count < 60; count++) await round();
  assert.ok(first > before && (await round()) < 4 * first);
  assert.deepEqual([beziers.length, beziers], [24, small.beziers()]);
});

test("the samples in the docs run", async () => {
  const samples = [...read("docs/javascript.md", "utf8").matchAll(/```js\n(.*?)```/gs)];
  assert.ok(samples.length);
  for (const [, sample] of samples) {
    const code = sample.replace('"meqspline"', `"${new URL("../src/index.js", import.meta.url)}"`);
    await import(`data:text/javascript,${encodeURIComponent(code)}`);
  }
});
