using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Verdicts;

/// <summary>How many significant digits, at the same frequencies, would let a lattice find a typical signal.</summary>
internal static class DigitsNeeded
{
    /// <summary>A forecast of a few seconds, which leaves a run of the usual length room for bad luck.</summary>
    private const double WithinReach = 3e9;

    /// <summary>Many frequencies would make the forecasts slow, and they need no long numbers.</summary>
    private const int MostFrequencies = 4096;

    /// <summary>
    /// The fewest digits, more than the data have, that shrink each part's bound by the factor
    /// e^−<paramref name="shrink"/> and bring the search within reach. Null if no number that is allowed does.
    /// </summary>
    public static int? For(Problem data, double shrink)
    {
        if (
            data.Uncertainty is not RoundingUncertainty
            || data.Count is 0 or > MostFrequencies
            || LongDft.Refusal(data.Shape, data.Levels, data.Count + 1) is not null
        )
        {
            return null;
        }

        // Long numbers are allowed the round-off of a naive DFT in as many digits, which outweighs their rounding.
        var ulps = data.Uncertainty.Errors.Average(error => Math.Log(error.RoundOff / ErrorBounds.Ulp));
        var present = Enumerable.Range(0, data.Parts).Average(data.LogBound);
        double LogBound(int digits) => ulps + ((1 - digits) * Math.Log(10));
        var plan = HardestLattice(data);
        bool IsEnough(int digits)
        {
            var error = LogBound(digits);
            var waves = Array.ConvertAll(plan.Waves, wave => new LatticeWave(wave.Frequency, error, error));
            return error < present - shrink
                && (plan with { Waves = waves }).Folded(asked: null).Forecast is { Work: <= WithinReach, LogOdds: > 0 };
        }

        if (!IsEnough(Digits.Most))
        {
            return null;
        }

        int tooFew = 0,
            enough = Digits.Most;
        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            if (IsEnough(middle))
            {
                enough = middle;
            }
            else
            {
                tooFew = middle;
            }
        }

        return enough;
    }

    /// <summary>The lattice of the whole signal; or, where every class is known, that of a longest line.</summary>
    private static LatticePlan HardestLattice(Problem data)
    {
        var order = data.Shape.HighestOrder;
        var isCounted = data.Popcount.Exact is not null;
        if (isCounted && !NumberTheory.IsPrime(data.Length) && KnowsEveryClass(data))
        {
            var periods = NumberTheory.PrimeFactors(order).Distinct().Select(prime => order / prime);
            var variance = data.Length / order * data.Prior.Variance;
            return new(order, [new LatticeWave(1, 0, 0)], variance, new KnownSums(order, [.. periods]));
        }

        LatticeWave[] waves = [.. data.Frequencies.Select(frequency => new LatticeWave(frequency, 0, 0))];
        return new(data.Shape, waves, data.Prior.Variance, KnownSums.Total(data.Length, isCounted));
    }

    private static bool KnowsEveryClass(Problem data)
    {
        var classes = new FrequencyClasses(data.Shape.Rows, data.Shape.Columns);
        var known = new bool[data.Length];
        foreach (var frequency in data.Frequencies.Append(default))
        {
            classes.Mark(Frequencies.Bin(data.Shape, frequency), known);
        }

        return !known.Contains(false);
    }
}
