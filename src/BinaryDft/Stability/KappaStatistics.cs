using BinaryDft.Internal.Running;
using BinaryDft.Internal.Uniqueness;

namespace BinaryDft;

/// <summary>
/// κ(x; L) over uniform samples x of Ω(N, r): one point of the paper's Figs. 4 and 5. With no samples, every statistic
/// is NaN.
/// </summary>
public sealed class KappaStatistics
{
    private readonly int seed;

    internal KappaStatistics(Omega omega, KnownFrequencies known, int seed, IEnumerable<double> kappas)
    {
        Omega = omega;
        Known = known;
        this.seed = seed;
        Kappas = [.. kappas];
        Mean = Kappas.Sum() / Kappas.Count;
        Deviation = Math.Sqrt(CentralMoment(2));
    }

    /// <summary>The set that was sampled.</summary>
    public Omega Omega { get; }

    /// <summary>L; for other frequencies than a band, the highest.</summary>
    public int Band => Known.Highest;

    /// <summary>The frequencies that are known besides the popcount, ascending.</summary>
    public IReadOnlyList<Frequency> Frequencies => [.. Known.All];

    /// <summary>
    /// κ of each vector of <see cref="Omega.Samples"/> with the run's seed, in order. Fewer than asked for if the run
    /// was stopped.
    /// </summary>
    public IReadOnlyList<double> Kappas { get; }

    /// <summary>⟨κ⟩.</summary>
    public double Mean { get; }

    /// <summary>The standard error of ⟨κ⟩.</summary>
    public double MeanError => Deviation / Math.Sqrt(Kappas.Count - 1);

    /// <summary>σ = √(⟨κ²⟩ − ⟨κ⟩²).</summary>
    public double Deviation { get; }

    /// <summary>
    /// The standard error of σ, from the fourth moment, since κ is far from Gaussian where there are twins.
    /// </summary>
    public double DeviationError =>
        Deviation == 0
            ? 0
            : Math.Sqrt(Math.Max(0, CentralMoment(4) - Math.Pow(Deviation, 4)) / Kappas.Count) / (2 * Deviation);

    /// <summary>
    /// The paper's rule of confidence: trust a vector whose χ₂ from the data is below ⟨κ⟩ − 2σ. If that is negative,
    /// trust none.
    /// </summary>
    public double ConfidenceRadius => Mean - (2 * Deviation);

    internal KnownFrequencies Known { get; }

    /// <summary>P(ε; L): the share of the samples with κ ≤ ε. P(0; L) is the share with a twin.</summary>
    public double Probability(double epsilon)
    {
        Require.NotNegative(epsilon, "distance ε");
        return (double)Kappas.Count(kappa => kappa <= epsilon) / Kappas.Count;
    }

    /// <summary>The standard error of <see cref="Probability"/>, √(P(1 − P)/J).</summary>
    public double ProbabilityError(double epsilon) =>
        Math.Sqrt(Probability(epsilon) * (1 - Probability(epsilon)) / Kappas.Count);

    /// <summary>The precision that is enough for this share of the samples, or null if there are none.</summary>
    public Precision? PrecisionNeeded(double share = 0.95)
    {
        Require.That(share is > 0 and <= 1, share, $"The share must be above 0 and at most 1, not {share}.");
        var each = Omega.Samples(Kappas.Count, seed).Zip(Kappas, (x, kappa) => Precision.For(x, Known, kappa)).ToList();
        var rank = Math.Max(0, (int)Math.Ceiling((share * each.Count) - 1e-9) - 1);
        return each.OrderByDescending(precision => precision.Tolerance).ElementAtOrDefault(rank) is { } hardest
            ? new Precision(
                hardest.Tolerance,
                each.Select(precision => precision.Digits).OrderBy(digits => digits ?? int.MaxValue).ElementAt(rank),
                hardest.Noise
            )
            : null;
    }

    /// <summary>"Ω(35, 15), band 3: ⟨κ⟩ = 0.0941 ± 0.0011, σ = 0.0352 from 1000 samples".</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Omega}, {Known}: ⟨κ⟩ = {Mean:G3} ± {MeanError:G2}, σ = {Deviation:G3} from {Kappas.Count} samples"
        );

    private double CentralMoment(int power) => Kappas.Sum(kappa => Math.Pow(kappa - Mean, power)) / Kappas.Count;
}
