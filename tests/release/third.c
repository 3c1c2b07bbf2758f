// Every C name that release b602ddf added. Never edit this file.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <meqspline.h>

#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(stderr, "line %d\n", __LINE__), exit(1)))
#define CHECK(call) REQUIRE((call) == MEQ_OK)

static const double PI = 3.141592653589793, TOLERANCE = 1e-4;
static const double ARCH[] = {0, 0, 1, 2, 3, 3, 6, 2.5, 8, 0};
static const double ELL[] = {0, 0, 1, 0.01, 2, 0, 2.01, 1, 2, 2};

static int is_near(double found, double expected) { return fabs(found - expected) < 1e-8; }

static double distance_to(const meq_spline *spline, const double *point) {
    double distance;
    CHECK(meq_spline_closest(spline, point, 1, NULL, &distance));
    return distance;
}

// A counterclockwise square, from `low` to `high` on both axes.
static meq_spline *square(double low, double high) {
    const double corners[] = {low, low, high, low, high, high, low, high};
    meq_options options = {0};
    meq_spline *spline;
    options.size = sizeof options;
    options.closed = 1;
    CHECK(meq_spline_new(corners, 4, 2, &options, &spline));
    for (size_t index = 0; index < 4; ++index)
        CHECK(meq_spline_constrain(spline, index, MEQ_CONSTRAINT_CORNER_LINE, NULL));
    return spline;
}

// Frees the region.
static int has_area(meq_spline_list *region, double expected) {
    double total = 0, area;
    for (size_t index = 0; index < region->count; ++index) {
        CHECK(meq_spline_area(region->splines[index], &area));
        total += area;
    }
    meq_spline_list_free(region);
    return fabs(total - expected) < 0.02;
}

static void smooth_taut_and_its_arcs(void) {
    const meq_arc_options machine = {sizeof machine, 0.001};
    meq_options options = {0};
    meq_spline *arch;
    meq_array *arcs;
    options.size = sizeof options;
    options.method = MEQ_METHOD_SMOOTH_TAUT;
    CHECK(meq_spline_new(ARCH, 5, 2, &options, &arch));
    for (int index = 0; index < 5; ++index) REQUIRE(is_near(distance_to(arch, ARCH + 2 * index), 0));

    CHECK(meq_spline_arcs_with(arch, 0.01, &machine, &arcs));
    REQUIRE(arcs->rows > 1 && arcs->columns == 3);
    for (const double *row = arcs->values; row < arcs->values + 3 * arcs->rows; row += 3) {
        REQUIRE(is_near(row[0] / machine.resolution, round(row[0] / machine.resolution)));
        REQUIRE(distance_to(arch, row) <= 0.01);
    }
    meq_array_free(arcs);
    CHECK(meq_spline_arcs_with(arch, 0.01, NULL, &arcs));
    meq_array_free(arcs);
    meq_spline_free(arch);
}

static void fit_options(void) {
    const double east[] = {5, 0}, north[] = {0, 5}, on_last_edge[] = {1, 1};
    const size_t corner = 2;
    meq_fit_options loop = {0}, aimed = {0};
    meq_spline *spline;
    meq_spline_list *sides;
    double ends[2], tangents[4];
    loop.size = aimed.size = sizeof(meq_fit_options);

    loop.closed = loop.polyline = 1;
    loop.corners = &corner;
    loop.corner_count = 1;
    CHECK(meq_spline_fit_with(ELL, 5, 2, 0.1, &loop, &spline));
    REQUIRE(is_near(distance_to(spline, ELL + 2 * corner), 0) && distance_to(spline, on_last_edge) <= 0.1);
    meq_spline_free(spline);

    aimed.corner_angle = 1;
    aimed.start_direction = east;
    aimed.end_direction = north;
    CHECK(meq_spline_fit_with(ELL, 5, 2, 0.1, &aimed, &spline));
    CHECK(meq_spline_c1_pieces(spline, &sides));
    CHECK(meq_spline_domain(spline, ends, ends + 1));
    CHECK(meq_spline_eval(spline, ends, 2, 1, tangents));
    REQUIRE(sides->count == 2 && tangents[0] > 0 && tangents[3] > 0);
    REQUIRE(is_near(tangents[1], 0) && is_near(tangents[2], 0));
    meq_spline_list_free(sides);
    meq_spline_free(spline);

    CHECK(meq_spline_fit_with(ELL, 5, 2, 0.1, NULL, &spline));
    REQUIRE(distance_to(spline, ELL + 2 * corner) <= 0.1);
    meq_spline_free(spline);
}

static meq_spline_list *offset(meq_spline *const *curves, size_t count, double distance,
                               const meq_region_options *options) {
    meq_spline_list *region;
    CHECK(meq_offset_region(curves, count, distance, TOLERANCE, options, &region));
    return region;
}

static void offsets_of_regions(void) {
    const meq_fill fills[] = {MEQ_FILL_EVENODD, MEQ_FILL_NONZERO};
    const meq_join joins[] = {MEQ_JOIN_ROUND, MEQ_JOIN_BEVEL, MEQ_JOIN_MITER};
    const meq_cap caps[] = {MEQ_CAP_ROUND, MEQ_CAP_BUTT, MEQ_CAP_SQUARE};
    const double filled[] = {12, 16}, corners[] = {PI, 2, 4}, ends[] = {PI, 0, 4}, edge[] = {0, 0, 5, 0};
    meq_spline *nested[] = {square(0, 4), square(1, 3)}, *line;
    meq_region_options options = {0};
    options.size = sizeof options;
    CHECK(meq_spline_new(edge, 2, 2, NULL, &line));
    REQUIRE(has_area(offset(nested, 2, -1, NULL), 4));
    for (int index = 0; index < 2; ++index) {
        options.fill = fills[index];
        REQUIRE(has_area(offset(nested, 2, 0, &options), filled[index]));
    }
    for (int index = 0; index < 3; ++index) {
        options.join = joins[index];
        options.cap = caps[index];
        REQUIRE(has_area(offset(nested, 2, 1, &options), 32 + corners[index]));
        REQUIRE(has_area(offset(&line, 1, 1, &options), 10 + ends[index]));
    }
    options.miter_limit = 1;
    REQUIRE(has_area(offset(nested, 2, 1, &options), 32 + 8 * (sqrt(2) - 1)));
    meq_spline_free(nested[0]);
    meq_spline_free(nested[1]);
    meq_spline_free(line);
}

static void booleans(void) {
    const meq_operation operations[] = {MEQ_OPERATION_UNION, MEQ_OPERATION_INTERSECTION,
                                        MEQ_OPERATION_DIFFERENCE, MEQ_OPERATION_XOR};
    const double areas[] = {19, 1, 15, 18};
    meq_spline *a = square(0, 4), *b = square(3, 5);
    for (int index = 0; index < 4; ++index) {
        meq_spline_list *region;
        CHECK(meq_combine_regions(&a, 1, &b, 1, operations[index], TOLERANCE, NULL, &region));
        REQUIRE(has_area(region, areas[index]));
    }
    meq_spline_free(a);
    meq_spline_free(b);
}

int main(void) {
    smooth_taut_and_its_arcs();
    fit_options();
    offsets_of_regions();
    booleans();
    return 0;
}
