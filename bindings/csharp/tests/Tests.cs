using System;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Threading.Tasks;
using MeqSpline;

static class Tests
{
    static readonly double[,] Set1 = { { 0, 0 }, { 1, 3 }, { 2, 1 }, { 3, 2 } };
    static int passed;

    static void Require(bool holds, [CallerLineNumber] int line = 0)
    {
        if (!holds) throw new Exception($"the check on line {line} failed");
        passed++;
    }

    static bool Near(double found, double expected) => Math.Abs(found - expected) < 1e-9;

    static bool Same(Array a, Array b) => a.Cast<double>().SequenceEqual(b.Cast<double>());

    static double[] Row(double[,] rows, int index) => new[] { rows[index, 0], rows[index, 1] };

    static string Thrown<T>(Action action) where T : Exception
    {
        try { action(); } catch (T error) { return error.Message; }
        return "";
    }

    static void Paper()
    {
        var uniform = new Options { Knots = Knots.Uniform };
        Points.Tangents(Set1, uniform, out var leaving, out var arriving);
        var middle = new Hermite(Row(Set1, 1), Row(Set1, 2), Row(leaving, 1), Row(arriving, 2));
        Require(Near(middle.Measures().Energy, 6.83417802548) && Near(middle.Measures().Variation, 464.695512535));
        using (var spline = new Spline(Set1, uniform))
        {
            Require(Same(middle.Eval(0.5, 1), spline.Eval(1.5, 1)) && middle.Curvature(0.5) == spline.Curvature(1.5));
            Require(Same(middle.Bezier(), spline.Beziers(1, 1)) && Same(spline.Eval(new double[] { 0, 1, 2, 3 }), Set1));
            Points.Choose(Set1, new[] { uniform, new Options() }, Measure.Energy, out var measures);
            Require(measures[0].Score == spline.Measures().Score && Points.Choose(Set1).Method == Method.Fair);
        }
        var arch = new Parabola(new[,] { { 0, 0 }, { 0.5, 1 }, { 1, 0 } });
        Require(arch.Root == 0.5 && arch.Eval(0.5, 1)[0] == 1 && arch.Coefficients()[0, 1] == -4);
        Require(arch.Curvature(0.5) == -arch.Measures().MaxCurvature);
    }

    static void Queries()
    {
        var ends = new double[,] { { 0, 0, 0 }, { 2, 4, 4 } };
        using (var line = new Spline(ends, new Options { Knots = Knots.Given, KnotValues = new double[] { 10, 16 } }))
        {
            line.Domain(out var first, out var last);
            Require(first == 10 && Near(line.Length(first, last), 6) && Near(line.ParamAtLength(2), 12));
            Require(Near(line.Divide(3, out var t)[1, 1], 2) && Near(t[1], 13));
            Require(line.Closest(new double[] { 2, 4, 9 }, out var distance) == 16 && distance == 5);
            Require(Same(line.Flatten(0.1), ends) && Same(line.Bounds(), ends) && Same(line.Points(out t), ends));
            Require(Same(line.BSpline(out var knots), line.Beziers()) && knots.Length == 8);
            Require(line.Knots(out var multiplicities)[1] == 16 && multiplicities[1] == 4);
        }
    }

    static void Edits()
    {
        var spline = new Spline(Set1);
        using (var copy = new Spline(spline))
        {
            spline.InsertPoint(2, new double[] { 5, 5 });
            spline.RemovePoint(3);
            spline.MovePoint(2, 2, 1);
            Require(Same(spline.Beziers(), copy.Beziers()) && spline.Constrain(1, Constraint.Corner)[0].Inserted == 2);
        }
        spline.Constrain(0, Constraint.Tangent(1, 0));
        var options = new Options { Constraints = { [1] = Constraint.Corner, [0] = Constraint.Tangent(1, 0) } };
        using (var fresh = new Spline(Set1, options)) Require(Same(spline.Beziers(), fresh.Beziers()));
        Require(Thrown<ArgumentException>(() => spline.MovePoint(9, 0, 0)).StartsWith("index is 9"));
        Require(Thrown<ArgumentException>(() => spline.MovePoint(0, 1)).Contains("2 coordinates"));
        spline.Dispose();
        Require(Thrown<ObjectDisposedException>(() => spline.Eval(0)) != "");
    }

    static void Derived()
    {
        using (var teardrop = Spline.FromBeziers(new double[,,] { { { 0, 0 }, { 4, -2 }, { 4, 2 }, { 0, 0 } } }))
        using (var backwards = teardrop.Reversed())
        using (var tip = teardrop.Trim(0.5, 0.25))
        {
            Require(teardrop.IsClosed && Near(teardrop.Area(), 2.4) && Near(backwards.Area(), -2.4));
            Require(Same(Spline.FromBytes(tip.ToBytes()).Beziers(), tip.Beziers()));
            Require(Thrown<ArgumentException>(() => Spline.FromBytes(new byte[0])).Contains("not a stored spline"));
            Require(!tip.IsClosed && tip.Eval(0.5)[0] == 3 && tip.C1Pieces().Select(piece => piece.SegmentCount).Sum() == 2);
            Require(Thrown<ArgumentException>(() => tip.MovePoint(0, 1, 1)).Contains("none to edit"));
        }
    }

    static void Lines()
    {
        foreach (var method in new[] { Method.Smooth, Method.Taut, Method.SmoothTaut })
        {
            var options = new Options { Method = method, Constraints = { [0] = Constraint.Line, [1] = Constraint.CornerLine } };
            using (var spline = new Spline(Set1, options))
                Require(Near(spline.Eval(Math.Sqrt(10) / 2)[1], 1.5) && Near(spline.Curvature(4), 0));
        }
    }

    static void Choosing()
    {
        var mine = new Options { Knots = Knots.Given, KnotValues = new double[] { 0, 1, 2, 3 } };
        var chosen = Points.Choose(Set1, mine);
        chosen.Constraints[1] = Constraint.Corner;
        chosen.KnotValues[0] = -1;
        Require(mine.Constraints.Count == 0 && mine.KnotValues[0] == 0);
    }

    static void Arrays()
    {
        var fromOne = (double[,])Array.CreateInstance(typeof(double), new[] { 4, 2 }, new[] { 1, 1 });
        Buffer.BlockCopy(Set1, 0, fromOne, 0, Buffer.ByteLength(Set1));
        using (var spline = new Spline(fromOne))
        {
            Require(Same(spline.Points(out var t), Set1) && Same(spline.Eval(t), Set1));
            Require(spline.Eval(new double[0]).Length == 0 && spline.Beziers(3, 0).Length == 0);
        }
        Require(Thrown<ArgumentException>(() => new Spline(new double[0, 2])).StartsWith("points has 0"));
    }

    static void Fitting()
    {
        var points = new double[,] { { 0, 0 }, { 1, 0.01 }, { 2, 0 }, { 2.01, 1 }, { 2, 2 } };
        using (var ell = Spline.Fit(points, 0.1, corners: new[] { 2 })) Require(Math.Abs(ell.Measures().Length - 4) < 1e-9);
        using (var loop = Spline.Fit(points, 0.1, closed: true)) Require(loop.IsClosed);
        using (var ell = Spline.Fit(points, 0.1, new FitOptions { CornerAngle = 1 }))
            Require(Math.Abs(ell.Measures().Length - 4) < 1e-9);
        var joining = new FitOptions { Polyline = true, StartDirection = new[] { 0, -3.0 }, EndDirection = new[] { 2.0, 0 } };
        using (var link = Spline.Fit(new double[,] { { 0, 0 }, { 2, 0 }, { 2, 2 } }, 0.1, joining))
        {
            link.Domain(out var first, out var last);
            Require(link.Eval(first, 1)[0] == 0 && link.Eval(last, 1)[1] == 0 && link.Measures().Length < 4.5);
        }
    }

    static void Machining()
    {
        using (var across = new Spline(new double[,] { { 0, 0 }, { 4, 0 } }))
        using (var upright = new Spline(new double[,] { { 1, -3 }, { 1, 1 } }))
        using (var rail = new Spline(new double[,] { { 0, 0, 0 }, { 1, 0, 0 } }))
        {
            Require(Math.Abs(across.Intersect(upright)[0, 1] - 3) < 1e-14 && Math.Abs(upright.Intersect(across)[0, 1] - 1) < 1e-14);
            Require(across.Intersect(across).GetLength(0) == 2 && across.IntersectSelf().Length == 0);
            Require(Math.Abs(across.IntersectLine(new double[] { 3, 4 }, new double[] { 0, 2 })[0, 1] + 2) < 1e-14);
            using (var path = across.Offset(2, 0.01).Single()) Require(path.Arcs(0.01)[1, 1] == 2);
            using (var path = across.Offset(2.0004, 0.01).Single()) Require(path.Arcs(0.01, 0.001)[1, 1] == 2);
            var bars = new[] { across, upright }.Select(line => Spline.OffsetRegion(new[] { line }, 0.5, 0.01, cap: Cap.Butt)).ToArray();
            Require(Math.Abs(Spline.CombineRegions(bars[0], bars[1], Operation.Union, 0.01).Single().Area() - 7) < 1e-12);
            Require(Spline.CombineRegions(bars[0], bars[0], Operation.Xor, 0.01, Fill.EvenOdd).Length == 0);
            Require(Math.Abs(Spline.OffsetRegion(bars[0], 1, 0.01, join: Join.Miter).Single().Area() - 18) < 1e-12);
            Require(rail.Frames(new[] { 0.5 })[0, 1, 2] == 1);
            Require(rail.Frames(new[] { 0.5 }, new double[] { 0, 1, 0 })[0, 2, 2] == 1);
        }
    }

    static void Routes()
    {
        var hairpin = new double[,] { { 0, 0 }, { 30, 0 }, { 30, 4 }, { 0, 4 } };
        var options = new RouteOptions { MinRadius = 1.5, StartDirection = new double[] { 2, 0 } };
        using (var route = Spline.Route(hairpin, new[] { 0, 1, 1, 0.5 }, options))
        {
            var car = new[] { 3, 2.5 };
            Require(route.Closest(car, out var distance) > 50 && route.Closest(car, 0, out distance) < 4 && distance > 2);
        }
        try
        {
            Spline.Route(hairpin, 1, new RouteOptions { MinRadius = 9 });
            Require(false);
        }
        catch (NoRouteException error)
        {
            Require(error.Message.Contains("radius") && (error.Index == 1 || error.Index == 2));
        }
    }

    static void Transitions()
    {
        var rows = new double[,] { { 0, 0, 0 }, { 30, 0, 0 }, { 30, 10, 0 }, { 0, 10, 0 } };
        using (var plate = Spline.FromArcs(rows, 1e-6, true))
        using (Spline a = plate.Trim(0, 20), b = plate.Trim(50, 70))
        {
            Require(plate.Filleted(2, 1e-6).Arcs(1e-6).GetLength(0) == 9);
            Require(plate.Filleted(new double[] { 0, 5, 5, 0 }, 1e-6).Corners().GetLength(0) == 2);
            Require(Thrown<ArgumentException>(() => plate.Filleted(6, 1e-6)).Contains("about 5.0"));
            Require(Spline.JoinCurves(new[] { a, Spline.Blend(a, b), b }, 1e-6)[0].Corners().Length == 0);
        }
    }

    static void ComingIn()
    {
        var controls = new double[,] { { 1, 0 }, { 1, 1 }, { 0, 1 } };
        using (var quarter = Spline.FromBSpline(new double[] { 0, 0, 0, 1, 1, 1 }, controls, 2, new double[] { 2, 2, 4 }, 1e-6))
        using (var rest = Spline.FromArcs(new double[,] { { 1, 0, 0 }, { 0, 0, 0 }, { 0, 1, 0 } }, 1e-6))
        using (var sector = Spline.JoinCurves(new[] { quarter, rest }, 0.01).Single())
        {
            Require(Math.Abs(sector.Area() - Math.PI / 4) < 1e-5 && sector.Inflections().Length == 0);
            Require(sector.Corners().GetLength(0) == 3 && sector.Corners()[2, 1] == Math.PI / 2);
            Require(Spline.Contains(new[] { sector }, new[,] { { 0.7, 0.7 }, { 0.8, 0.7 } }).SequenceEqual(new[] { true, false }));
            var exported = quarter.BSpline(out var knots);
            Require(Spline.FromBSpline(knots, exported, 3, new double[0]).SegmentCount == quarter.SegmentCount);
            Require(rest.Transformed(new double[,] { { 0, 1 }, { 2, 0 } }).Eval(0)[1] == 2);
            Require(rest.Transformed(shift: new double[] { 0, 0, 5 }).Eval(0).SequenceEqual(new double[] { 1, 0, 5 }));
        }
    }

    static void Threads()
    {
        var points = new double[2000, 2];
        for (var i = 0; i < 2000; i++) { points[i, 0] = i; points[i, 1] = i % 3; }
        using (var spline = new Spline(points))
        {
            var edits = Task.Run(() => { for (var i = 0; i < 300; i++) spline.InsertPoint(1000, new double[] { i, 9 }); });
            var isWhole = true;
            do
            {
                var beziers = spline.Beziers();
                spline.Closest(new double[] { 1, 1 }, out var distance);
                isWhole &= distance == 0 && beziers[beziers.GetLength(0) - 1, 3, 0] == 1999;
                isWhole &= spline.Knots(out var multiplicities).Last() > 0;
            } while (!edits.IsCompleted);
            Require(isWhole && spline.SegmentCount == 2299);
        }
    }

    static void Main()
    {
        Paper();
        Queries();
        Edits();
        Derived();
        Fitting();
        Machining();
        ComingIn();
        Routes();
        Transitions();
        Lines();
        Choosing();
        Arrays();
        Threads();
        Console.WriteLine($"{passed} passed, 0 failed");
    }
}
