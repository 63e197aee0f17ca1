using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Lays the samples of a line into a <see cref="Trellis"/>. The window holds the core of the blur. Its tails, which
/// would make the trellis too large, are worked out from the bits of the turn before.
/// </summary>
internal sealed class LineDecoder : IDisposable
{
    /// <summary>The share of the blur, on each side, that the window may leave out.</summary>
    private const float Tail = 0.015f;

    private readonly Trellis trellis;
    private readonly LineOptics optics;
    private readonly float[] before;
    private readonly int window;

    /// <param name="optics">The instrument.</param>
    /// <param name="seen">The coverage that each sample shows.</param>
    /// <param name="known">For each cell, its value if it must have one. Cells past the ends are blank.</param>
    /// <param name="before">The bits of the turn before.</param>
    /// <param name="widestWindow">The most cells that the window may hold.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineDecoder(LineOptics optics, Light seen, int?[] known, float[] before, int widestWindow)
    {
        this.optics = optics;
        this.before = before;
        var scale = optics.Scales[optics.Scales.Length / 2];
        var (from, to) = optics.Edge.Core(Tail);
        var wanted = ((to - from) * scale) + 1;
        window = Math.Clamp((int)MathF.Ceiling(wanted), Trellis.NarrowestWindow, widestWindow);

        // How far ahead of a sample its window ends, on average.
        var lead = window * ((-from * scale) + 0.5f) / wanted;
        var steps = known.Length + (2 * window);
        trellis = new Trellis(window, steps);
        Span<float> single = stackalloc float[window];
        Span<float> pair = stackalloc float[window];
        var i = 0;
        for (var step = 0; step < steps; step++)
        {
            var newest = step - window;
            trellis.Advance(newest >= 0 && newest < known.Length ? known[newest] : 0);
            for (; i < seen.Values.Length && optics.Places[i] + lead < newest + 1.5f; i++)
            {
                if (newest >= 0)
                {
                    var tails = Shares(i, newest - window + 1, seen.Weights[i], single, pair);
                    trellis.Observe(tails - (seen.Values[i] * seen.Weights[i]), single, pair);
                }
            }
        }
    }

    public float[] BestInk() => trellis.BestPath()[window..^window];

    /// <summary>For each cell, the squared error that its other value would add.</summary>
    public float[] Margins() => trellis.Margins()[window..^window];

    public void Dispose() => trellis.Dispose();

    /// <summary>
    /// Fills in what each cell of the window adds to sample i, and returns what the cells outside it add. Spread ink
    /// adds a line at each edge where neighbours a and b differ, and that is where a + b − 2ab is 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Shares(int i, int oldest, float weight, Span<float> single, Span<float> pair)
    {
        var (first, last) = optics.EdgesInSight(i);
        var edge = optics.Edge;
        var sharpness = 1 / optics.Scales[i];
        var place = optics.Places[i];
        var spread = optics.Spread * sharpness * weight;
        var outside = 0f;
        var start = Math.Min(first - 1, oldest);
        var left = edge.At((place - start) * sharpness);
        for (var cell = start; cell <= Math.Max(last, oldest + window - 1); cell++)
        {
            var right = edge.At((place - cell - 1) * sharpness);
            var share = (left.X - right.X) * weight;
            var bit = cell - oldest;
            if (bit >= 0 && bit < window)
            {
                single[bit] = share + (spread * ((bit > 0 ? left.Y : 0) + (bit < window - 1 ? right.Y : 0)));
                pair[bit] = -2 * spread * left.Y;
            }
            else if (cell >= 0 && cell < before.Length)
            {
                outside += share * before[cell];
            }

            left = right;
        }

        return outside;
    }
}
