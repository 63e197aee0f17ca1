using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;
using MathNet.Numerics.Statistics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>Makes scenes of the parts of a picture. The pixels just beyond each part are unknowns too.</summary>
internal sealed class PictureScenes
{
    /// <summary>The side of the part on which the blur is sought: enough for a few strokes, and quick.</summary>
    private const int PilotSide = 64;

    private const int SmallestSide = 8;

    private readonly Run run;
    private readonly Tone tone;
    private RestoreOptions stated;

    public PictureScenes(GreyImage picture, RestoreOptions stated, Run run)
    {
        this.stated = stated;
        this.run = run;
        var rows = picture.Shape.Rows;
        var columns = picture.Shape.Columns;
        if (Math.Min(rows, columns) < SmallestSide || Math.Max(rows, columns) > Limits.ImageSide)
        {
            const string Remedy = "Crop it, or pick out a part with a line or corners";
            throw Require.Failure(
                $"The picture is {rows}x{columns}, but sides must be {SmallestSide} to {Limits.ImageSide}. {Remedy}."
            );
        }

        var widest = Spot.WidestScale(stated.Blur ?? BlurKind.Weights, Sampling, Spot.FarthestReach + 1);
        if (new Expectations(stated, isPhotograph: true).Scale > widest)
        {
            throw Require.Failure($"The stated blur reaches past {Spot.FarthestReach} pixels. Scale the picture down.");
        }

        Whole = new Tile(0, 0, rows, columns);
        Samples = Polynomials.Tabulate(rows * columns, i => picture.Samples[i]);
        Pilot = Busiest();
        var pilot = Pilot.Cut(Samples, Whole);
        NoiseLevel.RequireDetail(pilot, "The picture", "It must show ink on paper.");
        tone = new Tone(stated.Levels ?? new Levels(pilot.Min(), pilot.Max()), IsPhotograph: true);
    }

    public Tile Whole { get; }

    /// <summary>The part on which the blur is sought.</summary>
    public Tile Pilot { get; }

    public float[] Samples { get; }

    public Sampling Sampling => new(CellAxes.Pixels, Phases: 1, Aperture: 0, stated.Kernel);

    /// <summary>The pixels that a part's bits cover: its own, and those whose blur may reach it.</summary>
    public static Tile WithSurround(Tile part)
    {
        const int Reach = Spot.FarthestReach;
        return new(part.Top - Reach, part.Left - Reach, part.Rows + (2 * Reach), part.Columns + (2 * Reach));
    }

    /// <summary>Whether nothing is stated of the blur.</summary>
    public bool IsBlurFree => stated is { Blur: null, Kernel: null };

    /// <summary>The same picture under a known kernel.</summary>
    public PictureScenes Under(double[,] kernel)
    {
        var copy = (PictureScenes)MemberwiseClone();
        copy.stated = stated with { Kernel = kernel };
        return copy;
    }

    /// <summary>The instrument of one part, with its slopes of light carried on to another.</summary>
    public static Instrument Carried(Instrument instrument, Tile from, Tile to)
    {
        var carried = instrument.Copy();
        foreach (var level in (Quantity[])[Quantity.Zero, Quantity.One])
        {
            var across = instrument[level, 1] / from.Columns;
            var down = instrument[level, 2] / from.Rows;
            carried[level] +=
                2 * ((across * (to.MiddleColumn - from.MiddleColumn)) + (down * (to.MiddleRow - from.MiddleRow)));
            carried[level, 1] = across * to.Columns;
            carried[level, 2] = down * to.Rows;
            carried[level, 3] = carried[level, 4] = carried[level, 5] = 0;
        }

        return carried;
    }

    /// <summary>
    /// The scene of a part. Its instrument is expected to be <paramref name="like"/> a known one, if given.
    /// </summary>
    public PlaneScene Of(Tile tile, Instrument? like)
    {
        var expected = new Expectations(stated, isPhotograph: true);
        var trust = like is null ? 1 : 0.1;
        expected.Allow(Quantity.Zero, like?[Quantity.Zero] ?? 0, trust, 0.1, 0.1, 0.02, 0.02, 0.02);
        expected.Allow(Quantity.One, like?[Quantity.One] ?? 1, trust, 0.03, 0.03);
        expected.Allow(Quantity.Gamma, like?[Quantity.Gamma] ?? 1.6, 0.6 * trust);
        expected.Allow(Quantity.LogScale, like?[Quantity.LogScale], trust);
        expected.Allow(Quantity.Softness, like?[Quantity.Softness] ?? 0.1, 0.2 * trust);
        expected.Allow(Quantity.Angle, like?[Quantity.Angle], trust);
        var samples = tile.Cut(Samples, Whole);
        var layout = new PlaneLayout(tile.Rows, tile.Columns, Spot.FarthestReach, Sampling);
        var shapes = Polynomials.OverPlane(tile.Rows, tile.Columns);
        return new PlaneScene(new PlaneSamples(layout, tone, shapes, _ => samples), expected, Effort.Thorough, run);
    }

    /// <summary>
    /// The levels lie near the extremes, but the rarer colour is thin, and a blur keeps it from its level.
    /// </summary>
    public static void Illuminate(Instrument instrument, PlaneScene scene, double deviation)
    {
        instrument[Quantity.Gamma] = scene.Expected.Gamma ?? 1.5;
        var light = scene.LightOf(instrument).Values;
        var mean = light.Average();
        var shortfall = Math.Min(0.1 * deviation, 0.3);
        var lightest = light.Quantile(0.02);
        var darkest = light.Quantile(0.995);
        instrument[Quantity.Zero] = lightest - (mean > 0.5 ? shortfall : 0);
        instrument[Quantity.One] = Math.Min(
            darkest + (mean < 0.5 ? shortfall : 0),
            scene.Tone.Blackest(instrument[Quantity.Gamma])
        );
    }

    private Tile Busiest()
    {
        const int Lag = 4;
        double Activity(Tile tile)
        {
            var values = tile.Cut(Samples, Whole);
            var sum = 0.0;
            for (var i = Lag * (tile.Columns + 1); i < values.Length; i++)
            {
                var across = i % tile.Columns >= Lag ? values[i] - values[i - Lag] : 0;
                sum += Math.Pow(across, 2) + Math.Pow(values[i] - values[i - (Lag * tile.Columns)], 2);
            }

            return sum;
        }

        var rows = Math.Min(PilotSide, Whole.Rows);
        var columns = Math.Min(PilotSide, Whole.Columns);
        IEnumerable<int> Starts(int length, int side) =>
            Enumerable.Range(0, 1 + (2 * length / side)).Select(i => Math.Min(i * side / 2, length - side)).Distinct();
        return Starts(Whole.Rows, rows)
            .SelectMany(top => Starts(Whole.Columns, columns).Select(left => new Tile(top, left, rows, columns)))
            .MaxBy(Activity)!;
    }
}
