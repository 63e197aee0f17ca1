using System.Globalization;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>The length of a vector, or the rows and columns of an image. A vector is a grid of one row.</summary>
public sealed record Shape
{
    /// <summary>The shape of a vector.</summary>
    public Shape(int length)
    {
        Rows = 1;
        Columns = Limits.CheckLength(length);
    }

    /// <summary>The shape of an image.</summary>
    public Shape(int rows, int columns)
        : this(rows, columns, Limits.ImageSide)
    {
        // The constructor below checks everything.
    }

    private Shape(int rows, int columns, int longestSide)
    {
        if (rows > longestSide || columns > longestSide)
        {
            throw Require.Failure($"The size {rows}x{columns} is past the limit of {longestSide}x{longestSide}.");
        }

        if (rows < 1 || columns < 1 || (long)rows * columns < 2)
        {
            throw Require.Failure($"The size {rows}x{columns} makes no sense: an image needs at least two pixels.");
        }

        Rows = rows;
        Columns = columns;
        IsImage = true;
    }

    /// <summary>The number of rows; 1 for a vector.</summary>
    public int Rows { get; }

    /// <summary>The number of columns; the length of a vector.</summary>
    public int Columns { get; }

    /// <summary>Whether this is the shape of an image.</summary>
    public bool IsImage { get; }

    /// <summary>N, the number of bits.</summary>
    public int Length => Rows * Columns;

    /// <summary>M, the band that holds every frequency.</summary>
    public int FullBand => Math.Max(Rows, Columns) / 2;

    /// <summary>The most multiples that a frequency has: the least common multiple of the sides.</summary>
    internal int HighestOrder => Length / NumberTheory.Gcd(Rows, Columns);

    /// <summary>Lets a length stand for the shape of a vector.</summary>
    public static implicit operator Shape(int length) => new(length);

    /// <summary>"31" for a vector, "29x29" for an image.</summary>
    public override string ToString() =>
        IsImage
            ? string.Create(CultureInfo.InvariantCulture, $"{Rows}x{Columns}")
            : Columns.ToString(CultureInfo.InvariantCulture);

    /// <summary>The shape of a grey picture, which may be larger than an image that is inverted whole.</summary>
    internal static Shape OfPhotograph(int rows, int columns) =>
        (long)rows * columns <= Limits.PhotographPixels
            ? new Shape(rows, columns, Limits.PhotographPixels)
            : throw Require.Failure(
                $"The size {rows}x{columns} is past the limit of {Limits.PhotographPixels} pixels (2^26)."
            );

    /// <summary>This shape; throws if it is that of a photograph too large to be inverted whole.</summary>
    internal Shape WithinImageLimit() => IsImage ? new Shape(Rows, Columns) : this;
}
