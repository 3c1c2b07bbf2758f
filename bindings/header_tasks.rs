//! The order of the C header: its tasks, and the types and functions of each, without their `meq_`.

pub const TASKS: &[(&str, &str)] = &[
    ("Errors", "status last_error last_error_index version"),
    (
        "Curves, and other things that calls make",
        "spline spline_clone spline_free array array_free spline_list spline_list_free",
    ),
    (
        "Build a curve through points",
        "method knots objective ends constraint_kind constraint options spline_new",
    ),
    ("Fit a curve near noisy points", "spline_fit fit_options spline_fit_with"),
    ("Route a curve through a corridor", "route_options spline_route"),
    (
        "Make a curve from Beziers, a B-spline or arcs",
        "spline_from_beziers bspline_options spline_from_bspline from_arcs_options spline_from_arcs",
    ),
    (
        "Make curves from other curves",
        "spline_trim spline_reversed spline_transformed spline_c1_pieces join_curves_options join_curves",
    ),
    ("Round corners, and bridge gaps", "fillet_options spline_filleted blend_options blend"),
    (
        "Evaluate",
        "spline_dim spline_segment_count spline_is_closed spline_domain spline_points spline_eval spline_curvature \
         spline_frames",
    ),
    (
        "Measure and search",
        "energy spline_energy spline_length spline_param_at_length spline_divide spline_closest \
         spline_closest_near spline_bounds spline_area spline_corners spline_inflections spline_intersect spline_intersect_line",
    ),
    (
        "Edit, and learn what changed",
        "spline_move_point spline_insert_point spline_remove_point spline_constrain change spline_changes",
    ),
    (
        "Offsets, booleans, and what is inside",
        "spline_offset fill join cap region_options offset_region operation combine_regions contains",
    ),
    (
        "Export: Beziers, a B-spline, a polyline, arcs",
        "spline_beziers spline_bezier_range spline_bspline spline_knots spline_polyline spline_flatten \
         spline_arcs arc_options spline_arcs_with",
    ),
    ("Store", "spline_to_bytes spline_from_bytes"),
    ("Choose a method", "measure choice choose"),
    (
        "Building blocks: tangents, one cubic, one parabola",
        "tangents hermite_eval hermite_eval_many hermite_curvature hermite_bezier hermite_energy solve_root \
         parabola_coefficients parabola_eval parabola_curvature parabola_energy",
    ),
];
