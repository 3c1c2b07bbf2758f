using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using MeqSpline.Native;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>How tangents are chosen. All but Fair are local.</summary>
    public enum Method : uint
    {
        MinEnergy = MEQ_METHOD_MIN_ENERGY,
        CatmullRom = MEQ_METHOD_CATMULL_ROM,
        Cardinal = MEQ_METHOD_CARDINAL,
        KochanekBartels = MEQ_METHOD_KOCHANEK_BARTELS,
        Round = MEQ_METHOD_ROUND,
        Fair = MEQ_METHOD_FAIR,
        Smooth = MEQ_METHOD_SMOOTH,
        Taut = MEQ_METHOD_TAUT,
        SmoothTaut = MEQ_METHOD_SMOOTH_TAUT,
    }

    /// <summary>How the parameter grows from point to point. Given takes KnotValues.</summary>
    public enum Knots : uint
    {
        Chordal = MEQ_KNOTS_CHORDAL,
        Centripetal = MEQ_KNOTS_CENTRIPETAL,
        Uniform = MEQ_KNOTS_UNIFORM,
        Given = MEQ_KNOTS_GIVEN,
    }

    /// <summary>The measure of the whole parabola that is made least.</summary>
    public enum Objective : uint
    {
        Energy = MEQ_OBJECTIVE_ENERGY,
        Variation = MEQ_OBJECTIVE_VARIATION,
        Bending = MEQ_OBJECTIVE_BENDING,
    }

    /// <summary>The tangent at ends and corners.</summary>
    public enum Ends : uint
    {
        Parabola = MEQ_ENDS_PARABOLA,
        Natural = MEQ_ENDS_NATURAL,
    }

    /// <summary>A demand on the curve at one point.</summary>
    public sealed class Constraint
    {
        internal readonly uint Kind;
        internal readonly double[] Vector;

        Constraint(uint kind, double[] vector) { Kind = kind; Vector = (double[])vector?.Clone(); }

        public static Constraint Corner { get; } = new Constraint(MEQ_CONSTRAINT_CORNER, null);
        /// <summary>The span to the next point is straight, and its neighbours leave it tangentially.</summary>
        public static Constraint Line { get; } = new Constraint(MEQ_CONSTRAINT_LINE, null);
        /// <summary>A corner here, and a line from it.</summary>
        public static Constraint CornerLine { get; } = new Constraint(MEQ_CONSTRAINT_CORNER_LINE, null);
        public static Constraint Tangent(params double[] vector) => new Constraint(MEQ_CONSTRAINT_TANGENT, vector);
        public static Constraint Direction(params double[] vector) => new Constraint(MEQ_CONSTRAINT_DIRECTION, vector);

        internal double[] VectorIn(int dim) =>
            Kind == MEQ_CONSTRAINT_TANGENT || Kind == MEQ_CONSTRAINT_DIRECTION
                ? Interop.Vector(Vector, dim, "constraint")
                : new double[dim];
    }

    /// <summary>What shapes a curve, other than its points: the fields of the C library's meq_options.</summary>
    public sealed class Options
    {
        public Method Method { get; set; }
        public Knots Knots { get; set; }
        public double[] KnotValues { get; set; }
        public Objective Objective { get; set; }
        public Ends Ends { get; set; }
        public bool Closed { get; set; }
        public bool AvoidLoops { get; set; }
        public double Tension { get; set; }
        public double Bias { get; set; }
        public double Continuity { get; set; }
        public double MergeTolerance { get; set; }
        /// <summary>By the index of their point.</summary>
        public IDictionary<int, Constraint> Constraints { get; private set; } = new Dictionary<int, Constraint>();

        internal Options Copy()
        {
            var copy = (Options)MemberwiseClone();
            copy.KnotValues = (double[])KnotValues?.Clone();
            copy.Constraints = new Dictionary<int, Constraint>(Constraints);
            return copy;
        }
    }

    // Native options, and the pinned arrays that they point to.
    internal sealed unsafe class PinnedOptions : IDisposable
    {
        readonly List<GCHandle> pins = new List<GCHandle>();

        public meq_options* Pin(int dim, params Options[] all) =>
            (meq_options*)Pin(all.Select(options => Convert(options ?? new Options(), dim)).ToArray());

        public void Dispose() => pins.ForEach(pin => pin.Free());

        IntPtr Pin(Array array)
        {
            pins.Add(GCHandle.Alloc(array, GCHandleType.Pinned));
            return pins[pins.Count - 1].AddrOfPinnedObject();
        }

        meq_options Convert(Options options, int dim)
        {
            var knots = options.KnotValues ?? new double[0];
            var constraints = options.Constraints.Select(entry => Convert(entry.Key, entry.Value, dim)).ToArray();
            return new meq_options
            {
                size = (UIntPtr)sizeof(meq_options),
                method = (uint)options.Method,
                knots = (uint)options.Knots,
                objective = (uint)options.Objective,
                ends = (uint)options.Ends,
                closed = options.Closed ? 1u : 0u,
                avoid_loops = options.AvoidLoops ? 1u : 0u,
                tension = options.Tension,
                bias = options.Bias,
                continuity = options.Continuity,
                merge_tolerance = options.MergeTolerance,
                knot_values = (double*)Pin(knots),
                knot_count = (UIntPtr)knots.Length,
                constraints = (meq_constraint*)Pin(constraints),
                constraint_count = (UIntPtr)constraints.Length,
            };
        }

        static meq_constraint Convert(int index, Constraint constraint, int dim)
        {
            var native = new meq_constraint { index = Interop.Size(index, nameof(index)), kind = constraint.Kind };
            var vector = constraint.VectorIn(dim);
            for (var axis = 0; axis < Math.Min(dim, 3); axis++) native.vector[axis] = vector[axis];
            return native;
        }
    }
}
