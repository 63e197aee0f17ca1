using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>A rectangle of pixels.</summary>
internal sealed record Tile(int Top, int Left, int Rows, int Columns)
{
    public double MiddleRow => Top + ((Rows - 1) / 2.0);

    public double MiddleColumn => Left + ((Columns - 1) / 2.0);

    /// <summary>
    /// Tiles of about equal size, with sides of at most <paramref name="side"/>, that make up this one.
    /// </summary>
    public Tile[,] Split(int side)
    {
        var tiles = new Tile[(Rows + side - 1) / side, (Columns + side - 1) / side];
        for (var i = 0; i < tiles.GetLength(0); i++)
        {
            for (var j = 0; j < tiles.GetLength(1); j++)
            {
                var (top, rows) = Part(Rows, i, tiles.GetLength(0));
                var (left, columns) = Part(Columns, j, tiles.GetLength(1));
                tiles[i, j] = new Tile(Top + top, Left + left, rows, columns);
            }
        }

        return tiles;
    }

    /// <summary>This tile with a margin, as far as that lies inside <paramref name="whole"/>.</summary>
    public Tile Widened(int margin, Tile whole)
    {
        var top = Math.Max(0, Top - margin);
        var left = Math.Max(0, Left - margin);
        var bottom = Math.Min(whole.Rows, Top + Rows + margin);
        var right = Math.Min(whole.Columns, Left + Columns + margin);
        return new Tile(top, left, bottom - top, right - left);
    }

    /// <summary>Copies this tile's values between two larger tiles that hold it.</summary>
    public void Copy<T>(T[] source, Tile from, T[] target, Tile to)
    {
        for (var row = Top; row < Top + Rows; row++)
        {
            Array.Copy(source, from.IndexOf(row, Left), target, to.IndexOf(row, Left), Columns);
        }
    }

    public double DistanceTo(Tile other) =>
        double.Hypot(MiddleRow - other.MiddleRow, MiddleColumn - other.MiddleColumn);

    public BinaryImage Draw(float[] ink) => new(Rows, Columns, Ink.ToVector(ink));

    public float[] Cut(float[] source, Tile from)
    {
        var values = new float[Rows * Columns];
        Copy(source, from, values, this);
        return values;
    }

    private static (int Start, int Length) Part(int length, int index, int count) =>
        (length * index / count, (length * (index + 1) / count) - (length * index / count));

    private int IndexOf(int row, int column) => ((row - Top) * Columns) + column - Left;
}
