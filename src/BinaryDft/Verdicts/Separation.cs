using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Verdicts;

/// <summary>Which further coefficients, as precise as the known ones, would tell some fits from each other.</summary>
/// <param name="Cover">The fewest that were found. Null if all the rest together would not do.</param>
/// <param name="Band">The narrowest band that would do.</param>
/// <param name="HasTwins">Whether two of the fits agree exactly in every known coefficient.</param>
internal sealed record Separation(IReadOnlyList<Frequency>? Cover, int Band, bool HasTwins)
{
    /// <summary>Each fit costs a whole transform, so those compared hold at most so many bits in all.</summary>
    private const int BitsCompared = 1_000_000;

    public static Separation Of(Problem data, IReadOnlyList<ISignal> fits)
    {
        var all = Frequencies.Band(data.Shape, data.Shape.FullBand);
        var spectra = fits.Take(Math.Max(3, BitsCompared / data.Length))
            .Select(fit => PartialDft.Of(data.Shape, fit, all, data.Origin))
            .ToList();
        Pair[] pairs = [.. spectra.SelectMany((first, i) => spectra.Take(i).Select(second => new Pair(first, second)))];

        var known = data.Frequencies.ToHashSet();
        var indices = Enumerable.Range(0, all.Count).ToLookup(i => known.Contains(all[i]));
        var roundOff = 2 * data.Alphabet.Largest * ErrorBounds.OfDft(data.Shape, 0);
        var hasTwins = pairs.Any(pair => indices[true].All(i => pair.Gap(i) <= roundOff));

        // Two values are told apart when no measurement is within the noise of both.
        var clear = 2 * ErrorBounds.TailSigmas * data.Uncertainty.Deviation.Average();
        var buffer = new byte[(pairs.Length / 8) + 1];
        var choices = indices[false]
            .OrderBy(i => all[i].Band)
            .Select(i => (Frequency: all[i], Pairs: PairsSeparated(pairs, i, clear, buffer)))
            .DistinctBy(choice => choice.Pairs)
            .ToList();

        var everyPair = (BigInteger.One << pairs.Length) - 1;
        var separated = BigInteger.Zero;
        var last = choices.FindIndex(choice => (separated |= choice.Pairs) == everyPair);
        if (last < 0)
        {
            return new(null, 0, hasTwins);
        }

        var cover = SetCover.Smallest([.. choices.Select(choice => choice.Pairs)], everyPair);
        return new([.. cover.Order().Select(i => choices[i].Frequency)], choices[last].Frequency.Band, hasTwins);
    }

    /// <summary>A bit for each pair, set if the two differ clearly in one coefficient.</summary>
    private static BigInteger PairsSeparated(Pair[] pairs, int coefficient, double clear, byte[] buffer)
    {
        Array.Clear(buffer);
        for (var p = 0; p < pairs.Length; p++)
        {
            if (pairs[p].Gap(coefficient) > clear)
            {
                buffer[p / 8] |= (byte)(1 << (p % 8));
            }
        }

        return new BigInteger(buffer, isUnsigned: true);
    }

    /// <summary>The whole spectra of two fits, as parts.</summary>
    private readonly record struct Pair(double[] First, double[] Second)
    {
        public double Gap(int i)
        {
            var real = First[2 * i] - Second[2 * i];
            var imaginary = First[(2 * i) + 1] - Second[(2 * i) + 1];
            return Math.Sqrt((real * real) + (imaginary * imaginary));
        }
    }
}
