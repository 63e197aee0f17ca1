using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>Reads a grid of cells on a blank ground.</summary>
internal static class GridReader
{
    /// <summary>The largest deviation of a blur that is tried, in cells: a disc of radius 2.6.</summary>
    private const double WidestBlur = 1.3;

    private const int MostExpeditions = 8;

    public static Reading Read(GridFrame frame, RestoreOptions stated, Run run)
    {
        var grid = new RectifiedGrid(frame);
        var scene = SceneOf(grid, stated, run);
        var starts = new PlaneStarts(scene, WidestBlur, (at, _, random) => Illuminate(at, scene, grid.Margin, random));
        var careful = scene.With(Effort.Thorough);
        var found = new Consensus(scene, starts, run)
        {
            MostExpeditions = MostExpeditions,
            Polisher = careful,
            Draw = trial => Picture(frame, trial),
        }.Seek();
        return Report(grid, careful, found);
    }

    private static BinaryImage Picture(GridFrame frame, Trial trial) =>
        new(frame.Size.Rows, frame.Size.Columns, Ink.ToVector(trial.Ink));

    private static PlaneScene SceneOf(RectifiedGrid grid, RestoreOptions stated, Run run)
    {
        var sampling = new Sampling(grid.Frame.Axes, RectifiedGrid.Phases, grid.Aperture, stated.Kernel);
        var layout = new PlaneLayout(grid.Rows, grid.Columns, -grid.Margin, sampling);
        var shapes = Polynomials.OverPlane(grid.Rows * layout.Phases, layout.Width);
        float[] Read(Instrument at) => grid.Samples(at.Field(Quantity.Across, shapes), at.Field(Quantity.Down, shapes));
        var samples = Read(new Instrument(default));
        NoiseLevel.RequireDetail(
            samples,
            "The region within the corners",
            "They must be the corners of the grid itself."
        );
        var tone = new Tone(stated.Levels ?? new Levels(samples.Min(), samples.Max()), IsPhotograph: true);
        var expected = new Expectations(stated, isPhotograph: true);
        expected.Allow(Quantity.Zero, 0, 1, 0.3, 0.3, 0.1, 0.1, 0.1);
        expected.Allow(Quantity.One, 1.1, 1, 0.2, 0.2);
        expected.AllowGamma();

        // The first four terms move the corners, and the last two bend the sides, as a lens or a curved label does.
        expected.Allow(Quantity.Across, 0, 0.3, 0.3, 0.3, 0.3, 0.1, 0.1);
        expected.Allow(Quantity.Down, 0, 0.3, 0.3, 0.3, 0.3, 0.1, 0.1);
        expected.Allow(Quantity.LogScale, null, 1, 0.05, 0.05);
        expected.Allow(Quantity.Softness, 0.1, 0.2);
        expected.Allow(Quantity.Angle, null, 1);
        expected.Allow(Quantity.Spread, 0, 0.03);
        return new PlaneScene(new PlaneSamples(layout, tone, shapes, Read), expected, Effort.Quick, run);
    }

    /// <summary>The outermost samples give the light of a 0, and the grid's mean lies about half way to a 1.</summary>
    private static void Illuminate(Instrument instrument, PlaneScene scene, int margin, Random random)
    {
        instrument[Quantity.Gamma] = scene.Expected.Gamma ?? (random.Chance(0.75) ? Expectations.CameraGamma : 1);
        var rows = scene.LightOf(instrument).Values.Chunk(scene.Layout.Width).ToArray();
        var inset = margin * scene.Layout.Phases;
        var mean = rows[inset..^inset].Average(row => row[inset..^inset].Average());
        if (margin > 0)
        {
            var left = rows.Average(row => row[0]);
            var right = rows.Average(row => row[^1]);
            var top = rows[0].Average();
            var bottom = rows[^1].Average();
            instrument[Quantity.Zero] = (left + right + top + bottom) / 4;
            instrument[Quantity.Zero, 1] = (right - left) / 2;
            instrument[Quantity.Zero, 2] = (bottom - top) / 2;
        }

        var darkShare = random.Between(0.42, 0.58);
        var one = Math.Max(double.Lerp(instrument[Quantity.Zero], mean, 1 / darkShare), 0.95);
        instrument[Quantity.One] = Math.Min(one, scene.Tone.Blackest(instrument[Quantity.Gamma]));
    }

    private static Reading Report(RectifiedGrid grid, PlaneScene scene, Consensus found)
    {
        var best = found.Best;
        var instrument = best.Instrument;
        var averaged = Math.Max(1, Math.Pow(grid.Frame.Axes.Pitch / RectifiedGrid.Phases, 2));
        var doubts = new PlaneDoubts(scene, best, Findings.StatedVariance(scene, averaged));
        Odds.Hear(doubts.Nats, scene, best, found.Minima, doubts.Residual.Length / doubts.Resemblance);
        var model = PlaneFindings.Model(scene, instrument, doubts.Residual, averaged) with
        {
            Outline = Array.ConvertAll(grid.Frame.Corners(0), corner => Moved(grid, instrument, corner)),
        };
        var view = PlaneFindings.View(
            scene,
            instrument,
            scene.Samples(instrument),
            doubts.Residual,
            scene.Layout.Width
        );
        return new Reading(
            best.Ink,
            found.WithDissent(Contagion.Plane.Spread(Array.ConvertAll(doubts.Nats, Odds.Doubt)), best),
            model,
            view
        )
        {
            Size = grid.Frame.Size,
            WhiteNoise = NoiseLevel.White(doubts.Residual) * scene.Tone.Span,
            PixelNoise = NoiseLevel.White(grid.Frame.MiddleRow()),
            IsFinished = !found.WasCutShort,
            Caveat = found.Caveat,
            Suspects =
                "Check the rows and columns, and that the corners are the grid's own, to within half a cell, "
                + "with blank ground around them.",
        };
    }

    private static (double X, double Y) Moved(RectifiedGrid grid, Instrument instrument, (double U, double V) corner)
    {
        const int Phases = RectifiedGrid.Phases;
        var x = Polynomials.Centred(((corner.U + grid.Margin) * Phases) - 0.5, grid.Columns * Phases);
        var y = Polynomials.Centred(((corner.V + grid.Margin) * Phases) - 0.5, grid.Rows * Phases);
        double Shift(Quantity along) =>
            Enumerable
                .Range(0, Instrument.Orders)
                .Sum(order => instrument[along, order] * Polynomials.PlaneTerm(order, x, y));
        return grid.Frame.At(corner.U - Shift(Quantity.Across), corner.V - Shift(Quantity.Down));
    }
}
