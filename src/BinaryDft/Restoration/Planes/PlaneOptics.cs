using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// One instrument laid over a plane. One kernel serves every cell; what that leaves out, a blur that widens across the
/// plane and ink that spreads, is added to first order.
/// </summary>
internal sealed class PlaneOptics
{
    /// <summary>The step of the finite differences.</summary>
    private const float Nudge = 0.02f;

    private readonly Instrument instrument;
    private readonly PlaneLayout layout;
    private readonly float[][] shapes;
    private readonly Spot spot;

    public PlaneOptics(Instrument instrument, PlaneLayout layout, float[][] shapes)
    {
        this.instrument = instrument;
        this.layout = layout;
        this.shapes = shapes;
        spot = new Spot(instrument, layout.Sampling);
        Canvas = new Canvas(layout.Rows, layout.Columns, spot.Reach);
        Kernels = spot.Kernels(spot.Reach);
    }

    public Canvas Canvas { get; }

    public float[][] Kernels { get; }

    private bool IsUneven => instrument[Quantity.LogScale, 1] != 0 || instrument[Quantity.LogScale, 2] != 0;

    /// <summary>
    /// The blurred ink at each sample, with its slopes by the quantities in <paramref name="wanted"/>.
    /// </summary>
    public Coverage Cover(float[] ink, IEnumerable<Quantity> wanted)
    {
        var cells = Canvas.Load(ink, layout.Outset);
        var values = layout.Blur(cells, Canvas, Kernels);
        var slopes = wanted
            .Where(Matters)
            .ToDictionary(quantity => quantity, quantity => Slope(quantity, cells, values));
        if (Corrections(cells, values, slopes) is { } corrections)
        {
            TensorPrimitives.Add(values, corrections, values);
        }

        return new Coverage(values, slopes);
    }

    /// <summary>What <see cref="Kernels"/> alone leave out of each sample, or null for nothing.</summary>
    public float[]? Corrections(float[] ink)
    {
        if (!IsUneven && instrument[Quantity.Spread] == 0)
        {
            return null;
        }

        var cells = Canvas.Load(ink, layout.Outset);
        return Corrections(cells, layout.Blur(cells, Canvas, Kernels), []);
    }

    private float[]? Corrections(float[] cells, float[] values, Dictionary<Quantity, float[]> slopes)
    {
        float[]? sum = null;
        if (IsUneven)
        {
            sum = instrument.Field(Quantity.LogScale, shapes);
            TensorPrimitives.Subtract(sum, (float)instrument[Quantity.LogScale], sum);
            TensorPrimitives.Multiply(
                sum,
                slopes.GetValueOrDefault(Quantity.LogScale) ?? Slope(Quantity.LogScale, cells, values),
                sum
            );
        }

        if (instrument[Quantity.Spread] != 0)
        {
            sum ??= new float[values.Length];
            var slope = slopes.GetValueOrDefault(Quantity.Spread) ?? Slope(Quantity.Spread, cells, values);
            TensorPrimitives.MultiplyAdd(slope, (float)instrument[Quantity.Spread], sum, sum);
        }

        return sum;
    }

    private bool Matters(Quantity quantity) =>
        quantity switch
        {
            Quantity.Across or Quantity.Down or Quantity.LogScale or Quantity.Spread => true,
            Quantity.Softness => instrument.Kind != BlurKind.Gaussian,
            Quantity.Angle => instrument.Kind == BlurKind.Motion,
            _ => false,
        };

    private float[] Slope(Quantity quantity, float[] cells, float[] values)
    {
        if (quantity == Quantity.Spread)
        {
            return layout.Blur(Outlines(cells), Canvas, Kernels);
        }

        var nudged = instrument.Copy();
        nudged[quantity] += Nudge;
        var kernels = quantity switch
        {
            Quantity.Across => spot.Kernels(spot.Reach, shiftAcross: Nudge),
            Quantity.Down => spot.Kernels(spot.Reach, shiftDown: Nudge),
            _ => new Spot(nudged, layout.Sampling).Kernels(spot.Reach),
        };
        var slope = layout.Blur(cells, Canvas, kernels);
        TensorPrimitives.Subtract(slope, values, slope);
        TensorPrimitives.Divide(slope, Nudge, slope);
        return slope;
    }

    /// <summary>The length of ink's edge at each cell, each edge being shared by the two cells that it parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Outlines(float[] cells)
    {
        var outlines = Canvas.Blank();
        var stride = Canvas.Stride;
        for (int i = Canvas.Start, end = i + Canvas.Count; i < end; i++)
        {
            var around = cells[i - 1] + cells[i + 1] + cells[i - stride] + cells[i + stride];
            outlines[i] = Math.Abs(around - (4 * cells[i])) / 2;
        }

        return outlines;
    }
}
