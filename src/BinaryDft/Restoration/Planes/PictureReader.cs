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
    private const int MostTurnsInATile = 8;

    /// <summary>Below 20×20, the unseen pixels around a crop are about as many as the samples.</summary>
    private const int FewestPixels = 400;

    private static readonly Caveat TooSmall = new(
        "So few pixels cannot vouch for both the blur and themselves.",
        "Crop the picture less tightly.",
        LeastDoubt: 0.02
    );

    private readonly Run run;
    private readonly PilotFit pilot;
    private readonly float[] ink;
    private readonly float[] residual;
    private readonly double[] doubts;

    private PictureReader(PilotFit pilot, Run run)
    {
        this.pilot = pilot;
        this.run = run;

        // A tile that is never reached keeps its threshold, with no confidence.
        var part = Scenes.Pilot.Cut(Scenes.Samples, Scenes.Whole);
        var middle = (part.Min() + part.Max()) / 2;
        ink = Array.ConvertAll(Scenes.Samples, sample => sample > middle ? 1f : 0f);
        residual = new float[ink.Length];
        doubts = new double[ink.Length];
        Array.Fill(doubts, 0.5);
    }

    private PictureScenes Scenes => pilot.Scenes;

    public static Reading Read(GreyImage picture, RestoreOptions stated, Run run) =>
        new PictureReader(PicturePilot.Find(new PictureScenes(picture, stated, run), run), run).Read();

    private Reading Read()
    {
        var first = new TileFit(Scenes.Pilot, pilot.Best.Instrument);
        Record(Scenes.Pilot, Scenes.Pilot, Scenes.Of(Scenes.Pilot, like: null), pilot.Best);
        var (isFinished, (part, instrument)) = Scenes.Pilot == Scenes.Whole ? (true, first) : ReadTiles(first);
        var scene = Scenes.Of(part, instrument);
        var rows = Scenes.Whole.Rows;
        var columns = Scenes.Whole.Columns;

        // A tile that was not read has no residual.
        var errors = isFinished ? residual : Scenes.Pilot.Cut(residual, Scenes.Whole);
        var model = PlaneFindings.Model(scene, instrument, errors, averaged: 1) with
        {
            Outline = [(-0.5, -0.5), (columns - 0.5, -0.5), (columns - 0.5, rows - 0.5), (-0.5, rows - 0.5)],
        };
        var view = PlaneFindings.View(scene, instrument, Scenes.Samples, residual, columns);
        return new Reading(ink, doubts, PlaneFindings.WithBlur(model, pilot.NearestKind ?? instrument), view)
        {
            Size = new Shape(rows, columns),
            WhiteNoise = NoiseLevel.White(errors) * scene.Tone.Span,
            IsFinished = isFinished && !pilot.WasCutShort,
            Caveat = ink.Length < FewestPixels ? TooSmall : null,
            Suspects =
                "The picture may hold more than two shades, or detail finer than a pixel. "
                + "For a barcode or a grid of cells, give a line or corners.",
        };
    }

    /// <summary>Whether every tile was read, and the fit of the one nearest the pilot.</summary>
    private (bool IsFinished, TileFit Home) ReadTiles(TileFit first)
    {
        var tiles = Scenes.Whole.Split(TileSide);
        var overlap = 4 + (3 * new Spot(first.Instrument, Scenes.Sampling).Reach / 2);
        var rows = tiles.GetLength(0);
        var columns = tiles.GetLength(1);
        var places = Enumerable.Range(0, tiles.Length).Select(i => (Row: i / columns, Column: i % columns)).ToArray();
        var home = places.MinBy(at => tiles[at.Row, at.Column].DistanceTo(Scenes.Pilot));
        var rings = places.ToLookup(at => Math.Max(Math.Abs(at.Row - home.Row), Math.Abs(at.Column - home.Column)));
        var fits = new TileFit?[rows, columns];
        var crew = new Crew(parallel: true);
        var done = 0;
        void ReadAt((int Row, int Column) at)
        {
            var inner = fits[at.Row + Math.Sign(home.Row - at.Row), at.Column + Math.Sign(home.Column - at.Column)];
            fits[at.Row, at.Column] = ReadTile(tiles[at.Row, at.Column], overlap, inner ?? first);
            if (fits[at.Row, at.Column] is not null)
            {
                var share = (double)Interlocked.Increment(ref done) / tiles.Length;
                run.Report("Reading the picture", share, () => Scenes.Whole.Draw(ink));
            }
        }

        for (var distance = 0; distance < rings.Count && !run.ShouldStop; distance++)
        {
            var ring = rings[distance].ToArray();
            crew.For(ring.Length, i => ReadAt(ring[i]));
        }

        return (done == tiles.Length, fits[home.Row, home.Column] ?? first);
    }

    /// <summary>Null if the run was interrupted.</summary>
    private TileFit? ReadTile(Tile tile, int overlap, TileFit neighbour)
    {
        if (run.IsInterrupted)
        {
            return null;
        }

        var part = tile.Widened(overlap, Scenes.Whole);
        var start = PictureScenes.Carried(neighbour.Instrument, neighbour.Part, part);
        var scene = Scenes.Of(part, start);
        var trial = scene.Settle(scene.Begin(start.Copy(), pilot.Best with { Ink = [] }), MostTurnsInATile);
        run.Spend(MostTurnsInATile / 2 * scene.TurnWork);
        if (run.IsInterrupted)
        {
            return null;
        }

        Record(tile, part, scene, trial);
        return new TileFit(part, trial.Instrument);
    }

    /// <summary>Keeps the pixels of <paramref name="tile"/> from the fit of a part that holds it.</summary>
    private void Record(Tile tile, Tile part, PlaneScene scene, Trial trial)
    {
        var found = new PlaneDoubts(scene, trial, Findings.StatedVariance(scene, averaged: 1));
        tile.Copy(trial.Ink, PictureScenes.WithSurround(part), ink, Scenes.Whole);
        tile.Copy(found.Residual, part, residual, Scenes.Whole);
        tile.Copy(found.OfPixels(trial.Ink, scene.Layout), part, doubts, Scenes.Whole);
    }

    private sealed record TileFit(Tile Part, Instrument Instrument);
}
