using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Beams;

namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>
/// A beam search over the unknown pixels of a <see cref="PixelWindow"/>. A path costs the sum of its squared prediction
/// errors.
/// </summary>
internal sealed class PixelBeam(GaussianPixels model, PixelWindow window, int width)
{
    /// <summary>Costs are χ², which is twice the nats.</summary>
    private const double Margin = 2 * CutOff.MarginNats;

    /// <summary>The true path pays 1 a pixel on average. One that pays this, and the margin, is lost.</summary>
    private const int FairCost = 2;

    /// <summary>
    /// From so many paths on, tables pay; and from so many, a step is long enough to look at the clock.
    /// </summary>
    private const int WorthTables = 32,
        WorthClock = 1000;

    private readonly double[] centered = new double[window.Offsets.Length];
    private readonly double[] table = new double[256];
    private readonly CutOff<double> cutOff = new(Margin, bins: 1024);
    private readonly double[] cost = new double[width];
    private readonly double[] error = new double[width];
    private readonly double[] childCost = new double[2 * width];
    private readonly int[] survivors = new int[width];

    /// <summary>Word w of every path: its pixels 64w to 64w + 63.</summary>
    private readonly ulong[][] words = new ulong[(window.Errors.Length + 63) / 64][];
    private ulong[] spare = new ulong[width];
    private int count;
    private int best;

    /// <summary>The work of the last search.</summary>
    public long Work { get; private set; }

    /// <summary>The memory that each path takes, at most.</summary>
    public static long BytesAPath(PixelWindow window) => 52 + (window.Errors.Length / 8);

    /// <summary>
    /// Decodes the window with its offset (0, 0) at a pixel. Returns false when even the best path is far too costly to
    /// be the true one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Search(byte[] pixels, int row, int column, long budget, Run run)
    {
        for (var j = 0; j < centered.Length; j++)
        {
            var n = model.Index(row + window.Offsets[j].Row, column + window.Offsets[j].Column);
            centered[j] = (j < window.Known ? pixels[n] : 0) - model.Mean[n];
        }

        count = 1;
        cost[0] = 0;
        Work = 4L * centered.Length;
        for (var k = 0; k < window.Errors.Length; k++)
        {
            Predict(k);
            var least = Branch(window.Errors[k][^1]);
            if (least > (FairCost * k) + Margin || Work > budget || (count > WorthClock && run.IsInterrupted))
            {
                return false;
            }

            Work += 200 + (centered.Length / 4) + (count * (20L + (k / 8)));
            Prune(k, least);
        }

        return true;
    }

    /// <summary>Writes the first <paramref name="kept"/> pixels of the best path into the image.</summary>
    public void Commit(byte[] pixels, int row, int column, int kept)
    {
        for (var k = 0; k < kept; k++)
        {
            var offset = window.Offsets[window.Known + k];
            pixels[model.Index(row + offset.Row, column + offset.Column)] = (byte)((words[k / 64][best] >> k) & 1);
        }
    }

    /// <summary>
    /// Sets each path's prediction error for a 0 at pixel k. A wide beam sums it from one table for each byte of its
    /// pixels.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Predict(int k)
    {
        var errors = error.AsSpan(0, count);
        errors.Fill(Spans.Dot(window.Errors[k], centered));
        var weights = window.Errors[k].AsSpan(window.Known, k);
        var step = count < WorthTables ? 1 : 8;
        for (var first = 0; first < k; first += step)
        {
            var size = 1;
            foreach (var weight in weights[first..Math.Min(k, first + step)])
            {
                for (var i = 0; i < size; i++)
                {
                    table[size + i] = table[i] + weight;
                }

                size *= 2;
            }

            var word = words[first / 64].AsSpan(0, errors.Length);
            for (var path = 0; path < errors.Length; path++)
            {
                errors[path] += table[(int)(word[path] >> first) & (size - 1)];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Branch(double weight)
    {
        var least = double.PositiveInfinity;
        var (zero, one) = model.BitCost;
        for (var path = 0; path < count; path++)
        {
            var e = error[path];
            var withZero = childCost[2 * path] = cost[path] + (e * e) + zero;
            var withOne = childCost[(2 * path) + 1] = cost[path] + ((e + weight) * (e + weight)) + one;
            least = double.MinNative(least, double.MinNative(withZero, withOne));
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prune(int k, double least)
    {
        var children = childCost.AsSpan(0, 2 * count);
        var bar = least + cutOff.For(children, least, width);
        var kept = 0;
        best = 0;
        for (var child = 0; child < children.Length && kept < width; child++)
        {
            survivors[kept] = child;
            cost[kept] = children[child];
            best = children[child] == least ? kept : best;
            kept += children[child] < bar ? 1 : 0;
        }

        count = kept;
        for (var w = 0; w <= k / 64; w++)
        {
            ulong[] parents = words[w] ??= new ulong[width],
                next = spare;
            var (inherited, added) = w < k / 64 ? (ulong.MaxValue, 0UL) : ((1UL << k) - 1, 1UL);
            for (var path = 0; path < kept; path++)
            {
                next[path] = (parents[survivors[path] >> 1] & inherited) | (((ulong)survivors[path] & added) << k);
            }

            words[w] = next;
            spare = parents;
        }
    }
}
