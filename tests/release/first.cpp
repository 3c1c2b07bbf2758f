// Every public name of the C++ layer in release 3ca4ea5. Never edit this file.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <meqspline.hpp>

#define REQUIRE(...) ((__VA_ARGS__) ? void() : (std::fprintf(stderr, "line %d\n", __LINE__), std::exit(1)))

static bool is_near(double found, double expected) { return std::abs(found - expected) < 1e-8; }

struct Vertex {
    double x, y;
};

static const std::vector<meq::Point<2>> SET{{0, 0}, {1, 3}, {2, 1}, {3, 2}};

static void pieces() {
    const meq::Parabola<2> arch({0, 0}, {0.5, 1}, {1, 0}, MEQ_OBJECTIVE_BENDING);
    REQUIRE(arch.root() == 0.5 && arch(0.5)[1] == 1 && arch(0.5, 1)[0] == 1 && arch.coefficients()[0][1] == -4);
    REQUIRE(is_near(arch.curvature(0.5), -arch.energy().max_curvature));

    meq::Options uniform;
    uniform.knots = MEQ_KNOTS_UNIFORM;
    const auto [leaving, arriving] = meq::tangents<2>(SET, uniform);
    const meq::Hermite<2> middle(SET[1], SET[2], leaving[1], arriving[2]);
    const meq::Energy energy = middle.energy();
    const meq::Bezier<2> controls = middle.bezier();
    REQUIRE(is_near(energy.energy, 6.83417802548) && middle(0) == controls[0] && middle(0, 1) == leaving[1]);
    REQUIRE(middle.curvature(0) < 0 && meq::Tangents<2>(meq::tangents<2>(SET)).leaving.size() == 4);

    const meq::Choice listed = meq::choose<2>(SET, {uniform, meq::Options()}, MEQ_MEASURE_ENERGY);
    const auto [best, energies] = meq::choose<2>(SET, uniform, MEQ_MEASURE_SCORE);
    REQUIRE(listed.energies.size() == 2 && energies.empty() && best.index == meq::choose<2>(SET).best.index);
}

static void ranges() {
    const Vertex vertices[] = {{0, 0}, {1, 3}, {2, 1}, {3, 2}};
    const std::vector<double> flat{0, 0, 1, 3, 2, 1, 3, 2};
    const meq::Points<2> view(flat.data(), 4);
    const std::vector<meq::Bezier<2>> expected = meq::Spline<2>(SET).beziers();
    REQUIRE(meq::Spline<2>(vertices).beziers() == expected && meq::Spline<2>(flat).beziers() == expected);
    REQUIRE(meq::Spline<2>({{0, 0}, {1, 3}, {2, 1}, {3, 2}}).beziers() == expected);
    REQUIRE(meq::Spline<2>(view, meq::Options()).beziers(0, 3) == expected);
    REQUIRE(view.data() == flat.data() && view.size() == 4 && meq::point<2>(vertices[1]) == SET[1]);
}

static void queries() {
    const meq::Spline<3> line({{0, 0, 0}, {2, 4, 4}});
    const auto [t, distance] = meq::Closest(line.closest({2, 4, 9}));
    const auto [points, params] = meq::Samples<3>(line.divide(3));
    const auto [controls, knots, distinct, multiplicities] = meq::BSpline<3>(line.bspline());
    REQUIRE(line.domain() == std::make_pair(0.0, 6.0) && t == 6 && is_near(distance, 5) && line.get());
    REQUIRE(is_near(points[1][1], 2) && is_near(params[1], 3) && line.points().t[1] == 6);
    REQUIRE(controls.size() == 4 && knots.size() == 8 && distinct[1] == 6 && multiplicities[1] == 4);
    REQUIRE(line(3) == line.eval({3})[0] && line(3, 1) == line.eval({3}, 1)[0] && line.curvature(3) == 0);
    REQUIRE(is_near(line.length(), line.energy().length) && is_near(line.length(1, line.param_at_length(2)), 1));
    REQUIRE(line.flatten(0.1).size() == 2 && line.bounds().second[2] == 4);
}

static void edits() {
    meq::Spline<2> spline(SET), copy = spline;
    spline.insert_point(2, {5, 5});
    spline.remove_point(3);
    spline.move_point(2, SET[2]);
    REQUIRE(spline.beziers() == copy.beziers());
    spline.constrain(1, MEQ_CONSTRAINT_CORNER);
    REQUIRE(spline.changes()[0].inserted == 2);
    spline.constrain(0, MEQ_CONSTRAINT_TANGENT, {1, 0});
    copy = spline;
    spline = std::move(copy);
    try {
        spline.insert_point(0, {9, 9}, 1.0);
        REQUIRE(false);
    } catch (const meq::Error &error) {
        REQUIRE(error.status() == MEQ_ERROR_KNOTS && *static_cast<const std::runtime_error &>(error).what());
    }
}

int main() {
    pieces();
    ranges();
    queries();
    edits();
}
