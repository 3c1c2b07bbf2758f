// Every public name and parameter that release 34db52a added to the C# layer. Never edit this file.
using System;
using System.Linq;
using System.Runtime.CompilerServices;
using MeqSpline;

static class Second
{
    static readonly double[,] Rectangle = { { 0, 0 }, { 4, 0 }, { 4, 3 }, { 0, 3 } };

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

    static void MethodsAndLines()
    {
        foreach (var method in new[] { Method.Smooth, Method.Taut })
            using (var spline = new Spline(Rectangle, new Options { Method = method, Closed = true }))
            {
                Require(spline.IsClosed && Distance(spline, 1, 0) > 0.01);
                spline.Constrain(0, Constraint.Line);
                Require(Near(Distance(spline, 1, 0), 0));
            }
    }

    static void Fit()
    {
        var ell = new[,] { { 0, 0 }, { 1, 0.01 }, { 2, 0 }, { 2.01, 1 }, { 2, 2 } };
        using (Spline plain = Spline.Fit(ell, 0.1), closed = Spline.Fit(ell, 0.1, true, null))
        using (var cornered = Spline.Fit(points: ell, tolerance: 0.1, closed: false, corners: new[] { 2 }))
        {
            Require(!plain.IsClosed && closed.IsClosed && Near(Distance(cornered, 2, 0), 0));
            foreach (var spline in new[] { plain, closed, cornered })
                Require(Enumerable.Range(0, 5).All(row => Distance(spline, ell[row, 0], ell[row, 1]) <= 0.1));
        }
    }

    static void DerivedCurves(Spline rectangle)
    {
        Spline[] sides = rectangle.C1Pieces();
        Require(sides.Length == 4 && Near(rectangle.Trim(from: 1, to: 5).Measures().Length, 4));
        Require(Near(rectangle.Area(), 12) && Near(rectangle.Reversed().Area(), -12));
        Require(Near(Spline.FromBeziers(beziers: rectangle.Beziers()).Area(), 12));
        byte[] stored = rectangle.ToBytes();
        using (var copy = Spline.FromBytes(bytes: stored))
            Require(copy.Beziers().Cast<double>().SequenceEqual(rectangle.Beziers().Cast<double>()));
    }

    static void Intersections(Spline rectangle)
    {
        double[,] withPost = rectangle.Intersect(other: new Spline(new double[,] { { 1, -1 }, { 1, 2 } }));
        Require(withPost.GetLength(0) == 1 && Near(withPost[0, 0], 1) && Near(withPost[0, 1], 1));
        double[,] withLine = rectangle.IntersectLine(origin: new double[] { 1, -1 }, direction: new double[] { 0, 1 });
        Require(Near(withLine[1, 0], 10) && Near(withLine[1, 1], 4) && rectangle.IntersectSelf().Length == 0);
    }

    static void OffsetsAndArcs(Spline rectangle)
    {
        Spline[] outside = rectangle.Offset(distance: -1, tolerance: 1e-4);
        Require(rectangle.Offset(2, 1e-4).Length == 0 && outside.Length == 1);
        Require(Math.Abs(outside[0].Area() - (12 + 14 + Math.PI)) < 0.01);
        double[,] arcs = outside[0].Arcs(tolerance: 1e-3);
        var rows = Enumerable.Range(0, arcs.GetLength(0) - 1);
        Require(rows.All(row => Math.Abs(Distance(rectangle, arcs[row, 0], arcs[row, 1]) - 1) <= 1e-4 + 1e-3));
        Require(Math.Abs(rows.Sum(row => 4 * Math.Atan(arcs[row, 2])) - 2 * Math.PI) < 0.1);
    }

    static void Frames()
    {
        using (var rail = new Spline(new double[,] { { 0, 0, 0 }, { 2, 0, 0 } }))
        {
            double[,,] frames = rail.Frames(t: new double[] { 1 }, firstNormal: new double[] { 1, 1, 0 });
            Require(Enumerable.Range(0, 3).All(axis => Near(frames[0, axis, axis], 1)));
            Require(Near(rail.Frames(new double[] { 0, 2 })[1, 0, 0], 1));
        }
    }

    static void Main()
    {
        var polygon = new Options { Closed = true };
        for (var index = 0; index < 4; index++) polygon.Constraints[index] = Constraint.CornerLine;
        using (var rectangle = new Spline(Rectangle, polygon))
        {
            DerivedCurves(rectangle);
            Intersections(rectangle);
            OffsetsAndArcs(rectangle);
        }
        MethodsAndLines();
        Fit();
        Frames();
        Console.WriteLine("the second release's C# program runs");
    }
}
