using System.Numerics.Tensors;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>How hard a plane's bits are sought.</summary>
/// <param name="Steps">The steps of the <see cref="Relaxation"/>.</param>
/// <param name="Chains">Whether <see cref="FlipChains"/> then improve the bits.</param>
internal sealed record Effort(int Steps, bool Chains)
{
    public static Effort Quick { get; } = new(80, Chains: false);

    public static Effort Thorough { get; } = new(200, Chains: true);
}

/// <summary>The samples of a plane: a grid, or a part of a picture.</summary>
/// <param name="Layout">The cells.</param>
/// <param name="Tone">How samples turn into light.</param>
/// <param name="Shapes">The polynomials over the samples.</param>
/// <param name="Read">The samples, row by row, where an instrument puts them.</param>
internal sealed record PlaneSamples(PlaneLayout Layout, Tone Tone, float[][] Shapes, Func<Instrument, float[]> Read);

/// <summary>Samples of a plane of cells.</summary>
internal sealed class PlaneScene(PlaneSamples plane, Expectations expected, Effort effort, Run run)
    : Scene(plane.Tone, expected, plane.Shapes)
{
    /// <summary>The misfit that is assumed before there is a fit, as a variance: 2% of the contrast.</summary>
    private const double FirstVariance = 4e-4;

    /// <summary>
    /// A misfit is smooth, and misleads like this many times its variance in noise. Of 1, 2, 3 and 6, this recovered
    /// the most simulated drawings.
    /// </summary>
    private const double Caution = 3;

    /// <summary>A blur that reaches past this many cells of a code leaves nothing to read.</summary>
    private const int GridReach = 8;

    public PlaneLayout Layout => plane.Layout;

    public override double Independent => Layout.Rows * Layout.Columns;

    public override long TurnWork => (long)Layout.SampleCount * ((8 * effort.Steps) + (effort.Chains ? 2000 : 100));

    public override int Patience => 3;

    /// <summary>Wrong bits hide most of an instrument's error, so plain turns creep towards the truth.</summary>
    public override double Momentum => 1;

    public PlaneScene With(Effort other) => new(plane, Expected, other, run);

    public override float[] Samples(Instrument instrument) => plane.Read(instrument);

    public override float[] Decode(Instrument instrument, Light light, Trial? before)
    {
        var energy = Energy(instrument, light, before);
        var canvas = energy.Canvas;
        var unknown = Math.Min(Layout.Outset, canvas.Border);

        // A quick descent could not leave the bits of the turn before, so it starts afresh.
        var start = effort.Chains && before?.Ink.Length > 0 ? before.Ink : null;
        var cells = start is null ? canvas.Filled(unknown, Ink.Undecided) : canvas.Load(start, Layout.Outset);
        Relaxation.Solve(energy, cells, canvas.Filled(unknown, 1), effort.Steps, run);
        if (effort.Chains)
        {
            new FlipChains(energy, cells, Layout.Outset).Improve(run);
        }

        return canvas.Store(cells, Layout.Outset);
    }

    /// <summary>What the bits should make small, under an instrument and with what the turn before has shown.</summary>
    public PlaneEnergy Energy(Instrument instrument, Light light, Trial? before)
    {
        var optics = OpticsOf(instrument);
        var (seen, weights) = this.SeenCoverage(instrument, light);
        var ink = before?.Ink.Length > 0 ? before.Ink : null;
        if (ink is not null && optics.Corrections(ink) is { } corrections)
        {
            TensorPrimitives.Subtract(seen, corrections, seen);
        }

        var smoothness = 0.0;
        if (Layout.IsPicture)
        {
            var variance = (before?.Variance ?? FirstVariance) / NoiseLevel.MeanSquare(weights);
            smoothness =
                2 * Caution * variance * (ink is null ? InkTexture.UsualCohesion : InkTexture.Cohesion(ink, Layout));
        }

        return new PlaneEnergy(optics.Canvas, optics.Kernels, Layout.Split(seen, optics.Canvas), (float)smoothness);
    }

    public override Coverage Cover(Instrument instrument, float[] ink, bool withSlopes) =>
        OpticsOf(instrument).Cover(ink, withSlopes ? Expected.Terms.Select(term => term.Quantity).Distinct() : []);

    public override Instrument Confine(Instrument instrument)
    {
        // Any softer, and the blur is a Gaussian, which is several times cheaper to apply.
        const double Softest = 0.5;
        instrument[Quantity.Softness] = Math.Min(instrument[Quantity.Softness], Softest);

        // Ever thinner and darker strokes fit about as well, but no ink is darker than black at any gamma.
        instrument[Quantity.One] = Math.Min(instrument[Quantity.One], Tone.Blackest(gamma: 1));
        var reach = Layout.IsPicture ? Spot.FarthestReach : GridReach;
        return Expected.Enforce(instrument, 1, Spot.WidestScale(instrument.Kind, Layout.Sampling, reach));
    }

    public override double Surprise(float[] ink) => Layout.IsPicture ? InkTexture.CodeLength(ink, Layout) : 0;

    public PlaneOptics OpticsOf(Instrument instrument) => new(instrument, Layout, Shapes);
}
