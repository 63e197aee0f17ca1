using System.Collections;
using System.Numerics.Tensors;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>An immutable vector of 0s and 1s. Indices start at 0, so the paper's x_n is <c>x[n - 1]</c>.</summary>
public sealed class BinaryVector : IReadOnlyList<int>, IEquatable<BinaryVector>, ISignal
{
    private readonly byte[] bits;

    /// <summary>A vector of the given bits, each 0 or 1.</summary>
    public BinaryVector(IEnumerable<int> bits)
        : this(bits.Take(Limits.Length + 1).Select(CheckBit).ToArray()) { }

    private BinaryVector(byte[] bits)
    {
        Limits.CheckLength(bits.Length);
        this.bits = bits;
        Popcount = bits.AsSpan().Count((byte)1);
    }

    /// <summary>N, the number of bits.</summary>
    public int Length => bits.Length;

    /// <summary>r, the number of 1s.</summary>
    public int Popcount { get; }

    /// <summary>The indices of the 1s, rising.</summary>
    public IReadOnlyList<int> Ones => IndicesOf(1);

    /// <summary>The indices of the 0s, rising.</summary>
    public IReadOnlyList<int> Zeros => IndicesOf(0);

    /// <summary>The number of runs of 1s, counted around the circle: half the number of edges.</summary>
    public int PulseCount => (TensorPrimitives.HammingDistance<byte>(Bits[1..], Bits[..^1]) + (bits[0] ^ bits[^1])) / 2;

    int IReadOnlyCollection<int>.Count => Length;

    Alphabet ISignal.Alphabet => Alphabet.Binary;

    double ISignal.Sum => Popcount;

    internal ReadOnlySpan<byte> Bits => bits;

    /// <summary>The bit at an index from 0 to N − 1.</summary>
    public int this[int index] => bits[CheckIndex(index)];

    /// <summary>Whether two vectors hold the same bits.</summary>
    public static bool operator ==(BinaryVector? left, BinaryVector? right) => Equals(left, right);

    /// <summary>Whether two vectors differ.</summary>
    public static bool operator !=(BinaryVector? left, BinaryVector? right) => !Equals(left, right);

    /// <summary>Reads a string of 0s and 1s. White space is ignored.</summary>
    public static BinaryVector Parse(string text)
    {
        var bits = new List<byte>(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '0' or '1')
            {
                bits.Add((byte)(text[i] - '0'));
            }
            else if (!char.IsWhiteSpace(text[i]))
            {
                throw new FormatException($"A vector holds only 0s and 1s, but character {i + 1} is '{text[i]}'.");
            }
        }

        return Wrap([.. bits]);
    }

    /// <summary>The vector with a 1 for each true.</summary>
    public static BinaryVector From(IEnumerable<bool> bits) => new(bits.Select(bit => bit ? 1 : 0));

    /// <summary>The vector of one bit a byte, each 0 or 1.</summary>
    public static BinaryVector From(IEnumerable<byte> bits) => new(bits.Select(bit => (int)bit));

    /// <summary>The vector with 1s at the given indices, counted from 0.</summary>
    public static BinaryVector FromOnes(int length, params IEnumerable<int> indices)
    {
        var bits = new byte[Limits.CheckLength(length)];
        foreach (var index in indices)
        {
            bits[Require.Between(index, 0, length - 1, "index")] = 1;
        }

        return Wrap(bits);
    }

    /// <summary>
    /// The roughening R[v]: the <paramref name="popcount"/> largest values become 1s. Ties go to the lower index.
    /// </summary>
    public static BinaryVector Roughen(IReadOnlyList<double> values, int popcount)
    {
        Require.Between(popcount, 0, Limits.CheckLength(values.Count), "popcount");
        var all = values as double[] ?? [.. values];
        Require.Finite(TensorPrimitives.Min(all) + TensorPrimitives.Max(all), "value to roughen");
        var bits = new byte[all.Length];
        if (popcount > 0)
        {
            var (least, ties) = Ranking.LeastOfLargest(all, popcount);
            for (var i = 0; i < bits.Length; i++)
            {
                var isTaken = all[i] == least && ties-- > 0;
                bits[i] = (byte)(all[i] > least | isTaken ? 1 : 0);
            }
        }

        return Wrap(bits);
    }

    /// <summary>d(x, y) = ½ Σ|x_n − y_n|: the swaps that turn one vector into another of the same popcount.</summary>
    public double DistanceTo(BinaryVector other)
    {
        if (other.Length != Length)
        {
            throw Require.Failure($"The lengths {Length} and {other.Length} differ, so the vectors have no distance.");
        }

        var differing = 0;
        for (var i = 0; i < bits.Length; i++)
        {
            differing += bits[i] ^ other.bits[i];
        }

        return differing / 2.0;
    }

    /// <summary>A copy with the bits at the given indices changed. Flipping a 1 and a 0 swaps them.</summary>
    public BinaryVector Flip(params IEnumerable<int> indices)
    {
        byte[] copy = [.. bits];
        foreach (var index in indices)
        {
            copy[CheckIndex(index)] ^= 1;
        }

        return Wrap(copy);
    }

    /// <summary>A copy turned around the circle: bit i moves to i + <paramref name="steps"/>.</summary>
    public BinaryVector Rotate(int steps)
    {
        var cut = NumberTheory.Mod(-(long)steps, Length);
        return Wrap([.. bits.AsSpan(cut), .. bits.AsSpan(0, cut)]);
    }

    /// <summary>The samples of the two-level signal a + (b − a)·x; 0s and 1s by default.</summary>
    public double[] Samples(Levels? levels = null)
    {
        levels = (levels ?? Levels.Binary).OfBits();
        return Array.ConvertAll(bits, bit => bit == 1 ? levels.One : levels.Zero);
    }

    /// <summary>A new array with true for each 1.</summary>
    public bool[] ToBools() => Array.ConvertAll(bits, bit => bit == 1);

    /// <summary>A new array of one bit a byte.</summary>
    public byte[] ToBytes() => [.. bits];

    /// <inheritdoc/>
    public bool Equals(BinaryVector? other) => other is not null && Bits.SequenceEqual(other.bits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as BinaryVector);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(bits);
        return hash.ToHashCode();
    }

    /// <summary>The bits as a string of 0s and 1s.</summary>
    public override string ToString() => string.Create(Length, bits, static (text, source) =>
        {
            for (var i = 0; i < text.Length; i++)
            {
                text[i] = (char)('0' + source[i]);
            }
        });

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => bits.Select(bit => (int)bit).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    int ISignal.LevelAt(int position) => bits[position];

    double ISignal.HeightAt(int position) => bits[position];

    ISignal ISignal.Moved(IEnumerable<(int Position, double Step)> moves) => Flip(moves.Select(move => move.Position));

    /// <summary>Takes over an array of 0s and 1s, which the caller must not change afterwards.</summary>
    internal static BinaryVector Wrap(byte[] bits) => new(bits);

    private static byte CheckBit(int bit, int index) =>
        bit is 0 or 1
            ? (byte)bit
            : throw Require.Failure($"A vector holds only 0s and 1s, but the value at index {index} is {bit}.");

    private int CheckIndex(int index) => Require.Between(index, 0, Length - 1, "index");

    private int[] IndicesOf(byte bit) => [.. Enumerable.Range(0, Length).Where(i => bits[i] == bit)];
}
