using System;
using System.Collections.Generic;
using System.Linq;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    // Where a curve kinks or changes its side, and what lies inside it.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// Where the direction jumps: rows of the parameter and the angle in radians, which in 2D is negative for a turn
        /// to the right.
        /// </summary>
        public double[,] Corners()
        {
            meq_array* made;
            using (var it = handle.Borrow()) Check(meq_spline_corners(it.Spline, &made));
            return Take(made);
        }

        /// <summary>The parameters at which the curvature of a 2D curve changes its sign.</summary>
        public double[] Inflections()
        {
            meq_array* made;
            using (var it = handle.Borrow()) Check(meq_spline_inflections(it.Spline, &made));
            return Take(made).Cast<double>().ToArray();
        }

        /// <summary>For each point, one a row, whether it lies in the region inside some closed 2D curves.</summary>
        public static bool[] Contains(IEnumerable<Spline> curves, double[,] points, Fill fill = Fill.NonZero)
        {
            if (points.GetLength(1) != 2) throw new ArgumentException("give 2 coordinates a point", nameof(points));
            var options = RegionOptions(fill);
            var handles = HandlesOf(curves, nameof(curves));
            var inside = new byte[points.GetLength(0)];
            using (var all = new Leases(handles))
                fixed (IntPtr* c = all.Splines)
                fixed (double* p = &First(points))
                fixed (byte* o = inside)
                    Check(meq_contains((meq_spline**)c, Size(handles.Length), p, Rows(points), &options, o));
            return Array.ConvertAll(inside, flag => flag != 0);
        }
    }
}
