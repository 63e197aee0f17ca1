namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// Finds the table in a grid of fields: where the titles end, which row is the heading, and whether names head rows or
/// columns. A line that may be <see cref="DamagedData"/> is never passed over as a title.
/// </summary>
internal static class TableFinder
{
    public const int MostTitleRows = 10_000;

    public static TextTable Find(FieldGrid grid)
    {
        if (grid.RowCount == 0)
        {
            throw DamagedData.NoNumbers();
        }

        var (heading, first) = Locate(grid);
        if (heading is null && HeadedRows(grid) is { } turned)
        {
            return turned;
        }

        if (heading is { } row)
        {
            return HeadedTable.Below(grid, row);
        }

        bool named = first is null;
        first ??= FirstWithNameBeforeNumbers(grid) ?? throw DamagedData.First(grid);
        bool labelled = named || (first > 0 && HeadedTable.HeadsLabelledRows(grid, first.Value - 1));
        if (IsPandasHeading(grid, first.Value))
        {
            labelled =
                grid[first.Value][0].Kind == FieldKind.Empty || grid[first.Value].Length < grid[first.Value + 1].Length;
            first++;
        }

        DamagedData.RefuseAbove(grid, first.Value);
        var table = Unheaded(grid, first.Value);
        DamagedData.RefuseTitleWithUnit(table);
        return labelled && table.Width > 1
            ? table with
            {
                Columns = [table.Columns[0] with { Role = ColumnRole.Label }, .. table.Columns.Skip(1)],
            }
            : table;
    }

    /// <summary>The row with the most known names above the first row of nothing but numbers, and that row.</summary>
    private static (int? Heading, int? First) Locate(FieldGrid grid)
    {
        int? heading = null;
        for (int row = 0, best = 1; row < Math.Min(grid.RowCount, MostTitleRows); row++)
        {
            if (!Rows.HasWords(grid[row]))
            {
                return (heading, row);
            }

            // One known word in a title, such as "Noise test", does not make it a heading.
            int score = DamagedData.HasNumberLike(grid, grid[row]) ? 0 : ColumnNames.Score(grid, grid[row]);
            if (score >= best && (score > 1 || (LiesOverNumbers(grid, row) && NamesData(grid, row))))
            {
                heading = row;
                best = score + 1;
            }
        }

        return (heading, null);
    }

    private static bool LiesOverNumbers(FieldGrid grid, int row) =>
        row + 1 < grid.RowCount && grid[row + 1].Length - grid[row].Length is 0 or 1 && Rows.Numbers(grid[row + 1]) > 0;

    private static bool NamesData(FieldGrid grid, int row) =>
        grid[row].Length == grid[row + 1].Length
            ? ColumnNames
                .Read(grid, grid[row])
                .Exists(name => ColumnNames.RoleOf(name) is not (ColumnRole.Unknown or ColumnRole.Noise))
            : HeadedTable.HeadsLabelledRows(grid, row);

    private static TextTable Unheaded(FieldGrid grid, int first)
    {
        int width = grid[first].Length;
        int last = grid.RowCount - 1;
        for (int row = first; row <= last; row++)
        {
            if (grid[row].Length == width)
            {
                continue;
            }

            // A console wraps one long list into full lines and a shorter last one.
            if (
                row == last
                && grid[row].Length < width
                && (width > 4 || grid[first][0].Kind == FieldKind.Complex)
                && !Rows.HasWords(grid[row])
            )
            {
                var all = Enumerable.Range(first, last - first + 1).SelectMany(line => grid[line].ToArray());
                return new TextTable(grid, [new Column([.. all])]);
            }

            throw Rows.HasWords(grid[row])
                ? grid.NotANumber(grid[row].ToArray().First(field => field.Kind == FieldKind.Word))
                : grid.Error(
                    grid[row][0],
                    $"there are {grid[row].Length} fields, but {width} on line {grid.LineOf(grid[first][0])}. "
                        + "A value is missing, or one is too many."
                );
        }

        // A single row is a list, and a list is one column.
        if (first == last && width > 1)
        {
            Field[] list = [.. grid[first].ToArray().SkipWhile(field => field.Kind == FieldKind.Empty)];
            return new TextTable(grid, [new Column(list[0].Kind == FieldKind.Word ? list[1..] : list)]);
        }

        return TextTable.Filled(
            grid,
            Enumerable.Range(0, width).Select(i => new Column(Rows.FieldsOf(grid, first, i)))
        );
    }

    /// <summary>A table on its side, as in "re,15,-1.6,…" over "im,0,-0.6,…"; null for any other.</summary>
    private static TextTable? HeadedRows(FieldGrid grid)
    {
        var columns = new List<Column>();
        for (
            int row = grid.RowCount - 1;
            row >= 0
                && columns.Count < 20
                && grid[row] is [{ Kind: FieldKind.Word } name, .. var fields]
                && Rows.Numbers(fields) > 0;
            row--
        )
        {
            if (columns.Count > 0 && fields.Length != columns[0].Fields.Length)
            {
                return ColumnNames.RoleOf(grid.TextOf(name)) == ColumnRole.Unknown || fields.Length == 1
                    ? Headed(columns)
                    : throw grid.Error(
                        name,
                        $"there are {fields.Length} values, but {columns[0].Fields.Length} in the next row."
                    );
            }

            columns.Insert(
                0,
                new Column(fields.ToArray(), ColumnNames.RoleOf(grid.TextOf(name)), Excerpt.Of(grid.TextOf(name)))
            );
        }

        return Headed(columns);

        // Numbers further up would be lost, unless they are pandas' column labels.
        TextTable? Headed(List<Column> found) =>
            found.Exists(column => column.Role is >= ColumnRole.Real and <= ColumnRole.Value)
            && Enumerable
                .Range(0, grid.RowCount - found.Count)
                .All(row => Rows.HasWords(grid[row]) || IsPandasHeading(grid, row))
                ? new TextTable(grid, found)
                : null;
    }

    private static int? FirstWithNameBeforeNumbers(FieldGrid grid)
    {
        int first = grid.RowCount;
        int width = grid[first - 1].Length;
        while (
            first > 0
            && width > 1
            && grid[first - 1] is [var name, .. var fields]
            && fields.Length == width - 1
            && !Rows.HasWords(fields)
            && char.IsLetter(grid.Text[name.Start])
        )
        {
            first--;
        }

        return first < grid.RowCount && !DamagedData.IsNumberLike(grid, grid[first][0]) ? first : null;
    }

    /// <summary>pandas calls nameless columns 0, 1, …: ",0" over labelled rows, or "0" over "(15+0j)".</summary>
    private static bool IsPandasHeading(FieldGrid grid, int row)
    {
        if (row + 1 >= grid.RowCount)
        {
            return false;
        }

        var names = grid[row] is [{ Kind: FieldKind.Empty }, .. var rest] ? rest : grid[row];
        var below = grid[row + 1];
        for (int i = 0; i < names.Length; i++)
        {
            if (!int.TryParse(grid.TextOf(names[i]), out int name) || name != i)
            {
                return false;
            }
        }

        bool overLabels =
            below.Length == names.Length + 1
            && below[0].Kind != FieldKind.Empty
            && (names[0].Start > 0 && grid.Text[names[0].Start - 1] != '\n');
        return overLabels || (below.Length == 1 && grid.TextOf(below[0]) is ['(', .., 'j', ')']);
    }
}
