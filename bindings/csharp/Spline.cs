using System;
using System.Linq;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>A run of segments that an edit replaced.</summary>
    public struct Change
    {
        public int First, Removed, Inserted;
    }

    /// <summary>
    /// A cubic spline through points, one a row. Bad input throws ArgumentException, and a refused edit changes
    /// nothing. Threads may share one spline: reads run side by side, and an edit waits for those under way.
    /// </summary>
    public sealed unsafe partial class Spline : IDisposable
    {
        readonly SplineHandle handle;

        public Spline(double[,] points, Options options = null)
        {
            meq_spline* spline;
            Dimension = points.GetLength(1);
            using (var pinned = new PinnedOptions())
                fixed (double* p = &First(points))
                    Check(meq_spline_new(p, Rows(points), Columns(points), pinned.Pin(Dimension, options), &spline));
            handle = new SplineHandle(spline);
        }

        /// <summary>An independent copy.</summary>
        public Spline(Spline other)
        {
            meq_spline* copy;
            Dimension = other.Dimension;
            using (var it = other.handle.Borrow()) Check(meq_spline_clone(it.Spline, &copy));
            handle = new SplineHandle(copy);
        }

        Spline(meq_spline* made)
        {
            UIntPtr dim;
            handle = new SplineHandle(made);
            Check(meq_spline_dim(made, &dim));
            Dimension = (int)dim;
        }

        /// <summary>The spline that ToBytes stored. Damaged bytes are refused.</summary>
        public static Spline FromBytes(byte[] bytes)
        {
            meq_spline* made;
            fixed (byte* p = bytes) Check(meq_spline_from_bytes(p, Size(bytes.Length), &made));
            return new Spline(made);
        }

        /// <summary>The whole spline, in a form that every later release opens on every platform.</summary>
        public byte[] ToBytes()
        {
            using (var it = handle.Borrow())
            {
                UIntPtr count;
                Check(meq_spline_to_bytes(it.Spline, null, UIntPtr.Zero, &count));
                var bytes = new byte[checked((int)count)];
                fixed (byte* o = bytes) Check(meq_spline_to_bytes(it.Spline, o, count, &count));
                return bytes;
            }
        }

        public void Dispose() => handle.Dispose();

        public int Dimension { get; }

        public bool IsClosed
        {
            get
            {
                uint closed;
                using (var it = handle.Borrow()) Check(meq_spline_is_closed(it.Spline, &closed));
                return closed != 0;
            }
        }

        public void Domain(out double first, out double last)
        {
            using (var it = handle.Borrow())
                fixed (double* f = &first, l = &last) Check(meq_spline_domain(it.Spline, f, l));
        }

        /// <summary>The position, or a derivative (1 to 3).</summary>
        public double[] Eval(double t, int derivative = 0)
        {
            var value = new double[Dimension];
            using (var it = handle.Borrow())
                fixed (double* o = value) Check(meq_spline_eval(it.Spline, &t, Size(1), (uint)derivative, o));
            return value;
        }

        public double[,] Eval(double[] t, int derivative = 0)
        {
            var values = new double[t.Length, Dimension];
            using (var it = handle.Borrow())
                fixed (double* p = t, o = &First(values))
                    Check(meq_spline_eval(it.Spline, p, Size(t.Length), (uint)derivative, o));
            return values;
        }

        public double Curvature(double t)
        {
            double curvature;
            using (var it = handle.Borrow()) Check(meq_spline_curvature(it.Spline, &t, Size(1), &curvature));
            return curvature;
        }

        public Measures Measures()
        {
            meq_energy energy;
            using (var it = handle.Borrow()) Check(meq_spline_energy(it.Spline, &energy));
            return new Measures(energy);
        }

        public double Length(double from, double to)
        {
            double length;
            using (var it = handle.Borrow()) Check(meq_spline_length(it.Spline, from, to, &length));
            return length;
        }

        /// <summary>The area inside a closed 2D curve, positive if it runs counterclockwise.</summary>
        public double Area()
        {
            double area;
            using (var it = handle.Borrow()) Check(meq_spline_area(it.Spline, &area));
            return area;
        }

        public double ParamAtLength(double length)
        {
            double t;
            using (var it = handle.Borrow()) Check(meq_spline_param_at_length(it.Spline, &length, Size(1), &t));
            return t;
        }

        /// <summary>Points evenly spaced by length, both ends among them, and their parameters.</summary>
        public double[,] Divide(int count, out double[] t)
        {
            var points = new double[(int)Size(count), Dimension];
            t = new double[count];
            using (var it = handle.Borrow())
                fixed (double* o = &First(points), p = t) Check(meq_spline_divide(it.Spline, Size(count), o, p));
            return points;
        }

        /// <summary>The parameter of the closest point of the curve.</summary>
        public double Closest(double[] point, out double distance)
        {
            double t;
            using (var it = handle.Borrow())
                fixed (double* p = Vector(point, Dimension, nameof(point)), d = &distance)
                    Check(meq_spline_closest(it.Spline, p, Size(1), &t, d));
            return t;
        }

        /// <summary>The lowest and the highest corner of the tightest box, as two rows.</summary>
        public double[,] Bounds()
        {
            var corners = new double[2, Dimension];
            using (var it = handle.Borrow())
                fixed (double* o = &First(corners)) Check(meq_spline_bounds(it.Spline, o, o + Dimension));
            return corners;
        }

        /// <summary>The points as given and edited, and the parameter of each.</summary>
        public double[,] Points(out double[] t) => RowsAndValues(meq_spline_points, 0, out t);

        /// <summary>The control points of the same curve as a clamped cubic B-spline, and its full knot vector.</summary>
        public double[,] BSpline(out double[] knots) => RowsAndValues(meq_spline_bspline, 4, out knots);

        /// <summary>The distinct knots, and their multiplicities in the B-spline.</summary>
        public double[] Knots(out int[] multiplicities)
        {
            using (var it = handle.Borrow())
            {
                var knots = new double[Segments(it) + 1];
                multiplicities = new int[knots.Length];
                UIntPtr count;
                fixed (double* k = knots)
                fixed (int* m = multiplicities)
                    Check(meq_spline_knots(it.Spline, k, (uint*)m, Size(knots.Length), &count));
                return knots;
            }
        }

        /// <summary>A polyline that no point of the curve is farther from than the tolerance.</summary>
        public double[,] Flatten(double tolerance)
        {
            meq_array* polyline;
            using (var it = handle.Borrow()) Check(meq_spline_polyline(it.Spline, tolerance, &polyline));
            return Take(polyline);
        }

        public int SegmentCount
        {
            get { using (var it = handle.Borrow()) return Segments(it); }
        }

        /// <summary>Four control points a segment.</summary>
        public double[,,] Beziers()
        {
            using (var it = handle.Borrow()) return Beziers(it, 0, Segments(it));
        }

        public double[,,] Beziers(int first, int count)
        {
            using (var it = handle.Borrow()) return Beziers(it, first, count);
        }

        /// <summary>Like every edit, it returns the runs of segments that changed.</summary>
        public Change[] MovePoint(int index, params double[] point)
        {
            using (var it = handle.BorrowAlone())
                fixed (double* p = Vector(point, Dimension, nameof(point)))
                    return Edited(it, meq_spline_move_point(it.Spline, Index(index), p));
        }

        /// <summary>It needs a knot exactly if the spline was given its knots.</summary>
        public Change[] InsertPoint(int index, double[] point, double? knot = null)
        {
            var given = knot ?? 0;
            using (var it = handle.BorrowAlone())
                fixed (double* p = Vector(point, Dimension, nameof(point)))
                    return Edited(it, meq_spline_insert_point(it.Spline, Index(index), p, knot.HasValue ? &given : null));
        }

        public Change[] RemovePoint(int index)
        {
            using (var it = handle.BorrowAlone()) return Edited(it, meq_spline_remove_point(it.Spline, Index(index)));
        }

        /// <summary>Sets or replaces the constraint of a point; null lifts it.</summary>
        public Change[] Constrain(int index, Constraint constraint)
        {
            var kind = constraint?.Kind ?? MEQ_CONSTRAINT_NONE;
            using (var it = handle.BorrowAlone())
                fixed (double* v = constraint?.VectorIn(Dimension))
                    return Edited(it, meq_spline_constrain(it.Spline, Index(index), kind, v));
        }

        static int Segments(SplineHandle.Lease it)
        {
            UIntPtr count;
            Check(meq_spline_segment_count(it.Spline, &count));
            return (int)count;
        }

        double[,,] Beziers(SplineHandle.Lease it, int first, int count)
        {
            var controls = new double[(int)Size(count), 4, Dimension];
            fixed (double* o = &First(controls))
                Check(meq_spline_bezier_range(it.Spline, Size(first, nameof(first)), Size(count), o));
            return controls;
        }

        static UIntPtr Index(int index) => Size(index, nameof(index));

        static Change[] Edited(SplineHandle.Lease it, int status)
        {
            Check(status);
            var runs = new meq_change[2];
            UIntPtr count;
            fixed (meq_change* o = runs) Check(meq_spline_changes(it.Spline, o, Size(runs.Length), &count));
            return runs.Take((int)count)
                .Select(run => new Change
                {
                    First = (int)run.first,
                    Removed = (int)run.removed,
                    Inserted = (int)run.inserted,
                })
                .ToArray();
        }

        delegate int Filler(meq_spline* spline, double* rows, double* values, UIntPtr capacity, UIntPtr* count);

        double[,] RowsAndValues(Filler fill, int moreValues, out double[] values)
        {
            using (var it = handle.Borrow())
            {
                UIntPtr count;
                Check(fill(it.Spline, null, null, UIntPtr.Zero, &count));
                var rows = new double[(int)count, Dimension];
                values = new double[(int)count + moreValues];
                fixed (double* r = &First(rows), v = values) Check(fill(it.Spline, r, v, count, &count));
                return rows;
            }
        }
    }
}
