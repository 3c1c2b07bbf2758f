// The C++ layer.
#include <array>
#include <cstdio>
#include <cstring>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

// Macros that Unreal, macOS, Windows, Qt and X11 leave to their users. Each breaks any code that it meets.
#define check(...) @
#define verify(...) @
#define ensure(...) @
#define require(...) @
#define min(...) @
#define max(...) @
#define near @
#define far @
#define small @
#define interface @
#define slots @
#define signals @
#define emit @
#define Status @
#define None @
#include <meqspline.hpp>
#undef require
#undef min
#undef max

#include "../c/check.h"

struct Vertex {
    double x, y;
};

static_assert(!std::is_convertible_v<std::vector<float>, meq::Points<2>>);
static_assert(!std::is_convertible_v<std::vector<std::array<float, 4>>, meq::Points<2>>);
static_assert(!std::is_convertible_v<std::vector<meq::Point<3>>, meq::Points<2>>);

static const std::vector<meq::Point<2>> SET{{0, 0}, {1, 3}, {2, 1}, {3, 2}};

static void paper() {
    meq::Options options;
    options.knots = MEQ_KNOTS_UNIFORM;
    const meq::Tangents<2> tangents = meq::tangents<2>(SET, options);
    const meq::Hermite<2> middle(SET[1], SET[2], tangents.leaving[1], tangents.arriving[2]);
    const meq::Spline<2> spline(SET, options);
    NEAR(middle.energy().energy, 6.83417802548, 1e-10);
    REQUIRE(middle(0.5) == spline(1.5) && middle.curvature(0.5) == spline.curvature(1.5));
    REQUIRE(middle.bezier() == spline.beziers()[1] && middle.bezier() == spline.beziers(1, 1)[0]);
    std::printf("set 1: E %.2f, V %.0f\n", middle.energy().energy, middle.energy().variation);

    const meq::Parabola<2> arch({0, 0}, {0.5, 1}, {1, 0});
    REQUIRE(arch.root() == 0.5 && arch(0.5, 1)[0] == 1 && arch.coefficients()[0][1] == -4);
    REQUIRE(arch.curvature(0.5) == -arch.energy().max_curvature);
    REQUIRE(meq::choose<2>(SET).best.method == MEQ_METHOD_FAIR);
    REQUIRE(meq::choose<2>(SET, {options, meq::Options()}).energies[0].length == spline.length());
}

static void ranges() {
    const Vertex vertices[] = {{0, 0}, {1, 3}, {2, 1}, {3, 2}};
    const std::vector<double> flat{0, 0, 1, 3, 2, 1, 3, 2};
    const auto expected = meq::Spline<2>(SET).beziers();
    REQUIRE(meq::Spline<2>(vertices).beziers() == expected && meq::Spline<2>(flat).beziers() == expected);
    REQUIRE(meq::Spline<2>({{0, 0}, {1, 3}, {2, 1}, {3, 2}}).beziers() == expected);
    REQUIRE(meq::Spline<2>({{0, 0}, {3, 4}}).length() > 4.99);
    REQUIRE(meq::Spline<2>(meq::Points<2>(flat.data(), 4)).beziers() == expected);
    REQUIRE(meq::point<2>(vertices[1]) == SET[1]);
}

static void queries_and_edits() {
    meq::Spline<3> line({{0, 0, 0}, {2, 4, 4}});
    const meq::Spline<3> copy = line;
    NEAR(line.closest({2, 4, 9}).distance, 5, 1e-15);
    NEAR(line.divide(3).points[1][1], 2, 1e-12);
    REQUIRE(line.flatten(0.1).size() == 2 && line.bounds().second[2] == 4 &&
            line.eval({0, 6}, 1).size() == 2);
    line.insert_point(1, {5, 0, 0});
    line.constrain(1, MEQ_CONSTRAINT_CORNER);
    REQUIRE(line.points().t[1] == 5 && line.bspline().multiplicities[1] == 3 &&
            line.changes()[0].inserted == 2);
    line.remove_point(1);
    REQUIRE(line.beziers() == copy.beziers());
    try {
        line.move_point(1, {0, 0, 0});
        REQUIRE(false);
    } catch (const meq::Error &error) {
        REQUIRE(error.status() == MEQ_ERROR_TOO_FEW_POINTS);
        std::puts(error.what());
    }
}

template <class T, class = void> constexpr bool has_area = false;
template <class T> constexpr bool has_area<T, std::void_t<decltype(std::declval<T>().area())>> = true;
static_assert(has_area<meq::Spline<2>> && !has_area<meq::Spline<3>>);

static void derived() {
    const auto teardrop = meq::Spline<2>::from_beziers({{{{0, 0}, {4, -2}, {4, 2}, {0, 0}}}});
    NEAR(teardrop.area(), 2.4, 1e-15);
    NEAR(teardrop.reversed().area(), -2.4, 1e-15);
    REQUIRE(meq::Spline<2>::from_bytes(teardrop.to_bytes()).beziers() == teardrop.beziers());
    const std::vector<meq::Spline<2>> pieces = teardrop.trim(0.5, 0.25).c1_pieces();
    REQUIRE(teardrop.is_closed() && pieces.size() == 2 && pieces[0](0) == teardrop(0.5));
    const auto ell = meq::Spline<2>::fit({{0, 0}, {1, 0.01}, {2, 0}, {2.01, 1}, {2, 2}}, 0.1, false, {2});
    NEAR(ell.length(), 4, 1e-9);

    meq::FitOptions<2> traced;
    traced.corner_angle = 1;
    NEAR(meq::Spline<2>::fit({{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}}, 0.1, traced).length(), 4, 1e-9);
    meq::FitOptions<2> joining;
    joining.polyline = true;
    joining.start_direction = {0, -3}, joining.end_direction = {2, 0};
    const auto link = meq::Spline<2>::fit({{0, 0}, {2, 0}, {2, 2}}, 0.1, joining);
    REQUIRE(link(0, 1)[0] == 0 && link(link.domain().second, 1)[1] == 0);
    REQUIRE(link.closest({1, 0}).distance <= 0.1);
}

template <class T, class = void> constexpr bool has_arcs = false;
template <class T> constexpr bool has_arcs<T, std::void_t<decltype(std::declval<T>().arcs(1))>> = true;
static_assert(has_arcs<meq::Spline<2>> && !has_arcs<meq::Spline<3>>);

static void machining() {
    const meq::Spline<2> across({{0, 0}, {4, 0}}), upright({{1, -3}, {1, 1}});
    NEAR(across.intersect(upright).at(0).other, 3, 1e-14);
    NEAR(across.intersect_line({3, 4}, {0, 2}).at(0).other, -2, 1e-14);
    REQUIRE(across.intersect_self().empty());
    const meq::Arc end = across.offset(2, 0.01).at(0).arcs(0.01).at(1);
    REQUIRE(end.x == 4 && end.y == 2 && end.bulge == 0);
    REQUIRE(across.offset(2.0004, 0.01).at(0).arcs(0.01, 0.001).at(1).y == 2);
    const meq::Spline<3> rail({{0, 0, 0}, {1, 0, 0}});
    NEAR(rail.frames({0.5}).at(0).normal[2], 1, 1e-15);
    NEAR(rail.frames({0.5}, meq::Point<3>{0, 1, 0}).at(0).binormal[2], 1, 1e-15);
}

static void regions() {
    const auto square = [](double x) {
        const meq::Point<2> a{x, 0}, b{x + 2, 0}, c{x + 2, 2}, d{x, 2};
        return meq::Spline<2>::from_beziers({{a, a, b, b}, {b, b, c, c}, {c, c, d, d}, {d, d, a, a}});
    };
    const auto bar = meq::combine_regions({square(0)}, {square(1)}, MEQ_OPERATION_UNION, 0.01);
    meq::RegionOptions mitred;
    mitred.join = MEQ_JOIN_MITER;
    NEAR(meq::offset_region(bar, 1, 0.01, mitred).at(0).area(), 20, 1e-14);
    REQUIRE(meq::offset_region(bar, -1, 0.01).empty() && meq::offset_region({}, 1, 0.01).empty());
}

template <class T, class = void> constexpr bool has_inflections = false;
template <class T> constexpr bool has_inflections<T, std::void_t<decltype(std::declval<T>().inflections())>> = true;
static_assert(has_inflections<meq::Spline<2>> && !has_inflections<meq::Spline<3>>);

template <class T, class = void> constexpr bool has_route = false;
template <class T> constexpr bool has_route<T, std::void_t<decltype(T::route({{0, 0}, {1, 1}}, 1.0))>> = true;
static_assert(has_route<meq::Spline<2>> && !has_route<meq::Spline<3>>);

static void routes() {
    const std::vector<meq::Point<2>> hairpin{{0, 0}, {30, 0}, {30, 4}, {0, 4}};
    meq::RouteOptions options;
    options.min_radius = 1.5, options.start_direction = {1, 0};
    const auto route = meq::Spline<2>::route(hairpin, {0, 1, 1, 0.5}, options);
    REQUIRE(route.energy().max_curvature <= 1 / 1.5 && route.closest({3, 2.5}).t > 50);
    NEAR(route.closest({3, 2.5}, 0).t, 3, 0.5);
    try {
        options.min_radius = 9;
        meq::Spline<2>::route(hairpin, 1, options);
        REQUIRE(false);
    } catch (const meq::Error &error) {
        REQUIRE(error.status() == MEQ_ERROR_NO_ROUTE && (error.index() == 1 || error.index() == 2));
    }
}

static void transitions() {
    const auto plate = meq::Spline<2>::from_arcs({{0, 0, 0}, {30, 0, 0}, {30, 10, 0}, {0, 10, 0}}, 1e-6, true);
    REQUIRE(plate.filleted(2, 1e-6).arcs(1e-6).size() == 9);
    REQUIRE(plate.filleted({0, 5, 5, 0}, 1e-6).corners().size() == 2);
    try {
        plate.filleted({1, 1, 11, 0}, 1e-6);
        REQUIRE(false);
    } catch (const meq::Error &error) {
        REQUIRE(error.status() == MEQ_ERROR_ARGUMENT && error.index() == 2);
    }
    const meq::Spline<2> a = plate.trim(0, 20), b = plate.trim(50, 70);
    REQUIRE(meq::join_curves<2>({a, meq::blend(a, b), b}, 1e-6).at(0).corners().empty());
}

static void coming_in() {
    using Spline = meq::Spline<2>;
    const Spline quarter = Spline::from_bspline({0, 0, 0, 1, 1, 1}, {{1, 0}, {1, 1}, {0, 1}}, 2, {2, 2, 4}, 1e-6);
    const Spline rest = Spline::from_arcs({{1, 0, 0}, {0, 0, 0}, {0, 1, 0}}, 1e-6);
    const std::vector<Spline> sector = meq::join_curves<2>({quarter, rest}, 0.01);
    NEAR(sector.at(0).area(), std::atan(1), 1e-5);
    REQUIRE(sector[0].corners().size() == 3 && sector[0].inflections().empty());
    REQUIRE((meq::contains(sector, {{0.7, 0.7}, {0.8, 0.7}}) == std::vector<bool>{true, false}));
    const meq::BSpline<2> exported = quarter.bspline();
    REQUIRE(Spline::from_bspline(exported.knots, exported.control_points).bspline().knots == exported.knots);

    REQUIRE(rest.transformed({{{0, 1}, {2, 0}}})(0)[1] == 2);
    meq::Spline<3> upright = rest.transformed<3>({{{0, 1}, {0, 0}, {1, 0}}}, {0, 7, 0});
    REQUIRE((upright(0) == meq::Point<3>{0, 7, 1}));
    meq_spline *raw = upright.release();
    try {
        Spline::adopt(raw);
        REQUIRE(false);
    } catch (const std::invalid_argument &) {
        REQUIRE(!upright.get() && meq::Spline<3>::adopt(raw).segment_count() == 2);
    }

    const std::string version = std::to_string(MEQ_VERSION / 1000000) + "." + std::to_string(MEQ_VERSION_MINOR) + "." +
                                std::to_string(MEQ_VERSION_PATCH);
    REQUIRE(version == meq_version());
}

int main() {
    coming_in();
    routes();
    transitions();
    regions();
    machining();
    derived();
    paper();
    ranges();
    queries_and_edits();
}
