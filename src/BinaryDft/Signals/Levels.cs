using System.Globalization;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>
/// The values that a sample may take: the pair (a, b) of a two-level signal v = a + (b − a)·x, or more of them from
/// <see cref="Of"/> or <see cref="Range"/>.
/// </summary>
public sealed record Levels
{
    private readonly double[] values;

    /// <summary>The levels for a 0 and for a 1. They must differ.</summary>
    public Levels(double zero, double one)
    {
        values = [Require.Finite(zero, "level of a 0"), Require.Finite(one, "level of a 1")];
        Step = one - zero;
        Alphabet = Alphabet.Binary;
        if (!double.IsNormal(Step))
        {
            throw Require.Failure(
                $"The levels {zero} and {one} cannot tell a 0 from a 1: they must differ by a finite amount."
            );
        }
    }

    private Levels(double[] rising, Alphabet alphabet)
    {
        values = rising;
        Alphabet = alphabet;
        Step = (rising[^1] - rising[0]) / alphabet.Largest;
    }

    /// <summary>0 and 1 themselves.</summary>
    public static Levels Binary { get; } = new(0, 1);

    /// <summary>a, the value that stands for a 0. Of more levels, the lowest.</summary>
    public double Zero => values[0];

    /// <summary>b, the value that stands for a 1. Of more levels, the second lowest.</summary>
    public double One => values[1];

    /// <summary>p, the number of levels.</summary>
    public int Count => values.Length;

    /// <summary>The levels: two as they were given, and more from the lowest to the highest.</summary>
    public IReadOnlyList<double> Values => values.AsReadOnly();

    /// <summary>A value is <see cref="Zero"/> plus this times its height in the <see cref="Alphabet"/>.</summary>
    internal double Step { get; }

    internal Alphabet Alphabet { get; }

    internal bool AreTwo => Count == 2;

    internal double Last => values[^1];

    /// <summary>The largest size of a level.</summary>
    internal double Size => Math.Max(Math.Abs(Zero), Math.Abs(Last));

    /// <summary>As a header line spells them: "0,1,2.5" or "0..255".</summary>
    internal string Text =>
        Count > 3 && Alphabet.IsEven && Step == 1 && double.IsInteger(Zero)
            ? Sentence.Of($"{Zero:R}..{Last:R}")
            : string.Join(
                ',',
                values.Select(value => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e'))
            );

    /// <summary>For a sentence: "0 and 1", or the <see cref="Text"/> of more.</summary>
    internal string InWords => AreTwo ? Sentence.Of($"{Zero} and {One}") : Text;

    /// <summary>Two to 16 levels at any spacing: <c>Levels.Of(0, 1, 2.5)</c>.</summary>
    public static Levels Of(params IEnumerable<double> values)
    {
        double[] given = [.. values.Take(Limits.RangeOfLevels + 1).Select(value => Require.Finite(value, "level"))];
        if (given.Length is < 2 or > Limits.ListedLevels)
        {
            throw Require.Failure(
                $"A list holds 2 to {Limits.ListedLevels} levels, not {given.Length}. "
                    + $"More must be a range of whole numbers, such as 0..255 (in C#, Levels.Range)."
            );
        }

        if (given is [var zero, var one])
        {
            return new Levels(zero, one);
        }

        Array.Sort(given);
        return new Levels(given, Spacing.Of(given));
    }

    /// <summary>The whole numbers from one to another, up to 65,536 of them: <c>Levels.Range(0, 255)</c>.</summary>
    public static Levels Range(int lowest, int highest)
    {
        var count = (long)highest - lowest + 1;
        if (count is < 2 or > Limits.RangeOfLevels)
        {
            throw Require.Failure(
                $"A range of levels must rise, and hold at most {Limits.RangeOfLevels} numbers, "
                    + $"unlike {lowest}..{highest}."
            );
        }

        double[] all = [.. Enumerable.Range(lowest, (int)count).Select(value => (double)value)];
        return new Levels(all, new Alphabet((int)count - 1));
    }

    /// <inheritdoc/>
    public bool Equals(Levels? other) => other is not null && values.AsSpan().SequenceEqual(other.values);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Zero, Last, Count);

    /// <inheritdoc/>
    public override string ToString() =>
        AreTwo ? Sentence.Of($"Levels {{ Zero = {Zero}, One = {One} }}") : $"Levels {{ {Text} }}";

    /// <summary>The number of the level that is nearest to a value.</summary>
    internal int Nearest(double value) => Alphabet.Nearest((value - Zero) / Step);

    /// <summary>The number of the level that a value is, but for round-off; null if it is none.</summary>
    internal int? NumberOf(double value)
    {
        const double RoundOff = 1e-12;
        var level = double.IsFinite(value) ? Nearest(value) : 0;
        return Math.Abs(values[level] - value) <= RoundOff * Size ? level : null;
    }

    /// <summary>These levels; throws unless they are two.</summary>
    internal Levels OfBits() =>
        AreTwo
            ? this
            : throw Require.Failure($"Bits stand for two levels, not for the {Count} of {Text}. Use a LevelSignal.");

    internal double ValueOf(int level) => values[level];
}
