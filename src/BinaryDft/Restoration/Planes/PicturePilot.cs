using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>What the search of the busiest part of a picture found.</summary>
/// <param name="Scenes">The picture, with the weights of the blur if those were fitted.</param>
/// <param name="Best">The instrument, and the pixels of that part.</param>
/// <param name="WasCutShort">Whether the limits ended the search.</param>
internal sealed record PilotFit(PictureScenes Scenes, Trial Best, bool WasCutShort)
{
    /// <summary>The instrument from whose kind of blur the weights were fitted; or null if they were not.</summary>
    public Instrument? NearestKind { get; init; }
}

/// <summary>
/// Finds the instrument behind the busiest part of a picture: roughly by a quick search, and then with full effort.
/// Thin dark strokes look much like thick pale ones, and each thickness is a local minimum. So the second search
/// tries other darknesses of ink, and other gammas, until nothing but noise is left.
/// </summary>
internal sealed class PicturePilot : IStartingPoints
{
    /// <summary>The largest deviation of a blur that is tried, in pixels.</summary>
    private const double WidestBlur = 4;

    /// <summary>The kinds of blur that go on from the quick search.</summary>
    private const int Finalists = 2;

    /// <summary>
    /// The logarithm of the ratio of neighbouring contrasts. The fit finds its way from half of that.
    /// </summary>
    private const double ContrastStep = 0.07;

    private readonly PlaneScene scene;
    private readonly Instrument[] finalists;

    private PicturePilot(PlaneScene scene, IEnumerable<Trial> ranked)
    {
        this.scene = scene;
        finalists = [.. ranked.Select(trial => trial.Instrument).DistinctBy(found => found.Kind).Take(Finalists)];
    }

    private double[] Gammas => scene.Expected.Gamma is { } stated ? [stated] : [1, Expectations.CameraGamma];

    public static PilotFit Find(PictureScenes scenes, Run run)
    {
        var part = scenes.Pilot;
        void Show(Trial best) =>
            run.Report("Fitting the blur", null, () => part.Draw(part.Cut(best.Ink, PictureScenes.WithSurround(part))));
        var random = Seeds.Stream(run.Seed);
        var crew = new Crew(parallel: true);
        var scene = scenes.Of(part, like: null);
        var quick = scene.With(Effort.Quick);
        var ladder = new PlaneStarts(quick, WidestBlur, (at, width, _) => PictureScenes.Illuminate(at, quick, width));
        var rough = new Expedition(quick, ladder, crew, run) { Patience = 0, OnRound = Show }.Go(random);
        run.Spend(rough.Work);
        if (rough.WasCutShort || run.ShouldStop)
        {
            return new PilotFit(scenes, rough.Minima[0], WasCutShort: true);
        }

        var fine = new Expedition(scene, new PicturePilot(scene, rough.Minima), crew, run)
        {
            OnRound = Show,
            IsEnough = best => LeavesOnlyNoise(scene, best),
        }.Go(random);
        run.Spend(fine.Work);
        var fit = new PilotFit(scenes, fine.Minima[0], fine.WasCutShort);
        return scenes.IsBlurFree && !LeavesOnlyNoise(scene, fit.Best) ? WithFreeKernel(fit, run) : fit;
    }

    public IEnumerable<Instrument> Starts(Random random) =>
        from finalist in finalists
        from gamma in Gammas.Prepend(finalist[Quantity.Gamma])
        select WithGamma(finalist, gamma);

    public IEnumerable<Instrument> Shakes(Instrument instrument, Random random)
    {
        foreach (var gamma in Gammas)
        {
            foreach (var steps in (double[])[-1.5, -0.5, 0.5, 1.5])
            {
                var shaken = WithGamma(random.Chance(0.25) ? OfAnotherKind(instrument, random) : instrument, gamma);
                var change = ContrastStep * (steps + random.Between(-0.5, 0.5));
                shaken[Quantity.One] = double.Lerp(shaken[Quantity.Zero], shaken[Quantity.One], Math.Exp(change));

                // Darker ink means thinner strokes, which need a wider blur to look the same.
                shaken[Quantity.LogScale] += change / 2;
                yield return shaken;
            }
        }
    }

    private static bool LeavesOnlyNoise(PlaneScene scene, Trial trial) =>
        NoiseLevel.IsWhite(scene.Residual(trial.Instrument, trial.Ink));

    /// <summary>
    /// Fits the weights of the blur and the pixels by turns, and keeps them if they explain far more.
    /// </summary>
    private static PilotFit WithFreeKernel(PilotFit fit, Run run)
    {
        const int Rounds = 4;
        const int TurnsInARound = 2;
        const double FarMore = 0.7;
        var (scenes, trial, _) = fit;
        var scene = scenes.Of(scenes.Pilot, like: null);
        if (FreeKernel.ReachOf(trial.Instrument, scene.Layout) is not { } reach)
        {
            return fit;
        }

        for (var round = 0; round < Rounds && !run.ShouldStop; round++)
        {
            scenes = scenes.Under(FreeKernel.Fit(scene, trial, reach));
            scene = scenes.Of(scenes.Pilot, like: null);
            trial = scene.Settle(scene.Begin(trial.Instrument.As(BlurKind.Weights), trial), TurnsInARound);
            run.Spend((1 + TurnsInARound) * scene.TurnWork);
        }

        var better = new PilotFit(scenes, trial, fit.WasCutShort) { NearestKind = fit.Best.Instrument };
        return trial.Variance < FarMore * fit.Best.Variance ? better : fit;
    }

    private Instrument OfAnotherKind(Instrument instrument, Random random)
    {
        BlurKind[] kinds = [.. scene.Expected.Kinds.Where(kind => kind is BlurKind.Gaussian or BlurKind.Disc)];
        var other = kinds.Length > 1 ? BlurSizes.Exchange(instrument, kinds, random) : instrument.Copy();
        other[Quantity.Softness] = 0.1;
        return other;
    }

    /// <summary>An instrument whose levels give the same samples under another gamma.</summary>
    private Instrument WithGamma(Instrument instrument, double gamma)
    {
        var other = instrument.Copy();
        foreach (var level in (Quantity[])[Quantity.Zero, Quantity.One])
        {
            var sample = scene.Tone.ToSample(instrument[level], instrument[Quantity.Gamma]);
            other[level] = scene.Tone.ToLight([(float)sample], gamma).Values[0];
        }

        other[Quantity.Gamma] = gamma;
        return other;
    }
}
