using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Viterbi's algorithm for samples that each depend on a window of cells. Step n holds, for every pattern of cells
/// n − window + 1 (bit 0) to n (the top bit), the least squared error of any bits that end so.
/// </summary>
internal sealed class Trellis : IDisposable
{
    public const int WidestWindow = 12;

    /// <summary>Stands for an infinite cost, and stays finite when added up.</summary>
    private const float Forbidden = 1e20f;

    private static readonly int LaneBits = BitOperations.Log2((uint)Vector<float>.Count);

    /// <summary>For each bit that varies within one vector, its value in each lane.</summary>
    private static readonly Vector<float>[] LaneValues =
    [
        .. Enumerable
            .Range(0, LaneBits)
            .Select(bit => new Vector<float>(Polynomials.Tabulate(Vector<float>.Count, lane => (lane >> bit) & 1))),
    ];

    private readonly int window;
    private readonly int patterns;
    private readonly float[] costs;
    private readonly Vector<float>[] errors;
    private int steps;

    public Trellis(int window, int mostSteps)
    {
        this.window = window;
        patterns = 1 << window;
        costs = ArrayPool<float>.Shared.Rent(patterns * mostSteps);
        errors = new Vector<float>[patterns >> LaneBits];
    }

    /// <summary>The narrowest window whose patterns fill two vectors.</summary>
    public static int NarrowestWindow => LaneBits + 1;

    /// <summary>Takes the next cell into the window, and lets the oldest go.</summary>
    /// <param name="known">The value that the cell must have, or null.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int? known)
    {
        var next = MemoryMarshal.Cast<float, Vector<float>>(Step(steps));
        var half = next.Length / 2;
        var costOfZero = new Vector<float>(known == 1 ? Forbidden : 0);
        var costOfOne = new Vector<float>(known == 0 ? Forbidden : 0);
        if (steps++ == 0)
        {
            next[..half].Fill(costOfZero);
            next[half..].Fill(costOfOne);
            return;
        }

        // Patterns that differ only in the oldest cell are neighbours: the two halves of one 64-bit lane.
        var pairs = MemoryMarshal.Cast<float, Vector<ulong>>(Step(steps - 2));
        for (var v = 0; v < half; v++)
        {
            var low = pairs[2 * v];
            var high = pairs[(2 * v) + 1];
            var even = Vector.AsVectorSingle(Vector.Narrow(low, high));
            var odd = Vector.AsVectorSingle(Vector.Narrow(low >>> 32, high >>> 32));
            var least = Vector.MinNative(even, odd);
            next[v] = least + costOfZero;
            next[half + v] = least + costOfOne;
        }
    }

    /// <summary>Adds (offset + Σ single[j]·b[j] + Σ pair[j]·b[j−1]·b[j])² to the cost of every pattern b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Observe(float offset, ReadOnlySpan<float> single, ReadOnlySpan<float> pair)
    {
        var first = new Vector<float>(offset);
        var below = Vector<float>.Zero;
        for (var bit = 0; bit < LaneBits; bit++)
        {
            first += LaneValues[bit] * (new Vector<float>(single[bit]) + (below * pair[bit]));
            below = LaneValues[bit];
        }

        // Each further bit doubles the table: the patterns with it are those without it, plus its share.
        Span<Vector<float>> table = errors;
        table[0] = first;
        table[1] = first + new Vector<float>(single[LaneBits]) + (below * pair[LaneBits]);
        for (var bit = LaneBits + 1; bit < window; bit++)
        {
            var half = 1 << (bit - LaneBits - 1);
            var afterZero = new Vector<float>(single[bit]);
            var afterOne = new Vector<float>(single[bit] + pair[bit]);
            for (var v = 0; v < half; v++)
            {
                table[(2 * half) + v] = table[v] + afterZero;
                table[(3 * half) + v] = table[half + v] + afterOne;
            }
        }

        var current = MemoryMarshal.Cast<float, Vector<float>>(Step(steps - 1));
        for (var v = 0; v < current.Length; v++)
        {
            current[v] = Vector.MultiplyAddEstimate(table[v], table[v], current[v]);
        }
    }

    /// <summary>The cell of each step on the cheapest path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] BestPath()
    {
        var last = Step(steps - 1);
        var pattern = 0;
        for (var other = 1; other < patterns; other++)
        {
            pattern = last[other] < last[pattern] ? other : pattern;
        }

        var path = new float[steps];
        for (var step = steps - 1; step > 0; step--)
        {
            path[step] = pattern >> (window - 1);
            var before = Step(step - 1);
            pattern = (pattern << 1) & (patterns - 1);
            pattern += before[pattern + 1] < before[pattern] ? 1 : 0;
        }

        path[0] = pattern >> (window - 1);
        return path;
    }

    /// <summary>For each step, how much more the cheapest path costs that has the other value there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Margins()
    {
        // The cost of the best whole path through each pattern, less that of the best of all.
        var excess = Step(steps - 1).ToArray();
        var least = excess.Min();
        var earlier = new float[patterns];
        var margins = new float[steps];
        var half = patterns / 2;
        for (var pattern = 0; pattern < patterns; pattern++)
        {
            excess[pattern] -= least;
        }

        for (var step = steps - 1; step >= 0; step--)
        {
            var withZero = Forbidden;
            var withOne = Forbidden;
            var before = Step(Math.Max(step - 1, 0));
            for (var state = 0; state < half; state++)
            {
                withZero = float.MinNative(withZero, excess[state]);
                withOne = float.MinNative(withOne, excess[half + state]);
                var onward = float.MinNative(excess[state], excess[half + state]);
                var gap = before[(2 * state) + 1] - before[2 * state];
                earlier[2 * state] = onward + float.MaxNative(-gap, 0);
                earlier[(2 * state) + 1] = onward + float.MaxNative(gap, 0);
            }

            margins[step] = Math.Abs(withZero - withOne);
            (excess, earlier) = (earlier, excess);
        }

        return margins;
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(costs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Step(int step) => costs.AsSpan(step * patterns, patterns);
}
