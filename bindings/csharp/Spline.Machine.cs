using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    // From a curve to a machine. Frames need a 3D curve, and the others a 2D one.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// Where this curve meets another: rows of the parameter on each, in order along this one. A crossing or a
        /// touch is given once, and an overlap by its two ends.
        /// </summary>
        public double[,] Intersect(Spline other)
        {
            if (other == null) throw new ArgumentNullException(nameof(other));
            meq_array* made;
            using (var both = new Leases(handle, other.handle))
                Check(meq_spline_intersect((meq_spline*)both.Splines[0], (meq_spline*)both.Splines[1], &made));
            return Take(made);
        }

        /// <summary>Where this curve meets itself, the lesser parameter first.</summary>
        public double[,] IntersectSelf()
        {
            meq_array* made;
            using (var it = handle.Borrow()) Check(meq_spline_intersect(it.Spline, null, &made));
            return Take(made);
        }

        /// <summary>Where this curve meets the endless line origin + s * direction: rows of t and s.</summary>
        public double[,] IntersectLine(double[] origin, double[] direction)
        {
            meq_array* made;
            using (var it = handle.Borrow())
                fixed (double* o = Vector(origin, 2, nameof(origin)), d = Vector(direction, 2, nameof(direction)))
                    Check(meq_spline_intersect_line(it.Spline, o, d, &made));
            return Take(made);
        }

        /// <summary>The path of a round tool, on the left if the distance is positive: several curves, or none.</summary>
        public Spline[] Offset(double distance, double tolerance)
        {
            meq_spline_list* made;
            using (var it = handle.Borrow()) Check(meq_spline_offset(it.Spline, distance, tolerance, &made));
            return TakeAll(made);
        }

        /// <summary>Tangent arcs and lines, as the rows x, y, bulge of a DXF polyline. The last row is the end.</summary>
        public double[,] Arcs(double tolerance)
        {
            meq_array* made;
            using (var it = handle.Borrow()) Check(meq_spline_arcs(it.Spline, tolerance, &made));
            return Take(made);
        }

        /// <summary>The same, fit to print as G-code. The resolution is the last digit that the machine reads.</summary>
        public double[,] Arcs(double tolerance, double resolution)
        {
            var options = new meq_arc_options { size = Size(sizeof(meq_arc_options)) };
            options.resolution = NonZero(resolution, nameof(resolution));
            meq_array* made;
            using (var it = handle.Borrow()) Check(meq_spline_arcs_with(it.Spline, tolerance, &options, &made));
            return Take(made);
        }

        /// <summary>Rotation-minimising frames: for each parameter, the rows tangent, normal and binormal.</summary>
        public double[,,] Frames(double[] t, double[] firstNormal = null)
        {
            var frames = new double[t.Length, 3, 3];
            var normal = firstNormal == null ? null : Vector(firstNormal, 3, nameof(firstNormal));
            using (var it = handle.Borrow())
                fixed (double* p = t, n = normal, o = &First(frames))
                    Check(meq_spline_frames(it.Spline, p, Size(t.Length), n, o));
            return frames;
        }
    }
}
