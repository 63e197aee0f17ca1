using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>
/// Sequential decoding of one spectrum, a round at a time, so that <see cref="BinaryDft.Auto"/> can take turns with
/// other methods. When the data should have been easy and nothing fits, it climbs a ladder of noise levels in case some
/// went unstated.
/// </summary>
internal sealed class SequentialDecoder(Problem problem, int widest = SequentialDecoder.Widest)
{
    /// <summary>The widest beam by default, which takes 370 MB.</summary>
    public const int Widest = 1 << 22;

    /// <summary>
    /// The best of a round's starts needs about a hundredth of the ample width. Empirical, as are the next four.
    /// </summary>
    private const double LuckOfStarts = 100;

    /// <summary>A round costs this for each path and bit, over the hard start and so many bits more.</summary>
    private const double WorkOfPath = 160,
        BitsAfterStart = 40;

    /// <summary>
    /// A rung is tried when its difficulty is within so many nats of the beam, with a beam this many times narrower.
    /// </summary>
    private const int RungSlack = 3,
        RungNarrowing = 16;

    /// <summary>A rung within so many nats of the stated problem is that problem, and so are those below it.</summary>
    private const double SameDifficulty = 0.01;

    /// <summary>Up to this length, the low-pass guesses of all the rungs together take under 100 MB.</summary>
    private const int LongestKept = 1 << 20;

    private readonly SequentialSearch stated = new(problem, new Predictor(problem), widest);
    private readonly Dictionary<double, SequentialSearch> ladder = [];

    /// <summary>The best vectors so far.</summary>
    public Candidates Found { get; } = new(problem);

    /// <inheritdoc cref="Predictor.Difficulty"/>
    public double Difficulty => stated.Predictor.Difficulty;

    /// <summary>About what the next round costs.</summary>
    public double RoundWork => WorkPerWidth * stated.Width;

    /// <summary>About what a typical vector costs in all.</summary>
    public double ExpectedWork => WorkPerWidth * Math.Exp(Difficulty) / LuckOfStarts;

    /// <summary>Whether a vector fits, or stands out as the answer under more noise than was stated.</summary>
    public bool IsSolved { get; private set; }

    public bool IsDone => IsSolved || stated.IsSpent;

    public string Summary =>
        (Found.HasFit, IsSolved) switch
        {
            (true, _) => $"Sequential decoding found a fit with a beam of {stated.Width} "
                + $"and a predictor of order {stated.Predictor.Order}.",
            (_, true) => "Sequential decoding found no fit, but one vector stands out when more noise is allowed.",
            _ => "Sequential decoding found no fit.",
        };

    private double WorkPerWidth =>
        WorkOfPath
        * (problem.Alphabet.Count / 2.0)
        * Math.Min(problem.Length, BitsAfterStart + stated.Predictor.HardStart);

    public void Round(Run run)
    {
        var width = stated.Width;
        var before = Found.Best;
        Found.Add(stated.Round(run, x => Found.FitOf(x).Fits));
        if (!Found.HasFit && Math.Log(width) > Difficulty)
        {
            ClimbLadder(run, width);
        }

        // A vector that is only close may be a near miss, so it must also outlast a round with a wider beam.
        IsSolved = Found.HasFit || (before is not null && before.Equals(Found.Best) && StandsOut(Found.BestFit));
    }

    /// <summary>
    /// Tries each noise level that a beam of this width could bear, from the loudest down, with a narrower beam.
    /// </summary>
    private void ClimbLadder(Run run, int width)
    {
        foreach (var noise in UnstatedNoise.Ladder(problem).TakeWhile(_ => !Found.HasFit && !run.ShouldStop))
        {
            var search = ladder[noise] = ladder.GetValueOrDefault(noise)
                ?? new SequentialSearch(problem, new Predictor(problem, noise), widest);
            if (
                Math.Log(width) > search.Predictor.Difficulty - RungSlack
                && search.Width <= Math.Max(SequentialSearch.Narrowest, width / RungNarrowing)
                && !search.IsSpent
            )
            {
                Found.Add(search.Round(run, x => StandsOut(Found.FitOf(x))));
            }

            if (problem.Length > LongestKept)
            {
                search.Predictor.ForgetMean();
            }

            if (
                search.Predictor.Difficulty < Difficulty + SameDifficulty
                && search.Predictor.Order == stated.Predictor.Order
            )
            {
                break;
            }
        }
    }

    private bool StandsOut(Fit fit) => ChanceFits.ImpliedNoise(problem, fit) is not null;
}
