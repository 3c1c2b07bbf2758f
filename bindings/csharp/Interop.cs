using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using System.Threading;

namespace MeqSpline.Native
{
    // Opaque: only ever seen behind a pointer.
    internal partial struct meq_spline { }

    internal sealed unsafe class SplineHandle : SafeHandle
    {
        readonly ReaderWriterLockSlim access = new ReaderWriterLockSlim();

        public SplineHandle(meq_spline* spline) : base(IntPtr.Zero, true) { SetHandle((IntPtr)spline); }

        public override bool IsInvalid => handle == IntPtr.Zero;

        protected override bool ReleaseHandle()
        {
            NativeMethods.meq_spline_free((meq_spline*)handle);
            return true;
        }

        public Lease Borrow() => new Lease(this, isAlone: false);

        public Lease BorrowAlone() => new Lease(this, isAlone: true);

        // Keeps the spline from being freed during a call, and edits apart from all other calls.
        public struct Lease : IDisposable
        {
            readonly SplineHandle owner;
            readonly bool isAlone;

            public Lease(SplineHandle owner, bool isAlone)
            {
                this.owner = owner;
                this.isAlone = isAlone;
                var added = false;
                owner.DangerousAddRef(ref added);
                if (isAlone) owner.access.EnterWriteLock(); else owner.access.EnterReadLock();
            }

            public meq_spline* Spline => (meq_spline*)owner.DangerousGetHandle();

            public void Dispose()
            {
                if (isAlone) owner.access.ExitWriteLock(); else owner.access.ExitReadLock();
                owner.DangerousRelease();
            }
        }
    }

    // Borrows several splines, each once. Every thread does so in the same order, so that edits cannot lock them up.
    internal sealed class Leases : IDisposable
    {
        readonly List<SplineHandle.Lease> held = new List<SplineHandle.Lease>();

        public readonly IntPtr[] Splines;

        public Leases(params SplineHandle[] handles)
        {
            Splines = Array.ConvertAll(handles, handle => handle.DangerousGetHandle());
            held.Capacity = handles.Length;
            try
            {
                foreach (var handle in handles.Distinct().OrderBy(handle => handle.DangerousGetHandle().ToInt64()))
                    held.Add(handle.Borrow());
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        public void Dispose() => held.ForEach(lease => lease.Dispose());
    }

    internal static unsafe class Interop
    {
        public static void Check(int status)
        {
            if (status == NativeMethods.MEQ_OK) return;
            var message = Marshal.PtrToStringAnsi((IntPtr)NativeMethods.meq_last_error());
            if (status == NativeMethods.MEQ_ERROR_MEMORY) throw new OutOfMemoryException(message);
            if (status == NativeMethods.MEQ_ERROR_NO_ROUTE)
                throw new NoRouteException(message, (int)NativeMethods.meq_last_error_index());
            throw new ArgumentException(message);
        }

        public static UIntPtr Size(int value, string name = "count")
        {
            if (value < 0) throw new ArgumentOutOfRangeException(name, value, "it must not be negative");
            return (UIntPtr)value;
        }

        // For a setting where the library would take 0 to mean its default.
        public static double NonZero(double value, string name)
        {
            if (value == 0) throw new ArgumentOutOfRangeException(name, value, "give a positive number, or leave it out");
            return value;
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

        // Copies an array that a call made, and frees it.
        public static double[,] Take(meq_array* array)
        {
            try
            {
                var rows = new double[checked((int)array->rows), (int)array->columns];
                var bytes = rows.LongLength * sizeof(double);
                fixed (double* o = &First(rows)) Buffer.MemoryCopy(array->values, o, bytes, bytes);
                return rows;
            }
            finally { NativeMethods.meq_array_free(array); }
        }

        public static double[] Vector(double[] vector, int dim, string name)
        {
            if (vector?.Length != dim) throw new ArgumentException($"give {dim} coordinates", name);
            return vector;
        }
    }
}
