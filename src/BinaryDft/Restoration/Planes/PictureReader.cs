using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// Reads a picture as one bit for each pixel. A full search of its busiest part finds the blur. The picture is then
/// read in overlapping tiles, in rings around that part, and each tile takes its first levels from an inner neighbour.
/// So the light may vary freely, and the work grows with the area and no faster.
/// </summary>
internal sealed class PictureReader
{
    private const int TileSide = 160;

    /// <summary>The largest deviation of a blur that is tried, in pixels.</summary>
    private const double WidestBlur = 4;

    private static readonly Effort Quick = new(80, Chains: false);
    private static readonly Effort Thorough = new(300, Chains: true);

    private readonly PictureScenes scenes;
    private readonly Run run;
    private readonly float[] ink;
    private readonly float[] residual;
    private readonly double[] doubts;

    public PictureReader(GreyImage picture, RestoreOptions stated, Run run)
    {
        scenes = new PictureScenes(picture, stated, run);
        this.run = run;

        // A tile that is never reached keeps its threshold, with no confidence.
        var pilot = scenes.Pilot.Cut(scenes.Samples, scenes.Whole);
        var middle = (pilot.Min() + pilot.Max()) / 2;
        ink = Array.ConvertAll(scenes.Samples, sample => sample > middle ? 1f : 0f);
        residual = new float[ink.Length];
        doubts = new double[ink.Length];
        Array.Fill(doubts, 0.5);
    }

    public Reading Read()
    {
        var scene = scenes.Of(scenes.Pilot, like: null, Quick);
        var starts = new PlaneStarts(scene, WidestBlur, (at, deviation) =>
            PictureScenes.Illuminate(at, scene, deviation)
        );
        var expedition = new Expedition(scene, starts, new Crew(parallel: true), run)
        {
            Patience = 1,
            OnRound = best => Show("Fitting the blur", null, best),
        }.Go(Seeds.Stream(run.Seed));
        var careful = scene.With(Thorough);
        var pilot = careful.Settle(expedition.Minima[0], turns: 4);
        run.Spend(expedition.Work + (2 * careful.TurnWork));
        Record(scenes.Pilot, scenes.Pilot, careful, pilot);
        var (isFinished, home, instrument) = ReadTiles(pilot);
        var (rows, columns) = (scenes.Whole.Rows, scenes.Whole.Columns);
        var model = PlaneFindings.Model(home ?? scene, instrument, residual, averaged: 1) with
        {
            Outline = [(-0.5, -0.5), (columns - 0.5, -0.5), (columns - 0.5, rows - 0.5), (-0.5, rows - 0.5)],
        };
        return new Reading(ink, doubts, model, PlaneFindings.View(scene, instrument, scenes.Samples, residual, columns))
        {
            Size = new Shape(rows, columns),
            WhiteNoise = NoiseLevel.White(residual) * scene.Tone.Span,
            IsFinished = isFinished && !expedition.WasCutShort,
            Suspects =
                "The picture may hold more than two shades, or detail finer than a pixel. "
                + "For a barcode or a grid of cells, give a line or corners.",
        };
    }

    private (bool IsFinished, PlaneScene? Scene, Instrument Instrument) ReadTiles(Trial pilot)
    {
        var tiles = scenes.Whole.Split(TileSide);
        var overlap = 4 + (3 * new Spot(pilot.Instrument, scenes.Sampling).Reach / 2);
        var places = Enumerable
            .Range(0, tiles.Length)
            .Select(i => (Row: i / tiles.GetLength(1), Column: i % tiles.GetLength(1)))
            .ToArray();
        var home = places.MinBy(at =>
            double.Hypot(
                tiles[at.Row, at.Column].MiddleRow - scenes.Pilot.MiddleRow,
                tiles[at.Row, at.Column].MiddleColumn - scenes.Pilot.MiddleColumn
            )
        );
        var fitted = new (Tile Part, Instrument Instrument)?[tiles.GetLength(0), tiles.GetLength(1)];
        var crew = new Crew(parallel: true);
        var done = 0;
        foreach (
            var ring in places
                .GroupBy(at => Math.Max(Math.Abs(at.Row - home.Row), Math.Abs(at.Column - home.Column)))
                .OrderBy(ring => ring.Key)
                .Select(ring => ring.ToArray())
        )
        {
            if (run.ShouldStop)
            {
                break;
            }

            crew.For(ring.Length, i =>
            {
                var (row, column) = ring[i];
                var inner = fitted[row + Math.Sign(home.Row - row), column + Math.Sign(home.Column - column)];
                var (from, instrument) = inner ?? (scenes.Pilot, pilot.Instrument);
                var part = tiles[row, column].Widened(overlap, scenes.Whole);
                if (
                    !run.IsInterrupted
                    && ReadTile(
                        tiles[row, column],
                        part,
                        pilot with
                        {
                            Instrument = PictureScenes.Carried(instrument, from, part),
                            Ink = [],
                        }
                    )
                        is { } found
                )
                {
                    fitted[row, column] = (part, found);
                    Show("Reading the picture", (double)Interlocked.Increment(ref done) / tiles.Length, null);
                }
            });
        }

        return fitted[home.Row, home.Column] is var (homePart, homeInstrument)
            ? (done == tiles.Length, scenes.Of(homePart, homeInstrument, Quick), homeInstrument)
            : (false, null, pilot.Instrument);
    }

    private Instrument? ReadTile(Tile tile, Tile part, Trial start)
    {
        var scene = scenes.Of(part, start.Instrument, Quick);
        var careful = scene.With(Thorough);
        var trial = scene.Settle(scene.Begin(start.Instrument.Copy(), start), turns: 2);
        trial = careful.Settle(trial, turns: 2);
        run.Spend((3 * scene.TurnWork) + (2 * careful.TurnWork));
        if (run.IsInterrupted)
        {
            return null;
        }

        Record(tile, part, careful, trial);
        return trial.Instrument;
    }

    /// <summary>
    /// Keeps the pixels of <paramref name="tile"/> from the fit of a <paramref name="part"/> that holds it.
    /// </summary>
    private void Record(Tile tile, Tile part, PlaneScene scene, Trial trial)
    {
        var found = new PlaneDoubts(scene, trial, Findings.StatedVariance(scene, averaged: 1));
        tile.Copy(trial.Ink, WithSurround(part), ink, scenes.Whole);
        tile.Copy(found.Residual, part, residual, scenes.Whole);
        tile.Copy(Array.ConvertAll(found.Nats, Odds.Doubt), part, doubts, scenes.Whole);
    }

    private static Tile WithSurround(Tile part) =>
        new(
            part.Top - Spot.FarthestReach,
            part.Left - Spot.FarthestReach,
            part.Rows + (2 * Spot.FarthestReach),
            part.Columns + (2 * Spot.FarthestReach)
        );

    private void Show(string stage, double? fraction, Trial? pilot) => run.Report(stage, fraction, () =>
        {
            var shown = pilot is null ? scenes.Whole : scenes.Pilot;
            var bits = pilot is null ? ink : shown.Cut(pilot.Ink, WithSurround(shown));
            return new BinaryImage(shown.Rows, shown.Columns, Ink.ToVector(bits));
        });
}
