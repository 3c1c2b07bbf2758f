using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>What shapes a fit, other than its points and its tolerance.</summary>
    public sealed class FitOptions
    {
        public bool Closed { get; set; }
        /// <summary>The indices of points that the curve meets exactly, and where it may kink.</summary>
        public int[] Corners { get; set; }
        /// <summary>Also finds a corner wherever the outline turns by more than so many radians.</summary>
        public double? CornerAngle { get; set; }
        /// <summary>The points are the vertices of a polyline, and the tolerance holds both ways along its edges.</summary>
        public bool Polyline { get; set; }
        /// <summary>The direction, of any length, in which an open curve leaves its first point.</summary>
        public double[] StartDirection { get; set; }
        /// <summary>The direction, of any length, in which an open curve arrives at its last point.</summary>
        public double[] EndDirection { get; set; }
    }

    // The curve near a list of noisy points.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// A fair C2 curve of few segments that passes every point within the tolerance, in their order. It meets
        /// open ends exactly, and so too the points whose indices are in corners.
        /// </summary>
        public static Spline Fit(double[,] points, double tolerance, bool closed = false, int[] corners = null) =>
            Fit(points, tolerance, new FitOptions { Closed = closed, Corners = corners });

        /// <summary>The same, with all its options.</summary>
        public static Spline Fit(double[,] points, double tolerance, FitOptions options)
        {
            options = options ?? new FitOptions();
            var indices = Array.ConvertAll(options.Corners ?? new int[0], corner => Size(corner, "corners"));
            Func<double[], string, double[]> direction =
                (given, name) => given == null ? null : Vector(given, points.GetLength(1), name);
            meq_spline* made;
            fixed (double* p = &First(points))
            fixed (double* start = direction(options.StartDirection, nameof(options.StartDirection)))
            fixed (double* end = direction(options.EndDirection, nameof(options.EndDirection)))
            fixed (UIntPtr* corners = indices)
            {
                var native = new meq_fit_options
                {
                    size = Size(sizeof(meq_fit_options)),
                    corners = corners,
                    corner_count = Size(indices.Length),
                    start_direction = start,
                    end_direction = end,
                    closed = options.Closed ? 1u : 0u,
                    polyline = options.Polyline ? 1u : 0u,
                    // To the C library 0 means no angle, and the least positive one finds the same corners.
                    corner_angle = options.CornerAngle == 0 ? double.Epsilon : options.CornerAngle ?? 0,
                };
                Check(meq_spline_fit_with(p, Rows(points), Columns(points), tolerance, &native, &made));
            }
            return new Spline(made);
        }
    }
}
