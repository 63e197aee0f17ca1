using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Beams;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>One candidate for the bits so far.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct BeamPath
{
    /// <summary>The last 256 bits, the newest in bit 0 of the first word.</summary>
    public ulong Word0,
        Word1,
        Word2,
        Word3;

    /// <summary>Nats behind the best path.</summary>
    public float Cost;

    /// <summary>The path's last whole word in the <see cref="PathArchive"/>.</summary>
    public int Tail;
}

/// <summary>
/// The likeliest paths, extended a sample at a time. A step allocates nothing once the beam has reached its width.
/// </summary>
internal sealed class Beam(int width, Prior prior)
{
    /// <summary>A sample is spelled in one byte at the most.</summary>
    public const int MostLevels = 256;

    /// <summary>Below this many paths, a predictor that serves one step is cheaper to apply than to tabulate.</summary>
    private const int WorthTables = 24;

    private readonly int levels = prior.Alphabet.Count;
    private readonly int sampleBits = BitsOfSample(prior.Alphabet);
    private readonly double[] prices = [.. Enumerable.Range(0, prior.Alphabet.Count).Select(prior.Price)];

    /// <summary>By spelling. Those that name no level have 0.</summary>
    private readonly double[] heights =
    [
        .. Enumerable
            .Range(0, 1 << BitsOfSample(prior.Alphabet))
            .Select(level => level < prior.Alphabet.Count ? prior.Alphabet[level] : 0),
    ];

    private readonly double[] tables = new double[Predictor.LongestOrder / 8 * 256];
    private readonly CutOff<float> cutOff = new(CutOff.MarginNats, bins: 2048);
    private BeamPath[] paths = [new() { Tail = PathArchive.Root }];
    private BeamPath[] next = [];
    private float[] costs = [];
    private double[]? tabulated;

    public int Count { get; private set; } = 1;

    public Span<BeamPath> Paths => paths.AsSpan(0, Count);

    /// <summary>Bytes for each unit of width: two generations of paths, and a cost for each level.</summary>
    public static int BytesPerPath(Alphabet alphabet) => 80 + (sizeof(float) * alphabet.Count);

    /// <summary>1, 2, 4 or 8, so that no sample straddles two bytes.</summary>
    public static int BitsOfSample(Alphabet alphabet) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)BitOperations.Log2((uint)alphabet.Count - 1) + 1);

    public void Truncate(int count) => Count = count;

    /// <summary>
    /// Gives every path each level and keeps the best. The prediction is <paramref name="offset"/> + taps · (earlier
    /// samples), with the given variance. Returns what the best cost rose by.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Extend(double[] taps, bool tapsWillLast, double offset, double variance)
    {
        if (next.Length < Math.Min(levels * Count, width) || costs.Length < levels * Count)
        {
            var room = (int)Math.Min(Math.Max(4L * levels * Count, 256), width);
            next = next.Length < room ? GC.AllocateUninitializedArray<BeamPath>(room) : next;
            costs = costs.Length < levels * room ? GC.AllocateUninitializedArray<float>(levels * room) : costs;
        }

        if (levels > 2)
        {
            var least = PriceLevels(taps, offset, 0.5 / variance);
            KeepLevels(least, cutOff.For(costs.AsSpan(0, levels * Count), least, width));
            return least;
        }

        if (tabulated != taps && (tapsWillLast || Count >= WorthTables))
        {
            Tabulate(taps);
        }

        var best = Price(taps, offset, 0.5 / variance, prices[1]);
        Keep(best, cutOff.For(costs.AsSpan(0, 2 * Count), best, width));
        return best;
    }

    /// <summary>For each byte of a path's bits, the sum of the taps that each of its 256 values selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate(double[] taps)
    {
        for (var j = 0; j < (taps.Length + 15) / 16 * 16; j++)
        {
            var table = tables.AsSpan(j / 8 * 256, 256);
            var half = 1 << (j % 8);
            var tap = j < taps.Length ? taps[j] : 0;
            var i = 0;
            for (; i + Vector<double>.Count <= half; i += Vector<double>.Count)
            {
                (new Vector<double>(table[i..]) + new Vector<double>(tap)).CopyTo(table[(half + i)..]);
            }

            for (; i < half; i++)
            {
                table[half + i] = table[i] + tap;
            }
        }

        tabulated = taps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe float Price(double[] taps, double offset, double weight, double priceOfOne)
    {
        var bytes = (taps.Length + 7) / 8;
        var direct = tabulated != taps;
        var best = float.MaxValue;
        fixed (BeamPath* first = paths)
        fixed (double* table = tables)
        fixed (float* cost = costs)
        {
            for (var i = 0; i < Count; i++)
            {
                var bits = (byte*)(first + i);
                double even = offset,
                    odd = 0;
                if (direct)
                {
                    for (var j = 0; j < taps.Length; j++)
                    {
                        even += taps[j] * ((bits[j >> 3] >> (j & 7)) & 1);
                    }
                }
                else
                {
                    for (var b = 0; b < bytes; b += 2)
                    {
                        even += table[(b << 8) + bits[b]];
                        odd += table[(b << 8) + 256 + bits[b + 1]];
                    }
                }

                double prediction = even + odd,
                    sofar = first[i].Cost;
                var zero = cost[2 * i] = (float)(sofar + (weight * prediction * prediction));
                var one = cost[(2 * i) + 1] = (float)(
                    sofar + priceOfOne + (weight * (1 - prediction) * (1 - prediction))
                );
                best = float.MinNative(best, float.MinNative(zero, one));
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Keep(float best, float cutoff)
    {
        var kept = 0;
        var room = Math.Min(next.Length, width);
        fixed (
            BeamPath* from = paths,
                to = next
        )
        fixed (float* cost = costs)
        {
            // Every child is written and only the survivors are counted: half of them survive, which a branch cannot
            // guess.
            for (var child = 0; child < 2 * Count && kept < room; child++)
            {
                BeamPath* parent = from + (child >> 1),
                    path = to + kept;
                var behind = cost[child] - best;
                path->Word0 = (parent->Word0 << 1) | (uint)(child & 1);
                path->Word1 = (parent->Word1 << 1) | (parent->Word0 >> 63);
                path->Word2 = (parent->Word2 << 1) | (parent->Word1 >> 63);
                path->Word3 = (parent->Word3 << 1) | (parent->Word2 >> 63);
                path->Cost = behind;
                path->Tail = parent->Tail;
                kept += behind < cutoff ? 1 : 0;
            }
        }

        (paths, next) = (next, paths);
        Count = kept;
    }

    /// <summary>As <see cref="Tabulate"/>, where a byte spells several samples of more than one bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TabulateLevels(double[] taps)
    {
        var perByte = 8 / sampleBits;
        for (var j = 0; j < (taps.Length + perByte - 1) / perByte * perByte; j++)
        {
            var table = tables.AsSpan(j / perByte * 256, 256);
            var filled = 1 << (j % perByte * sampleBits);
            var tap = j < taps.Length ? taps[j] : 0;
            for (var i = filled; i < filled << sampleBits; i++)
            {
                table[i] = table[i & (filled - 1)] + (tap * heights[i >> (j % perByte * sampleBits)]);
            }
        }

        tabulated = taps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float PriceLevels(double[] taps, double offset, double weight)
    {
        if (tabulated != taps)
        {
            TabulateLevels(taps);
        }

        var bytes = ((taps.Length * sampleBits) + 7) / 8;
        var best = float.MaxValue;
        for (var i = 0; i < Count; i++)
        {
            var spelled = MemoryMarshal.AsBytes(paths.AsSpan(i, 1));
            var prediction = offset;
            for (var b = 0; b < bytes; b++)
            {
                prediction += tables[(b << 8) + spelled[b]];
            }

            for (var level = 0; level < prices.Length; level++)
            {
                var miss = heights[level] - prediction;
                var cost = costs[(i * levels) + level] = (float)(
                    paths[i].Cost + prices[level] + (weight * miss * miss)
                );
                best = float.MinNative(best, cost);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepLevels(float best, float cutoff)
    {
        var kept = 0;
        var room = Math.Min(next.Length, width);
        var carry = 64 - sampleBits;
        for (var child = 0; child < levels * Count && kept < room; child++)
        {
            if (costs[child] - best < cutoff)
            {
                ref var parent = ref paths[child / levels];
                next[kept++] = new BeamPath
                {
                    Word0 = (parent.Word0 << sampleBits) | (uint)(child % levels),
                    Word1 = (parent.Word1 << sampleBits) | (parent.Word0 >> carry),
                    Word2 = (parent.Word2 << sampleBits) | (parent.Word1 >> carry),
                    Word3 = (parent.Word3 << sampleBits) | (parent.Word2 >> carry),
                    Cost = costs[child] - best,
                    Tail = parent.Tail,
                };
            }
        }

        (paths, next) = (next, paths);
        Count = kept;
    }
}
