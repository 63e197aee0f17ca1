using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>
/// An immutable vector or image whose every sample is one of some known <see cref="BinaryDft.Levels"/>. As a list, it
/// is the samples in their own units, row by row.
/// </summary>
public sealed class LevelSignal : IReadOnlyList<double>, IEquatable<LevelSignal>, ISignal
{
    private readonly ushort[] numbers;
    private readonly Lazy<double> sum;

    /// <summary>A vector of these samples, each of which must be a level.</summary>
    public LevelSignal(Levels levels, IEnumerable<double> samples)
        : this(null, levels, NumbersOf(levels, samples))
    {
        // The private constructor checks the length.
    }

    /// <summary>A vector or an image of these samples, row by row, each of which must be a level.</summary>
    public LevelSignal(Levels levels, Shape shape, IEnumerable<double> samples)
        : this(shape, levels, NumbersOf(levels, samples))
    {
        // The private constructor checks the length.
    }

    /// <summary>Takes over the numbers of the samples' levels, which the caller must not change afterwards.</summary>
    internal LevelSignal(Shape? shape, Levels levels, ushort[] numbers)
    {
        Shape = shape?.WithinImageLimit() ?? numbers.Length;
        Levels = levels;
        this.numbers = Require.That(
            numbers.Length == Length,
            numbers,
            $"A signal of size {Shape} has {Length} samples, not {numbers.Length}."
        );

        // Level by level, so that it does not depend on the order of the samples.
        sum = new(() => Histogram().Select((count, level) => count * levels.Alphabet[level]).Sum());
    }

    /// <summary>The values that a sample may take.</summary>
    public Levels Levels { get; }

    /// <summary>The length of the vector, or the size of the image.</summary>
    public Shape Shape { get; }

    /// <summary>N, the number of samples.</summary>
    public int Length => Shape.Length;

    int IReadOnlyCollection<double>.Count => Length;

    Alphabet ISignal.Alphabet => Levels.Alphabet;

    double ISignal.Sum => sum.Value;

    /// <summary>The form that searches use: bits, if there are two levels.</summary>
    internal ISignal Searched =>
        Levels.AreTwo ? BinaryVector.Wrap(Array.ConvertAll(numbers, number => (byte)number)) : this;

    /// <summary>The sample at an index from 0 to N − 1.</summary>
    public double this[int index] => Levels.ValueOf(numbers[Require.Between(index, 0, Length - 1, "index")]);

    /// <summary>The sample at a row and a column, both counted from 0.</summary>
    public double this[int row, int column] =>
        this[
            (Require.Between(row, 0, Shape.Rows - 1, "row") * Shape.Columns)
                + Require.Between(column, 0, Shape.Columns - 1, "column")
        ];

    /// <summary>Whether two signals have the same levels, shape and samples.</summary>
    public static bool operator ==(LevelSignal? left, LevelSignal? right) => Equals(left, right);

    /// <summary>Whether two signals differ.</summary>
    public static bool operator !=(LevelSignal? left, LevelSignal? right) => !Equals(left, right);

    /// <summary>A signal whose samples are drawn one by one, every level being as likely as any other.</summary>
    public static LevelSignal Random(Levels levels, Shape shape, int seed)
    {
        var random = Seeds.Stream(seed);
        return OfNumbers(shape, levels, _ => random.Next(levels.Count));
    }

    /// <summary>The signal that has the nearest level in place of each of these values.</summary>
    public static LevelSignal Nearest(Levels levels, Shape shape, IEnumerable<double> values) =>
        new(
            shape,
            levels,
            [.. values.Take(Limits.Length + 1).Select(value => (ushort)levels.Nearest(Require.Finite(value, "sample")))]
        );

    /// <summary>The number of samples in which two signals of one length differ.</summary>
    public int Differences(LevelSignal other) =>
        other.Length == Length
            ? this.Zip(other).Count(pair => pair.First != pair.Second)
            : throw Require.Failure($"The lengths {Length} and {other.Length} differ, so the samples do not pair up.");

    /// <inheritdoc/>
    public bool Equals(LevelSignal? other) =>
        other is not null
        && Shape == other.Shape
        && numbers.AsSpan().SequenceEqual(other.numbers)
        && Levels == other.Levels;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LevelSignal);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return hash.ToHashCode();
    }

    /// <summary>The samples with commas between them, one row a line.</summary>
    public override string ToString()
    {
        string[] names = [.. Levels.Values.Select(value => value.ToString("R", CultureInfo.InvariantCulture))];
        var rows = numbers.Chunk(Shape.Columns).Select(row => string.Join(',', row.Select(number => names[number])));
        return string.Join('\n', rows);
    }

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => numbers.Select(number => Levels.ValueOf(number)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    int ISignal.LevelAt(int position) => numbers[position];

    ISignal ISignal.Moved(IEnumerable<(int Position, double Step)> moves)
    {
        var alphabet = Levels.Alphabet;
        ushort[] copy = [.. numbers];
        foreach (var (position, step) in moves)
        {
            copy[position] = (ushort)alphabet.Nearest(alphabet[copy[position]] + step);
        }

        return new LevelSignal(Shape, Levels, copy);
    }

    /// <summary>The signal with level number <paramref name="levelAt"/>(0), (1), … at its positions.</summary>
    internal static LevelSignal OfNumbers(Shape shape, Levels levels, Func<int, int> levelAt)
    {
        var numbers = new ushort[shape.Length];
        for (var position = 0; position < numbers.Length; position++)
        {
            numbers[position] = (ushort)levelAt(position);
        }

        return new LevelSignal(shape, levels, numbers);
    }

    /// <summary>How many samples each level has.</summary>
    internal int[] Histogram()
    {
        var counts = new int[Levels.Count];
        foreach (var number in numbers)
        {
            counts[number]++;
        }

        return counts;
    }

    /// <summary>A new array of the samples' heights.</summary>
    internal double[] Heights()
    {
        var alphabet = Levels.Alphabet;
        return Array.ConvertAll(numbers, number => alphabet[number]);
    }

    private static ushort[] NumbersOf(Levels levels, IEnumerable<double> samples)
    {
        ushort Number(double sample, int index) =>
            levels.NumberOf(sample) is { } level
                ? (ushort)level
                : throw Require.Failure(
                    $"The sample at index {index} is {sample}, which is none of the levels {levels.InWords}."
                );

        return [.. samples.Take(Limits.Length + 1).Select(Number)];
    }
}
