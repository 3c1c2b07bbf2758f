using System;
using System.Runtime.InteropServices;

namespace MeqSpline.Native
{
    // Opaque: only ever seen behind a pointer.
    internal partial struct meq_spline { }

    internal sealed unsafe class SplineHandle : SafeHandle
    {
        public SplineHandle(meq_spline* spline) : base(IntPtr.Zero, true) { SetHandle((IntPtr)spline); }

        public override bool IsInvalid => handle == IntPtr.Zero;

        protected override bool ReleaseHandle()
        {
            NativeMethods.meq_spline_free((meq_spline*)handle);
            return true;
        }

        public Lease Borrow()
        {
            var added = false;
            DangerousAddRef(ref added);
            return new Lease { Handle = this };
        }

        // Keeps the spline from being freed during a call.
        public struct Lease : IDisposable
        {
            public SplineHandle Handle;
            public meq_spline* Spline => (meq_spline*)Handle.DangerousGetHandle();
            public void Dispose() => Handle.DangerousRelease();
        }
    }

    internal static unsafe class Interop
    {
        public static void Check(int status)
        {
            if (status == NativeMethods.MEQ_OK) return;
            var message = Marshal.PtrToStringAnsi((IntPtr)NativeMethods.meq_last_error());
            if (status == NativeMethods.MEQ_ERROR_MEMORY) throw new OutOfMemoryException(message);
            throw new ArgumentException(message);
        }

        public static UIntPtr Size(int value, string name = "count")
        {
            if (value < 0) throw new ArgumentOutOfRangeException(name, value, "it must not be negative");
            return (UIntPtr)value;
        }

        public static UIntPtr Rows(double[,] points) => (UIntPtr)points.GetLength(0);

        public static UIntPtr Columns(double[,] points) => (UIntPtr)points.GetLength(1);

        // Pin these, never a rectangular array itself: mcs then assumes Mono's layout of it, and on
        // Microsoft's runtime the pointer is off.
        public static ref double First(double[,] rows)
        {
            if (rows.Length == 0) return ref Nothing[0];
            return ref rows[rows.GetLowerBound(0), rows.GetLowerBound(1)];
        }

        public static ref double First(double[,,] blocks)
        {
            if (blocks.Length == 0) return ref Nothing[0];
            return ref blocks[blocks.GetLowerBound(0), blocks.GetLowerBound(1), blocks.GetLowerBound(2)];
        }

        static readonly double[] Nothing = new double[1];

        public static double[] Vector(double[] vector, int dim, string name)
        {
            if (vector?.Length != dim) throw new ArgumentException($"give {dim} coordinates", name);
            return vector;
        }
    }
}
