// NURBS that come in beside Open CASCADE, and points in a region beside GEOS. An argument picks rows by their work.
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <geos_c.h>
#include <meqspline.hpp>

#include "points.hpp"
#include "race.hpp"

// A clamped curve on even knots, whose control points wander.
static Handle(Geom_BSplineCurve) wandering(int degree, int count, bool is_rational) {
    Random random;
    TColgp_Array1OfPnt poles(1, count);
    TColStd_Array1OfReal weights(1, count), knots(1, count - degree + 1);
    TColStd_Array1OfInteger multiplicities(1, knots.Length());
    for (int i = 1; i <= count; ++i) {
        poles(i) = {10.0 * i, 20 * random(), 20 * random()};
        weights(i) = is_rational ? 0.5 + random() : 1;
    }
    for (int i = 1; i <= knots.Length(); ++i)
        knots(i) = i, multiplicities(i) = i == 1 || i == knots.Length() ? degree + 1 : 1;
    return new Geom_BSplineCurve(poles, weights, knots, multiplicities, degree);
}

// Open CASCADE's cubics can only be C1. For C2 it needs a higher degree, and so it also gets its highest.
static void convert(const std::string &name, const Handle(Geom_BSplineCurve) & curve, double tolerance) {
    curve->SetNotPeriodic();
    const std::vector<double> knots(curve->KnotSequence().begin(), curve->KnotSequence().end());
    const std::vector<gp_Pnt> poles(curve->Poles().begin(), curve->Poles().end());
    std::vector<double> weights;
    for (int i = 1; i <= curve->NbPoles(); ++i) weights.push_back(curve->Weight(i));
    const auto ours = [&] { return meq::Spline<3>::from_bspline(knots, poles, curve->Degree(), weights, tolerance); };
    const std::string work = "from_bspline, " + name + " to " + std::to_string(tolerance);
    for (const int degree : {3, 14}) {
        const GeomAbs_Shape continuity = degree == 3 ? GeomAbs_C1 : GeomAbs_C2;
        int spans = 0;
        double error = 0;
        const auto theirs = [&] {
            const GeomConvert_ApproxCurve result(curve, tolerance, continuity, 10000, degree);
            spans = result.Curve()->NbKnots() - 1, error = result.MaxError();
        };
        const char *peer = degree == 3 ? "Open CASCADE, C1 cubics" : "Open CASCADE, C2 up to degree 14";
        race(work, 3, poles.size(), {{"", [&] { keep(ours()); }, 1}, {peer, theirs, 1}});
        if (spans == 0) continue;
        std::fprintf(stderr, "segments: ours %zu; theirs %d, which use %.2f of the tolerance\n",
                     ours().segment_count(), spans, error / tolerance);
    }
}

// GEOS gets its polygon and its points ready made. A cold run includes the making of each library's index.
static void contain(size_t n) {
    meq::Options options;
    options.method = MEQ_METHOD_SMOOTH, options.closed = 1;
    const std::vector<meq::Spline<2>> region{meq::Spline<2>(gear(n, 0), options)};
    const Points<2> polyline = region[0].flatten(0.001);
    GEOSGeometry *polygon = GEOSGeom_createPolygon(
        GEOSGeom_createLinearRing(GEOSCoordSeq_copyFromBuffer(polyline[0].data(), polyline.size(), 0, 0)), nullptr, 0);
    const GEOSPreparedGeometry *prepared = GEOSPrepare(polygon);
    const auto [low, high] = region[0].bounds();
    Random random;
    for (const bool is_near : {false, true}) {
        Points<2> points;
        std::vector<GEOSGeometry *> their_points;
        for (int i = 0; i < 10000; ++i) {
            const auto [x, y] = region[0](random() * region[0].domain().second);
            const double u = random(), v = random();
            points.push_back(is_near ? meq::Point<2>{x + u - 0.5, y + v - 0.5}
                                     : meq::Point<2>{low[0] + u * (high[0] - low[0]), low[1] + v * (high[1] - low[1])});
            their_points.push_back(GEOSGeom_createPointFromXY(points.back()[0], points.back()[1]));
        }
        const auto theirs = [&](const GEOSPreparedGeometry *index) {
            for (const GEOSGeometry *point : their_points) keep(GEOSPreparedContains(index, point));
        };
        const auto theirs_cold = [&] {
            const GEOSPreparedGeometry *index = GEOSPrepare(polygon);
            theirs(index);
            GEOSPreparedGeom_destroy(index);
        };
        const std::string work = is_near ? "contains, near the edge" : "contains, all over the box";
        const size_t count = points.size();
        race(work + ", a point", 2, n,
             {{"", [&] { keep(meq::contains(region, points)); }, count}, {"GEOS", [&] { theirs(prepared); }, count}});
        race(work + ", cold, a point", 2, n,
             {{"", [&] { keep(meq::contains(std::vector(region), points)); }, count}, {"GEOS", theirs_cold, count}});
        for (GEOSGeometry *point : their_points) GEOSGeom_destroy(point);
    }
    GEOSPreparedGeom_destroy(prepared);
    GEOSGeom_destroy(polygon);
}

int main(int argc, char **argv) {
    if (argc > 1) filter = argv[1];
    initGEOS(nullptr, nullptr);
    for (double tolerance : {1e-2, 1e-5}) {
        convert("a circle", GeomConvert::CurveToBSplineCurve(new Geom_Circle(gp_Ax2(), 40)), tolerance);
        convert("a rational cubic", wandering(3, 30, true), tolerance);
        convert("degree 5", wandering(5, 30, false), tolerance);
        convert("rational, of degree 25", wandering(25, 30, true), tolerance);
    }
    for (size_t n : {100, 10000, 100000}) contain(n);
}
