// Every public name that release 34db52a added to the C++ layer. Never edit this file.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <meqspline.hpp>

#define REQUIRE(...) ((__VA_ARGS__) ? void() : (std::fprintf(stderr, "line %d\n", __LINE__), std::exit(1)))

using Curve = meq::Spline<2>;

static const double PI = 3.141592653589793;

static bool is_near(double found, double expected) { return std::abs(found - expected) < 1e-8; }

static Curve loop_through_rectangle(meq_method method) {
    meq::Options options;
    options.method = method;
    options.closed = 1;
    return Curve({{0, 0}, {4, 0}, {4, 3}, {0, 3}}, options);
}

static void methods_and_lines() {
    for (const meq_method method : {MEQ_METHOD_SMOOTH, MEQ_METHOD_TAUT}) {
        Curve spline = loop_through_rectangle(method);
        REQUIRE(spline.is_closed() && spline.closest({1, 0}).distance > 0.01);
        spline.constrain(0, MEQ_CONSTRAINT_LINE);
        REQUIRE(is_near(spline.closest({1, 0}).distance, 0));
    }
}

static void fit() {
    const std::vector<meq::Point<2>> ell{{0, 0}, {1, 0.01}, {2, 0}, {2.01, 1}, {2, 2}};
    const Curve plain = Curve::fit(ell, 0.1), closed = Curve::fit(ell, 0.1, true);
    const Curve cornered = Curve::fit(ell, 0.1, false, {2}), braced = Curve::fit(ell, 0.1, {}, {});
    REQUIRE(!plain.is_closed() && closed.is_closed() && !braced.is_closed());
    REQUIRE(plain(plain.domain().first) == ell[0] && is_near(cornered.closest(ell[2]).distance, 0));
    for (const Curve &spline : {plain, closed, cornered})
        for (const auto &point : ell) REQUIRE(spline.closest(point).distance <= 0.1);
}

static void derived_curves(const Curve &rectangle) {
    const Curve part = rectangle.trim(1, 5);
    const std::vector<Curve> sides = rectangle.c1_pieces();
    REQUIRE(part.domain() == std::make_pair(1.0, 5.0) && is_near(part.length(), 4) && sides.size() == 4);
    REQUIRE(is_near(rectangle.area(), 12) && is_near(rectangle.reversed().area(), -12));
    REQUIRE(is_near(Curve::from_beziers(rectangle.beziers()).area(), 12));

    const std::vector<uint8_t> bytes = rectangle.to_bytes();
    REQUIRE(Curve::from_bytes(bytes).beziers() == rectangle.beziers());
    try {
        meq::Spline<3>::from_bytes(bytes);
        REQUIRE(false);
    } catch (const std::invalid_argument &) {
    }
}

static void intersections(const Curve &rectangle) {
    const std::vector<meq::Intersection> with_post = rectangle.intersect(Curve({{1, -1}, {1, 2}}));
    REQUIRE(with_post.size() == 1 && is_near(with_post[0].t, 1) && is_near(with_post[0].other, 1));
    const auto [t, along_line] = rectangle.intersect_line({1, -1}, {0, 1}).at(1);
    REQUIRE(is_near(t, 10) && is_near(along_line, 4) && rectangle.intersect_self().empty());
}

static void offsets_and_arcs(const Curve &rectangle) {
    const std::vector<Curve> outside = rectangle.offset(-1, 1e-4);
    REQUIRE(rectangle.offset(2, 1e-4).empty() && outside.size() == 1);
    REQUIRE(std::abs(outside[0].area() - (12 + 14 + PI)) < 0.01);
    std::vector<meq::Arc> arcs = outside[0].arcs(1e-3);
    REQUIRE(is_near(arcs.back().x, arcs.front().x) && is_near(arcs.back().y, arcs.front().y));
    REQUIRE(std::abs(arcs.front().bulge) <= 1);
    arcs.pop_back();
    double turn = 0;
    for (const auto &[x, y, bulge] : arcs) {
        REQUIRE(std::abs(rectangle.closest({x, y}).distance - 1) <= 1e-4 + 1e-3);
        turn += 4 * std::atan(bulge);
    }
    REQUIRE(std::abs(turn - 2 * PI) < 0.1);
}

static void frames() {
    const meq::Spline<3> rail({{0, 0, 0}, {2, 0, 0}});
    const meq::Frame frame = rail.frames({1}, meq::Point<3>{1, 1, 0}).at(0);
    REQUIRE(is_near(frame.tangent[0], 1) && is_near(frame.normal[1], 1) && is_near(frame.binormal[2], 1));
    const auto [tangent, normal, binormal] = rail.frames({0, 2}).at(1);
    REQUIRE(is_near(tangent[0], 1) && is_near(normal[0], 0) && is_near(binormal[0], 0));
}

int main() {
    Curve rectangle = loop_through_rectangle(MEQ_METHOD_MIN_ENERGY);
    for (std::size_t index = 0; index < 4; ++index) rectangle.constrain(index, MEQ_CONSTRAINT_CORNER_LINE);
    methods_and_lines();
    fit();
    derived_curves(rectangle);
    intersections(rectangle);
    offsets_and_arcs(rectangle);
    frames();
}
