using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>
/// What is believed of the signal before any coefficient but 0 is seen: independent samples of one mean.
/// </summary>
internal abstract class Prior(Alphabet alphabet, int length, PopcountRange popcount)
{
    public Alphabet Alphabet => alphabet;

    /// <summary>
    /// The measured mean height: p, the share of 1s. It is kept half a step from all and from none, so that nothing is
    /// impossible.
    /// </summary>
    public double Mean { get; } = Math.Clamp(popcount.Value, 0.5, (length * alphabet.Largest) - 0.5) / length;

    public abstract double Variance { get; }

    /// <summary>The expected squared size of a coefficient.</summary>
    public double Power => length * Variance;

    /// <summary>The nats that a sample holds.</summary>
    public abstract double Entropy { get; }

    /// <summary>The height around which a search favours no allowed signal.</summary>
    public double Centre => popcount.Exact is { } sum ? (double)sum / length : alphabet.Largest / 2;

    /// <summary>The mean squared distance of a typical signal's samples from the <see cref="Centre"/>.</summary>
    public abstract double SpreadAboutCentre { get; }

    /// <summary>The natural logarithm of the number of allowed signals, or of a bound just above it.</summary>
    public abstract double LogCount { get; }

    /// <summary>The variance of one part of a coefficient over those signals.</summary>
    public abstract double PartVariance { get; }

    /// <summary>
    /// The <see cref="PartVariance"/> of evenly spaced levels that agree exactly with each other as often.
    /// </summary>
    public virtual double EvenPartVariance => PartVariance;

    public static Prior Of(Alphabet alphabet, int length, PopcountRange popcount) =>
        alphabet.IsBinary ? new BitPrior(length, popcount) : new LevelPrior(alphabet, length, popcount);

    /// <summary>The probability that a sample has this level.</summary>
    public abstract double Share(int level);

    /// <summary>
    /// What a level costs more than the lowest, in nats, when a prediction made for Gaussian samples is applied: the
    /// log odds of the lowest, less the part of them that the Gaussian has charged already.
    /// </summary>
    public abstract double Price(int level);

    /// <summary>
    /// The share of a coefficient's power that is still unknown once it is measured with this variance (Wiener).
    /// </summary>
    public double ShareUnknown(double errorVariance) => 1 / (1 + (Power / errorVariance));
}
