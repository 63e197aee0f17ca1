using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>An immutable grid of 0s and 1s. A 1 is ink: black in a picture.</summary>
public sealed record BinaryImage
{
    /// <summary>An image from its bits, row by row.</summary>
    public BinaryImage(int rows, int columns, BinaryVector bits)
    {
        Shape = new Shape(rows, columns);
        Bits = Require.That(
            bits.Length == Shape.Length,
            bits,
            $"A {Shape} image has {Shape.Length} bits, not {bits.Length}."
        );
    }

    /// <summary>An image with a 1 wherever <paramref name="isOne"/>(row, column) holds.</summary>
    public BinaryImage(int rows, int columns, Func<int, int, bool> isOne)
        : this(rows, columns, Draw(new Shape(rows, columns), isOne)) { }

    /// <summary>The rows and columns.</summary>
    public Shape Shape { get; }

    /// <summary>The bits, row by row.</summary>
    public BinaryVector Bits { get; }

    /// <summary>The number of rows.</summary>
    public int Rows => Shape.Rows;

    /// <summary>The number of columns.</summary>
    public int Columns => Shape.Columns;

    /// <summary>The bit at a row and a column, both counted from 0.</summary>
    public int this[int row, int column] =>
        Bits[(Require.Between(row, 0, Rows - 1, "row") * Columns) + Require.Between(column, 0, Columns - 1, "column")];

    /// <summary>The image with a 1 for each true, from an array indexed by row and column.</summary>
    public static BinaryImage From(bool[,] bits) =>
        new(bits.GetLength(0), bits.GetLength(1), BinaryVector.From(Grids.RowByRow(bits)));

    /// <summary>The image of an array of 0s and 1s, indexed by row and column.</summary>
    public static BinaryImage From(byte[,] bits) =>
        new(bits.GetLength(0), bits.GetLength(1), BinaryVector.From(Grids.RowByRow(bits)));

    /// <summary>The image of an array of 0s and 1s, indexed by row and column.</summary>
    public static BinaryImage From(int[,] bits) =>
        new(bits.GetLength(0), bits.GetLength(1), new BinaryVector(Grids.RowByRow(bits)));

    /// <summary>A new array, indexed by row and column, with true for each 1.</summary>
    public bool[,] ToBools() => Grids.Of(Shape, i => Bits[i] == 1);

    /// <summary>A new array of 0s and 1s, indexed by row and column.</summary>
    public byte[,] ToBytes() => Grids.Of(Shape, i => (byte)Bits[i]);

    /// <summary>The bits, one row a line.</summary>
    public override string ToString() =>
        string.Join('\n', Bits.ToString().Chunk(Columns).Select(row => new string(row)));

    private static BinaryVector Draw(Shape shape, Func<int, int, bool> isOne) =>
        new(Enumerable.Range(0, shape.Length).Select(i => isOne(i / shape.Columns, i % shape.Columns) ? 1 : 0));
}
