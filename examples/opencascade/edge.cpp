// Hands our B-spline to Open CASCADE, makes an edge, and checks the kernel's points and length against ours.
// Then extrudes a curve's C1 pieces, and has the kernel hollow the solid out.
// Last goes the other way: it takes the edges of the kernel's own solid, and joins those around each face.
#include <algorithm>
#include <cmath>
#include <cstdio>

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepOffsetAPI_MakeThickSolid.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GProp_GProps.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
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

// Any edge that has a curve: a line, a conic, or a NURBS, which may be periodic.
static meq::Spline<3> take_edge(const TopoDS_Edge &edge, double tolerance) {
    double first, last;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    const Handle(Geom_BSplineCurve) curve = GeomConvert::CurveToBSplineCurve(new Geom_TrimmedCurve(whole, first, last));
    curve->SetNotPeriodic();
    const std::vector<double> knots(curve->KnotSequence().begin(), curve->KnotSequence().end());
    const std::vector<gp_Pnt> poles(curve->Poles().begin(), curve->Poles().end());
    std::vector<double> weights;
    for (int i = 1; i <= curve->NbPoles(); ++i) weights.push_back(curve->Weight(i));
    const auto spline = meq::Spline<3>::from_bspline(knots, poles, curve->Degree(), weights, tolerance);
    return edge.Orientation() == TopAbs_REVERSED ? spline.reversed() : spline;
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

// Makes a cup with an open top, and compares its volume with what its base and our length predict.
static bool shells(const char *name, const meq::Spline<3> &outline) {
    const double height = 20, wall = 0.5;
    BRepBuilderAPI_MakeWire wire;
    for (const meq::Spline<3> &piece : outline.c1_pieces()) {
        // The kernel also fails where a face meets itself, or another face twice. Halves avoid that.
        const auto [first, last] = piece.domain();
        wire.Add(make_edge(piece.trim(first, (first + last) / 2)));
        wire.Add(make_edge(piece.trim((first + last) / 2, last)));
    }
    BRepPrimAPI_MakePrism prism(BRepBuilderAPI_MakeFace(wire.Wire(), true), gp_Vec(0, 0, height));
    TopTools_ListOfShape top;
    top.Append(prism.LastShape());
    BRepOffsetAPI_MakeThickSolid cup;
    cup.MakeThickSolidByJoin(prism.Shape(), top, -wall, 1e-4);
    if (!cup.IsDone()) return std::printf("%s: not shelled\n", name), false;

    GProp_GProps base, solid;
    BRepGProp::SurfaceProperties(prism.FirstShape(), base, 1e-6);
    BRepGProp::VolumeProperties(cup.Shape(), solid);
    const double expected = wall * (base.Mass() + (outline.length() - M_PI * wall) * (height - wall));
    std::printf("%s: shelled, with a volume of %.0f for about %.0f\n", name, solid.Mass(), expected);
    return BRepCheck_Analyzer(cup.Shape()).IsValid() && std::abs(solid.Mass() / expected - 1) < 0.05;
}

static bool shells_all() {
    const std::vector<gp_Pnt> points{{0, 0, 0},  {20, -10, 0}, {45, -12, 0},
                                     {70, 0, 0}, {48, 16, 0},  {22, 12, 0}};
    meq::Options options;
    options.closed = 1;
    bool all = true;
    for (const auto &[name, method] :
         {std::pair{"round", MEQ_METHOD_ROUND}, std::pair{"fair", MEQ_METHOD_FAIR}}) {
        options.method = method;
        meq::Spline<3> outline(points, options);
        all &= shells(name, outline);
        outline.constrain(3, MEQ_CONSTRAINT_CORNER);
        all &= shells("with a corner", outline);
        outline.constrain(0, MEQ_CONSTRAINT_CORNER);
        all &= shells("with two corners", outline);
    }
    return all;
}

// Each face of a part of a cone must give one closed chain, which passes the kernel's points on its edges.
static bool takes_edges() {
    const double tolerance = 1e-6;
    const TopoDS_Shape solid = BRepPrimAPI_MakeCone(gp_Ax2({5, 6, 7}, {1, 2, 3}), 30, 10, 25, 4.5);
    double gap = 0;
    for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
        std::vector<meq::Spline<3>> edges;
        std::vector<gp_Pnt> points;
        for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
            edges.push_back(take_edge(TopoDS::Edge(edge.Current()), tolerance));
            const BRepAdaptor_Curve kernel(TopoDS::Edge(edge.Current()));
            for (double share = 0; share < 1; share += 0.01)
                points.push_back(kernel.Value((1 - share) * kernel.FirstParameter() + share * kernel.LastParameter()));
        }
        const std::vector<meq::Spline<3>> chains = meq::join_curves(edges, tolerance);
        if (chains.size() != 1 || !chains[0].is_closed()) return false;
        for (const gp_Pnt &point : points) gap = std::max(gap, chains[0].closest(meq::point<3>(point)).distance);
    }
    std::printf("the edges of a cone: taken within %.1e\n", gap);
    return gap <= tolerance;
}

int main() {
    const std::vector<gp_Pnt> points{{0, 0, 0},    {40, -5, 2}, {44, 0, 3},
                                     {60, 30, 10}, {25, 45, 6}, {-5, 25, 1}};
    meq::Options options;
    options.method = MEQ_METHOD_FAIR;
    options.closed = 1;
    meq::Spline<3> loop(points, options);
    loop.constrain(3, MEQ_CONSTRAINT_CORNER);
    options.method = MEQ_METHOD_SMOOTH;
    const meq::Spline<3> smooth(points, options);
    if (!agrees("smooth", smooth) || BRepAdaptor_Curve(make_edge(smooth)).Continuity() != GeomAbs_C2)
        return 1;
    return agrees("open", meq::Spline<3>(points)) && agrees("closed, fair, with a corner", loop) &&
                   shells_all() && takes_edges()
               ? 0
               : 1;
}
