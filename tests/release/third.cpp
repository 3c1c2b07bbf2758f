// Every public name that release b602ddf added to the C++ layer. Never edit this file.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <meqspline.hpp>

#define REQUIRE(...) ((__VA_ARGS__) ? void() : (std::fprintf(stderr, "line %d\n", __LINE__), std::exit(1)))

using Curve = meq::Spline<2>;

static const double PI = 3.141592653589793, TOLERANCE = 1e-4;

static bool is_near(double found, double expected) { return std::abs(found - expected) < 1e-8; }

// A counterclockwise square, from `low` to `high` on both axes.
static Curve square(double low, double high) {
    meq::Options options;
    options.closed = 1;
    Curve spline({{low, low}, {high, low}, {high, high}, {low, high}}, options);
    for (std::size_t index = 0; index < 4; ++index) spline.constrain(index, MEQ_CONSTRAINT_CORNER_LINE);
    return spline;
}

static bool has_area(const std::vector<Curve> &region, double expected) {
    double total = 0;
    for (const Curve &curve : region) total += curve.area();
    return std::abs(total - expected) < 0.02;
}

static void smooth_taut_and_its_arcs() {
    meq::Options options;
    options.method = MEQ_METHOD_SMOOTH_TAUT;
    const Curve arch({{0, 0}, {1, 2}, {3, 3}, {6, 2.5}, {8, 0}}, options);
    const std::vector<meq::Arc> arcs = arch.arcs(0.01, 0.001);
    REQUIRE(is_near(arch.closest({3, 3}).distance, 0) && arcs.size() > 1);
    for (const meq::Arc &arc : arcs) {
        REQUIRE(is_near(arc.x * 1000, std::round(arc.x * 1000)));
        REQUIRE(arch.closest({arc.x, arc.y}).distance <= 0.01);
    }
}

static void fit_options() {
    const std::vector<meq::Point<2>> ell{{0, 0}, {1, 0.01}, {2, 0}, {2.01, 1}, {2, 2}};
    meq::FitOptions<2> loop, aimed;
    loop.closed = loop.polyline = true;
    loop.corners = std::vector<std::size_t>{2};
    const Curve triangle = Curve::fit(ell, 0.1, loop);
    REQUIRE(triangle.is_closed() && is_near(triangle.closest(ell[2]).distance, 0));
    REQUIRE(triangle.closest({1, 1}).distance <= 0.1);

    aimed.corner_angle = 1;
    aimed.start_direction = meq::Point<2>{5, 0};
    aimed.end_direction = std::optional<meq::Point<2>>({0, 5});
    const Curve sides = Curve::fit(ell, 0.1, aimed);
    REQUIRE(sides.c1_pieces().size() == 2 && is_near(sides(0, 1)[1], 0));
}

static void regions() {
    const std::vector<Curve> nested{square(0, 4), square(1, 3)}, line{Curve({{0, 0}, {5, 0}})};
    REQUIRE(has_area(meq::offset_region(nested, 1, TOLERANCE), 32 + PI));
    meq::RegionOptions options;
    options.fill = MEQ_FILL_EVENODD;
    options.join = MEQ_JOIN_MITER;
    options.miter_limit = 2;
    options.cap = MEQ_CAP_BUTT;
    REQUIRE(has_area(meq::offset_region(nested, 0.5, TOLERANCE, options), 24));
    REQUIRE(has_area(meq::offset_region(line, 1, TOLERANCE, options), 10));
    REQUIRE(has_area(meq::combine_regions(nested, {square(3, 5)}, MEQ_OPERATION_DIFFERENCE, TOLERANCE), 15));
    REQUIRE(has_area(meq::combine_regions(nested, {}, MEQ_OPERATION_UNION, TOLERANCE, options), 12));
}

int main() {
    smooth_taut_and_its_arcs();
    fit_options();
    regions();
}
