// What a CAD program does with a curve, on a 4 x 3 rectangle whose answers are known, and on a smooth curve.
#include <string.h>

#include "check.h"

static const double RECTANGLE[] = {0, 0, 4, 0, 4, 3, 0, 3, 0, 0};

static void rectangle(void) {
    meq_constraint corners[4];
    for (size_t i = 0; i < 4; ++i) corners[i] = (meq_constraint){.index = i, .kind = MEQ_CONSTRAINT_CORNER};
    const meq_options options = {
        .size = sizeof options, .closed = 1, .constraints = corners, .constraint_count = 4};
    const double query[] = {5, 1}, wanted = 14 + 9;
    double first, last, length, t[5], distance, low[2], high[2], points[13][2], knots[17];
    uint32_t multiplicities[5];
    size_t count;
    meq_spline *spline;
    CHECK(meq_spline_new(RECTANGLE, 5, 2, &options, &spline));

    CHECK(meq_spline_domain(spline, &first, &last));
    CHECK(meq_spline_eval(spline, &last, 1, 0, points[0]));
    REQUIRE(first == 0 && last == 14 && points[0][0] == 0 && points[0][1] == 0);
    CHECK(meq_spline_points(spline, NULL, t, 5, &count));
    REQUIRE(count == 5 && t[2] == 7 && t[4] == 14);
    CHECK(meq_spline_length(spline, 13, 16, &length));
    NEAR(length, 3, 1e-12);
    CHECK(meq_spline_param_at_length(spline, &wanted, 1, t));
    NEAR(t[0], 9, 1e-12);
    CHECK(meq_spline_divide(spline, 8, points[0], NULL));
    NEAR(points[3][1], 2, 1e-12);
    CHECK(meq_spline_closest(spline, query, 1, t, &distance));
    NEAR(t[0], 5, 1e-12);
    NEAR(distance, 1, 1e-12);
    CHECK(meq_spline_bounds(spline, low, high));
    REQUIRE(low[0] == 0 && low[1] == 0 && high[0] == 4 && high[1] == 3);
    CHECK(meq_spline_flatten(spline, 1e-6, points[0], 13, &count));
    REQUIRE(count == 5 && memcmp(points, RECTANGLE, sizeof RECTANGLE) == 0);
    CHECK(meq_spline_knots(spline, t, multiplicities, 5, &count));
    REQUIRE(multiplicities[0] == 4 && multiplicities[1] == 3);
    CHECK(meq_spline_bspline(spline, points[0], knots, 13, &count));
    printf("rectangle: %d control points, knots", (int)count);
    for (size_t i = 0; i < count + 4; ++i) printf(" %g", knots[i]);
    printf("\n");
    meq_spline_free(spline);
}

static void editing(void) {
    enum { COUNT = 12 };
    double points[COUNT][3], edited[COUNT - 1][12], fresh[COUNT - 1][12], derivative[3], t[COUNT];
    for (int i = 0; i < COUNT; ++i) points[i][0] = i, points[i][1] = i * i % 5, points[i][2] = i % 3;
    const meq_constraint pin = {.index = 2, .kind = MEQ_CONSTRAINT_TANGENT, .vector = {1, 0, 0.5}};
    const meq_options options = {.size = sizeof options, .constraints = &pin, .constraint_count = 1};
    meq_spline *spline, *rebuilt;
    meq_change change;
    size_t count;
    CHECK(meq_spline_new(points[0], COUNT, 3, NULL, &spline));
    CHECK(meq_spline_remove_point(spline, 9));
    CHECK(meq_spline_insert_point(spline, 9, points[9], NULL));
    CHECK(meq_spline_constrain(spline, 2, pin.kind, pin.vector));
    CHECK(meq_spline_beziers(spline, edited[0], COUNT - 1, &count));

    points[6][1] = -2;
    CHECK(meq_spline_move_point(spline, 6, points[6]));
    CHECK(meq_spline_changes(spline, &change, 1, &count));
    CHECK(meq_spline_bezier_range(spline, change.first, change.inserted, edited[change.first]));
    CHECK(meq_spline_new(points[0], COUNT, 3, &options, &rebuilt));
    CHECK(meq_spline_beziers(rebuilt, fresh[0], COUNT - 1, &count));
    REQUIRE(memcmp(edited, fresh, sizeof fresh) == 0);

    CHECK(meq_spline_points(spline, NULL, t, COUNT, &count));
    CHECK(meq_spline_eval(spline, &t[2], 1, 1, derivative));
    NEAR(derivative[2], 0.5, 1e-15);
    printf("a move replaced %d segments from %d on\n", (int)change.removed, (int)change.first);
    meq_spline_free(spline);
    meq_spline_free(rebuilt);
}

static void choosing(void) {
    const double points[] = {0, 0, 9, 1, 10, 3, 4, 8};
    meq_options candidates[6];
    meq_energy energies[6];
    meq_choice best;
    for (meq_method method = 0; method < 6; ++method) {
        candidates[method] = (meq_options){.size = sizeof(meq_options), .method = method, .closed = 1};
    }
    CHECK(meq_choose(points, 4, 2, NULL, candidates, 6, MEQ_MEASURE_SCORE, &best, energies));
    for (int i = 0; i < 6; ++i)
        printf("method %d scores %.2f\n", i, energies[i].bending * energies[i].length);
    REQUIRE(best.index == 5 && best.method == MEQ_METHOD_FAIR);
    CHECK(meq_choose(points, 4, 2, &candidates[0], NULL, 0, MEQ_MEASURE_SCORE, &best, NULL));
    REQUIRE(best.method == MEQ_METHOD_FAIR && best.energy.bending == energies[5].bending);
}

int main(void) {
    rectangle();
    editing();
    choosing();
    return 0;
}
