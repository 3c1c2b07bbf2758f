// The objects of the layer behind a Proxy, as frameworks wrap them.
import assert from "node:assert/strict";
import { test } from "node:test";

import { reactive, readonly, ref } from "vue";

import { combineRegions, Hermite, Parabola, Spline } from "../src/index.js";

const SQUARE = [0, 0, 4, 0, 4, 4, 0, 4];
const WRAPPERS = {
  "a plain Proxy": (object) => new Proxy(object, {}),
  "Vue's ref": (object) => ref(object).value,
  "Vue's reactive array": (object) => reactive([object])[0],
  "Vue's readonly": readonly,
  "Object.freeze": Object.freeze,
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`a spline is read, edited, passed and freed through ${name}`, () => {
    const [inner, twin] = [0, 1].map(() => new Spline(SQUARE, { closed: true }));
    const wrapped = wrap(inner);
    assert.deepEqual(wrapped.movePoint(2, [5, 5]), twin.movePoint(2, [5, 5]));
    assert.deepEqual([wrapped.points, wrapped.length()], [twin.points, twin.length()]);
    assert.deepEqual(inner.toBytes(), twin.toBytes());
    assert.equal(new Spline([-9, 2, 9, 2]).intersect(wrapped).t.length, 2);
    assert.equal(combineRegions([wrapped], [], "union", 0.01).length, 1);
    wrapped.free();
    assert.throws(() => inner.eval(0), /freed/);
  });

  test(`a parabola and a cubic work through ${name}`, () => {
    for (const piece of [new Parabola([0, 0, 1, 2, 3, 0]), new Hermite([0, 0], [1, 0], [1, 1], [1, -1])])
      assert.deepEqual([wrap(piece).eval(0.3), wrap(piece).energy()], [piece.eval(0.3), piece.energy()]);
  });
}

test("a copy of a spline's fields holds nothing of the native one", () => {
  assert.deepEqual(Reflect.ownKeys({ ...new Spline(SQUARE) }), ["dim"]);
});
