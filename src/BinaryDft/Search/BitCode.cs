using System.Numerics;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search;

/// <summary>
/// Spells each sample in a few bits, so that the exact searches for bits serve every alphabet. A height is the sum of
/// the weights of its 1s. It is spelled as a binary number, or, if that is longer or the heights are not whole, with a
/// bit for each level but the lowest. A spelling that names no level, such as 11 for the levels 0, 1 and 2, is turned
/// away when it is met.
/// </summary>
internal sealed class BitCode(Problem data)
{
    private readonly Alphabet alphabet = data.Alphabet;
    private readonly bool isNumber = IsNumber(data.Alphabet);

    /// <summary>What each bit of a sample adds to its height.</summary>
    public double[] Weights { get; } =
    [
        .. Enumerable
            .Range(0, BitsOfSample(data.Alphabet))
            .Select(bit => IsNumber(data.Alphabet) ? 1 << bit : data.Alphabet[bit + 1]),
    ];

    /// <summary>The most 1s that a signal's spelling can have.</summary>
    public int MostOnes => data.Length * (isNumber ? Weights.Length : 1);

    /// <summary>The number of bits that spell a signal.</summary>
    public static long Length(Problem data) => (long)data.Length * BitsOfSample(data.Alphabet);

    /// <summary>The sum of the heights; NaN, which no bound allows, unless every sample names a level.</summary>
    public double Sum(ReadOnlySpan<byte> bits)
    {
        if (alphabet.IsBinary)
        {
            return bits.Count((byte)1);
        }

        var sum = 0.0;
        for (var position = 0; position < data.Length; position++)
        {
            var level = LevelAt(bits, position);
            sum += level < alphabet.Count ? alphabet[level] : double.NaN;
        }

        return sum;
    }

    /// <summary>The signal of a spelling that has a <see cref="Sum"/>.</summary>
    public ISignal Read(BinaryVector bits) =>
        alphabet.IsBinary ? bits : data.Signal(position => LevelAt(bits.Bits, position));

    private static int BitsOfSample(Alphabet alphabet) =>
        IsNumber(alphabet) ? BinaryDigits(alphabet) : alphabet.Count - 1;

    private static bool IsNumber(Alphabet alphabet) => alphabet.IsWhole && BinaryDigits(alphabet) < alphabet.Count;

    private static int BinaryDigits(Alphabet alphabet) => BitOperations.Log2((uint)alphabet.Largest) + 1;

    /// <summary>The level that a sample's bits name, or a number past the last.</summary>
    private int LevelAt(ReadOnlySpan<byte> bits, int position)
    {
        var own = bits.Slice(position * Weights.Length, Weights.Length);
        if (!isNumber)
        {
            return own.Count((byte)1) > 1 ? alphabet.Count : own.IndexOf((byte)1) + 1;
        }

        var height = 0;
        for (var bit = 0; bit < own.Length; bit++)
        {
            height |= own[bit] << bit;
        }

        return alphabet.Holds(height) ? alphabet.Nearest(height) : alphabet.Count;
    }
}
