using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    // Curves that are not made through points, and so refuse edits.
    public sealed unsafe partial class Spline
    {
        /// <summary>The curve of connected segments, four control points each. It is closed if its ends meet.</summary>
        public static Spline FromBeziers(double[,,] beziers)
        {
            if (beziers.GetLength(1) != 4) throw new ArgumentException("give 4 control points a segment", nameof(beziers));
            meq_spline* made;
            fixed (double* p = &First(beziers))
                Check(meq_spline_from_beziers(p, Size(beziers.GetLength(0)), Size(beziers.GetLength(2)), &made));
            return new Spline(made);
        }

        /// <summary>The open curve between two parameters, over the same t. On a loop it may cross the seam.</summary>
        public Spline Trim(double from, double to)
        {
            meq_spline* made;
            using (var it = handle.Borrow()) Check(meq_spline_trim(it.Spline, from, to, &made));
            return new Spline(made);
        }

        /// <summary>The same curve run backwards, over the same domain.</summary>
        public Spline Reversed()
        {
            meq_spline* made;
            using (var it = handle.Borrow()) Check(meq_spline_reversed(it.Spline, &made));
            return new Spline(made);
        }

        /// <summary>The same shape as curves without a triple knot, which CAD kernels read as a break.</summary>
        public Spline[] C1Pieces()
        {
            meq_spline_list* made;
            using (var it = handle.Borrow()) Check(meq_spline_c1_pieces(it.Spline, &made));
            return TakeAll(made);
        }

        static Spline[] TakeAll(meq_spline_list* list)
        {
            try
            {
                var splines = new Spline[(int)list->count];
                for (var index = 0; index < splines.Length; index++)
                {
                    var taken = list->splines[index];
                    list->splines[index] = null;
                    splines[index] = new Spline(taken);
                }
                return splines;
            }
            finally { meq_spline_list_free(list); }
        }
    }
}
