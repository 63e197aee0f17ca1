using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Model;

/// <summary>
/// What is believed of the signal before any coefficient but 0 is seen: independent samples of one mean.
/// </summary>
internal sealed class Prior(Alphabet alphabet, int length, PopcountRange popcount)
{
    public Alphabet Alphabet => alphabet;

    /// <summary>
    /// p, the measured share of 1s. It is kept half a bit from all and from none, so that nothing is impossible.
    /// </summary>
    public double Mean { get; } = Math.Clamp(popcount.Value, 0.5, length - 0.5) / length;

    public double Variance => alphabet.Variance(Mean);

    /// <summary>The expected squared size of a coefficient.</summary>
    public double Power => length * Variance;

    /// <summary>The nats that a sample holds.</summary>
    public double Entropy => -((Mean * Math.Log(Mean)) + ((1 - Mean) * Math.Log(1 - Mean)));

    /// <summary>
    /// What a 1 costs more than a 0, in nats, when a prediction made for Gaussian samples is applied to bits: the log
    /// odds of a 0, less the part of them that the Gaussian has charged already.
    /// </summary>
    public double PriceOfOne => Math.Log((1 - Mean) / Mean) - ((1 - (2 * Mean)) / (2 * Variance));

    /// <summary>
    /// The value from which every allowed signal is equally far, so that a search around it favours none.
    /// </summary>
    public double Centre => popcount.Exact is { } ones ? (double)ones / length : 0.5;

    /// <summary>The natural logarithm of the number of allowed signals, or of a bound just above it.</summary>
    public double LogCount =>
        Math.Min(
            length * Math.Log(2),
            NumberTheory.LogBinomial(length, popcount.Commonest(length)) + Math.Log(popcount.Most - popcount.Least + 1)
        );

    /// <summary>The variance of one part of a coefficient over those signals: r(N − r) / 2(N − 1).</summary>
    public double PartVariance
    {
        get
        {
            var ones = Math.Clamp(popcount.Commonest(length), 0.5, length - 0.5);
            return ones * (length - ones) / (2 * (length - 1.0));
        }
    }

    /// <summary>
    /// The share of a coefficient's power that is still unknown once it is measured with this variance (Wiener).
    /// </summary>
    public double ShareUnknown(double errorVariance) => 1 / (1 + (Power / errorVariance));
}
