// What shapes a curve, other than its points.
import { keyAsIndex, position, real, reals, vector } from "./arguments.js";
import { code } from "./library.js";
import { write } from "./memory.js";
import { constants, structs } from "./native.g.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */
/** @typedef {"min_energy" | "catmull_rom" | "cardinal" | "kochanek_bartels" | "round" | "fair" | "smooth" | "taut" | "smooth_taut"} Method */
/** @typedef {"chordal" | "centripetal" | "uniform"} Knots */
/** @typedef {"energy" | "variation" | "bending"} Objective */

/**
 * A line runs straight to the next point, and its neighbours leave it tangentially; a corner line starts at a corner.
 * @typedef {"corner" | "line" | "corner_line" | { tangent: Numbers } | { direction: Numbers }} Constraint
 */

/**
 * The fields of the C library's meq_options.
 * @typedef {object} Options
 * @property {2 | 3} [dim] For packed coordinates; 2 by default.
 * @property {Method} [method]
 * @property {Knots | Numbers} [knots]
 * @property {Objective} [objective]
 * @property {"parabola" | "natural"} [ends]
 * @property {boolean} [closed]
 * @property {boolean} [avoidLoops]
 * @property {number} [tension]
 * @property {number} [bias]
 * @property {number} [continuity]
 * @property {number} [mergeTolerance]
 * @property {Record<number, Constraint>} [constraints] By the index of the point.
 */

/**
 * A misspelt option must not pass for a default.
 * @param {object} rest
 */
export function refuseOthers(rest) {
  const [name] = Object.keys(rest);
  if (name !== undefined) throw new TypeError(`there is no option "${name}"`);
}

/**
 * @param {Constraint | null} constraint
 * @param {number} dim
 */
export function kindAndVector(constraint, dim) {
  const [name, values] =
    constraint && typeof constraint === "object"
      ? (Object.entries(constraint)[0] ?? [])
      : [constraint ?? "none"];
  return {
    kind: code("constraint", name),
    vector: values ? vector(String(name), values, dim) : new Float64Array(dim),
  };
}

/**
 * The address of a meq_options for each of the list.
 * @param {import("./memory.js").Scratch} scratch
 * @param {Options[]} list
 * @param {{ count: number, dim: number }} points
 */
export function place(scratch, list, { count, dim }) {
  const { meq_options, meq_constraint } = structs;
  const first = scratch.allocate(list.length * meq_options.size);
  list.forEach((options, index) => {
    const {
      dim: _,
      method = "min_energy",
      knots = "chordal",
      objective = "energy",
      ends = "parabola",
      closed,
      avoidLoops,
      ...more
    } = options;
    const { tension = 0, bias = 0, continuity = 0, mergeTolerance = 0, constraints = {}, ...rest } = more;
    refuseOthers(rest);
    const given = typeof knots === "string" ? new Float64Array() : reals("knots", knots);
    const entries = constraints instanceof Map ? [...constraints] : Object.entries(constraints);
    const listed = scratch.allocate(entries.length * meq_constraint.size);
    entries.forEach(([point, constraint], rank) => {
      const fields = {
        index: position("constraints", keyAsIndex(point), count),
        ...kindAndVector(constraint, dim),
      };
      write(meq_constraint, listed + rank * meq_constraint.size, fields);
    });
    write(meq_options, first + index * meq_options.size, {
      size: meq_options.size,
      method: code("method", method),
      knots: typeof knots === "string" ? code("knots", knots) : constants.MEQ_KNOTS_GIVEN,
      objective: code("objective", objective),
      ends: code("ends", ends),
      closed: closed ? 1 : 0,
      avoid_loops: avoidLoops ? 1 : 0,
      tension: real("tension", tension),
      bias: real("bias", bias),
      continuity: real("continuity", continuity),
      merge_tolerance: real("mergeTolerance", mergeTolerance),
      knot_values: given.length ? scratch.copy(given) : 0,
      knot_count: given.length,
      constraints: listed,
      constraint_count: entries.length,
    });
  });
  return first;
}
