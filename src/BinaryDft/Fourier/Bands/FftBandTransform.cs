using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier.Bands;

/// <summary>
/// A <see cref="BandTransform"/> by FFTs. Two real rows share one complex transform,
/// and only the columns that hold a chosen frequency are kept and transformed.
/// </summary>
internal sealed class FftBandTransform : BandTransform
{
    private readonly int[] keptColumns;
    private readonly Complex[] kept;
    private readonly int[] slot;
    private readonly double[] sign;
    private readonly Worker[] workers;
    private readonly Action<int> analyzeRows;
    private readonly Action<int> transformColumns;
    private readonly Action<int> synthesizeRows;
    private double[] grid = [];

    public FftBandTransform(Shape shape, Frequency[] frequencies, int origin, Crew crew)
        : base(shape, origin, crew)
    {
        keptColumns = Sizes(frequencies.Select(f => f.L), Columns);
        kept = new Complex[keptColumns.Length * Rows];
        var side = Array.ConvertAll(frequencies, f => NumberTheory.Centred(f.L, Columns) < 0 ? -1 : 1);
        slot =
        [
            .. frequencies.Select(
                (f, m) =>
                    (Array.BinarySearch(keptColumns, Math.Abs(NumberTheory.Centred(f.L, Columns))) * Rows)
                    + NumberTheory.Mod(side[m] * f.K, Rows)
            ),
        ];

        // An FFT has the minus sign, so it gives the conjugate; a coefficient read from the mirror side is conjugated
        // back.
        sign = Array.ConvertAll(side, s => (double)-s);
        workers =
        [
            .. Enumerable
                .Range(0, Math.Min(crew.Size, (Rows + 1) / 2))
                .Select(_ => new Worker(new Fft(Columns), new Fft(Rows), new Complex[Columns])),
        ];
        analyzeRows = AnalyzeRows;
        transformColumns = TransformColumns;
        synthesizeRows = SynthesizeRows;
        Work = Estimate(shape, frequencies);
    }

    public override long Work { get; }

    /// <summary>The <see cref="Work"/> that such a transform would have.</summary>
    public static long Estimate(Shape shape, Frequency[] frequencies)
    {
        static long Line(int length)
        {
            long padded = BitOperations.IsPow2(length) ? length : BitOperations.RoundUpToPowerOf2(2 * (uint)length);
            return (padded == length ? 2 : 5) * padded * BitOperations.Log2((ulong)padded) / 4;
        }

        long columns = Sizes(frequencies.Select(f => f.L), shape.Columns).Length;
        return 200
            + ((shape.Rows + 1) / 2 * Line(shape.Columns))
            + (columns * (Line(shape.Rows) + (4 * shape.Rows)))
            + (2L * shape.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Analyze(double[] signal, Span<double> parts)
    {
        grid = signal;
        Crew.For(workers.Length, analyzeRows);
        Crew.For(Rows > 1 ? workers.Length : 0, transformColumns);
        for (var m = 0; m < slot.Length; m++)
        {
            parts[2 * m] = kept[slot[m]].Real;
            parts[(2 * m) + 1] = sign[m] * kept[slot[m]].Imaginary;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Synthesize(ReadOnlySpan<double> parts, double[] signal)
    {
        Array.Clear(kept);
        for (var m = 0; m < slot.Length; m++)
        {
            kept[slot[m]] += new Complex(parts[2 * m], -sign[m] * parts[(2 * m) + 1]);
        }

        grid = signal;
        Crew.For(Rows > 1 ? workers.Length : 0, transformColumns);
        Crew.For(workers.Length, synthesizeRows);
    }

    private (int From, int To) Share(int worker, int count) =>
        (worker * count / workers.Length, (worker + 1) * count / workers.Length);

    private int ColumnNumber(int index) => index + Origin == Columns ? 0 : index + Origin;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AnalyzeRows(int worker)
    {
        var (across, _, line) = workers[worker];
        var (from, to) = Share(worker, (Rows + 1) / 2);
        for (var i = 2 * from; i < 2 * to; i += 2)
        {
            var second = Math.Min(i + 1, Rows - 1);
            Span<double> upper = Row(grid, i),
                lower = Row(grid, second);
            for (var j = 0; j < upper.Length; j++)
            {
                line[ColumnNumber(j)] = new Complex(upper[j], lower[j]);
            }

            across.Forward(line);
            for (var c = 0; c < keptColumns.Length; c++)
            {
                Complex z = line[keptColumns[c]],
                    mirror = line[keptColumns[c] == 0 ? 0 : Columns - keptColumns[c]];
                kept[(c * Rows) + second] = new Complex(
                    (z.Imaginary + mirror.Imaginary) / 2,
                    (mirror.Real - z.Real) / 2
                );
                kept[(c * Rows) + i] = new Complex((z.Real + mirror.Real) / 2, (z.Imaginary - mirror.Imaginary) / 2);
            }
        }
    }

    private void TransformColumns(int worker)
    {
        var (from, to) = Share(worker, keptColumns.Length);
        for (var c = from; c < to; c++)
        {
            workers[worker].Down.Forward(kept.AsSpan(c * Rows, Rows));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SynthesizeRows(int worker)
    {
        var (across, _, line) = workers[worker];
        var (from, to) = Share(worker, (Rows + 1) / 2);
        for (var i = 2 * from; i < 2 * to; i += 2)
        {
            var second = Math.Min(i + 1, Rows - 1);
            Array.Clear(line);
            for (var c = 0; c < keptColumns.Length; c++)
            {
                // Half of each term and half of its conjugate make a real row; the second row rides on i.
                Complex a = kept[(c * Rows) + i] / 2,
                    b = kept[(c * Rows) + second] / 2;
                line[keptColumns[c]] += new Complex(a.Real - b.Imaginary, a.Imaginary + b.Real);
                line[keptColumns[c] == 0 ? 0 : Columns - keptColumns[c]] += new Complex(
                    a.Real + b.Imaginary,
                    b.Real - a.Imaginary
                );
            }

            across.Forward(line);
            Span<double> upper = Row(grid, i),
                lower = Row(grid, second);
            for (var j = 0; j < upper.Length; j++)
            {
                lower[j] = line[ColumnNumber(j)].Imaginary;
                upper[j] = line[ColumnNumber(j)].Real;
            }
        }
    }

    private sealed record Worker(Fft Across, Fft Down, Complex[] Line);
}
