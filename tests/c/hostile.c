// Every function meets every spoilt argument. It must succeed without a NaN, or fail with a message and
// leave its outputs and the spline as they were. It must do just the same in a host that traps
// floating-point faults, and leave that host's mode alone.
#include <string.h>

#include "check.h"
#include "host_mode.h"

enum { COUNT = 9, ROOM = 1024, SEGMENTS = 256, SHAPE = 12 * SEGMENTS };

typedef struct {
    double first[ROOM], second[ROOM];
    meq_energy energy, energies[1];
    meq_choice choice;
    meq_change changes[2];
    uint32_t multiplicities[ROOM];
    meq_spline *made;
    meq_array *array;
    meq_spline_list *list;
    size_t dim;
    uint8_t bytes[8 * ROOM];
} Outputs;

typedef struct {
    meq_spline *spline;
    const double *points, *vector, *t;
    const meq_options *options;
    size_t count, dim, index, capacity, *reported;
    uint32_t code;
    double number;
    int has_knot, lacks_first, lacks_second;
} Args;

static meq_spline *original;
static uint8_t stored[8 * ROOM];
static size_t stored_size;
static meq_arc_options arc_options = {.size = sizeof arc_options, .resolution = 0.001};
static meq_region_options region_options = {.size = sizeof region_options, .join = MEQ_JOIN_MITER};

static meq_bspline_options bspline_options = {.size = sizeof bspline_options, .tolerance = 0.1};
static meq_from_arcs_options from_arcs_options = {.size = sizeof from_arcs_options, .closed = 1};
static meq_join_curves_options join_options = {.size = sizeof join_options};
static meq_route_options route_options = {.size = sizeof route_options};
static meq_fillet_options fillet_options = {.size = sizeof fillet_options};
static meq_blend_options blend_options = {.size = sizeof blend_options};
static double weights[] = {1, 2, 1, 1};

#define FIRST(field) (a->lacks_first ? NULL : out->field)
#define SECOND(field) (a->lacks_second ? NULL : out->field)
#define ONE(field) (a->lacks_first ? NULL : &out->field)
#define SEGMENT a->points, a->vector, a->vector, a->points, a->dim
#define CURVES a->points ? &a->spline : NULL, a->count == COUNT ? 1 : a->count
#define FIT_OPTIONS \
    &(meq_fit_options){.size = sizeof(meq_fit_options), .corners = &a->index, .corner_count = 1, \
                       .end_direction = a->vector, .polyline = a->code, .corner_angle = a->number}
#define FOUR (a->count == COUNT ? 4 : a->count)
#define TRIPLE a->points, a->dim, a->code
#define FUNCTIONS(X) \
    X(meq_solve_root, TRIPLE, FIRST(first)) \
    X(meq_parabola_coefficients, TRIPLE, FIRST(first)) \
    X(meq_parabola_eval, TRIPLE, a->t, a->count, a->code, FIRST(first)) \
    X(meq_parabola_curvature, TRIPLE, a->t, a->count, FIRST(first)) \
    X(meq_parabola_energy, TRIPLE, ONE(energy)) \
    X(meq_hermite_eval, SEGMENT, a->number, FIRST(first)) \
    X(meq_hermite_eval_many, SEGMENT, a->t, a->count, a->code, FIRST(first)) \
    X(meq_hermite_curvature, SEGMENT, a->t, a->count, FIRST(first)) \
    X(meq_hermite_bezier, SEGMENT, FIRST(first)) \
    X(meq_hermite_energy, SEGMENT, ONE(energy)) \
    X(meq_tangents, a->points, a->count, a->dim, a->options, FIRST(first), SECOND(second)) \
    X(meq_choose, a->points, a->count, a->dim, a->options, NULL, 0, a->code, ONE(choice), NULL) \
    X(meq_choose, a->points, COUNT, a->dim, NULL, a->options, a->count == COUNT ? 1 : a->count, a->code, \
      ONE(choice), SECOND(energies)) \
    X(meq_spline_new, a->points, a->count, a->dim, a->options, ONE(made)) \
    X(meq_spline_clone, a->spline, ONE(made)) \
    X(meq_spline_from_beziers, a->points, a->count == COUNT ? 1 : a->count / 4, a->dim, ONE(made)) \
    X(meq_spline_from_bspline, a->t, 8, a->points, FOUR, a->dim, a->index, a->options ? &bspline_options : NULL, ONE(made)) \
    X(meq_spline_from_bspline, a->t, a->count, a->points, 5, a->dim, 3 + a->code, NULL, ONE(made)) \
    X(meq_spline_from_arcs, a->points, FOUR, a->number, a->options ? &from_arcs_options : NULL, ONE(made)) \
    X(meq_join_curves, CURVES, a->number, a->options ? &join_options : NULL, ONE(list)) \
    X(meq_spline_transformed, a->spline, a->points, a->vector, a->dim, ONE(made)) \
    X(meq_spline_transformed, a->spline, NULL, a->vector, 5 - a->dim, ONE(made)) \
    X(meq_contains, CURVES, a->t, 4, a->options ? &region_options : NULL, FIRST(bytes)) \
    X(meq_contains, &original, 1, a->points, a->count, NULL, FIRST(bytes)) \
    X(meq_spline_corners, a->spline, ONE(array)) \
    X(meq_spline_inflections, a->spline, ONE(array)) \
    X(meq_spline_segment_count, a->spline, ONE(dim)) \
    X(meq_spline_fit, a->points, a->count, a->dim, a->number, a->code, a->vector ? &a->index : NULL, 1, ONE(made)) \
    X(meq_spline_fit_with, a->points, a->count, a->dim, 0.1, a->options ? FIT_OPTIONS : NULL, ONE(made)) \
    X(meq_spline_route, a->points, FOUR, &a->number, 1, a->options ? &route_options : NULL, ONE(made)) \
    X(meq_spline_route, a->points, 4, a->t, FOUR, \
      &(meq_route_options){sizeof route_options, a->vector, NULL, a->code, a->number}, ONE(made)) \
    X(meq_spline_filleted, a->spline, &a->number, 1, 0.01, a->options ? &fillet_options : NULL, ONE(made)) \
    X(meq_spline_filleted, a->spline, a->t, a->count == COUNT ? 1 : a->count, a->number, NULL, ONE(made)) \
    X(meq_blend, a->spline, original, a->options ? &blend_options : NULL, ONE(made)) \
    X(meq_blend, original, a->spline, NULL, ONE(made)) \
    X(meq_spline_closest_near, a->spline, a->points, a->t, a->count, FIRST(first), SECOND(second)) \
    X(meq_spline_trim, a->spline, a->number, 9, ONE(made)) \
    X(meq_spline_reversed, a->spline, ONE(made)) \
    X(meq_spline_c1_pieces, a->spline, ONE(list)) \
    X(meq_spline_to_bytes, a->spline, FIRST(bytes), a->capacity * (a->capacity < ROOM ? 90 : 1), a->reported) \
    X(meq_spline_from_bytes, a->points ? stored : NULL, a->count == COUNT ? stored_size : a->count % 2 ? 1 : 0, ONE(made)) \
    X(meq_spline_dim, a->spline, ONE(dim)) \
    X(meq_spline_is_closed, a->spline, FIRST(multiplicities)) \
    X(meq_spline_area, a->spline, FIRST(first)) \
    X(meq_spline_domain, a->spline, FIRST(first), SECOND(second)) \
    X(meq_spline_eval, a->spline, a->t, a->count, a->code, FIRST(first)) \
    X(meq_spline_curvature, a->spline, a->t, a->count, FIRST(first)) \
    X(meq_spline_energy, a->spline, ONE(energy)) \
    X(meq_spline_points, a->spline, FIRST(first), SECOND(second), a->capacity, a->reported) \
    X(meq_spline_beziers, a->spline, FIRST(first), a->capacity, a->reported) \
    X(meq_spline_bezier_range, a->spline, a->index, a->count == COUNT ? 2 : a->count, FIRST(first)) \
    X(meq_spline_bspline, a->spline, FIRST(first), SECOND(second), a->capacity, a->reported) \
    X(meq_spline_knots, a->spline, FIRST(first), SECOND(multiplicities), a->capacity, a->reported) \
    X(meq_spline_length, a->spline, a->number, 1, FIRST(first)) \
    X(meq_spline_param_at_length, a->spline, a->t, a->count, FIRST(first)) \
    X(meq_spline_divide, a->spline, a->count, FIRST(first), SECOND(second)) \
    X(meq_spline_closest, a->spline, a->points, a->count, FIRST(first), SECOND(second)) \
    X(meq_spline_flatten, a->spline, a->number, FIRST(first), a->capacity, a->reported) \
    X(meq_spline_polyline, a->spline, a->number, ONE(array)) \
    X(meq_spline_intersect, a->spline, a->lacks_second ? NULL : original, ONE(array)) \
    X(meq_spline_intersect_line, a->spline, a->points, a->vector, ONE(array)) \
    X(meq_spline_offset, a->spline, a->number, 0.1, ONE(list)) \
    X(meq_spline_offset, a->spline, -1, a->number, ONE(list)) \
    X(meq_offset_region, CURVES, a->number, 0.1, &region_options, ONE(list)) \
    X(meq_offset_region, CURVES, 1, a->number, a->options ? &region_options : NULL, ONE(list)) \
    X(meq_combine_regions, CURVES, &original, 1, a->code, a->number, &region_options, ONE(list)) \
    X(meq_spline_arcs, a->spline, a->number, ONE(array)) \
    X(meq_spline_arcs_with, a->spline, a->number, a->options ? &arc_options : NULL, ONE(array)) \
    X(meq_spline_frames, a->spline, a->t, a->count, a->vector, FIRST(first)) \
    X(meq_spline_bounds, a->spline, FIRST(first), SECOND(second)) \
    X(meq_spline_move_point, a->spline, a->index, a->vector) \
    X(meq_spline_insert_point, a->spline, a->index, a->vector, a->has_knot ? &a->number : NULL) \
    X(meq_spline_remove_point, a->spline, a->index) \
    X(meq_spline_constrain, a->spline, a->index, a->code + 2, a->vector) \
    X(meq_spline_changes, a->spline, FIRST(changes), a->capacity, a->reported)

#define NAME(function, ...) #function,
static const char *const NAMES[] = {FUNCTIONS(NAME)};
enum { FUNCTION_COUNT = sizeof NAMES / sizeof *NAMES };

static meq_status call(int which, const Args *a, Outputs *out) {
#define CALL(function, ...) \
    if (which-- == 0) return function(__VA_ARGS__);
    FUNCTIONS(CALL)
    return MEQ_ERROR_INTERNAL;
}

static int accepted[FUNCTION_COUNT], refused[FUNCTION_COUNT];

static void require_no_nan(const void *values, size_t size) {
    for (size_t i = 0; i < size / sizeof(double); ++i) REQUIRE(!isnan(((const double *)values)[i]));
}

static void shape_of(const meq_spline *spline, double shape[SHAPE]) {
    size_t count;
    memset(shape, 0, sizeof(double[SHAPE]));
    CHECK(meq_spline_beziers(spline, shape, SEGMENTS, &count));
}

// The outcome of one call, on a copy of the original spline.
typedef struct {
    meq_status status;
    Outputs out;
    double shape[SHAPE];
} Outcome;

static void clear(Outcome *outcome) {
    memset(outcome, 0x11, sizeof *outcome);
    outcome->out.made = NULL, outcome->out.array = NULL, outcome->out.list = NULL;
}

static void try_call(int which, Args args, int in_host_mode, Outcome *outcome) {
    meq_spline *copy;
    CHECK(meq_spline_clone(original, &copy));
    if (args.spline == original) args.spline = copy;
    clear(outcome);

    if (in_host_mode) enter_host_mode();
    outcome->status = call(which, &args, &outcome->out);
    REQUIRE(!in_host_mode || leave_host_mode());

    shape_of(outcome->out.made ? outcome->out.made : copy, outcome->shape);
    meq_spline_free(copy);
    if (outcome->status != MEQ_OK) return;
    const meq_array *array = outcome->out.array;
    if (array) require_no_nan(array->values, array->rows * array->columns * sizeof(double));
    const meq_spline_list *list = outcome->out.list;
    for (size_t i = 0; list && i < list->count; ++i) {
        shape_of(list->splines[i], outcome->shape);
        require_no_nan(outcome->shape, sizeof outcome->shape);
    }
    meq_spline_list_free(outcome->out.list);
    meq_array_free(outcome->out.array);
    meq_spline_free(outcome->out.made);
}

static void call_all(Args args) {
    static Outcome plain, trapped, untouched;
    clear(&untouched);
    shape_of(original, untouched.shape);
    for (int which = 0; which < FUNCTION_COUNT; ++which) {
        try_call(which, args, 0, &plain);
        try_call(which, args, 1, &trapped);
        REQUIRE(plain.status == trapped.status && memcmp(&plain.out, &trapped.out, offsetof(Outputs, choice)) == 0 &&
                memcmp(plain.shape, trapped.shape, sizeof plain.shape) == 0);
        if (plain.status == MEQ_OK) {
            require_no_nan(&plain.out, offsetof(Outputs, choice));
            require_no_nan(&plain.out.choice.energy, sizeof plain.out.choice.energy);
            require_no_nan(plain.shape, sizeof plain.shape);
        } else {
            REQUIRE(plain.status != MEQ_ERROR_INTERNAL && strstr(meq_last_error(), ": "));
            char index[32];
            snprintf(index, sizeof index, "[%llu]", (unsigned long long)meq_last_error_index());
            REQUIRE(meq_last_error_index() == SIZE_MAX || strstr(meq_last_error(), index));
            untouched.status = plain.status;
            REQUIRE(memcmp(&plain, &untouched, sizeof plain) == 0);
        }
        ++*(plain.status == MEQ_OK ? &accepted[which] : &refused[which]);
    }
}

#define WITH(field, value) \
    do { \
        Args spoilt = sound; \
        spoilt.field = value; \
        call_all(spoilt); \
    } while (0)

// Spoils a value that the arguments point to, for one round of calls.
#define WHILE(place, value) \
    do { \
        unsigned char saved[sizeof(place)]; \
        memcpy(saved, &place, sizeof saved); \
        place = value; \
        call_all(sound); \
        memcpy(&place, saved, sizeof saved); \
    } while (0)

static void spoil(size_t dim, meq_method method, uint32_t closed) {
    const double numbers[] = {NAN, INFINITY, -INFINITY, 1e308, -1e308, 1e150, 5e-324, 1e-149, 0, -1};
    const size_t sizes[] = {0, SIZE_MAX, SIZE_MAX / 2, SIZE_MAX / 8 + 1};
    double points[3 * COUNT], t[COUNT], knots[COUNT + 1], vector[] = {0.5, -2, 1};
    for (int i = 0; i < 3 * COUNT; ++i) points[i] = i * i % 11 + 0.25 * i;
    for (int i = 0; i <= COUNT; ++i) knots[i] = t[i % COUNT] = i;
    meq_constraint pin = {.index = 1, .kind = MEQ_CONSTRAINT_TANGENT, .vector = {1, 1, 0}};
    meq_options options = {.size = sizeof options,
                           .method = method,
                           .closed = closed,
                           .constraints = &pin,
                           .constraint_count = 1};
    size_t reported;
    bspline_options.weights = weights;
    CHECK(meq_spline_new(points, COUNT, dim, &options, &original));
    CHECK(meq_spline_to_bytes(original, stored, sizeof stored, &stored_size));
    options.knots = MEQ_KNOTS_GIVEN, options.knot_values = knots, options.knot_count = COUNT + closed;
    const Args sound = {original, points,    vector,    t, &options, COUNT, dim,
                        3,        ROOM / 12, &reported, 0, 0.5,      0,     0,   0};

    call_all(sound);
    WITH(spline, NULL);
    WITH(points, NULL);
    WITH(points, (const double *)((uintptr_t)points + 1));
    WITH(vector, NULL);
    WITH(t, NULL);
    WITH(options, NULL);
    WITH(reported, NULL);
    WITH(lacks_first, 1);
    WITH(lacks_second, 1);
    WITH(count, 1);
    WITH(capacity, 1);
    WITH(dim, 4);
    WITH(code, 1);
    WITH(code, 99);
    WHILE(options.size, offsetof(meq_options, tension));
    WHILE(options.size, offsetof(meq_options, tension) + 4);
    WHILE(pin.kind, MEQ_CONSTRAINT_LINE);
    WITH(code, 2);
    WHILE(options.knot_values, NULL);
    WHILE(options.constraints, NULL);
    uint32_t *const codes[] = {&options.method, &options.knots,       &options.objective, &options.ends,
                               &options.closed, &options.avoid_loops, &pin.kind,
                               &region_options.fill, &region_options.join, &region_options.cap,
                               &from_arcs_options.closed, &from_arcs_options.reserved};
    for (size_t i = 0; i < sizeof codes / sizeof *codes; ++i) WHILE(*codes[i], UINT32_MAX);
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; ++i) {
        WITH(count, sizes[i]);
        WITH(dim, sizes[i]);
        WITH(index, sizes[i]);
        WITH(capacity, sizes[i]);
        WHILE(options.size, sizes[i]);
        WHILE(arc_options.size, sizes[i]);
        WHILE(region_options.size, sizes[i]);
        WHILE(bspline_options.size, sizes[i]);
        WHILE(from_arcs_options.size, sizes[i]);
        WHILE(join_options.size, sizes[i]);
        WHILE(route_options.size, sizes[i]);
        WHILE(fillet_options.size, sizes[i]);
        WHILE(blend_options.size, sizes[i]);
        WHILE(options.knot_count, sizes[i]);
        WHILE(options.constraint_count, sizes[i]);
        WHILE(pin.index, sizes[i]);
    }
    double *const places[] = {&points[1],    &vector[0],          &t[0],
                              &knots[1],     &pin.vector[0],      &options.tension,
                              &options.bias, &options.continuity, &options.merge_tolerance,
                              &region_options.miter_limit, &arc_options.resolution,
                              &points[2],    &weights[1],         &bspline_options.tolerance};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; ++i) {
        Args with_number = sound;
        with_number.number = numbers[i], with_number.has_knot = 1;
        call_all(with_number);
        for (size_t j = 0; j < sizeof places / sizeof *places; ++j) WHILE(*places[j], numbers[i]);
    }
    meq_spline_free(original);
}

// Many single evaluations open a shortcut past the guard of the other calls.
static void single_evaluations(void) {
    const double points[] = {0, 0, 1, 3, 2, 1}, t = 0.7, nan = NAN;
    double plain[2], trapped[2];
    CHECK(meq_spline_new(points, 3, 2, NULL, &original));
    for (int i = 0; i < 100; ++i) CHECK(meq_spline_eval(original, &t, 1, 0, plain));
    enter_host_mode();
    CHECK(meq_spline_eval(original, &t, 1, 0, trapped));
    REQUIRE(meq_spline_eval(original, &nan, 1, 0, trapped) == MEQ_ERROR_NOT_FINITE && leave_host_mode());
    REQUIRE(memcmp(plain, trapped, sizeof plain) == 0);
    meq_spline_free(original);
}

int main(void) {
    single_evaluations();
    spoil(2, MEQ_METHOD_MIN_ENERGY, 0);
    spoil(2, MEQ_METHOD_SMOOTH, 1);
    spoil(3, MEQ_METHOD_TAUT, 0);
    spoil(3, MEQ_METHOD_SMOOTH_TAUT, 0);
    spoil(3, MEQ_METHOD_KOCHANEK_BARTELS, 1);
    for (int which = 0; which < FUNCTION_COUNT; ++which) {
        REQUIRE(accepted[which] > 0 && refused[which] > 0);
        printf("%-27s refused %d\n", NAMES[which], refused[which]);
    }
    return 0;
}
