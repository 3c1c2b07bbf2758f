using System;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>What shapes a route, other than its points and their clearance.</summary>
    public sealed class RouteOptions
    {
        /// <summary>The radius of curvature is nowhere under this.</summary>
        public double MinRadius { get; set; }
        public bool Closed { get; set; }
        /// <summary>The direction, of any length, in which an open curve leaves its first point.</summary>
        public double[] StartDirection { get; set; }
        /// <summary>The direction, of any length, in which an open curve arrives at its last point.</summary>
        public double[] EndDirection { get; set; }
    }

    /// <summary>No route was found that stays in its corridor and keeps its least radius.</summary>
    public sealed class NoRouteException : ArgumentException
    {
        public NoRouteException(string message, int index) : base(message) { Index = index; }

        /// <summary>That of the point where the corridor is too tight.</summary>
        public int Index { get; }
    }

    // The fairest curve in a corridor, and following one.
    public sealed unsafe partial class Spline
    {
        /// <summary>
        /// A fair C2 curve that keeps within the clearance of a 2D polyline, and passes its points in their order. If
        /// none is found, a NoRouteException names the point where the corridor is too tight.
        /// </summary>
        public static Spline Route(double[,] points, double clearance, RouteOptions options = null) =>
            Route(points, new[] { clearance }, options);

        /// <summary>The same, with a clearance for each point.</summary>
        public static Spline Route(double[,] points, double[] clearance, RouteOptions options = null)
        {
            if (clearance == null) throw new ArgumentNullException(nameof(clearance));
            if (points.GetLength(1) != 2) throw new ArgumentException("a route is 2D; give 2 columns", nameof(points));
            options = options ?? new RouteOptions();
            Func<double[], string, double[]> direction = (given, name) => given == null ? null : Vector(given, 2, name);
            meq_spline* made;
            fixed (double* p = &First(points), distances = clearance)
            fixed (double* start = direction(options.StartDirection, nameof(options.StartDirection)))
            fixed (double* end = direction(options.EndDirection, nameof(options.EndDirection)))
            {
                var native = new meq_route_options
                {
                    size = Size(sizeof(meq_route_options)),
                    start_direction = start,
                    end_direction = end,
                    closed = options.Closed ? 1u : 0u,
                    min_radius = options.MinRadius,
                };
                Check(meq_spline_route(p, Rows(points), distances, Size(clearance.Length), &native, &made));
            }
            return new Spline(made);
        }

        /// <summary>The parameter of the nearest place that is reached by going downhill from another parameter.</summary>
        public double Closest(double[] point, double near, out double distance)
        {
            double t;
            using (var it = handle.Borrow())
                fixed (double* p = Vector(point, Dimension, nameof(point)), d = &distance)
                    Check(meq_spline_closest_near(it.Spline, p, &near, Size(1), &t, d));
            return t;
        }
    }
}
