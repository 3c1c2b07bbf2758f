// Every C name that release 34db52a added. Never edit this file.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <meqspline.h>

#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(stderr, "line %d\n", __LINE__), exit(1)))
#define CHECK(call) REQUIRE((call) == MEQ_OK)

static const double PI = 3.141592653589793;
static const double RECTANGLE[] = {0, 0, 4, 0, 4, 3, 0, 3};

static int is_near(double found, double expected) { return fabs(found - expected) < 1e-8; }

static double distance_to(const meq_spline *spline, const double *point) {
    double distance;
    CHECK(meq_spline_closest(spline, point, 1, NULL, &distance));
    return distance;
}

static double length_of(const meq_spline *spline) {
    meq_energy energy;
    CHECK(meq_spline_energy(spline, &energy));
    return energy.length;
}

static meq_spline *loop_through_rectangle(meq_method method) {
    meq_options options = {0};
    meq_spline *spline;
    options.size = sizeof options;
    options.method = method;
    options.closed = 1;
    CHECK(meq_spline_new(RECTANGLE, 4, 2, &options, &spline));
    return spline;
}

static void methods_and_lines(void) {
    const meq_method methods[] = {MEQ_METHOD_SMOOTH, MEQ_METHOD_TAUT};
    const double on_first_side[] = {1, 0};
    for (int index = 0; index < 2; ++index) {
        meq_spline *spline = loop_through_rectangle(methods[index]);
        REQUIRE(is_near(distance_to(spline, RECTANGLE + 4), 0) && distance_to(spline, on_first_side) > 0.01);
        CHECK(meq_spline_constrain(spline, 0, MEQ_CONSTRAINT_LINE, NULL));
        REQUIRE(is_near(distance_to(spline, on_first_side), 0));
        meq_spline_free(spline);
    }
}

static void fit(void) {
    const double ell[] = {0, 0, 1, 0.01, 2, 0, 2.01, 1, 2, 2};
    const size_t corner = 2;
    for (uint32_t closed = 0; closed < 2; ++closed) {
        meq_spline *spline;
        uint32_t is_closed;
        CHECK(meq_spline_fit(ell, 5, 2, 0.1, closed, &corner, 1, &spline));
        CHECK(meq_spline_is_closed(spline, &is_closed));
        REQUIRE(is_closed == closed && is_near(distance_to(spline, ell + 2 * corner), 0));
        for (int index = 0; index < 5; ++index) REQUIRE(distance_to(spline, ell + 2 * index) <= 0.1);
        meq_spline_free(spline);
    }
}

static void derived_curves(const meq_spline *rectangle) {
    meq_spline *part, *reversed;
    meq_spline_list *sides;
    double first, last, area, perimeter = 0;
    CHECK(meq_spline_trim(rectangle, 1, 5, &part));
    CHECK(meq_spline_domain(part, &first, &last));
    REQUIRE(first == 1 && last == 5 && is_near(length_of(part), 4));
    CHECK(meq_spline_reversed(rectangle, &reversed));
    CHECK(meq_spline_area(reversed, &area));
    REQUIRE(is_near(area, -12));

    CHECK(meq_spline_c1_pieces(rectangle, &sides));
    for (size_t index = 0; index < sides->count; ++index) perimeter += length_of(sides->splines[index]);
    REQUIRE(sides->count == 4 && is_near(perimeter, 14));
    meq_spline *kept = sides->splines[0];
    sides->splines[0] = NULL;
    meq_spline_list_free(sides);
    REQUIRE(length_of(kept) > 0);
    meq_spline_free(kept);
    meq_spline_free(reversed);
    meq_spline_free(part);
}

static void bytes_and_polyline(const meq_spline *rectangle) {
    size_t count, dim;
    meq_spline *copy;
    meq_array *polyline;
    CHECK(meq_spline_to_bytes(rectangle, NULL, 0, &count));
    uint8_t *bytes = malloc(count);
    CHECK(meq_spline_to_bytes(rectangle, bytes, count, &count));
    REQUIRE(meq_spline_from_bytes(bytes, count - 1, &copy) != MEQ_OK);
    CHECK(meq_spline_from_bytes(bytes, count, &copy));
    CHECK(meq_spline_dim(copy, &dim));
    CHECK(meq_spline_polyline(copy, 0.1, &polyline));
    REQUIRE(dim == 2 && polyline->columns == 2 && polyline->rows >= 5);
    for (size_t row = 0; row < polyline->rows; ++row)
        REQUIRE(is_near(distance_to(rectangle, polyline->values + 2 * row), 0));
    meq_array_free(polyline);
    meq_spline_free(copy);
    free(bytes);
}

static void intersections(const meq_spline *rectangle) {
    const double controls[] = {1, -1, 1, 0, 1, 1, 1, 2}, up[] = {0, 1};
    meq_spline *post;
    meq_array *with_post, *with_line, *with_itself;
    CHECK(meq_spline_from_beziers(controls, 1, 2, &post));
    CHECK(meq_spline_intersect(rectangle, post, &with_post));
    REQUIRE(with_post->rows == 1 && is_near(with_post->values[0], 1) && is_near(with_post->values[1], 1.0 / 3));
    CHECK(meq_spline_intersect_line(rectangle, controls, up, &with_line));
    REQUIRE(with_line->rows == 2 && is_near(with_line->values[2], 10) && is_near(with_line->values[3], 4));
    CHECK(meq_spline_intersect(rectangle, NULL, &with_itself));
    REQUIRE(with_itself->rows == 0);
    meq_array_free(with_post);
    meq_array_free(with_line);
    meq_array_free(with_itself);
    meq_spline_free(post);
}

static void offsets_and_arcs(const meq_spline *rectangle) {
    meq_spline_list *outside, *too_far_inside;
    meq_array *arcs;
    double area, turn = 0;
    CHECK(meq_spline_offset(rectangle, 2, 1e-4, &too_far_inside));
    CHECK(meq_spline_offset(rectangle, -1, 1e-4, &outside));
    REQUIRE(too_far_inside->count == 0 && outside->count == 1);
    CHECK(meq_spline_area(outside->splines[0], &area));
    REQUIRE(fabs(area - (12 + 14 + PI)) < 0.01);

    CHECK(meq_spline_arcs(outside->splines[0], 1e-3, &arcs));
    for (size_t row = 0; row + 1 < arcs->rows; ++row) {
        REQUIRE(fabs(distance_to(rectangle, arcs->values + 3 * row) - 1) <= 1e-4 + 1e-3);
        turn += 4 * atan(arcs->values[3 * row + 2]);
    }
    REQUIRE(arcs->columns == 3 && fabs(turn - 2 * PI) < 0.1);
    meq_array_free(arcs);
    meq_spline_list_free(outside);
    meq_spline_list_free(too_far_inside);
}

static void frames(void) {
    const double ends[] = {0, 0, 0, 2, 0, 0}, t = 1, first_normal[] = {1, 1, 0};
    double frame[9];
    meq_spline *rail;
    CHECK(meq_spline_new(ends, 2, 3, NULL, &rail));
    CHECK(meq_spline_frames(rail, &t, 1, first_normal, frame));
    for (int index = 0; index < 9; ++index) REQUIRE(is_near(frame[index], index / 3 == index % 3));
    CHECK(meq_spline_frames(rail, &t, 1, NULL, frame));
    REQUIRE(is_near(frame[0], 1) && is_near(frame[3], 0));
    meq_spline_free(rail);
}

int main(void) {
    const char *(MEQ_CALL *version)(void) = meq_version;
    REQUIRE(strlen(version()) > 0);
    meq_spline *rectangle = loop_through_rectangle(MEQ_METHOD_MIN_ENERGY);
    for (size_t index = 0; index < 4; ++index)
        CHECK(meq_spline_constrain(rectangle, index, MEQ_CONSTRAINT_CORNER_LINE, NULL));
    methods_and_lines();
    fit();
    derived_curves(rectangle);
    bytes_and_polyline(rectangle);
    intersections(rectangle);
    offsets_and_arcs(rectangle);
    frames();
    meq_spline_free(rectangle);
    return 0;
}
