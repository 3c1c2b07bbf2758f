// Hands our B-spline to Open CASCADE, makes an edge, and checks the kernel's points and length against ours.
#include <algorithm>
#include <cmath>
#include <cstdio>

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TopoDS_Edge.hxx>

#include <meqspline.hpp>

static gp_Pnt to_occt(const meq::Point<3> &point) { return {point[0], point[1], point[2]}; }

static TopoDS_Edge make_edge(const meq::Spline<3> &spline) {
    const meq::BSpline<3> ours = spline.bspline();
    TColgp_Array1OfPnt poles(1, static_cast<int>(ours.control_points.size()));
    TColStd_Array1OfReal knots(1, static_cast<int>(ours.distinct_knots.size()));
    TColStd_Array1OfInteger multiplicities(1, knots.Length());
    std::transform(ours.control_points.begin(), ours.control_points.end(), poles.begin(), to_occt);
    std::copy(ours.distinct_knots.begin(), ours.distinct_knots.end(), knots.begin());
    std::copy(ours.multiplicities.begin(), ours.multiplicities.end(), multiplicities.begin());
    const Handle(Geom_Curve) curve = new Geom_BSplineCurve(poles, knots, multiplicities, 3);
    return BRepBuilderAPI_MakeEdge(curve);
}

static bool agrees(const char *name, const meq::Spline<3> &spline) {
    const TopoDS_Edge edge = make_edge(spline);
    const BRepAdaptor_Curve kernel(edge);
    const meq::Samples<3> ours = spline.divide(1000);
    double gap = 0;
    for (size_t i = 0; i < ours.t.size(); ++i)
        gap = std::max(gap, kernel.Value(ours.t[i]).Distance(to_occt(ours.points[i])));
    const double excess = std::abs(GCPnts_AbscissaPoint::Length(kernel, 1e-12) / spline.length() - 1);
    std::printf("%s: points within %.1e, length within %.1e\n", name, gap, excess);
    return BRepCheck_Analyzer(edge).IsValid() && gap < 1e-9 && excess < 1e-9;
}

int main() {
    const std::vector<gp_Pnt> points{{0, 0, 0},    {40, -5, 2}, {44, 0, 3},
                                     {60, 30, 10}, {25, 45, 6}, {-5, 25, 1}};
    meq::Options options;
    options.method = MEQ_METHOD_FAIR;
    options.closed = 1;
    meq::Spline<3> loop(points, options);
    loop.constrain(3, MEQ_CONSTRAINT_CORNER);
    return agrees("open", meq::Spline<3>(points)) && agrees("closed, fair, with a corner", loop) ? 0 : 1;
}
