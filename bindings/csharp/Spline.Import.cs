using System;
using System.Collections.Generic;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    // Geometry from elsewhere: B-splines, arcs, loose curves, and curves in another place.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// The curve of a B-spline or NURBS, over the same parameter. Each knot is repeated by its multiplicity. Up to
        /// degree 3, and without unequal weights, it is exact; any other needs a tolerance.
        /// </summary>
        public static Spline FromBSpline(double[] knots, double[,] controlPoints, int degree, double[] weights = null,
            double? tolerance = null)
        {
            if (weights?.Length > 0 && weights.Length != controlPoints.GetLength(0))
                throw new ArgumentException("give one for each control point, or none", nameof(weights));
            var options = new meq_bspline_options { size = Size(sizeof(meq_bspline_options)) };
            if (tolerance.HasValue) options.tolerance = NonZero(tolerance.Value, nameof(tolerance));
            meq_spline* made;
            fixed (double* k = knots, p = &First(controlPoints), w = weights)
            {
                options.weights = w;
                Check(meq_spline_from_bspline(k, Size(knots.Length), p, Rows(controlPoints), Columns(controlPoints),
                    Size(degree, nameof(degree)), &options, &made));
            }
            return new Spline(made);
        }

        /// <summary>
        /// The curve of the rows x, y, bulge of a DXF polyline, or of Arcs. Lines are exact, and arcs are within the
        /// tolerance. It is also closed if the last row repeats the first.
        /// </summary>
        public static Spline FromArcs(double[,] rows, double tolerance, bool closed = false)
        {
            if (rows.GetLength(1) != 3) throw new ArgumentException("give rows of x, y and bulge", nameof(rows));
            var options = new meq_from_arcs_options { size = Size(sizeof(meq_from_arcs_options)) };
            options.closed = closed ? 1u : 0u;
            meq_spline* made;
            fixed (double* p = &First(rows)) Check(meq_spline_from_arcs(p, Rows(rows), tolerance, &options, &made));
            return new Spline(made);
        }

        /// <summary>
        /// Loose curves, in any order and direction, as chains that are closed where they close. Two ends are joined if
        /// they are within the tolerance and no third is.
        /// </summary>
        public static Spline[] JoinCurves(IEnumerable<Spline> curves, double tolerance)
        {
            var handles = HandlesOf(curves, nameof(curves));
            meq_spline_list* made;
            using (var all = new Leases(handles))
                fixed (IntPtr* p = all.Splines)
                    Check(meq_join_curves((meq_spline**)p, Size(handles.Length), tolerance, null, &made));
            return TakeAll(made);
        }

        /// <summary>
        /// The curve of the points matrix * point + shift, with the same knots and continuity. It has a dimension for
        /// each row of the matrix, or without one for each coordinate of the shift.
        /// </summary>
        public Spline Transformed(double[,] matrix = null, double[] shift = null)
        {
            if (matrix != null && matrix.GetLength(1) != Dimension)
                throw new ArgumentException($"give {Dimension} columns", nameof(matrix));
            var dim = matrix?.GetLength(0) ?? shift?.Length ?? Dimension;
            var by = shift == null ? null : Vector(shift, dim, nameof(shift));
            meq_spline* made;
            using (var it = handle.Borrow())
                fixed (double* m = &First(matrix ?? new double[0, 0]), s = by)
                    Check(meq_spline_transformed(it.Spline, matrix == null ? null : m, s, Size(dim), &made));
            return new Spline(made);
        }
    }
}
