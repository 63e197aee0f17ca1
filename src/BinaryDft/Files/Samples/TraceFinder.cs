using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Samples;

/// <summary>
/// Finds the times and samples in an oscilloscope's file. Its preamble is full of numbers, which elsewhere would be
/// taken for damaged data; here the even steps of the first column show where the data are.
/// </summary>
internal static class TraceFinder
{
    /// <summary>More rows of nothing but numbers above a heading are another trace, which must not be lost.</summary>
    private const int MostBareSettings = 3;

    /// <summary>The table, or null if the text does not end in one whose first column is a time.</summary>
    public static TextTable? Find(FieldGrid grid)
    {
        if (grid.RowCount == 0)
        {
            return null;
        }

        // Some Tektronix scopes put their settings beside the first samples, in columns that are blank further down.
        var last = grid[grid.RowCount - 1];
        int width = last.Length;
        int start = last.ToArray().TakeWhile(field => field.Kind == FieldKind.Empty).Count();
        if (width - start < 2 || Rows.HasWords(last))
        {
            return null;
        }

        int first = 0;
        while (!MayBeData(grid, grid[first], start, width))
        {
            first++;
        }

        first = BelowAHeading(grid, first, width) ?? first;
        var names = first > 0 ? ColumnNames.Read(grid, grid[first - 1]) : [];
        string NameOf(int column) => names.Count == width ? names[column] : "";
        Column[] columns =
        [
            .. Enumerable
                .Range(start, width - start)
                .Select(i => new Column(Rows.FieldsOf(grid, first, i), ColumnNames.RoleOf(NameOf(i)), NameOf(i))),
        ];
        bool isTimed = columns[0].Role == ColumnRole.Time || TimeAxis.IsEven(grid, columns[0].Fields);
        if (!isTimed || grid[first].Length > width)
        {
            return null;
        }

        HeadedTable.RefuseNumbersPast(grid, width, first, first);
        return TextTable.Filled(grid, columns);
    }

    /// <summary>The row under a heading of times that comes after a few rows of settings without names.</summary>
    private static int? BelowAHeading(FieldGrid grid, int first, int width)
    {
        int bareRows = 0;
        for (int row = first; row + 1 < Math.Min(grid.RowCount, TableFinder.MostTitleRows); row++)
        {
            bareRows += Rows.HasWords(grid[row]) ? 0 : 1;
            if (bareRows > MostBareSettings)
            {
                return null;
            }

            bool isHeading = grid[row].Length == width && Rows.Numbers(grid[row]) == 0;
            if (
                isHeading
                && ColumnNames.RoleOf(grid.TextOf(grid[row][0])) == ColumnRole.Time
                && !Rows.HasWords(grid[row + 1])
            )
            {
                return row + 1;
            }
        }

        return null;
    }

    private static bool MayBeData(FieldGrid grid, ReadOnlySpan<Field> row, int start, int width) =>
        row.Length > start
        && DamagedData.IsNumberLike(grid, row[start])
        && (row.Length == width || !Rows.HasWords(row));
}
