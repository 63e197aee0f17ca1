namespace BinaryDft.Internal.Files.Text;

/// <summary>What the rows of a <see cref="FieldGrid"/> hold.</summary>
internal static class Rows
{
    public static int Count(ReadOnlySpan<Field> row, Func<Field, bool> test)
    {
        int count = 0;
        foreach (var field in row)
        {
            count += test(field) ? 1 : 0;
        }

        return count;
    }

    public static bool HasWords(ReadOnlySpan<Field> row) => Count(row, field => field.Kind == FieldKind.Word) > 0;

    public static bool HasComplex(ReadOnlySpan<Field> row) => Count(row, field => field.Kind == FieldKind.Complex) > 0;

    public static int Numbers(ReadOnlySpan<Field> row) => Count(row, field => field.IsNumber);

    /// <summary>
    /// One column of the rows from <paramref name="first"/> on. A row that is too short gives an empty field.
    /// </summary>
    public static Field[] FieldsOf(FieldGrid grid, int first, int column)
    {
        var fields = new Field[grid.RowCount - first];
        for (int i = 0; i < fields.Length; i++)
        {
            var row = grid[first + i];
            fields[i] = column < row.Length ? row[column] : new Field(row[0].Start, 0, FieldKind.Empty);
        }

        return fields;
    }
}
