// One parabola, and one cubic segment.
import { rows, unsigned, vector } from "./arguments.js";
import { Hidden } from "./hidden.js";
import { code, lib, SplineError } from "./library.js";
import { Scratch } from "./memory.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */

/** @type {Hidden<{ points: Float64Array, dim: number, objective: number }>} */
const parabolas = new Hidden();

/**
 * The arguments that each C call on a parabola starts with.
 * @param {Scratch} scratch
 * @param {Parabola} parabola
 * @returns {[number, number, number]}
 */
function parabolaArguments(scratch, parabola) {
  const { points, dim, objective } = parabolas.of(parabola);
  return [scratch.copy(points), dim, objective];
}

/** The best parabola with r(0) = p1, r(root) = p2 and r(1) = p3. */
export class Parabola {
  /**
   * @param {import("./arguments.js").Points} points
   * @param {import("./options.js").Objective} objective
   */
  constructor(points, objective = "energy") {
    const { values, count, dim } = rows("points", points, points.length === 9 ? 3 : undefined);
    if (count !== 3) throw new SplineError(`points has ${count}: give 3`, "argument");
    parabolas.attach(this, { points: values.slice(), dim, objective: code("objective", objective) });
    /** @readonly */
    this.root = Scratch.for((s) =>
      s.doubles([1], (out) => lib.meq_solve_root(...parabolaArguments(s, this), out)),
    )[0][0];
  }

  /**
   * The position, or the derivative of order `nu`, at one parameter or many.
   * @param {number | Numbers} t
   */
  eval(t, nu = 0) {
    return Scratch.for((s) =>
      s.atEach(t, parabolas.of(this).dim, (t, count, out) =>
        lib.meq_parabola_eval(...parabolaArguments(s, this), t, count, unsigned("nu", nu), out),
      ),
    );
  }

  /** @param {number | Numbers} t */
  curvature(t) {
    return Scratch.for((s) =>
      s.atEach(t, 1, (t, count, out) =>
        lib.meq_parabola_curvature(...parabolaArguments(s, this), t, count, out),
      ),
    );
  }

  /** The vectors a1, a2 and a3 of r(t) = a1 t^2 + a2 t + a3. */
  coefficients() {
    return Scratch.for((s) =>
      s.doubles([3 * parabolas.of(this).dim], (out) =>
        lib.meq_parabola_coefficients(...parabolaArguments(s, this), out),
      ),
    )[0];
  }

  /** The measures of the whole, endless parabola. Only the length runs from p1 to p3. */
  energy() {
    return Scratch.for((s) => s.energy((out) => lib.meq_parabola_energy(...parabolaArguments(s, this), out)));
  }
}

/** @type {Hidden<{ vectors: Float64Array[], dim: number }>} */
const hermites = new Hidden();

/**
 * The arguments that each C call on a cubic starts with.
 * @param {Scratch} scratch
 * @param {Hermite} hermite
 * @returns {[number, number, number, number, number]}
 */
function hermiteArguments(scratch, hermite) {
  const { vectors, dim } = hermites.of(hermite);
  const [p0, p1, v0, v1] = vectors.map((values) => scratch.copy(values));
  return [p0, p1, v0, v1, dim];
}

/** The cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1. */
export class Hermite {
  /**
   * @param {Numbers} p0
   * @param {Numbers} p1
   * @param {Numbers} v0
   * @param {Numbers} v1
   */
  constructor(p0, p1, v0, v1) {
    const vectors = Object.entries({ p0, p1, v0, v1 }).map(([name, values]) =>
      vector(name, values, p0.length).slice(),
    );
    hermites.attach(this, { vectors, dim: vectors[0].length });
    this.bezier();
  }

  /**
   * The position, or the derivative of order `nu`, at one parameter or many.
   * @param {number | Numbers} t
   */
  eval(t, nu = 0) {
    return Scratch.for((s) =>
      s.atEach(t, hermites.of(this).dim, (t, count, out) =>
        lib.meq_hermite_eval_many(...hermiteArguments(s, this), t, count, unsigned("nu", nu), out),
      ),
    );
  }

  /** @param {number | Numbers} t */
  curvature(t) {
    return Scratch.for((s) =>
      s.atEach(t, 1, (t, count, out) =>
        lib.meq_hermite_curvature(...hermiteArguments(s, this), t, count, out),
      ),
    );
  }

  /** The four control points. */
  bezier() {
    return Scratch.for((s) =>
      s.doubles([4 * hermites.of(this).dim], (out) =>
        lib.meq_hermite_bezier(...hermiteArguments(s, this), out),
      ),
    )[0];
  }

  /** The measures over t in [0, 1]. */
  energy() {
    return Scratch.for((s) => s.energy((out) => lib.meq_hermite_energy(...hermiteArguments(s, this), out)));
  }
}
