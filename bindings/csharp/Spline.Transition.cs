using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    // Curves that lead from one stretch to the next: fillets and blends.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// The curve with a circular arc in place of each corner, tangent to both sides and within the tolerance. In 3D
        /// the sides must be straight.
        /// </summary>
        public Spline Filleted(double radius, double tolerance) => Filleted(new[] { radius }, tolerance);

        /// <summary>The same with a radius for each row of Corners, where 0 leaves that corner.</summary>
        public Spline Filleted(double[] radius, double tolerance)
        {
            if (radius == null) throw new ArgumentNullException(nameof(radius));
            meq_spline* made;
            using (var it = handle.Borrow())
                fixed (double* r = radius)
                    Check(meq_spline_filleted(it.Spline, r, Size(radius.Length), tolerance, null, &made));
            return new Spline(made);
        }

        /// <summary>
        /// A fair C2 curve from the end of one curve to the start of another, which meets each in direction and
        /// curvature. JoinCurves makes one curve of the three.
        /// </summary>
        public static Spline Blend(Spline a, Spline b)
        {
            if (a == null || b == null) throw new ArgumentNullException(a == null ? nameof(a) : nameof(b));
            meq_spline* made;
            using (var first = a.handle.Borrow())
            using (var second = b.handle.Borrow())
                Check(meq_blend(first.Spline, second.Spline, null, &made));
            return new Spline(made);
        }
    }
}
