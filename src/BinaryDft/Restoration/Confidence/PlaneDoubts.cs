using System.Numerics.Tensors;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;
using BinaryDft.Internal.Restoration.Planes;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>The lead of each bit of a plane over the cheapest way to change it, in nats.</summary>
internal sealed class PlaneDoubts
{
    /// <param name="scene">The samples.</param>
    /// <param name="best">The answer.</param>
    /// <param name="statedVariance">The least variance to assume, in the residual's units.</param>
    public PlaneDoubts(PlaneScene scene, Trial best, double statedVariance)
    {
        var layout = scene.Layout;
        var light = scene.LightOf(best.Instrument);
        var energy = scene.Energy(best.Instrument, light, best);
        var canvas = energy.Canvas;
        Residual = scene.Residual(best.Instrument, best.Ink);
        var weights = scene.SeenCoverage(best.Instrument, light).Weights;
        var errors = new float[Residual.Length];
        TensorPrimitives.Divide(Residual, weights, errors);
        Resemblance = Math.Max(1, ResemblanceToACell(errors, layout, energy));
        var floor = Math.Max(
            NoiseLevel.MeanSquare(errors),
            Math.Max(statedVariance, InstrumentFit.LeastVariance) / NoiseLevel.MeanSquare(weights)
        );

        // A place where the search is stuck, or where glare falls, shows as a larger misfit around it.
        TensorPrimitives.Multiply(errors, errors, errors);
        var nearby = Smoothing.Nearby(errors, layout.Width, Math.Max(2, canvas.Border / 2) * layout.Phases);
        var cells = canvas.Load(best.Ink, layout.Outset);
        var margins = new FlipChains(energy, cells, layout.Outset).Margins();
        var inset = Math.Max(0, -layout.Outset);
        var columns = layout.Columns - (2 * inset);
        Nats = new double[(layout.Rows - (2 * inset)) * columns];
        for (var i = 0; i < Nats.Length; i++)
        {
            var row = (i / columns) + inset;
            var column = (i % columns) + inset;
            var variance = Math.Max(floor, nearby[((row * layout.Width) + column) * layout.Phases]);
            Nats[i] = margins[canvas.IndexOf(row, column)] / (variance * Resemblance);
            if (layout.IsPicture)
            {
                Nats[i] *= TrustNearTheCrop(row, column, canvas);
            }
        }
    }

    /// <summary>The lead of each cell of the grid, or of each pixel that is sampled, row by row.</summary>
    public double[] Nats { get; }

    public float[] Residual { get; }

    /// <summary>See <see cref="NoiseLevel.Resemblance"/>.</summary>
    public double Resemblance { get; }

    /// <summary>
    /// The probability that each pixel of a picture is wrong. A wrong instrument moves the outlines of the ink, and
    /// leaves the pixels inside a patch alone: in simulated drawings they are wrong a twentieth as often as their
    /// leads say.
    /// </summary>
    public double[] OfPixels(float[] ink, PlaneLayout layout)
    {
        const double InsideAPatch = 0.05;
        var alone = Array.ConvertAll(Nats, Odds.Doubt);
        var doubts = Contagion.Plane.Spread(alone);
        var stride = layout.InkColumns;
        for (var i = 0; i < doubts.Length; i++)
        {
            var at = (((i / layout.Columns) + layout.Outset) * stride) + (i % layout.Columns) + layout.Outset;
            if (ink[at - 1] + ink[at + 1] + ink[at - stride] + ink[at + stride] == 4 * ink[at])
            {
                doubts[i] = InsideAPatch * alone[i];
            }
        }

        return doubts;
    }

    /// <summary>
    /// The unseen pixels past a crop can hide a change by more flips than a chain tries. So a lead counts in full only
    /// from half of the blur's reach inwards, and for a sixth at the very edge.
    /// </summary>
    private static double TrustNearTheCrop(int row, int column, Canvas canvas)
    {
        const double AtTheEdge = 1 / 6.0;
        var inwards = Math.Min(Math.Min(row, canvas.Rows - 1 - row), Math.Min(column, canvas.Columns - 1 - column));
        var share = Math.Min(1, 2.0 * inwards / canvas.Border);
        return double.Lerp(AtTheEdge, 1, share * share);
    }

    private static double ResemblanceToACell(float[] errors, PlaneLayout layout, PlaneEnergy energy)
    {
        var canvas = energy.Canvas;
        var echo = canvas.Blank();
        new PlaneEnergy(canvas, energy.Kernels, layout.Split(errors, canvas), smoothness: 0).Gradient(
            canvas.Blank(),
            echo
        );
        var white = energy.CellStiffness * NoiseLevel.MeanSquare(errors);
        return white > 0 ? NoiseLevel.MeanSquare(canvas.Store(echo, 0)) / white : 1;
    }
}
