namespace BinaryDft;

/// <summary>
/// Sequential decoding of one spectrum, a round at a time, so that <see cref="Auto"/> can take turns with other
/// methods. When the data should have been easy and nothing fits, it climbs a ladder of noise levels in case some went
/// unstated.
/// </summary>
internal sealed class SequentialDecoder(Spectrum data, int widest = SequentialDecoder.Widest)
{
    public const int Widest = 1 << 22;

    /// <summary>
    /// The top of the ladder, as a share of a typical coefficient: about the most noise that a third of the spectrum
    /// bears.
    /// </summary>
    private const double LoudestNoise = 0.06;
    private const double LadderStep = 5;
    private const int Rungs = 12;

    private readonly Measurements measurements = data.Measurements;
    private readonly SequentialSearch stated = new(data.Measurements, new Predictor(data.Measurements), widest);
    private readonly Dictionary<double, SequentialSearch> ladder = [];

    /// <summary>The best vectors so far.</summary>
    public Shortlist Found { get; } = new(data.Measurements);

    /// <inheritdoc cref="Predictor.Difficulty"/>
    public double Difficulty => stated.Predictor.Difficulty;

    /// <summary>About what the next round costs.</summary>
    public double RoundWork => WorkPerWidth * stated.Width;

    /// <summary>
    /// About what a typical vector costs in all: the best of a round's starts needs a hundredth of the ample width.
    /// </summary>
    public double ExpectedWork => WorkPerWidth * Math.Exp(Difficulty) / 100;

    /// <summary>Whether a vector fits, or stands out as the answer under more noise than was stated.</summary>
    public bool IsSolved { get; private set; }

    public bool IsDone => IsSolved || stated.IsSpent;

    public string Summary =>
        Found.HasFit
            ? $"Sequential decoding found a fit with a beam of {stated.Width} and a predictor of order {stated.Predictor.Order}."
        : IsSolved ? "Sequential decoding found no fit, but one vector stands out when more noise is allowed."
        : "Sequential decoding found no fit.";

    private double WorkPerWidth => 160.0 * Math.Min(measurements.Length, 40 + stated.Predictor.HardStart);

    /// <summary>The noise levels to try when the stated uncertainty explains nothing, loudest first.</summary>
    public static IEnumerable<double> NoiseLadder(Measurements data)
    {
        var stated = data.Sigma.DefaultIfEmpty(double.PositiveInfinity).Min();
        return Enumerable
            .Range(0, Rungs)
            .Select(rung => LoudestNoise * Math.Sqrt(data.Length / 8.0) / Math.Pow(LadderStep, rung))
            .TakeWhile(noise => noise > stated);
    }

    public void Round(Run run)
    {
        var (width, before) = (stated.Width, Found.Best);
        Found.AddRange(stated.Round(run, x => Found.FitOf(x).Fits));
        if (!Found.HasFit && Math.Log(width) > Difficulty)
        {
            ClimbLadder(run, width);
        }

        // A vector that is only close may be a near miss, so it must also outlast a round with a wider beam.
        IsSolved = Found.HasFit || (before is not null && before == Found.Best && StandsOut(Found.BestFit));
    }

    /// <summary>
    /// Tries each noise level that a beam of this width could bear, from the loudest down, with a narrower beam.
    /// </summary>
    private void ClimbLadder(Run run, int width)
    {
        foreach (var noise in NoiseLadder(measurements).TakeWhile(_ => !Found.HasFit && !run.ShouldStop))
        {
            var search = ladder[noise] = ladder.GetValueOrDefault(noise)
                ?? new SequentialSearch(measurements, new Predictor(measurements, noise), widest);
            if (
                Math.Log(width) > search.Predictor.Difficulty - 3
                && search.Width <= Math.Max(64, width / 16)
                && !search.IsSpent
            )
            {
                Found.AddRange(search.Round(run, x => StandsOut(Found.FitOf(x))));
            }

            if (search.Predictor.Difficulty < Difficulty + 0.01 && search.Predictor.Order == stated.Predictor.Order)
            {
                break;
            }
        }
    }

    private bool StandsOut(Fit fit) => ChanceFits.ImpliedNoise(measurements, fit) is not null;
}
