using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using static System.FormattableString;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>The frequencies of a vector that are known besides its popcount: a band, or any others.</summary>
internal sealed class KnownFrequencies
{
    /// <summary>Why the overloads for a band and for any frequencies may both have optional parameters.</summary>
    public const string OverloadsDiffer = "A required parameter, a band or a list, tells the overloads apart.";

    /// <summary>A longer list is given by its size in a sentence.</summary>
    private const int MostNamed = 8;

    private readonly int[] ascending;

    private KnownFrequencies(int length, int[] ascending)
    {
        this.ascending = ascending;
        Divisors = IsBand
            ? [.. NumberTheory.Divisors(length).Where(d => d <= Highest)]
            : [.. ascending.Select(m => NumberTheory.Gcd(m, length)).Distinct()];
    }

    /// <summary>The frequencies, from 1 to N/2 and ascending.</summary>
    public IEnumerable<Frequency> All => ascending.Select(m => (Frequency)m);

    public int Count => ascending.Length;

    public int Highest => ascending[^1];

    public bool IsBand => Highest == Count;

    /// <summary>
    /// Each gcd(m, N). A vector of whole numbers that vanishes at m vanishes at every frequency with the same gcd, so
    /// these decide which vectors are twins.
    /// </summary>
    public IReadOnlyList<int> Divisors { get; }

    public static KnownFrequencies Band(int length, int band) =>
        new(length, [.. Enumerable.Range(1, BinaryDft.Uniqueness.CheckBand(length, band))]);

    /// <summary>Repeats, conjugates and frequency 0 add nothing, and are dropped.</summary>
    public static KnownFrequencies Of(int length, IEnumerable<Frequency> frequencies)
    {
        int[] ascending = [.. frequencies.Select(f => Frequencies.Fold(length, f).Kept.M).Except([0]).Order()];
        return ascending.Length > 0
            ? new(length, ascending)
            : throw Require.Failure($"Give at least one frequency besides 0, from 1 to {length / 2}.");
    }

    /// <summary>The popcount of x and its coefficients at these frequencies.</summary>
    public Spectrum Measure(BinaryVector x) => x.Spectrum(All.Prepend(0));

    /// <summary>"band 3", "m = 1, 5" or "40 frequencies from 3 to 90".</summary>
    public override string ToString()
    {
        if (IsBand)
        {
            return Invariant($"band {Highest}");
        }

        return Count <= MostNamed
            ? $"m = {string.Join(", ", All)}"
            : Invariant($"{Count} frequencies from {ascending[0]} to {Highest}");
    }
}
