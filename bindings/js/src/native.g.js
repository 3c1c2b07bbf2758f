// Generated from meqspline.h by bindings/javascript.rs; do not edit.

export const constants = {
  MEQ_OK: 0,
  MEQ_ERROR_POINTER: 1,
  MEQ_ERROR_ARGUMENT: 2,
  MEQ_ERROR_NOT_FINITE: 3,
  MEQ_ERROR_TOO_FEW_POINTS: 4,
  MEQ_ERROR_KNOTS: 5,
  MEQ_ERROR_RANGE: 6,
  MEQ_ERROR_CAPACITY: 7,
  MEQ_ERROR_LIMIT: 8,
  MEQ_ERROR_MEMORY: 9,
  MEQ_ERROR_INTERNAL: 10,
  MEQ_ERROR_NO_ROUTE: 11,
  MEQ_METHOD_MIN_ENERGY: 0,
  MEQ_METHOD_CATMULL_ROM: 1,
  MEQ_METHOD_CARDINAL: 2,
  MEQ_METHOD_KOCHANEK_BARTELS: 3,
  MEQ_METHOD_ROUND: 4,
  MEQ_METHOD_FAIR: 5,
  MEQ_METHOD_SMOOTH: 6,
  MEQ_METHOD_TAUT: 7,
  MEQ_METHOD_SMOOTH_TAUT: 8,
  MEQ_KNOTS_CHORDAL: 0,
  MEQ_KNOTS_CENTRIPETAL: 1,
  MEQ_KNOTS_UNIFORM: 2,
  MEQ_KNOTS_GIVEN: 3,
  MEQ_OBJECTIVE_ENERGY: 0,
  MEQ_OBJECTIVE_VARIATION: 1,
  MEQ_OBJECTIVE_BENDING: 2,
  MEQ_ENDS_PARABOLA: 0,
  MEQ_ENDS_NATURAL: 1,
  MEQ_CONSTRAINT_NONE: 0,
  MEQ_CONSTRAINT_CORNER: 1,
  MEQ_CONSTRAINT_TANGENT: 2,
  MEQ_CONSTRAINT_DIRECTION: 3,
  MEQ_CONSTRAINT_LINE: 4,
  MEQ_CONSTRAINT_CORNER_LINE: 5,
  MEQ_FILL_NONZERO: 0,
  MEQ_FILL_EVENODD: 1,
  MEQ_FILL_NONE: 2,
  MEQ_JOIN_ROUND: 0,
  MEQ_JOIN_MITER: 1,
  MEQ_JOIN_BEVEL: 2,
  MEQ_JOIN_MITER_OR_BEVEL: 3,
  MEQ_CAP_ROUND: 0,
  MEQ_CAP_BUTT: 1,
  MEQ_CAP_SQUARE: 2,
  MEQ_OPERATION_UNION: 0,
  MEQ_OPERATION_INTERSECTION: 1,
  MEQ_OPERATION_DIFFERENCE: 2,
  MEQ_OPERATION_XOR: 3,
  MEQ_MEASURE_SCORE: 0,
  MEQ_MEASURE_ENERGY: 1,
  MEQ_MEASURE_VARIATION: 2,
};

export const structs = {
  meq_array: {
    size: 12,
    fields: {
      values: { offset: 0, kind: "u32" },
      rows: { offset: 4, kind: "u32" },
      columns: { offset: 8, kind: "u32" },
    },
  },
  meq_spline_list: {
    size: 8,
    fields: {
      splines: { offset: 0, kind: "u32" },
      count: { offset: 4, kind: "u32" },
    },
  },
  meq_constraint: {
    size: 32,
    fields: {
      index: { offset: 0, kind: "u32" },
      kind: { offset: 4, kind: "u32" },
      vector: { offset: 8, kind: "f64" },
    },
  },
  meq_options: {
    size: 80,
    fields: {
      size: { offset: 0, kind: "u32" },
      method: { offset: 4, kind: "u32" },
      knots: { offset: 8, kind: "u32" },
      objective: { offset: 12, kind: "u32" },
      ends: { offset: 16, kind: "u32" },
      closed: { offset: 20, kind: "u32" },
      avoid_loops: { offset: 24, kind: "u32" },
      tension: { offset: 32, kind: "f64" },
      bias: { offset: 40, kind: "f64" },
      continuity: { offset: 48, kind: "f64" },
      merge_tolerance: { offset: 56, kind: "f64" },
      knot_values: { offset: 64, kind: "u32" },
      knot_count: { offset: 68, kind: "u32" },
      constraints: { offset: 72, kind: "u32" },
      constraint_count: { offset: 76, kind: "u32" },
    },
  },
  meq_fit_options: {
    size: 40,
    fields: {
      size: { offset: 0, kind: "u32" },
      corners: { offset: 4, kind: "u32" },
      corner_count: { offset: 8, kind: "u32" },
      start_direction: { offset: 12, kind: "u32" },
      end_direction: { offset: 16, kind: "u32" },
      closed: { offset: 20, kind: "u32" },
      polyline: { offset: 24, kind: "u32" },
      corner_angle: { offset: 32, kind: "f64" },
    },
  },
  meq_route_options: {
    size: 24,
    fields: {
      size: { offset: 0, kind: "u32" },
      start_direction: { offset: 4, kind: "u32" },
      end_direction: { offset: 8, kind: "u32" },
      closed: { offset: 12, kind: "u32" },
      min_radius: { offset: 16, kind: "f64" },
    },
  },
  meq_bspline_options: {
    size: 16,
    fields: {
      size: { offset: 0, kind: "u32" },
      weights: { offset: 4, kind: "u32" },
      tolerance: { offset: 8, kind: "f64" },
    },
  },
  meq_from_arcs_options: {
    size: 12,
    fields: {
      size: { offset: 0, kind: "u32" },
      closed: { offset: 4, kind: "u32" },
      reserved: { offset: 8, kind: "u32" },
    },
  },
  meq_join_curves_options: {
    size: 4,
    fields: {
      size: { offset: 0, kind: "u32" },
    },
  },
  meq_fillet_options: {
    size: 4,
    fields: {
      size: { offset: 0, kind: "u32" },
    },
  },
  meq_blend_options: {
    size: 4,
    fields: {
      size: { offset: 0, kind: "u32" },
    },
  },
  meq_energy: {
    size: 40,
    fields: {
      energy: { offset: 0, kind: "f64" },
      variation: { offset: 8, kind: "f64" },
      bending: { offset: 16, kind: "f64" },
      length: { offset: 24, kind: "f64" },
      max_curvature: { offset: 32, kind: "f64" },
    },
  },
  meq_change: {
    size: 12,
    fields: {
      first: { offset: 0, kind: "u32" },
      removed: { offset: 4, kind: "u32" },
      inserted: { offset: 8, kind: "u32" },
    },
  },
  meq_region_options: {
    size: 24,
    fields: {
      size: { offset: 0, kind: "u32" },
      fill: { offset: 4, kind: "u32" },
      join: { offset: 8, kind: "u32" },
      cap: { offset: 12, kind: "u32" },
      miter_limit: { offset: 16, kind: "f64" },
    },
  },
  meq_arc_options: {
    size: 16,
    fields: {
      size: { offset: 0, kind: "u32" },
      resolution: { offset: 8, kind: "f64" },
    },
  },
  meq_choice: {
    size: 56,
    fields: {
      index: { offset: 0, kind: "u32" },
      method: { offset: 4, kind: "u32" },
      knots: { offset: 8, kind: "u32" },
      energy: { offset: 16, kind: "f64" },
    },
  },
};

/**
 * @typedef {object} Functions
 * @property {() => number} meq_last_error
 * @property {() => number} meq_last_error_index
 * @property {() => number} meq_version
 * @property {(spline: number, copy: number) => number} meq_spline_clone
 * @property {(spline: number) => void} meq_spline_free
 * @property {(array: number) => void} meq_array_free
 * @property {(list: number) => void} meq_spline_list_free
 * @property {(points: number, count: number, dim: number, options: number, spline: number) => number} meq_spline_new
 * @property {(points: number, count: number, dim: number, tolerance: number, closed: number, corners: number, corner_count: number, spline: number) => number} meq_spline_fit
 * @property {(points: number, count: number, dim: number, tolerance: number, options: number, spline: number) => number} meq_spline_fit_with
 * @property {(points: number, count: number, clearance: number, clearance_count: number, options: number, spline: number) => number} meq_spline_route
 * @property {(beziers: number, count: number, dim: number, spline: number) => number} meq_spline_from_beziers
 * @property {(knots: number, knot_count: number, control_points: number, count: number, dim: number, degree: number, options: number, spline: number) => number} meq_spline_from_bspline
 * @property {(rows: number, count: number, tolerance: number, options: number, spline: number) => number} meq_spline_from_arcs
 * @property {(spline: number, from: number, to: number, part: number) => number} meq_spline_trim
 * @property {(spline: number, reversed: number) => number} meq_spline_reversed
 * @property {(spline: number, matrix: number, shift: number, dim: number, transformed: number) => number} meq_spline_transformed
 * @property {(spline: number, pieces: number) => number} meq_spline_c1_pieces
 * @property {(curves: number, count: number, tolerance: number, options: number, chains: number) => number} meq_join_curves
 * @property {(spline: number, radius: number, radius_count: number, tolerance: number, options: number, filleted: number) => number} meq_spline_filleted
 * @property {(a: number, b: number, options: number, spline: number) => number} meq_blend
 * @property {(spline: number, dim: number) => number} meq_spline_dim
 * @property {(spline: number, count: number) => number} meq_spline_segment_count
 * @property {(spline: number, closed: number) => number} meq_spline_is_closed
 * @property {(spline: number, first: number, last: number) => number} meq_spline_domain
 * @property {(spline: number, points: number, t: number, capacity: number, count: number) => number} meq_spline_points
 * @property {(spline: number, t: number, count: number, derivative: number, out: number) => number} meq_spline_eval
 * @property {(spline: number, t: number, count: number, out: number) => number} meq_spline_curvature
 * @property {(spline: number, t: number, count: number, first_normal: number, out: number) => number} meq_spline_frames
 * @property {(spline: number, energy: number) => number} meq_spline_energy
 * @property {(spline: number, from: number, to: number, length: number) => number} meq_spline_length
 * @property {(spline: number, lengths: number, count: number, t: number) => number} meq_spline_param_at_length
 * @property {(spline: number, count: number, points: number, t: number) => number} meq_spline_divide
 * @property {(spline: number, points: number, count: number, t: number, distances: number) => number} meq_spline_closest
 * @property {(spline: number, points: number, near_t: number, count: number, t: number, distances: number) => number} meq_spline_closest_near
 * @property {(spline: number, low: number, high: number) => number} meq_spline_bounds
 * @property {(spline: number, area: number) => number} meq_spline_area
 * @property {(spline: number, corners: number) => number} meq_spline_corners
 * @property {(spline: number, inflections: number) => number} meq_spline_inflections
 * @property {(spline: number, other: number, places: number) => number} meq_spline_intersect
 * @property {(spline: number, origin: number, direction: number, places: number) => number} meq_spline_intersect_line
 * @property {(spline: number, index: number, point: number) => number} meq_spline_move_point
 * @property {(spline: number, index: number, point: number, knot: number) => number} meq_spline_insert_point
 * @property {(spline: number, index: number) => number} meq_spline_remove_point
 * @property {(spline: number, index: number, kind: number, vector: number) => number} meq_spline_constrain
 * @property {(spline: number, changes: number, capacity: number, count: number) => number} meq_spline_changes
 * @property {(spline: number, distance: number, tolerance: number, paths: number) => number} meq_spline_offset
 * @property {(curves: number, count: number, distance: number, tolerance: number, options: number, region: number) => number} meq_offset_region
 * @property {(a: number, a_count: number, b: number, b_count: number, operation: number, tolerance: number, options: number, region: number) => number} meq_combine_regions
 * @property {(curves: number, count: number, points: number, point_count: number, options: number, inside: number) => number} meq_contains
 * @property {(spline: number, out: number, capacity: number, count: number) => number} meq_spline_beziers
 * @property {(spline: number, first: number, count: number, out: number) => number} meq_spline_bezier_range
 * @property {(spline: number, control_points: number, knots: number, capacity: number, count: number) => number} meq_spline_bspline
 * @property {(spline: number, knots: number, multiplicities: number, capacity: number, count: number) => number} meq_spline_knots
 * @property {(spline: number, tolerance: number, polyline: number) => number} meq_spline_polyline
 * @property {(spline: number, tolerance: number, points: number, capacity: number, count: number) => number} meq_spline_flatten
 * @property {(spline: number, tolerance: number, arcs: number) => number} meq_spline_arcs
 * @property {(spline: number, tolerance: number, options: number, arcs: number) => number} meq_spline_arcs_with
 * @property {(spline: number, bytes: number, capacity: number, count: number) => number} meq_spline_to_bytes
 * @property {(bytes: number, count: number, spline: number) => number} meq_spline_from_bytes
 * @property {(points: number, count: number, dim: number, options: number, candidates: number, candidate_count: number, measure: number, best: number, energies: number) => number} meq_choose
 * @property {(points: number, count: number, dim: number, options: number, leaving: number, arriving: number) => number} meq_tangents
 * @property {(p0: number, p1: number, v0: number, v1: number, dim: number, t: number, point: number) => number} meq_hermite_eval
 * @property {(p0: number, p1: number, v0: number, v1: number, dim: number, t: number, count: number, derivative: number, out: number) => number} meq_hermite_eval_many
 * @property {(p0: number, p1: number, v0: number, v1: number, dim: number, t: number, count: number, out: number) => number} meq_hermite_curvature
 * @property {(p0: number, p1: number, v0: number, v1: number, dim: number, out: number) => number} meq_hermite_bezier
 * @property {(p0: number, p1: number, v0: number, v1: number, dim: number, energy: number) => number} meq_hermite_energy
 * @property {(three_points: number, dim: number, objective: number, t: number) => number} meq_solve_root
 * @property {(three_points: number, dim: number, objective: number, out: number) => number} meq_parabola_coefficients
 * @property {(three_points: number, dim: number, objective: number, t: number, count: number, derivative: number, out: number) => number} meq_parabola_eval
 * @property {(three_points: number, dim: number, objective: number, t: number, count: number, out: number) => number} meq_parabola_curvature
 * @property {(three_points: number, dim: number, objective: number, energy: number) => number} meq_parabola_energy
 */
