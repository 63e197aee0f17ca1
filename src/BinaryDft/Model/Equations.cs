using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier.Bands;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Model;

/// <summary>
/// A view of a <see cref="Problem"/> as linear equations Av = b on real vectors: a row for each part, then one for the
/// popcount unless it is missing. It holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class Equations
{
    /// <summary>Below this many samples, waking another core costs more than it saves.</summary>
    private const int SmallestParallel = 1 << 14;

    private readonly double[] inverseNorm;
    private readonly double[] parts;
    private readonly PriorityQueue<int, double> borderline = new();

    public Equations(Problem data, bool parallel)
    {
        Data = data;
        Crew = new Crew(parallel && data.Length >= SmallestParallel);
        var counted = !data.Popcount.IsMissing;
        Frequencies = counted ? [.. data.Frequencies, default] : data.Frequencies;
        Transform = BandTransform.For(data.Shape, Frequencies, data.Origin, Crew);
        Value = counted
            ? [.. data.Value, data.Popcount.IsNoisy ? data.Popcount.Value : data.Popcount.Nearest, 0]
            : data.Value;
        inverseNorm = new double[Count];
        parts = new double[Count];
        for (var row = 0; row < Count; row++)
        {
            var real = BinaryDft.Frequencies.IsReal(data.Shape, Frequencies[row / 2]);
            inverseNorm[row] = (real ? 1.0 - (row % 2) : 2.0) / data.Length;
        }
    }

    public Problem Data { get; }

    public Crew Crew { get; }

    /// <summary>The frequency of each pair of rows.</summary>
    public Frequency[] Frequencies { get; }

    /// <summary>Multiplies by A and by its transpose.</summary>
    public BandTransform Transform { get; }

    /// <summary>b.</summary>
    public double[] Value { get; }

    /// <summary>The number of rows.</summary>
    public int Count => Value.Length;

    /// <summary>Whether a row of A is zero: the imaginary part of a coefficient that is always real.</summary>
    public bool IsEmpty(int row) => inverseNorm[row] == 0;

    /// <summary>One over a row's squared length; 0 if it is empty. The rows are orthogonal.</summary>
    public double InverseNorm(int row) => inverseNorm[row];

    /// <summary>The variance of a row's error.</summary>
    public double Variance(int row) =>
        Math.Pow(row < Data.Parts ? Data.Uncertainty.Deviation[row] : Data.Popcount.Deviation, 2);

    /// <summary>
    /// Writes to <paramref name="free"/> what is left of <paramref name="v"/> when its known frequencies are taken out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveKnown(double[] v, double[] free)
    {
        Transform.Analyze(v, parts);
        for (var row = 0; row < parts.Length; row++)
        {
            parts[row] *= -inverseNorm[row];
        }

        Transform.Synthesize(parts, free);
        Spans.AddScaled(free, 1, v);
    }

    /// <summary>
    /// Sets <paramref name="bits"/> to 1 where a value is above the threshold, then changes those nearest to it
    /// until the popcount is one that the data allow. Returns that popcount. When it is known, this is the paper's
    /// roughening.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Roughen(double[] values, double threshold, double[] bits)
    {
        var length = Data.Length;
        var ones = 0;
        for (var n = 0; n < length; n++)
        {
            var bit = values[n] > threshold ? 1 : 0;
            bits[n] = bit;
            ones = ones + bit;
        }

        var allowed = Math.Clamp(ones, Data.Popcount.Least, Data.Popcount.Most);
        var surplus = ones > allowed ? 1.0 : 0.0;
        var changes = Math.Abs(ones - allowed);
        var bar = double.PositiveInfinity;
        for (var n = 0; changes > 0 && n < length; n++)
        {
            var distance = Math.Abs(values[n] - threshold);
            if (distance < bar && bits[n] == surplus)
            {
                borderline.Enqueue(n, -distance);
                if (borderline.Count > changes)
                {
                    borderline.TryDequeue(out _, out var furthest);
                    bar = -furthest;
                }
            }
        }

        while (borderline.TryDequeue(out var n, out _))
        {
            bits[n] = 1 - surplus;
        }

        return allowed;
    }

    /// <summary>Av − b for every row. It is valid until the next call on these equations.</summary>
    public ReadOnlySpan<double> Residual(double[] v)
    {
        Transform.Analyze(v, parts);
        Spans.AddScaled(parts, -1, Value);
        return parts;
    }

    /// <summary>How a vector of heights with this sum stands against the data.</summary>
    public Fit FitOf(double[] bits, double popcount) => Fit.Of(Data, Residual(bits)[..Data.Parts], popcount);

    /// <summary>The binary vector that an array of 0s and 1s holds.</summary>
    public BinaryVector ToVector(double[] bits)
    {
        var bytes = new byte[Data.Length];
        for (var n = 0; n < bytes.Length; n++)
        {
            bytes[n] = (byte)bits[n];
        }

        return BinaryVector.Wrap(bytes);
    }
}
