using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>The prior of two levels, whose mean fixes everything.</summary>
internal sealed class BitPrior : Prior
{
    private readonly int length;
    private readonly PopcountRange popcount;

    public BitPrior(int length, PopcountRange popcount)
        : base(Alphabet.Binary, length, popcount)
    {
        this.length = length;
        this.popcount = popcount;
    }

    public override double Variance => Mean * (1 - Mean);

    public override double Entropy => -((Mean * Math.Log(Mean)) + ((1 - Mean) * Math.Log(1 - Mean)));

    /// <summary>Every allowed vector has exactly this.</summary>
    public override double SpreadAboutCentre => Centre * (1 - Centre);

    public override double LogCount =>
        Math.Min(
            length * Math.Log(2),
            NumberTheory.LogBinomial(length, popcount.Commonest(length)) + Math.Log(popcount.Most - popcount.Least + 1)
        );

    /// <summary>r(N − r) / 2(N − 1).</summary>
    public override double PartVariance
    {
        get
        {
            var ones = Math.Clamp(popcount.Commonest(length), 0.5, length - 0.5);
            return ones * (length - ones) / (2 * (length - 1.0));
        }
    }

    public override double Share(int level) => level == 1 ? Mean : 1 - Mean;

    public override double Price(int level) =>
        level == 1 ? Math.Log((1 - Mean) / Mean) - ((1 - (2 * Mean)) / (2 * Variance)) : 0;
}
