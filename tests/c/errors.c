// The status and the message of each kind of mistake.
#include <string.h>

#include "check.h"

#define REFUSED(call, status) (REQUIRE((call) == (status)), printf("%s\n", meq_last_error()))
#define BUILD(points, count, dim, ...) \
    meq_spline_new(points, count, dim, &(meq_options){.size = sizeof(meq_options), __VA_ARGS__}, &spline)

static const double POINTS[] = {0, 0, 1, 3, 2, 1, 3, 2};

static void building(void) {
    const double same[] = {1, 1, 1, 1}, nan[] = {0, 0, 1, 1, 2, NAN}, huge[] = {0, 0, 1e308, 1},
                 knots[] = {0, 1, 1, 2};
    const meq_constraint beyond = {.index = 4, .kind = MEQ_CONSTRAINT_CORNER};
    meq_spline *spline = NULL;
    REFUSED(BUILD(same, 2, 2, ), MEQ_ERROR_TOO_FEW_POINTS);
    REFUSED(BUILD(nan, 3, 2, ), MEQ_ERROR_NOT_FINITE);
    REFUSED(BUILD(huge, 2, 2, ), MEQ_ERROR_LIMIT);
    REFUSED(BUILD(NULL, 4, 2, ), MEQ_ERROR_POINTER);
    REFUSED(BUILD(POINTS, SIZE_MAX / 8, 2, ), MEQ_ERROR_LIMIT);
    REFUSED(BUILD(POINTS, 2, 4, ), MEQ_ERROR_ARGUMENT);
    REFUSED(BUILD(POINTS, 4, 2, .method = 99), MEQ_ERROR_ARGUMENT);
    REFUSED(BUILD(POINTS, 4, 2, .method = MEQ_METHOD_CARDINAL, .tension = 50), MEQ_ERROR_ARGUMENT);
    REFUSED(BUILD(POINTS, 4, 2, .knots = MEQ_KNOTS_GIVEN, .knot_values = knots, .knot_count = 4),
            MEQ_ERROR_KNOTS);
    REFUSED(BUILD(POINTS, 4, 2, .knots = MEQ_KNOTS_GIVEN, .knot_values = knots, .knot_count = 2),
            MEQ_ERROR_KNOTS);
    REFUSED(BUILD(POINTS, 4, 2, .knot_values = knots, .knot_count = 4), MEQ_ERROR_ARGUMENT);
    REFUSED(BUILD(POINTS, 4, 2, .constraints = &beyond, .constraint_count = 1), MEQ_ERROR_RANGE);
    REFUSED(meq_spline_new(POINTS, 4, 2, &(meq_options){0}, &spline), MEQ_ERROR_ARGUMENT);
    REQUIRE(spline == NULL);
}

static void using(void) {
    double t[] = {1, 99, 0, 0}, out[8];
    size_t count;
    meq_spline *spline;
    CHECK(BUILD(POINTS, 4, 2, .knots = MEQ_KNOTS_UNIFORM));
    REFUSED(meq_spline_eval(spline, t, 2, 0, out), MEQ_ERROR_RANGE);
    REFUSED(meq_spline_eval(spline, t, 1, 4, out), MEQ_ERROR_ARGUMENT);
    REFUSED(meq_spline_eval(spline, t, 2, 0, t), MEQ_ERROR_POINTER);
    // Many single calls open a shortcut, which must refuse an overlap too.
    for (int i = 0; i < 100; ++i) CHECK(meq_spline_eval(spline, t, 1, 0, out));
    REQUIRE(meq_spline_eval(spline, t, 1, 0, t) == MEQ_ERROR_POINTER && t[0] == 1);
    REQUIRE(meq_spline_eval(spline, t + 3, 1, 0, t + 2) == MEQ_ERROR_POINTER);
    REFUSED(meq_spline_beziers(spline, out, 1, &count), MEQ_ERROR_CAPACITY);
    REQUIRE(count == 3);
    REFUSED(meq_spline_flatten(spline, 0, NULL, 0, &count), MEQ_ERROR_ARGUMENT);
    REFUSED(meq_spline_flatten(spline, 1e-20, NULL, 0, &count), MEQ_ERROR_LIMIT);
    REFUSED(meq_spline_move_point(spline, 4, POINTS), MEQ_ERROR_RANGE);
    REFUSED(meq_spline_insert_point(spline, 0, POINTS, t), MEQ_ERROR_KNOTS);
    REFUSED(meq_spline_constrain(spline, 1, MEQ_CONSTRAINT_DIRECTION, POINTS), MEQ_ERROR_ARGUMENT);
    meq_spline_free(spline);
}

static void count_inside_an_output(void) {
    union {
        double values[256];
        uint32_t multiplicities[4];
        meq_change changes[2];
        size_t count;
    } out = {{0}};
    meq_spline *spline;
    CHECK(BUILD(POINTS, 4, 2, ));
    CHECK(meq_spline_move_point(spline, 0, POINTS + 4));
    REFUSED(meq_spline_flatten(spline, 0.1, out.values, 128, &out.count), MEQ_ERROR_POINTER);
    REQUIRE(meq_spline_beziers(spline, out.values, 3, &out.count) == MEQ_ERROR_POINTER);
    REQUIRE(meq_spline_points(spline, out.values, NULL, 4, &out.count) == MEQ_ERROR_POINTER);
    REQUIRE(meq_spline_bspline(spline, NULL, out.values, 99, &out.count) == MEQ_ERROR_POINTER);
    REQUIRE(meq_spline_knots(spline, NULL, out.multiplicities, 4, &out.count) == MEQ_ERROR_POINTER);
    REQUIRE(meq_spline_changes(spline, out.changes, 2, &out.count) == MEQ_ERROR_POINTER && out.count == 0);
    meq_spline_free(spline);
}

// Structs from an older and from a newer header, each in a block of just its size.
static void other_releases(void) {
    const meq_options whole = {.size = offsetof(meq_options, objective), .knots = MEQ_KNOTS_UNIFORM};
    unsigned char *older = malloc(whole.size), *newer = calloc(1, sizeof whole + 16);
    const size_t newer_size = sizeof whole + 16;
    double first, last;
    meq_spline *spline;
    memcpy(older, &whole, whole.size);
    CHECK(meq_spline_new(POINTS, 4, 2, (meq_options *)older, &spline));
    CHECK(meq_spline_domain(spline, &first, &last));
    REQUIRE(last == 3);
    meq_spline_free(spline);

    memcpy(newer, &newer_size, sizeof newer_size);
    CHECK(meq_spline_new(POINTS, 4, 2, (meq_options *)newer, &spline));
    meq_spline_free(spline);
    newer[newer_size - 1] = 1;
    REQUIRE(meq_spline_new(POINTS, 4, 2, (meq_options *)newer, &spline) == MEQ_ERROR_ARGUMENT);
    REQUIRE(strstr(meq_last_error(), "newer library"));
    free(older);
    free(newer);
}

int main(void) {
    REQUIRE(strcmp(meq_last_error(), "") == 0 && strchr(meq_version(), '.'));
    building();
    using();
    count_inside_an_output();
    other_releases();
    return 0;
}
