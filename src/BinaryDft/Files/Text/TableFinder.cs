namespace BinaryDft;

/// <summary>
/// Finds the table in a grid of fields: where the titles end, which row is the heading, and whether names head rows or
/// columns. A line that may be damaged data is never passed over as a title, since without an index that would shift
/// every value after it.
/// </summary>
internal static class TableFinder
{
    private const int MostTitleRows = 10_000;

    public static TextTable Find(FieldGrid grid)
    {
        if (grid.RowCount == 0)
        {
            throw NoNumbers();
        }

        var (heading, first) = Locate(grid);
        if (heading is null && HeadedRows(grid) is { } turned)
        {
            return turned;
        }

        if (heading is { } row)
        {
            return WithHeading(grid, row);
        }

        bool named = first is null;
        first ??= FirstWithNameBeforeNumbers(grid) ?? throw FirstDamage(grid);
        bool labelled = named || (first > 0 && HeadsLabelledRows(grid, first.Value - 1));
        if (IsPandasHeading(grid, first.Value))
        {
            labelled =
                grid[first.Value][0].Kind == FieldKind.Empty || grid[first.Value].Length < grid[first.Value + 1].Length;
            first++;
        }

        RefuseDamagedData(grid, first.Value);
        var table = Unheaded(grid, first.Value);
        return labelled && table.Width > 1
            ? table with
            {
                Columns = [table.Columns[0] with { Role = ColumnRole.Label }, .. table.Columns.Skip(1)],
            }
            : table;
    }

    /// <summary>Throws if a row above <paramref name="first"/> looks more like numbers than like a title.</summary>
    public static void RefuseDamagedData(FieldGrid grid, int first)
    {
        for (int row = 0; row < first; row++)
        {
            foreach (var field in grid[row])
            {
                if (field.Kind == FieldKind.Word && LooksLikeData(grid, grid[row], grid[first].Length))
                {
                    throw new FormatException(
                        grid.NotANumber(field).Message + " If the line is a title, start it with #."
                    );
                }
            }
        }
    }

    private static FormatException NoNumbers() =>
        new("There are no numbers in it: it is empty, or holds only a header or other words.");

    private static int Count(ReadOnlySpan<Field> row, Func<Field, bool> test)
    {
        int count = 0;
        foreach (var field in row)
        {
            count += test(field) ? 1 : 0;
        }

        return count;
    }

    private static bool HasWords(ReadOnlySpan<Field> row) => Count(row, field => field.Kind == FieldKind.Word) > 0;

    private static bool HasNumberLike(FieldGrid grid, ReadOnlySpan<Field> row) =>
        Count(row, field => IsNumberLike(grid, field)) > 0;

    private static int Numbers(ReadOnlySpan<Field> row) => Count(row, field => field.IsNumber);

    /// <summary>The row with the most known names above the first row of nothing but numbers, and that row.</summary>
    private static (int? Heading, int? First) Locate(FieldGrid grid)
    {
        int? heading = null;
        for (int row = 0, best = 1; row < Math.Min(grid.RowCount, MostTitleRows); row++)
        {
            if (!HasWords(grid[row]))
            {
                return (heading, row);
            }

            // One known word in a title, such as "Noise test", does not make it a heading.
            int score = HasNumberLike(grid, grid[row]) ? 0 : ColumnNames.Score(grid, grid[row]);
            if (
                score >= best
                && (
                    score > 1
                    || (
                        row + 1 < grid.RowCount
                        && grid[row + 1].Length - grid[row].Length is 0 or 1
                        && Numbers(grid[row + 1]) > 0
                        && NamesData(grid, row)
                    )
                )
            )
            {
                (heading, best) = (row, score + 1);
            }
        }

        return (heading, null);
    }

    private static bool NamesData(FieldGrid grid, int row) =>
        grid[row].Length == grid[row + 1].Length
            ? ColumnNames
                .Read(grid, grid[row])
                .Exists(name => ColumnNames.RoleOf(name) is not (ColumnRole.Unknown or ColumnRole.Noise))
            : HeadsLabelledRows(grid, row);

    private static TextTable WithHeading(FieldGrid grid, int heading)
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
        else if (first < grid.RowCount && !HasNumberLike(grid, grid[first]))
        {
            // A row of units.
            foreach (var (i, unit) in ColumnNames.Read(grid, grid[first++]).Take(names.Count).Index())
            {
                names[i] += ColumnNames.UnitOf(unit) is { } angle ? $" ({angle})" : "";
            }
        }

        if (first >= grid.RowCount)
        {
            throw NoNumbers();
        }

        // R's write.table and the displays of R and pandas give the row labels no heading at all.
        int width = Enumerable.Range(first, grid.RowCount - first).Max(row => grid[row].Length);
        if (
            grid[first].Length == names.Count + 1
            && (HeadsLabelledRows(grid, heading) || grid.Text.AsSpan(grid[first][0].Start) is ['1', '\t' or ' ', ..])
        )
        {
            names.Insert(0, "");
        }
        else if (width == names.Count + 1 && EndsInLabels(grid, heading, FieldsOf(grid, first, names.Count)))
        {
            names.Add("");
        }
        else if (
            width > names.Count
            && Enumerable
                .Range(first, grid.RowCount - first)
                .FirstOrDefault(row => Numbers(grid[row][Math.Min(names.Count, grid[row].Length)..]) > 0)
                is int wide
                    and > 0
        )
        {
            throw grid.Error(
                grid[wide][0],
                $"there are {grid[wide].Length} fields, but the heading on line {grid.LineOf(grid[heading][0])} names {names.Count}. "
                    + "With decimal commas, separate the fields by semicolons or tabs."
            );
        }

        var roles = names.Select(
            (name, i) =>
                (i == 0 || i == width - 1) && name is "" or "Unnamed: 0" ? ColumnRole.Label : ColumnNames.RoleOf(name)
        );
        var columns = roles.Select((role, i) => new Column(FieldsOf(grid, first, i), role, names[i]));
        return Filled(grid, columns);
    }

    /// <summary>Whether the heading ends in a blank name, and the column under it counts the rows.</summary>
    private static bool EndsInLabels(FieldGrid grid, int heading, Field[] column) =>
        grid.Text.AsSpan(grid[heading][^1].Start + grid[heading][^1].Length).TrimStart("\" ")
            is [',' or ';' or '\t', ..]
        && column.Length > 2
        && grid.Whole(column[0]) is 0 or 1
        && grid.CountsUp(column);

    private static TextTable Unheaded(FieldGrid grid, int first)
    {
        int width = grid[first].Length,
            last = grid.RowCount - 1;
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
                && !HasWords(grid[row])
            )
            {
                return new TextTable(
                    grid,
                    [
                        new Column([
                            .. Enumerable.Range(first, last - first + 1).SelectMany(line => grid[line].ToArray()),
                        ]),
                    ]
                );
            }

            throw HasWords(grid[row])
                ? grid.NotANumber(grid[row].ToArray().First(field => field.Kind == FieldKind.Word))
                : grid.Error(
                    grid[row][0],
                    $"there are {grid[row].Length} fields, but {width} on line {grid.LineOf(grid[first][0])}. A value is missing, or one is too many."
                );
        }

        // A single row is a list, and a list is one column.
        return
            first == last
            && width > 1
            && grid[first].ToArray().SkipWhile(field => field.Kind == FieldKind.Empty).ToArray() is var list
            ? new TextTable(grid, [new Column(list[0].Kind == FieldKind.Word ? list[1..] : list)])
            : Filled(grid, Enumerable.Range(0, width).Select(i => new Column(FieldsOf(grid, first, i))));
    }

    /// <summary>The table without the nameless columns that hold nothing.</summary>
    private static TextTable Filled(FieldGrid grid, IEnumerable<Column> columns) =>
        columns
            .Where(column =>
                column.Role is not (ColumnRole.Unknown or ColumnRole.Label)
                || column.Fields.Any(field => field.Kind != FieldKind.Empty)
            )
            .ToArray()
            is [_, ..] filled
            ? new TextTable(grid, filled)
            : throw NoNumbers();

    private static Field[] FieldsOf(FieldGrid grid, int first, int column)
    {
        var fields = new Field[grid.RowCount - first];
        for (int i = 0; i < fields.Length; i++)
        {
            var row = grid[first + i];
            fields[i] = column < row.Length ? row[column] : new Field(row[0].Start, 0, FieldKind.Empty);
        }

        return fields;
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
                && Numbers(fields) > 0;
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
                .All(row => HasWords(grid[row]) || IsPandasHeading(grid, row))
                ? new TextTable(grid, found)
                : null;
    }

    private static int? FirstWithNameBeforeNumbers(FieldGrid grid)
    {
        int first = grid.RowCount,
            width = grid[first - 1].Length;
        while (
            first > 0
            && width > 1
            && grid[first - 1] is [var name, .. var fields]
            && fields.Length == width - 1
            && !HasWords(fields)
            && char.IsLetter(grid.Text[name.Start])
        )
        {
            first--;
        }

        return first < grid.RowCount && !IsNumberLike(grid, grid[first][0]) ? first : null;
    }

    private static bool HeadsLabelledRows(FieldGrid grid, int heading) =>
        Numbers(grid[heading]) == 0
        && (
            grid[heading][0].Kind == FieldKind.Empty
                ? grid[heading].Length == grid[heading + 1].Length && grid[heading + 1][0].Kind != FieldKind.Empty
                : grid[heading].Length < grid[heading + 1].Length
                    && grid[heading][0].Start > 0
                    && grid.Text[grid[heading][0].Start - 1] is '"' or ' '
        );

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

    private static FormatException FirstDamage(FieldGrid grid)
    {
        for (int row = 0; row < Math.Min(grid.RowCount, MostTitleRows); row++)
        {
            if (LooksLikeData(grid, grid[row], grid[row].Length))
            {
                return grid.NotANumber(grid[row].ToArray().First(field => field.Kind == FieldKind.Word));
            }
        }

        return !grid.Text.AsSpan(grid[0][0].Start).ContainsAnyInRange('0', '9')
            ? NoNumbers()
            : grid.Error(
                grid[0][0],
                $"found no row of numbers in the text that starts '{Excerpt.Of(grid.TextOf(grid[0][0]))}'."
            );
    }

    private static bool LooksLikeData(FieldGrid grid, ReadOnlySpan<Field> row, int width)
    {
        int numberLike = Count(row, field => IsNumberLike(grid, field));
        return row.Length == width
            ? numberLike > 0
                && (
                    2 * numberLike > row.Length
                    || Count(row, field => field.Kind == FieldKind.Complex) > 0
                    || IsNumberLike(grid, row[0])
                )
            : Count(row, field => field.Kind == FieldKind.Complex) > 0 || numberLike == row.Length;
    }

    /// <summary>
    /// A number, a mark for a missing one, an O for a 0, or a word with as many digits and signs as letters that is no
    /// date.
    /// </summary>
    private static bool IsNumberLike(FieldGrid grid, Field field)
    {
        var text = grid.TextOf(field);
        text = text[..Math.Min(text.Length, 100)];
        int letters = 0,
            digits = 0;
        foreach (char c in text)
        {
            (letters, digits) = (letters + (char.IsLetter(c) ? 1 : 0), digits + (char.IsAsciiDigit(c) ? 1 : 0));
        }

        bool date =
            !text.ContainsAny('i', 'j')
            && text is [_, _, _, _, '-', _, _, '-', ..] or [_, _, '.', _, _, '.', ..] or [_, _, '/', _, _, '/', ..];
        return field.IsNumber
            || IsMissingMark(text)
            || text is "O" or "o"
            || (digits > 0 && !date && (digits > letters || (text.Contains('+') && text[^1] is 'i' or 'j' or ')')));
    }

    private static bool IsMissingMark(ReadOnlySpan<char> text) =>
        FileHeader.IsErrorValue(text)
        || text.TrimStart("(<+-").ToString().Split('+', '-', ',', ' ')[0].ToUpperInvariant()
            is "NAN"
                or "NA"
                or "N/A"
                or "INF"
                or "INFINITY"
                or "NULL"
                or "NONE"
                or "MISSING"
                or "INDETERMINATE"
                or "..."
                or "…"
                or "⋮"
                or "∞";
}
