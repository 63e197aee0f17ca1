using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>Reads a known number of cells between two blank margins.</summary>
internal sealed class StripeReader(int cells, RestoreOptions stated, Run run)
{
    /// <summary>The position along a longer row wanders too far for a cubic, and for the search.</summary>
    public const int MostCells = 1000;

    private const int MostExpeditions = 40;
    private const int MostChallengers = 48;

    /// <summary>More samples than this in a cell add work, and nothing that their mean does not hold.</summary>
    private const double SamplesPerCell = 2.5;

    /// <summary>
    /// The margin that is kept, in cells. Farther out, the paper says little about the light on the code.
    /// </summary>
    private const int MarginCells = 8;

    public Reading Read(ScanLine line) => Read(line.Samples, isPhotograph: true, line.Averaged, at => line.PointAt(at));

    public Reading Read(float[] samples)
    {
        if (samples.Length < cells + 2)
        {
            throw Require.Failure($"There are {samples.Length} samples: too few for {cells} cells and their margins.");
        }

        return Read(samples, isPhotograph: false, averaged: 1, at => (at, 0));
    }

    private Reading Read(float[] profile, bool isPhotograph, int averaged, Func<double, (double, double)> pointAt)
    {
        NoiseLevel.RequireDetail(profile, "The line", "It must cross the stripes, from one blank margin to the other.");
        var tone = new Tone(stated.Levels ?? Anchors(profile, isPhotograph), isPhotograph);
        var (start, end) = MarginsOf(profile, tone).Ends(0.06);
        var pitch = (end - start) / cells;
        var first = (int)Math.Max(0, start - (MarginCells * pitch));
        var last = (int)Math.Min(profile.Length - 1, end + (MarginCells * pitch) + 1);
        var binning = Math.Max(1, (int)(pitch / SamplesPerCell));
        var samples = Smoothing.Binned(profile[first..(last + 1)], binning);
        var line = new LineSamples(
            samples,
            tone,
            binning,
            stated.Kernel is { } weights ? EdgeShapes.Of(weights) : null
        );
        var starts = StartsFor(line, cells);
        var found = new Consensus(starts.Scene, starts, run) { MostExpeditions = MostExpeditions }.Seek();
        (double, double) Unbinned(double at) => pointAt(first + LineFindings.Unbinned(at, binning));
        var pixelNoise = NoiseLevel.White(profile) * Math.Sqrt(averaged);
        return Report(starts.Scene, found, averaged * binning, Unbinned) with { PixelNoise = pixelNoise };
    }

    private StripeStarts StartsFor(LineSamples line, int count)
    {
        var known = new int?[count];
        known[0] = known[^1] = 1;
        var expected = StripeStarts.Expect(stated, line.Tone.IsPhotograph, count);
        var scene = new LineScene(line, expected, known, Polynomials.AlongLine(line.Values.Length));
        return new StripeStarts(scene, MarginsOf(line.Values, line.Tone));
    }

    private Reading Report(LineScene scene, Consensus found, int averaged, Func<double, (double, double)> pointAt)
    {
        var best = found.Best;
        var statedVariance = Findings.StatedVariance(scene, averaged);
        var doubts = new LineDoubts(scene, best, statedVariance);
        Trial[] rivals = [.. found.Minima, .. doubts.Challengers(run.IsInterrupted ? 0 : MostChallengers)];
        if (rivals.MinBy(rival => rival.Cost) is { } winner && winner != best)
        {
            best = scene.Settle(winner, turns: 5);
            doubts = new LineDoubts(scene, best, statedVariance);
            rivals = [.. rivals, .. doubts.Challengers(MostChallengers)];
        }

        doubts.Hear(rivals);
        var instrument = best.Instrument;
        var optics = scene.OpticsOf(instrument);
        var start = LineFindings.SampleAt(optics.Places, 0);
        var end = LineFindings.SampleAt(optics.Places, cells);
        var model = Findings.Model(scene, instrument, doubts.Residual, averaged) with
        {
            Width = instrument.Width * scene.Line.Binning,
            Pitch = (end - start) * scene.Line.Binning / cells,
            Outline = [pointAt(start), pointAt(end)],
        };
        var fitted = Findings.Fitted(scene.Line.Values, doubts.Residual, scene.Tone);
        return new Reading(
            best.Ink,
            Contagion.Stripes.Spread(found.WithDissent(doubts.Doubts, best)),
            model,
            LineFindings.View(optics, scene.Line.Values, fitted, optics.Places)
        )
        {
            WhiteNoise = NoiseLevel.White(doubts.Residual) * scene.Tone.Span,
            IsFinished = !found.WasCutShort,
            Caveat = found.Caveat
                ?? RunLengths.CommonFactor(best.Ink)
                ?? Recount.Of(best, count => StartsFor(scene.Line, count), run),
            Suspects =
                "Check the number of cells, and that the line begins and ends in the blank margin "
                + "and crosses nothing but the stripes.",
        };
    }

    /// <summary>Ink is dark in a photograph. In other samples it is whichever way they go from the margins.</summary>
    private static Levels Anchors(float[] samples, bool isPhotograph)
    {
        var inkIsHigh = isPhotograph || samples.Average() > (samples[0] + samples[^1]) / 2;
        return inkIsHigh ? new Levels(samples.Min(), samples.Max()) : new Levels(samples.Max(), samples.Min());
    }

    private Margins MarginsOf(float[] samples, Tone tone) => new(tone.ToLight(samples, gamma: 1).Values, cells);
}
