using System;
using System.Collections.Generic;
using System.Linq;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>Which points are inside some closed curves.</summary>
    public enum Fill : uint
    {
        NonZero = MEQ_FILL_NONZERO,
        EvenOdd = MEQ_FILL_EVENODD,
        /// <summary>Every curve is a line, closed ones too. Only OffsetRegion takes it.</summary>
        None = MEQ_FILL_NONE,
    }

    /// <summary>How an offset goes around an outer corner.</summary>
    public enum Join : uint
    {
        Round = MEQ_JOIN_ROUND,
        Miter = MEQ_JOIN_MITER,
        Bevel = MEQ_JOIN_BEVEL,
        /// <summary>A mitre, or a bevel where its tip would pass the limit, as in SVG.</summary>
        MiterOrBevel = MEQ_JOIN_MITER_OR_BEVEL,
    }

    /// <summary>How an offset goes around the end of an open curve.</summary>
    public enum Cap : uint
    {
        Round = MEQ_CAP_ROUND,
        Butt = MEQ_CAP_BUTT,
        Square = MEQ_CAP_SQUARE,
    }

    /// <summary>What CombineRegions makes of two regions.</summary>
    public enum Operation : uint
    {
        Union = MEQ_OPERATION_UNION,
        Intersection = MEQ_OPERATION_INTERSECTION,
        Difference = MEQ_OPERATION_DIFFERENCE,
        Xor = MEQ_OPERATION_XOR,
    }

    // A region is a list of closed 2D curves. In a result they run counterclockwise around material and clockwise
    // around holes, and each outline is followed by its holes.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// The region inside some curves, grown by the distance, or shrunk if that is negative. An open curve is a line
        /// without width, which gets caps.
        /// </summary>
        public static Spline[] OffsetRegion(IEnumerable<Spline> curves, double distance, double tolerance,
            Fill fill = Fill.NonZero, Join join = Join.Round, double miterLimit = 4, Cap cap = Cap.Round)
        {
            var options = RegionOptions(fill);
            options.join = (uint)join;
            options.miter_limit = NonZero(miterLimit, nameof(miterLimit));
            options.cap = (uint)cap;
            var handles = HandlesOf(curves, nameof(curves));
            meq_spline_list* made;
            using (var all = new Leases(handles))
                fixed (IntPtr* p = all.Splines)
                    Check(meq_offset_region((meq_spline**)p, Size(handles.Length), distance, tolerance, &options, &made));
            return TakeAll(made);
        }

        /// <summary>The union, intersection, difference or xor of the regions inside two lists of closed curves.</summary>
        public static Spline[] CombineRegions(IEnumerable<Spline> a, IEnumerable<Spline> b, Operation operation,
            double tolerance, Fill fill = Fill.NonZero)
        {
            var options = RegionOptions(fill);
            SplineHandle[] first = HandlesOf(a, nameof(a)), second = HandlesOf(b, nameof(b));
            meq_spline_list* made;
            using (var all = new Leases(first.Concat(second).ToArray()))
                fixed (IntPtr* p = all.Splines)
                    Check(meq_combine_regions((meq_spline**)p, Size(first.Length), (meq_spline**)p + first.Length,
                        Size(second.Length), (uint)operation, tolerance, &options, &made));
            return TakeAll(made);
        }

        static meq_region_options RegionOptions(Fill fill) =>
            new meq_region_options { size = Size(sizeof(meq_region_options)), fill = (uint)fill };

        static SplineHandle[] HandlesOf(IEnumerable<Spline> curves, string name)
        {
            var handles = curves?.Select(curve => curve?.handle).ToArray();
            if (handles == null || handles.Contains(null)) throw new ArgumentNullException(name);
            return handles;
        }
    }
}
