namespace BinaryDft;

/// <summary>
/// Says what each column of a spectrum's table is: by the caller's word, by its heading, or where only one reading
/// makes sense.
/// </summary>
internal static class SpectrumColumns
{
    public static readonly string Flag = Setting.Hint("--columns", "Columns");

    /// <summary>The table with a value column or a pair of part columns, and with its index columns marked.</summary>
    public static TextTable Assign(TextTable table, Shape shape, string? columns) =>
        columns is not null ? Named(table, columns)
        : HasValues(table) ? WithUnnamedIndex(table)
        : Inferred(table, shape);

    /// <summary>
    /// Whether the table is an image's whole FFT, or the half that a real FFT gives, laid out as a matrix.
    /// </summary>
    public static bool IsMatrix(TextTable table, Shape shape) =>
        shape.IsImage
        && !table.IsHeaded
        && table.Height == shape.Rows
        && (table.Width == shape.Columns || table.Width == (shape.Columns / 2) + 1)
        && HasComplex(table.Columns[0]);

    private static bool HasComplex(Column column) => column.Fields.Any(field => field.Kind == FieldKind.Complex);

    private static bool HasPair(TextTable table, ColumnRole first, ColumnRole second) =>
        table.Find(first) is not null && table.Find(second) is not null;

    private static bool HasValues(TextTable table) =>
        HasPair(table, ColumnRole.Real, ColumnRole.Imaginary)
        || HasPair(table, ColumnRole.Magnitude, ColumnRole.Phase)
        || (table.Find(ColumnRole.Value) is { } values && HasComplex(values));

    private static TextTable Named(TextTable table, string columns)
    {
        string[] names = columns.Split(',', StringSplitOptions.TrimEntries);
        var roles = Array.ConvertAll(names, name => name is "skip" or "-" or "_" ? ColumnRole.Skipped
            : ColumnNames.RoleOf(name) is var role and not ColumnRole.Unknown ? role
            : throw Require.Failure(
                $"The column name '{Excerpt.Of(name)}' is none of m, k, l, re, im, mag, phase, value, noise, skip."
            ));

        // The names may leave out the row labels, be those of rows, or be those of values that take turns in one list.
        table =
            table.Width == names.Length ? table
            : table.Unlabelled.Width == names.Length ? table.Unlabelled
            : table.Width == 1 && table.Height % names.Length == 0
                ? (
                    table with
                    {
                        Columns = [.. table.Columns[0].Fields.Chunk(names.Length).Select(row => new Column(row))],
                    }
                ).Transposed()
            : table.Height == names.Length ? table.Transposed()
            : throw table.Grid.Error(
                table.Corner,
                $"the table has {table.Width} columns, but {Flag} names {names.Length}."
            );
        table = table with
        {
            Columns =
            [
                .. table.Columns.Select(
                    (column, i) => new Column(column.Fields, roles[i], $"{names[i]} {column.Heading}".Trim())
                ),
            ],
        };
        return HasValues(table) || table.Find(ColumnRole.Value) is not null
            ? table
            : throw Require.Failure(
                $"The columns '{Excerpt.Of(columns)}' hold no coefficient: name re and im, mag and phase, or value."
            );
    }

    /// <summary>
    /// With no index by name, a column of different whole numbers under an unknown heading is the index.
    /// </summary>
    private static TextTable WithUnnamedIndex(TextTable table)
    {
        if (table.Columns.Any(column => column.Role is ColumnRole.Frequency or ColumnRole.Index))
        {
            return table;
        }

        var index = table.Columns.FirstOrDefault(column =>
            column.Role == ColumnRole.Unknown
            && table.Grid.WholeNumbers(column.Fields) is { } numbers
            && numbers.Distinct().Count() == numbers.Length
        );
        return index is null ? table : WithRoles(table, [index], ColumnRole.Index);
    }

    private static TextTable Inferred(TextTable table, Shape shape)
    {
        if (
            table.Columns.FirstOrDefault(column =>
                column.Role is >= ColumnRole.Real and <= ColumnRole.Phase && !HasComplex(column)
            ) is
            { } half
        )
        {
            string missing = half.Role switch
            {
                ColumnRole.Real => "im",
                ColumnRole.Imaginary => "re",
                ColumnRole.Magnitude => "phase",
                _ => "mag",
            };
            throw table.Grid.Error(
                table.Corner,
                $"there is a column '{half.Heading}', but no column '{missing}' to go with it. If it has another name, use {Flag}."
            );
        }

        int axes = shape.IsImage ? 2 : 1;
        table = !table.IsHeaded && RunsAlongRows(table.Unlabelled, axes) ? table.Unlabelled.Transposed() : table;
        Column[] open =
        [
            .. table.Columns.Where(column =>
                column.Role is ColumnRole.Unknown or (>= ColumnRole.Real and <= ColumnRole.Value)
                && column.Fields.Any(field => field.IsNumber)
            ),
        ];
        if (
            open.SelectMany(column => column.Fields).FirstOrDefault(field => field.Kind == FieldKind.Word) is
            { Length: > 0 } word
        )
        {
            throw table.Grid.NotANumber(word);
        }

        int parts = open.Length > 0 && HasComplex(open[^1]) ? 1 : 2;
        int indices = open.Length - parts;
        if (open is [var only] && parts == 2)
        {
            throw table.Grid.Error(
                only.Fields[0],
                $"the values have no imaginary parts. If real and imaginary parts take turns, say re,im with {Flag}; if all are real, say value."
            );
        }

        bool indexed = table.Columns.Any(column => column.Role is ColumnRole.Frequency or ColumnRole.Index);
        if (
            indices != 0
            && (
                indexed
                || indices != axes
                || open[..indices].Any(column => table.Grid.WholeNumbers(column.Fields) is null)
            )
        )
        {
            throw table.Grid.Error(
                table.Corner,
                $"cannot tell what the {table.Width} columns are. Head them, or name them with {Flag}, as in {(shape.IsImage ? "k,l" : "m")},re,im or skip,value."
            );
        }

        if (parts == 2)
        {
            RefusePossiblyPolar(table, open[^2], open[^1]);
        }

        table = WithRoles(table, open[..indices], ColumnRole.Index, ColumnRole.SecondIndex);
        return parts == 1
            ? WithRoles(table, open[^1..], ColumnRole.Value)
            : WithRoles(table, open[^2..], ColumnRole.Real, ColumnRole.Imaginary);
    }

    /// <summary>
    /// Whether a table without names has a row, not a column, for each of index, real part and imaginary part.
    /// </summary>
    private static bool RunsAlongRows(TextTable table, int axes)
    {
        if (table.Width < 2 || table.Height > axes + 2)
        {
            return false;
        }

        if (table.Width > axes + 2)
        {
            return true;
        }

        // A small table could lie either way. An index counts up, and coefficient 0 has no imaginary part.
        bool IsZero(int row, int column) => table.Grid.Whole(table.Columns[column].Fields[row]) == 0;
        return axes == 1
            && !table.Grid.CountsUp(table.Columns[0].Fields)
            && (
                table.Grid.CountsUp(table.Row(0))
                || (table.Height == 2 && IsZero(1, 0) && !(table.Width == 2 ? IsZero(0, 1) : IsZero(1, 2)))
            );
    }

    private static void RefusePossiblyPolar(TextTable table, Column first, Column second)
    {
        var grid = table.Grid;
        if (
            first.Fields.All(field => grid.Real(field).Value >= 0)
            && second.Fields.Any(field => grid.Real(field).Value != 0)
        )
        {
            throw grid.Error(
                first.Fields[0],
                "these two columns could be real and imaginary parts, or magnitudes and phases. "
                    + $"Head them, or name every column with {Flag}, as in re,im or m,mag,phase."
            );
        }
    }

    private static TextTable WithRoles(TextTable table, Column[] chosen, params ColumnRole[] roles) =>
        table with
        {
            Columns =
            [
                .. table.Columns.Select(column =>
                    Array.IndexOf(chosen, column) is int i and >= 0 ? new Column(column.Fields, roles[i]) : column
                ),
            ],
        };
}
