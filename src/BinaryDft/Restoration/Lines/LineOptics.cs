using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// One instrument laid along a line: where each sample lies, and how it sees each edge. Edge n is the start of cell n.
/// </summary>
internal sealed class LineOptics
{
    /// <summary>No blur is modelled as wider than this many cells, whatever a stray step of the fit asks for.</summary>
    private const float WidestScale = 12;

    private const float NarrowestScale = 0.005f;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineOptics(Instrument instrument, float[][] shapes, EdgeShapes edges)
    {
        Places = instrument.Field(Quantity.Across, shapes);
        Edge = edges.At(instrument[Quantity.Softness], instrument[Quantity.Skew]);
        Spread = (float)instrument[Quantity.Spread];
        Scales = instrument.Field(Quantity.LogScale, shapes);
        TensorPrimitives.Exp(Scales, Scales);
        var cellsPerSample = (Places[^1] - Places[0]) / (Places.Length - 1);
        for (var i = 0; i < Scales.Length; i++)
        {
            Scales[i] = Math.Clamp(Scales[i] * cellsPerSample, NarrowestScale, WidestScale);
        }
    }

    /// <summary>The place of each sample, in cells.</summary>
    public float[] Places { get; }

    /// <summary>The scale of the blur at each sample, in cells.</summary>
    public float[] Scales { get; }

    public Edge Edge { get; }

    public float Spread { get; }

    /// <summary>The first and last edge that sample i sees neither wholly before it nor wholly after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int Last) EdgesInSight(int i) =>
        (
            (int)MathF.Ceiling(Places[i] - (Edge.End * Scales[i]) - Math.Abs(Spread)),
            (int)MathF.Floor(Places[i] - (Edge.Start * Scales[i]) + Math.Abs(Spread))
        );

    /// <summary>The blurred ink at each sample. Cells past the ends of <paramref name="ink"/> are blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Coverage Cover(float[] ink, bool withSlopes)
    {
        var values = new float[Places.Length];
        var count = withSlopes ? values.Length : 0;
        float[] byPlace = new float[count],
            byScale = new float[count],
            bySpread = new float[count];
        float[] bySoftness = new float[count],
            bySkew = new float[count];

        // Ink that spreads starts early and ends late.
        var rises = new float[ink.Length + 1];
        var places = new float[ink.Length + 1];
        var edgesBefore = new int[ink.Length + 2];
        var edges = 0;
        for (var n = 0; n <= ink.Length; n++)
        {
            rises[edges] = (n < ink.Length ? ink[n] : 0) - (n > 0 ? ink[n - 1] : 0);
            places[edges] = n - (rises[edges] * Spread);
            edges += rises[edges] == 0 ? 0 : 1;
            edgesBefore[n + 1] = edges;
        }

        var edge = Edge;
        for (var i = 0; i < values.Length; i++)
        {
            var (first, last) = EdgesInSight(i);
            first = Math.Clamp(first, 0, ink.Length + 1);
            last = Math.Clamp(last, -1, ink.Length);
            var sharpness = 1 / Scales[i];
            var sum = new Vector4(first > 0 && first <= ink.Length ? ink[first - 1] : 0, 0, 0, 0);
            var moment = 0f;
            var steepness = 0f;
            for (var e = edgesBefore[first]; e < edgesBefore[last + 1]; e++)
            {
                var distance = (Places[i] - places[e]) * sharpness;
                var step = edge.At(distance);
                sum += step * rises[e];
                moment += step.Y * rises[e] * distance;
                steepness += step.Y;
            }

            values[i] = sum.X;
            if (withSlopes)
            {
                byPlace[i] = sum.Y * sharpness;
                byScale[i] = -moment;
                bySpread[i] = steepness * sharpness;
                bySoftness[i] = sum.Z;
                bySkew[i] = sum.W;
            }
        }

        return new Coverage(
            values,
            new()
            {
                [Quantity.Across] = byPlace,
                [Quantity.LogScale] = byScale,
                [Quantity.Spread] = bySpread,
                [Quantity.Softness] = bySoftness,
                [Quantity.Skew] = bySkew,
            }
        );
    }
}
