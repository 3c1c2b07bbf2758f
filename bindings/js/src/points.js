// Calls on a list of points that keep no spline.
import { rows } from "./arguments.js";
import { check, code, lib, names } from "./library.js";
import { energyAt, read, Scratch } from "./memory.js";
import { constants, structs } from "./native.g.js";
import { place } from "./options.js";

/** @typedef {import("./arguments.js").Points} Points */
/** @typedef {import("./options.js").Options} Options */

/**
 * Each point's leaving and arriving derivative by the knot parameter.
 * @param {Points} points
 * @param {Options} options
 */
export function tangents(points, options = {}) {
  const array = rows("points", points, options.dim);
  const [leaving, arriving] = Scratch.for((s) =>
    s.doubles([array.values.length, array.values.length], (leaving, arriving) =>
      lib.meq_tangents(
        s.copy(array.values),
        array.count,
        array.dim,
        place(s, [options], array),
        leaving,
        arriving,
      ),
    ),
  );
  return { leaving, arriving };
}

/**
 * Measures a curve for each candidate, or for a built-in list. The other options hold for all of them.
 * @param {Points} points
 * @param {Options & { candidates?: Options[], by?: "score" | "energy" | "variation" }} options
 * @returns {{ options: Options, energy: import("./memory.js").Energy, energies: import("./memory.js").Energy[] }}
 */
export function choose(points, { candidates = [], by = "score", ...options } = {}) {
  const array = rows("points", points, options.dim);
  const listed = candidates.map((candidate) => ({ ...options, ...candidate }));
  return Scratch.for((s) => {
    const [shared, each] = listed.length ? [0, place(s, listed, array)] : [place(s, [options], array), 0];
    const [choice, energies] = [
      s.allocate(structs.meq_choice.size),
      s.allocate(listed.length * structs.meq_energy.size),
    ];
    check(
      lib.meq_choose(
        s.copy(array.values),
        array.count,
        array.dim,
        shared,
        each,
        listed.length,
        code("measure", by),
        choice,
        energies,
      ),
    );
    const best = read(structs.meq_choice, choice);
    const knots = best.knots === constants.MEQ_KNOTS_GIVEN ? options.knots : names("knots")[best.knots];
    const { tension: _t, bias: _b, continuity: _c, ...kept } = options;
    return {
      options: structuredClone(
        listed.length
          ? listed[best.index]
          : /** @type {Options} */ ({ ...kept, method: names("method")[best.method], knots }),
      ),
      energy: energyAt(choice + structs.meq_choice.fields.energy.offset),
      energies: listed.map((_, index) => energyAt(energies + index * structs.meq_energy.size)),
    };
  });
}
