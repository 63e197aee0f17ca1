using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>Samples along a row of cells: stripes, or a stretch of a trace.</summary>
internal sealed class LineScene(LineSamples line, Expectations expected, int?[] known, float[][] shapes)
    : Scene(line.Tone, expected, shapes)
{
    /// <summary>The search's trellis holds a disc of radius 4 cells; each further cell would double its work.</summary>
    private const int SearchWindow = 9;

    /// <summary>Wider than this, in cells, no noise is low enough.</summary>
    private const double WidestBlur = 8;

    private readonly float[] undecided = Array.ConvertAll(known, value => value ?? Ink.Undecided);

    public LineSamples Line => line;

    public int Cells => known.Length;

    public override double Independent => Math.Min(line.Values.Length, Cells);

    public override long TurnWork => 300L * line.Values.Length;

    public override float[] Samples(Instrument instrument) => line.Values;

    public override float[] Decode(Instrument instrument, Light light, Trial? before)
    {
        var tails = before?.Ink.Length == Cells ? before.Ink : undecided;
        var seen = this.SeenCoverage(instrument, light);
        using var decoder = new LineDecoder(OpticsOf(instrument), seen, known, tails, SearchWindow);
        return decoder.BestInk();
    }

    /// <summary>The decoder for a trial's instrument, with a wider window if the blur needs it.</summary>
    public LineDecoder Examine(Trial trial) => Decoder(trial, known, Trellis.WidestWindow);

    /// <summary>The best bits in which one cell differs from a trial's, or null if that cell is known.</summary>
    public float[]? Contradict(Trial trial, int cell)
    {
        if (known[cell] is not null)
        {
            return null;
        }

        int?[] forced = [.. known];
        forced[cell] = 1 - (int)trial.Ink[cell];
        using var decoder = Decoder(trial, forced, SearchWindow);
        return decoder.BestInk();
    }

    public override Coverage Cover(Instrument instrument, float[] ink, bool withSlopes) =>
        OpticsOf(instrument).Cover(ink, withSlopes);

    public override Instrument Confine(Instrument instrument)
    {
        // The line must run forwards, over about as many cells as there are.
        instrument[Quantity.Across, 1] = Math.Clamp(instrument[Quantity.Across, 1], Cells / 8.0, 8.0 * (Cells + 16));
        return Expected.Enforce(instrument, line.Binning, WidestBlur * PitchOf(instrument));
    }

    /// <summary>The samples in one cell, on average.</summary>
    public double PitchOf(Instrument instrument) =>
        (line.Values.Length - 1) / (2 * (instrument[Quantity.Across, 1] + instrument[Quantity.Across, 3]));

    public LineOptics OpticsOf(Instrument instrument) =>
        new(instrument, Shapes, line.MeasuredEdge ?? EdgeShapes.Of(instrument.Kind));

    private LineDecoder Decoder(Trial trial, int?[] cells, int window)
    {
        var seen = this.SeenCoverage(trial.Instrument, LightOf(trial.Instrument));
        return new LineDecoder(OpticsOf(trial.Instrument), seen, cells, trial.Ink, window);
    }
}

/// <summary>Samples along a line, thinned to a few for each cell.</summary>
/// <param name="Values">The samples.</param>
/// <param name="Tone">How they turn into light.</param>
/// <param name="Binning">How many of the user's samples, in a row, were averaged into each.</param>
/// <param name="MeasuredEdge">The edge under a stated kernel, or null.</param>
internal sealed record LineSamples(float[] Values, Tone Tone, int Binning, EdgeShapes? MeasuredEdge);
