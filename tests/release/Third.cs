// Every public name and parameter that release b602ddf added to the C# layer. Never edit this file.
using System;
using System.Linq;
using System.Runtime.CompilerServices;
using MeqSpline;

static class Third
{
    const double Tolerance = 1e-4;

    static void Require(bool holds, [CallerLineNumber] int line = 0)
    {
        if (!holds) throw new Exception($"line {line}");
    }

    static bool Near(double found, double expected) => Math.Abs(found - expected) < 1e-8;

    static double Distance(Spline spline, params double[] point)
    {
        spline.Closest(point, out var distance);
        return distance;
    }

    // A counterclockwise square, from `low` to `high` on both axes.
    static Spline Square(double low, double high)
    {
        var polygon = new Options { Closed = true };
        for (var index = 0; index < 4; index++) polygon.Constraints[index] = Constraint.CornerLine;
        return new Spline(new[,] { { low, low }, { high, low }, { high, high }, { low, high } }, polygon);
    }

    static bool HasArea(Spline[] region, double expected) =>
        Math.Abs(region.Sum(curve => curve.Area()) - expected) < 0.02;

    static void SmoothTautAndItsArcs()
    {
        double[,] points = { { 0, 0 }, { 1, 2 }, { 3, 3 }, { 6, 2.5 }, { 8, 0 } };
        using (var arch = new Spline(points, new Options { Method = Method.SmoothTaut }))
        {
            double[,] arcs = arch.Arcs(tolerance: 0.01, resolution: 0.001);
            Require(Near(Distance(arch, 3, 3), 0) && arcs.GetLength(0) > 1);
            for (var row = 0; row < arcs.GetLength(0); row++)
            {
                Require(Near(arcs[row, 0], Math.Round(arcs[row, 0], 3)));
                Require(Distance(arch, arcs[row, 0], arcs[row, 1]) <= 0.01);
            }
        }
    }

    static void Fits()
    {
        double[,] ell = { { 0, 0 }, { 1, 0.01 }, { 2, 0 }, { 2.01, 1 }, { 2, 2 } };
        var loop = new FitOptions { Closed = true, Corners = new[] { 2 }, Polyline = true, CornerAngle = null };
        using (var triangle = Spline.Fit(points: ell, tolerance: 0.1, options: loop))
            Require(triangle.IsClosed && Near(Distance(triangle, 2, 0), 0) && Distance(triangle, 1, 1) <= 0.1);

        var aimed = new FitOptions
        {
            CornerAngle = 1.0,
            StartDirection = new double[] { 5, 0 },
            EndDirection = new double[] { 0, 5 },
        };
        using (var sides = Spline.Fit(ell, 0.1, aimed))
            Require(sides.C1Pieces().Length == 2 && Near(sides.Eval(0, 1)[1], 0));
    }

    static void Offsets(Spline[] nested)
    {
        Require(HasArea(Spline.OffsetRegion(curves: nested.ToList(), distance: -1, tolerance: Tolerance), 4));
        Require(HasArea(Spline.OffsetRegion(nested, 0, Tolerance, fill: Fill.EvenOdd), 12));
        var grown = Spline.OffsetRegion(nested, 1, Tolerance, Fill.NonZero, Join.Round, 4, Cap.Round);
        Require(HasArea(grown, 32 + Math.PI));
        Require(HasArea(Spline.OffsetRegion(nested, 1, Tolerance, join: Join.Bevel), 34));
        Require(HasArea(Spline.OffsetRegion(nested, 1, Tolerance, join: Join.Miter, miterLimit: 2), 36));
        using (var line = new Spline(new double[,] { { 0, 0 }, { 5, 0 } }))
        {
            Require(HasArea(Spline.OffsetRegion(new[] { line }, 1, Tolerance, cap: Cap.Butt), 10));
            Require(HasArea(Spline.OffsetRegion(new[] { line }, 1, Tolerance, cap: Cap.Square), 14));
        }
    }

    static void Booleans(Spline[] nested, Spline[] other)
    {
        Require(HasArea(Spline.CombineRegions(nested, other, Operation.Union, Tolerance), 19));
        Require(HasArea(Spline.CombineRegions(nested, other, Operation.Intersection, Tolerance), 1));
        Require(HasArea(Spline.CombineRegions(nested, other, Operation.Difference, Tolerance), 15));
        var either = Spline.CombineRegions(
            a: nested, b: other, operation: Operation.Xor, tolerance: Tolerance, fill: Fill.EvenOdd);
        Require(HasArea(either, 14));
    }

    static void Main()
    {
        SmoothTautAndItsArcs();
        Fits();
        using (Spline outer = Square(0, 4), inner = Square(1, 3), other = Square(3, 5))
        {
            Offsets(new[] { outer, inner });
            Booleans(new[] { outer, inner }, new[] { other });
        }
        Console.WriteLine("the third release's C# program runs");
    }
}
