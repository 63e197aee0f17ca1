using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Lines;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>The probability that each bit of a line is wrong.</summary>
internal sealed class LineDoubts
{
    /// <summary>
    /// A bit's noise is measured over this many cells to each side, so that glare costs only its own bits.
    /// </summary>
    private const int NearbyCells = 6;

    private readonly LineScene scene;
    private readonly Trial best;
    private readonly double resemblance;
    private readonly double variance;
    private readonly double[] nats;

    /// <param name="scene">The samples.</param>
    /// <param name="best">The answer.</param>
    /// <param name="statedVariance">The least variance to assume, in the residual's units.</param>
    public LineDoubts(LineScene scene, Trial best, double statedVariance)
    {
        this.scene = scene;
        this.best = best;
        var optics = scene.OpticsOf(best.Instrument);
        var pitch = scene.PitchOf(best.Instrument);
        Residual = scene.Residual(best.Instrument, best.Ink);
        resemblance = Math.Max(
            1,
            ErrorPatterns(optics, pitch).Max(pattern => NoiseLevel.Resemblance(Residual, pattern))
        );

        // Each fitted term has hidden one independent error.
        var independent = Residual.Length / resemblance;
        var unfitted = Math.Max(1 - (scene.Expected.Terms.Count / independent), 0.1);
        variance = Math.Max(best.Variance * resemblance / unfitted, statedVariance);
        var nearby = Smoothing.Nearby(Array.ConvertAll(Residual, error => error * error), (int)(NearbyCells * pitch));
        using var decoder = scene.Examine(best);
        var margins = decoder.Margins();
        var ink = decoder.BestInk();
        nats = new double[scene.Cells];
        var sample = 0;
        for (var cell = 0; cell < nats.Length; cell++)
        {
            while (sample < nearby.Length - 1 && optics.Places[sample] < cell + 0.5)
            {
                sample++;
            }

            var roughness = (1 + Math.Max(1, nearby[sample] / best.Variance)) / 2;
            nats[cell] = ink[cell] == best.Ink[cell] ? margins[cell] / (2 * variance * roughness) : 0;
        }
    }

    public float[] Residual { get; }

    public double[] Doubts => Array.ConvertAll(nats, Odds.Doubt);

    /// <summary>
    /// The trellis holds the instrument still, but other bits would bring their own. So the weakest bits are each
    /// contradicted, and the instrument fitted to the result.
    /// </summary>
    public IEnumerable<Trial> Challengers(int most) =>
        Enumerable
            .Range(0, scene.Cells)
            .OrderBy(cell => nats[cell])
            .Take(most)
            .Select(cell => scene.Contradict(best, cell))
            .OfType<float[]>()
            .Select(ink => scene.Refit(scene.Refit(best.Instrument, ink).Instrument, ink));

    public void Hear(IEnumerable<Trial> rivals) =>
        Odds.Hear(nats, scene, best, rivals, independent: Residual.Length * best.Variance / variance);

    /// <summary>What one wrong cell, and an exchange of two neighbours, add to the samples.</summary>
    private static float[][] ErrorPatterns(LineOptics optics, double pitch)
    {
        var scale = optics.Scales[optics.Scales.Length / 2];
        var (from, to) = optics.Edge.Core(0.02f);
        var count = Math.Min((int)((((to - from) * scale) + 2) * pitch) + 1, optics.Places.Length / 2);
        double Step(int i, int edge) => optics.Edge.At((float)(from + (((i / pitch) - edge) / scale))).X;
        return
        [
            Polynomials.Tabulate(count, i => Step(i, 0) - Step(i, 1)),
            Polynomials.Tabulate(count, i => Step(i, 0) - (2 * Step(i, 1)) + Step(i, 2)),
        ];
    }
}
