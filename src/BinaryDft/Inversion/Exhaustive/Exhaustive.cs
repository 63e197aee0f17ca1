namespace BinaryDft;

/// <summary>
/// A complete search: every vector that fits, or else the closest. It is the method that proves
/// <see cref="Status.Unique"/> and <see cref="Status.Inconsistent"/>. Any data are within reach up to about 45 bits;
/// longer vectors need a wide, precise band or few 1s.
/// </summary>
public sealed record Exhaustive : IInversionMethod
{
    /// <summary>
    /// The search takes no part as more precise than this, which keeps its own round-off far below every σ.
    /// </summary>
    private const double FinestSigma = 1e-10;

    /// <summary>More than the search's residuals can be off by.</summary>
    private const double RoundOff = 1e-10;

    /// <inheritdoc/>
    public string Name => "exhaustive";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run)
    {
        if (data.Length > BitEquations.LongestVector)
        {
            throw Require.Failure(
                $"The exhaustive method takes at most {BitEquations.LongestVector} bits, not {data.Length}."
            );
        }

        var measurements = data.Measurements;
        var search = SearchForFits(measurements, run);
        var finished =
            !measurements.Popcount.IsPossible
            || search.Search((bits, residual) => RankIfFits(measurements, bits, residual, run));
        BinaryVector[] fits = [.. search.Found.Select(found => found.Vector)];
        if (fits.Length > Proposal.MostSolutions)
        {
            return new Proposal(fits[..Proposal.MostSolutions])
            {
                Steps = [$"More than {Proposal.MostSolutions} vectors fit."],
            };
        }

        if (!finished)
        {
            return new Proposal(fits.DefaultIfEmpty(data.Guess()))
            {
                Steps = ["A complete search is out of reach within the limits."],
            };
        }

        return fits.Length > 0
            ? new Proposal(fits)
            {
                IsComplete = true,
                Steps =
                [
                    $"A complete search found {(fits.Length == 1 ? "one vector that fits" : $"{fits.Length} vectors that fit")}.",
                ],
            }
            : Closest(data, run);
    }

    /// <summary>
    /// The work, within a factor of about three, of finding every fit; infinite when there is no hope.
    /// The estimate itself takes about N³ units.
    /// </summary>
    internal static double Cost(Measurements data, Run run) =>
        data.Length > BitEquations.LongestVector ? double.PositiveInfinity : SearchForFits(data, run).Cost();

    private static double Sigma(Measurements data, int part) => Math.Max(data.Sigma[part], FinestSigma);

    /// <summary>Residuals in units of σ: every fit lies in a ball, and the nearer its centre, the likelier.</summary>
    private static BitEquations InSigmas(Measurements data) =>
        BitEquations.Of(data, part => 1 / Sigma(data, part), data.Popcount.IsNoisy ? 1 / data.Popcount.Sigma : 0);

    private static NearestVectors SearchForFits(Measurements data, Run run)
    {
        var equations = InSigmas(data);
        return new NearestVectors(
            equations,
            Proposal.MostSolutions + 1,
            (Math.Sqrt(data.RadiusSquared) * (1 + 1e-9)) + equations.RoundOff,
            run
        );
    }

    /// <summary>
    /// The search's own residual, given the benefit of its round-off, turns most vectors away; <see cref="Fit"/>
    /// decides on the rest.
    /// </summary>
    private static double RankIfFits(Measurements data, ReadOnlySpan<byte> bits, ReadOnlySpan<double> residual, Run run)
    {
        Span<double> least = stackalloc double[data.Parts];
        for (var part = 0; part < least.Length; part++)
        {
            least[part] = Math.Max(0, (Math.Abs(residual[part]) * Sigma(data, part) * (1 - RoundOff)) - RoundOff);
        }

        if (!Fit.Of(data, least, bits.Count((byte)1)).Fits)
        {
            return double.PositiveInfinity;
        }

        run.Spend(4L * data.Length * data.Parts);
        return Fit.Of(data, BinaryVector.Wrap([.. bits])).Fits ? Vectors.Norm(residual) : double.PositiveInfinity;
    }

    private static Proposal Closest(Spectrum data, Run run)
    {
        var measurements = data.Measurements;
        var byNoise = measurements.Rule == FitRule.Noise;
        var search = new NearestVectors(
            byNoise ? InSigmas(measurements) : BitEquations.Of(measurements, _ => 1),
            1,
            double.PositiveInfinity,
            run
        );
        var finished = search.Search(
            byNoise
                ? (_, residual) => Vectors.Norm(residual)
                : new ChiRanking(measurements.Count, measurements.Norm).Rank
        );
        return new Proposal(search.Found.Select(found => found.Vector).Append(data.Guess()).Distinct())
        {
            IsComplete = true,
            Steps =
            [
                $"A complete search found no vector that fits{(finished ? ", and then the closest" : "; the search for the closest was cut short")}.",
            ],
        };
    }
}
