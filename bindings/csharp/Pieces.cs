using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>The measures of a curve. With a cusp, all but the length are infinite.</summary>
    public struct Measures
    {
        readonly meq_energy native;

        internal Measures(meq_energy native) { this.native = native; }

        public double Energy => native.energy;
        public double Variation => native.variation;
        public double Bending => native.bending;
        public double Length => native.length;
        public double MaxCurvature => native.max_curvature;
        /// <summary>Bending times length, which depends on the shape alone.</summary>
        public double Score => Bending * Length;
    }

    /// <summary>The best parabola with r(0) = p1, r(Root) = p2 and r(1) = p3.</summary>
    public sealed unsafe class Parabola
    {
        readonly double[,] points;
        readonly uint objective;

        public Parabola(double[,] points, Objective objective = Objective.Energy)
        {
            if (points.GetLength(0) != 3) throw new ArgumentException("give 3 points", nameof(points));
            this.points = (double[,])points.Clone();
            this.objective = (uint)objective;
            double root;
            fixed (double* p = &First(points)) Check(meq_solve_root(p, Columns(points), this.objective, &root));
            Root = root;
        }

        public double Root { get; }

        /// <summary>The rows a1, a2 and a3 of r(t) = a1 t^2 + a2 t + a3.</summary>
        public double[,] Coefficients()
        {
            var rows = new double[3, points.GetLength(1)];
            fixed (double* p = &First(points), o = &First(rows))
                Check(meq_parabola_coefficients(p, Columns(points), objective, o));
            return rows;
        }

        public double[] Eval(double t, int derivative = 0)
        {
            var value = new double[points.GetLength(1)];
            fixed (double* p = &First(points), o = value)
                Check(meq_parabola_eval(p, Columns(points), objective, &t, Size(1), (uint)derivative, o));
            return value;
        }

        public double Curvature(double t)
        {
            double curvature;
            fixed (double* p = &First(points))
                Check(meq_parabola_curvature(p, Columns(points), objective, &t, Size(1), &curvature));
            return curvature;
        }

        /// <summary>Of the whole, endless parabola. Only the length runs from p1 to p3.</summary>
        public Measures Measures()
        {
            meq_energy energy;
            fixed (double* p = &First(points)) Check(meq_parabola_energy(p, Columns(points), objective, &energy));
            return new Measures(energy);
        }
    }

    /// <summary>The cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1.</summary>
    public sealed unsafe class Hermite
    {
        readonly double[] data;
        readonly int dim;

        public Hermite(double[] p0, double[] p1, double[] v0, double[] v1)
        {
            dim = p0.Length;
            data = new double[4 * dim];
            var parts = new[] { p0, Vector(p1, dim, nameof(p1)), Vector(v0, dim, nameof(v0)), Vector(v1, dim, nameof(v1)) };
            for (var part = 0; part < 4; part++) parts[part].CopyTo(data, part * dim);
            Bezier(); // Bad input is refused here, not at first use.
        }

        public double[] Eval(double t, int derivative = 0)
        {
            var value = new double[dim];
            fixed (double* p = data, o = value)
                Check(meq_hermite_eval_many(p, p + dim, p + 2 * dim, p + 3 * dim, Size(dim), &t, Size(1),
                    (uint)derivative, o));
            return value;
        }

        public double Curvature(double t)
        {
            double curvature;
            fixed (double* p = data)
                Check(meq_hermite_curvature(p, p + dim, p + 2 * dim, p + 3 * dim, Size(dim), &t, Size(1),
                    &curvature));
            return curvature;
        }

        public double[,] Bezier()
        {
            var controls = new double[4, dim];
            fixed (double* p = data, o = &First(controls))
                Check(meq_hermite_bezier(p, p + dim, p + 2 * dim, p + 3 * dim, Size(dim), o));
            return controls;
        }

        public Measures Measures()
        {
            meq_energy energy;
            fixed (double* p = data)
                Check(meq_hermite_energy(p, p + dim, p + 2 * dim, p + 3 * dim, Size(dim), &energy));
            return new Measures(energy);
        }
    }
}
