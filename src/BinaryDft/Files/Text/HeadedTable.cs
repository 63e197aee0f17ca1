namespace BinaryDft.Internal.Files.Text;

/// <summary>The table below a heading: its names, a row of units, and row labels that have no name.</summary>
internal static class HeadedTable
{
    public static TextTable Below(FieldGrid grid, int heading)
    {
        var names = ColumnNames.Read(grid, grid[heading]);
        int first = heading + 1;
        if (
            first + 1 < grid.RowCount
            && grid[first] is [{ Kind: FieldKind.Word } indexName]
            && grid[first + 1].Length == names.Count + 1
        )
        {
            // pandas shows the name of its index on a line of its own.
            names.Insert(0, Excerpt.Of(grid.TextOf(indexName)));
            first++;
        }
        else if (first < grid.RowCount && !DamagedData.HasNumberLike(grid, grid[first]) && !IsBareUnit(grid, first))
        {
            AddUnits(names, ColumnNames.Read(grid, grid[first]));
            first++;
        }

        if (first >= grid.RowCount)
        {
            throw DamagedData.NoNumbers();
        }

        // R's write.table and the displays of R and pandas give the row labels no heading at all.
        int width = Enumerable.Range(first, grid.RowCount - first).Max(row => grid[row].Length);
        bool startsAtOne = grid.Text.AsSpan(grid[first][0].Start) is ['1', '\t' or ' ', ..];
        bool lacksAName = grid[first].Length == names.Count + 1 && !EndsInANote(names, grid[first]);
        if (lacksAName && (HeadsLabelledRows(grid, heading) || startsAtOne))
        {
            names.Insert(0, "");
        }
        else if (width == names.Count + 1 && EndsInLabels(grid, heading, Rows.FieldsOf(grid, first, names.Count)))
        {
            names.Add("");
        }
        else if (width > names.Count)
        {
            RefuseNumbersPast(grid, names.Count, heading, first);
        }

        ColumnRole RoleAt(string name, int i) =>
            (i == 0 || i == width - 1) && name is "" or "Unnamed: 0" ? ColumnRole.Label : ColumnNames.RoleOf(name);
        return TextTable.Filled(
            grid,
            names.Select((name, i) => new Column(Rows.FieldsOf(grid, first, i), RoleAt(name, i), name))
        );
    }

    /// <summary>Whether a row of names leaves out the name of the labels that start the rows below it.</summary>
    public static bool HeadsLabelledRows(FieldGrid grid, int heading)
    {
        var names = grid[heading];
        var below = grid[heading + 1];
        if (Rows.Numbers(names) > 0)
        {
            return false;
        }

        return names[0].Kind == FieldKind.Empty
            ? names.Length == below.Length && below[0].Kind != FieldKind.Empty
            : names.Length < below.Length && names[0].Start > 0 && grid.Text[names[0].Start - 1] is '"' or ' ';
    }

    /// <summary>Whether the last name is that of a note, whose words may be split into several fields.</summary>
    public static bool EndsInANote(List<string> names, ReadOnlySpan<Field> row) =>
        names.Count > 1
        && row.Length >= names.Count
        && ColumnNames.RoleOf(names[^1]) == ColumnRole.Unknown
        && row[names.Count - 1].Kind == FieldKind.Word
        && row[names.Count - 2].IsNumber;

    /// <summary>
    /// Throws if a row has a number beyond the columns that the heading names. One after a note or after an empty
    /// field is a remark, and no sign that the row was split in the wrong places.
    /// </summary>
    public static void RefuseNumbersPast(FieldGrid grid, int width, int heading, int first)
    {
        for (int row = first; row < grid.RowCount; row++)
        {
            var past = grid[row][Math.Min(width, grid[row].Length)..];
            if (
                Rows.Numbers(past) > 0
                && past[0].Kind != FieldKind.Empty
                && grid[row][width - 1].Kind != FieldKind.Word
            )
            {
                throw grid.Error(
                    grid[row][0],
                    $"there are {grid[row].Length} fields, but {width} on line {grid.LineOf(grid[heading][0])}. "
                        + "With decimal commas, separate the fields by semicolons or tabs."
                );
            }
        }
    }

    private static bool IsBareUnit(FieldGrid grid, int row) => grid[row] is [var only] && grid.IsBareUnit(only);

    private static void AddUnits(List<string> names, List<string> units)
    {
        foreach (var (i, unit) in units.Take(names.Count).Index())
        {
            names[i] += ColumnNames.IsTellingUnit(unit) ? $" ({unit.Trim('(', ')', '[', ']')})" : "";
        }
    }

    /// <summary>Whether the heading ends in a blank name, and the column under it counts the rows.</summary>
    private static bool EndsInLabels(FieldGrid grid, int heading, Field[] column) =>
        grid.Text.AsSpan(grid[heading][^1].Start + grid[heading][^1].Length).TrimStart("\" ")
            is [',' or ';' or '\t', ..]
        && column.Length > 2
        && grid.Whole(column[0]) is 0 or 1
        && grid.CountsUp(column);
}
