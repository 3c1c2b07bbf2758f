// Fits, intersections and offsets beside Open CASCADE and GEOS. An argument picks rows by their work.
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepOffsetAPI_MakeOffset.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAPI.hxx>
#include <GeomAPI_PointsToBSpline.hxx>
#include <GeomAPI_ProjectPointOnCurve.hxx>
#include <GeomLProp_CLProps.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Wire.hxx>
#include <geos_c.h>
#include <gp_Pln.hxx>
#include <meqspline.hpp>

#include "points.hpp"
#include "race.hpp"

using Spline = meq::Spline<2>;

static Spline smooth_loop(const Points<2> &points) {
    meq::Options options;
    options.method = MEQ_METHOD_SMOOTH, options.closed = 1;
    return Spline(points, options);
}

static Handle(Geom2d_BSplineCurve) to_occt(const Spline &spline) {
    const meq::BSpline<2> ours = spline.bspline();
    const int poles = static_cast<int>(ours.control_points.size()),
              knots = static_cast<int>(ours.distinct_knots.size());
    TColgp_Array1OfPnt2d points(1, poles);
    TColStd_Array1OfReal values(1, knots);
    TColStd_Array1OfInteger multiplicities(1, knots);
    for (int i = 0; i < poles; ++i) points(i + 1) = {ours.control_points[i][0], ours.control_points[i][1]};
    for (int i = 0; i < knots; ++i)
        values(i + 1) = ours.distinct_knots[i], multiplicities(i + 1) = ours.multiplicities[i];
    return new Geom2d_BSplineCurve(points, values, multiplicities, 3);
}

using Geos = std::unique_ptr<GEOSGeometry, decltype(&GEOSGeom_destroy)>;

static Geos to_geos(const Spline &spline, double tolerance, bool is_filled) {
    const Points<2> polyline = spline.flatten(tolerance);
    GEOSGeometry *ring =
        GEOSGeom_createLinearRing(GEOSCoordSeq_copyFromBuffer(polyline[0].data(), polyline.size(), 0, 0));
    return {is_filled ? GEOSGeom_createPolygon(ring, nullptr, 0) : ring, GEOSGeom_destroy};
}

// Our curves are copied in every run, so that their caches are cold.
static void machining(size_t n) {
    const double tolerance = 0.001;
    const Spline a = smooth_loop(gear(n, 0)), b = smooth_loop(gear(n, 0.37));
    const Geos ring_a = to_geos(a, tolerance, false), ring_b = to_geos(b, tolerance, false),
               filled = to_geos(a, tolerance, true);
    const Runner intersect{"", [&] { keep(Spline(a).intersect(Spline(b))); }, n};
    race("intersect, a point", 2, n,
         {intersect, {"GEOS", [&] { GEOSGeom_destroy(GEOSIntersection(ring_a.get(), ring_b.get())); }, n}});
    for (double distance : {0.5, 4.0}) {
        const std::string work = distance < 1 ? "offset, a point" : "offset past the least radius, a point";
        const Runner offset{"", [&] { keep(Spline(a).offset(distance, tolerance)); }, n};
        const int quadrant = static_cast<int>(std::ceil(M_PI / 4 / std::acos(1 - tolerance / distance)));
        race(work, 2, n,
             {offset, {"GEOS", [&] { GEOSGeom_destroy(GEOSBuffer(filled.get(), -distance, quadrant)); }, n}});
        if (n > 1000) continue;
        const TopoDS_Wire wire =
            BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(GeomAPI::To3d(to_occt(a), gp_Pln())).Edge());
        bool is_done = true;
        const auto theirs = [&] {
            BRepOffsetAPI_MakeOffset maker(wire, GeomAbs_Arc);
            maker.Perform(-distance);
            is_done = maker.IsDone();
        };
        race(work, 2, n, {offset, {"Open CASCADE", theirs, n}});
        if (!is_done) std::fprintf(stderr, "Open CASCADE gave no offset by %g\n", distance);
    }
    if (n > 1000) return;
    const Handle(Geom2d_BSplineCurve) curve_a = to_occt(a), curve_b = to_occt(b);
    int found = 0;
    race(
        "intersect, a point", 2, n,
        {intersect,
         {"Open CASCADE", [&] { found = Geom2dAPI_InterCurveCurve(curve_a, curve_b, 1e-9).NbPoints(); }, n}});
    std::fprintf(stderr, "crossings: ours %zu, Open CASCADE's %d\n", a.intersect(b).size(), found);
}

// An open fit, as Open CASCADE has no other. It is held to cubics.
static void fitting(const char *name, const Points<2> &points, double tolerance, double radius) {
    const size_t n = points.size();
    TColgp_Array1OfPnt array(1, static_cast<int>(n));
    for (size_t i = 0; i < n; ++i) array(static_cast<int>(i) + 1) = {points[i][0], points[i][1], 0};
    Handle(Geom_BSplineCurve) theirs;
    race(std::string("fit ") + name + ", a point", 2, n,
         {{"", [&] { keep(Spline::fit(points, tolerance)); }, n},
          {"Open CASCADE",
           [&] { theirs = GeomAPI_PointsToBSpline(array, 3, 3, GeomAbs_C2, tolerance).Curve(); }, n}});
    if (theirs.IsNull()) return;
    const Spline ours = Spline::fit(points, tolerance);
    double errors[2] = {};
    for (double share = 0; radius > 0 && share <= 1; share += 0.001) {
        const double t =
            theirs->FirstParameter() + share * (theirs->LastParameter() - theirs->FirstParameter());
        errors[0] = std::max(errors[0],
                             std::abs(radius * std::abs(ours.curvature(share * ours.domain().second)) - 1));
        errors[1] =
            std::max(errors[1], std::abs(radius * GeomLProp_CLProps(theirs, t, 2, 1e-12).Curvature() - 1));
    }
    std::fprintf(stderr, "%s: segments %zu, Open CASCADE's %d; curvature off by %.2f, and by %.2f\n", name,
                 ours.beziers().size(), theirs->NbKnots() - 1, errors[0], errors[1]);
}

int main(int argc, char **argv) {
    if (argc > 1) filter = argv[1];
    initGEOS(nullptr, nullptr);
    Random random;
    Points<2> pixels, noisy;
    for (int step = 0; step < 300; ++step)
        pixels.push_back({std::round(50 * std::cos(step / 50.0)), std::round(50 * std::sin(step / 50.0))});
    for (auto [x, y] : smooth_loop(sketch(random)).divide(1200).points)
        noisy.push_back({x + 0.3 * random() - 0.15, y + 0.3 * random() - 0.15});
    fitting("a circle of pixels", pixels, 0.8, 50);
    fitting("a noisy outline", noisy, 0.3, 0);
    for (size_t n : {1000, 10000, 100000}) machining(n);
}
