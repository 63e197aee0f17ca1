namespace BinaryDft.Internal.Files.Text;

/// <summary>One column of data, and what its heading says that it is.</summary>
internal sealed record Column(Field[] Fields, ColumnRole Role = ColumnRole.Unknown, string Heading = "")
{
    public bool HasNumbers => Fields.Any(each => each.IsNumber);

    public bool HasComplex => Rows.HasComplex(Fields);
}

/// <summary>The data of a text as columns of equal length, without the titles above them.</summary>
internal sealed record TextTable(FieldGrid Grid, IReadOnlyList<Column> Columns)
{
    public int Height => Columns[0].Fields.Length;

    public int Width => Columns.Count;

    /// <summary>The first field, for a message about the table as a whole.</summary>
    public Field Corner => Columns[0].Fields[0];

    /// <summary>Whether any column has a name that says what it is.</summary>
    public bool IsHeaded => Columns.Any(column => column.Role is not (ColumnRole.Unknown or ColumnRole.Label));

    /// <summary>The table without its row labels.</summary>
    public TextTable Unlabelled =>
        this with
        {
            Columns = [.. Columns.Where(column => column.Role != ColumnRole.Label)],
        };

    /// <summary>The table of some columns, without the nameless ones that hold nothing.</summary>
    public static TextTable Filled(FieldGrid grid, IEnumerable<Column> columns)
    {
        Column[] filled =
        [
            .. columns.Where(column =>
                column.Role is not (ColumnRole.Unknown or ColumnRole.Label)
                || column.Fields.Any(field => field.Kind != FieldKind.Empty)
            ),
        ];
        return filled.Length > 0 ? new TextTable(grid, filled) : throw DamagedData.NoNumbers();
    }

    public Field[] Row(int row) => [.. Columns.Select(column => column.Fields[row])];

    public TextTable Transposed() =>
        this with
        {
            Columns = [.. Enumerable.Range(0, Height).Select(row => new Column(Row(row)))],
        };

    /// <summary>Every field, row by row.</summary>
    public Field[] RowByRow() => [.. Enumerable.Range(0, Height).SelectMany(Row)];

    /// <summary>The one column with this role, if there is one.</summary>
    public Column? Find(ColumnRole role) =>
        Columns.Where(column => column.Role == role).ToArray() switch
        {
            [] => null,
            [var only] => only,
            var many => throw Grid.Error(
                Corner,
                $"the columns '{many[0].Heading}' and '{many[1].Heading}' mean the same thing. "
                    + $"Say which to use with {Setting.Hint("--columns", "Columns")}, writing skip for the other."
            ),
        };
}
