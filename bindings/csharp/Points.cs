using System;
using System.Linq;
using MeqSpline.Native;
using static MeqSpline.Native.Interop;
using static MeqSpline.Native.NativeMethods;

namespace MeqSpline
{
    /// <summary>What Choose makes least.</summary>
    public enum Measure : uint
    {
        Score = MEQ_MEASURE_SCORE,
        Energy = MEQ_MEASURE_ENERGY,
        Variation = MEQ_MEASURE_VARIATION,
    }

    /// <summary>Calls on a list of points, one a row, that keep no spline.</summary>
    public static unsafe class Points
    {
        /// <summary>Each point's derivatives by the knot parameter.</summary>
        public static void Tangents(double[,] points, Options options, out double[,] leaving, out double[,] arriving)
        {
            leaving = new double[points.GetLength(0), points.GetLength(1)];
            arriving = (double[,])leaving.Clone();
            using (var pinned = new PinnedOptions())
                fixed (double* p = &First(points), l = &First(leaving), a = &First(arriving))
                    Check(meq_tangents(p, Rows(points), Columns(points), pinned.Pin(points.GetLength(1), options), l,
                        a));
        }

        /// <summary>The best of a built-in list: these options with each method in turn.</summary>
        public static Options Choose(double[,] points, Options options = null, Measure by = Measure.Score)
        {
            meq_choice best;
            using (var pinned = new PinnedOptions())
                fixed (double* p = &First(points))
                    Check(meq_choose(p, Rows(points), Columns(points), pinned.Pin(points.GetLength(1), options),
                        null, UIntPtr.Zero, (uint)by, &best, null));
            var chosen = options?.Copy() ?? new Options();
            chosen.Method = (Method)best.method;
            chosen.Knots = (Knots)best.knots;
            chosen.Tension = 0;
            return chosen;
        }

        /// <summary>The best of the candidates, and the measures of all.</summary>
        public static Options Choose(double[,] points, Options[] candidates, Measure by, out Measures[] measures)
        {
            if (candidates.Length == 0) throw new ArgumentException("give at least one", nameof(candidates));
            meq_choice best;
            var energies = new meq_energy[candidates.Length];
            using (var pinned = new PinnedOptions())
                fixed (double* p = &First(points))
                fixed (meq_energy* e = energies)
                    Check(meq_choose(p, Rows(points), Columns(points), null, pinned.Pin(points.GetLength(1),
                        candidates), Size(candidates.Length), (uint)by, &best, e));
            measures = energies.Select(energy => new Measures(energy)).ToArray();
            return candidates[(int)best.index];
        }
    }
}
