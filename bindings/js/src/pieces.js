// One parabola, and one cubic segment.
import { rows, unsigned, vector } from "./arguments.js";
import { code, lib, SplineError } from "./library.js";
import { Scratch } from "./memory.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */

/** The best parabola with r(0) = p1, r(root) = p2 and r(1) = p3. */
export class Parabola {
  #points;
  #dim;
  #objective;

  /**
   * @param {import("./arguments.js").Points} points
   * @param {import("./options.js").Objective} objective
   */
  constructor(points, objective = "energy") {
    const { values, count, dim } = rows("points", points, points.length === 9 ? 3 : undefined);
    if (count !== 3) throw new SplineError(`points has ${count}: give 3`, "argument");
    this.#points = values.slice();
    this.#dim = dim;
    this.#objective = code("objective", objective);
    /** @readonly */
    this.root = Scratch.for((s) =>
      s.doubles([1], (out) => lib.meq_solve_root(...this.#leading(s), out)),
    )[0][0];
  }

  /**
   * The position, or the derivative of order `nu`, at one parameter or many.
   * @param {number | Numbers} t
   */
  eval(t, nu = 0) {
    return Scratch.for((s) =>
      s.atEach(t, this.#dim, (t, count, out) =>
        lib.meq_parabola_eval(...this.#leading(s), t, count, unsigned("nu", nu), out),
      ),
    );
  }

  /** @param {number | Numbers} t */
  curvature(t) {
    return Scratch.for((s) =>
      s.atEach(t, 1, (t, count, out) => lib.meq_parabola_curvature(...this.#leading(s), t, count, out)),
    );
  }

  /** The vectors a1, a2 and a3 of r(t) = a1 t^2 + a2 t + a3. */
  coefficients() {
    return Scratch.for((s) =>
      s.doubles([3 * this.#dim], (out) => lib.meq_parabola_coefficients(...this.#leading(s), out)),
    )[0];
  }

  /** The measures of the whole, endless parabola. Only the length runs from p1 to p3. */
  energy() {
    return Scratch.for((s) => s.energy((out) => lib.meq_parabola_energy(...this.#leading(s), out)));
  }

  /**
   * @param {Scratch} scratch
   * @returns {[number, number, number]}
   */
  #leading(scratch) {
    return [scratch.copy(this.#points), this.#dim, this.#objective];
  }
}

/** The cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1. */
export class Hermite {
  #vectors;

  /**
   * @param {Numbers} p0
   * @param {Numbers} p1
   * @param {Numbers} v0
   * @param {Numbers} v1
   */
  constructor(p0, p1, v0, v1) {
    this.#vectors = Object.entries({ p0, p1, v0, v1 }).map(([name, values]) =>
      vector(name, values, p0.length).slice(),
    );
    this.bezier();
  }

  /**
   * The position, or the derivative of order `nu`, at one parameter or many.
   * @param {number | Numbers} t
   */
  eval(t, nu = 0) {
    return Scratch.for((s) =>
      s.atEach(t, this.#vectors[0].length, (t, count, out) =>
        lib.meq_hermite_eval_many(...this.#leading(s), t, count, unsigned("nu", nu), out),
      ),
    );
  }

  /** @param {number | Numbers} t */
  curvature(t) {
    return Scratch.for((s) =>
      s.atEach(t, 1, (t, count, out) => lib.meq_hermite_curvature(...this.#leading(s), t, count, out)),
    );
  }

  /** The four control points. */
  bezier() {
    return Scratch.for((s) =>
      s.doubles([4 * this.#vectors[0].length], (out) => lib.meq_hermite_bezier(...this.#leading(s), out)),
    )[0];
  }

  /** The measures over t in [0, 1]. */
  energy() {
    return Scratch.for((s) => s.energy((out) => lib.meq_hermite_energy(...this.#leading(s), out)));
  }

  /**
   * @param {Scratch} scratch
   * @returns {[number, number, number, number, number]}
   */
  #leading(scratch) {
    const [p0, p1, v0, v1] = this.#vectors.map((values) => scratch.copy(values));
    return [p0, p1, v0, v1, this.#vectors[0].length];
  }
}
