// Every public name and parameter of the C# layer in release 3ca4ea5. Never edit this file.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using MeqSpline;

static class First
{
    static readonly double[,] Set = { { 0, 0 }, { 1, 3 }, { 2, 1 }, { 3, 2 } };

    static void Require(bool holds, [CallerLineNumber] int line = 0)
    {
        if (!holds) throw new Exception($"line {line}");
    }

    static bool Near(double found, double expected) => Math.Abs(found - expected) < 1e-8;

    static bool Same(Array a, Array b) => a.Cast<double>().SequenceEqual(b.Cast<double>());

    static double[] Row(double[,] rows, int index) => new[] { rows[index, 0], rows[index, 1] };

    static void Pieces()
    {
        var arch = new Parabola(points: new[,] { { 0, 0 }, { 0.5, 1 }, { 1, 0 } }, objective: Objective.Bending);
        Require(arch.Root == 0.5 && arch.Eval(t: 0.5, derivative: 1)[0] == 1 && arch.Coefficients()[0, 1] == -4);
        Require(Near(arch.Curvature(t: 0.5), -arch.Measures().MaxCurvature));

        var uniform = new Options { Knots = Knots.Uniform };
        Points.Tangents(points: Set, options: uniform, leaving: out var leaving, arriving: out var arriving);
        var middle = new Hermite(p0: Row(Set, 1), p1: Row(Set, 2), v0: Row(leaving, 1), v1: Row(arriving, 2));
        Measures measures = middle.Measures();
        Require(Near(measures.Energy, 6.83417802548) && Near(measures.Variation, 464.695512535));
        Require(measures.Score == measures.Bending * measures.Length && middle.Curvature(t: 0) < 0);
        Require(Same(middle.Eval(t: 0, derivative: 0), Row(middle.Bezier(), 0)));

        Points.Choose(points: Set, candidates: new[] { uniform }, by: Measure.Energy, measures: out Measures[] all);
        Require(all.Length == 1 && Points.Choose(points: Set, options: null, by: Measure.Variation) != null);
        Require(Points.Choose(Set).Method == Points.Choose(Set, uniform, Measure.Score).Method);
    }

    static void Choices()
    {
        var methods = new[]
            { Method.MinEnergy, Method.CatmullRom, Method.Cardinal, Method.KochanekBartels, Method.Round, Method.Fair };
        foreach (var method in methods)
        {
            var options = new Options
            {
                Method = method, Knots = Knots.Centripetal, Objective = Objective.Variation, Ends = Ends.Natural,
                Closed = true, AvoidLoops = true, Tension = 0.1, Bias = 0.2, Continuity = 0.3, MergeTolerance = 1e-9,
            };
            IDictionary<int, Constraint> pins = options.Constraints;
            pins[0] = Constraint.Direction(0, 1);
            pins[1] = Constraint.Corner;
            pins[2] = Constraint.Tangent(1, 1);
            using (var spline = new Spline(points: Set, options: options))
                Require(Near(spline.Eval(t: spline.Knots(out int[] unused)[2], derivative: 1)[1], 1));
        }
        var plain = new Options();
        Require(plain.Knots == Knots.Chordal && plain.Ends == Ends.Parabola && plain.Objective == Objective.Energy);
    }

    static void Queries()
    {
        var ends = new double[,] { { 0, 0, 0 }, { 2, 4, 4 } };
        using (var line = new Spline(ends, new Options { Knots = Knots.Given, KnotValues = new double[] { 10, 16 } }))
        {
            line.Domain(first: out var first, last: out var last);
            Require(line.Dimension == 3 && line.SegmentCount == 1 && Near(line.Length(from: first, to: last), 6));
            Require(Near(line.ParamAtLength(length: 2), 12) && Near(line.Measures().Length, 6));
            Require(Same(line.Eval(13), line.Eval(t: new double[] { 13 }, derivative: 0)) && line.Curvature(t: 13) == 0);
            Require(Near(line.Divide(count: 3, t: out var t)[1, 1], 2) && Near(t[1], 13));
            Require(line.Closest(point: new double[] { 2, 4, 9 }, distance: out var gap) == 16 && Near(gap, 5));
            Require(Same(line.Flatten(tolerance: 0.1), ends) && Same(line.Bounds(), ends));
            Require(Same(line.Points(t: out t), ends) && line.Knots(multiplicities: out var counts)[1] == 16);
            Require(Same(line.BSpline(knots: out var knots), line.Beziers(first: 0, count: 1)) && knots.Length == 8);
        }
    }

    static void Edits()
    {
        using (var spline = new Spline(Set))
        using (var copy = new Spline(other: spline))
        {
            spline.InsertPoint(index: 2, point: new double[] { 5, 5 }, knot: null);
            spline.RemovePoint(index: 3);
            spline.MovePoint(2, 2, 1);
            Require(Same(spline.Beziers(), copy.Beziers()));
            Change change = spline.Constrain(index: 1, constraint: Constraint.Corner)[0];
            Require(change.First == 0 && change.Removed == 2 && change.Inserted == 2);
            try { spline.Eval(99); } catch (ArgumentException) { return; }
            Require(false);
        }
    }

    static void Main()
    {
        Pieces();
        Choices();
        Queries();
        Edits();
        Console.WriteLine("the first release's C# program runs");
    }
}
