namespace BinaryDft.Internal.Signals;

/// <summary>Two-dimensional arrays, indexed by row and column.</summary>
internal static class Grids
{
    /// <summary>The array of a shape whose entries, row by row, are <paramref name="entry"/>(0), (1), …</summary>
    public static T[,] Of<T>(Shape shape, Func<int, T> entry)
    {
        var grid = new T[shape.Rows, shape.Columns];
        for (var i = 0; i < shape.Length; i++)
        {
            grid[i / shape.Columns, i % shape.Columns] = entry(i);
        }

        return grid;
    }

    /// <summary>The entries, row by row.</summary>
    public static IEnumerable<T> RowByRow<T>(T[,] grid)
    {
        foreach (var entry in grid)
        {
            yield return entry;
        }
    }
}
