namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// A table that holds one real value for each position: a list, or a column of positions and a column of values.
/// </summary>
internal static class ValueList
{
    /// <summary>The values' fields in order of position.</summary>
    public static Field[] Fields(TextTable table)
    {
        // Labels that are shuffled positions are positions; others are dropped.
        var positions = table.Find(ColumnRole.Index) ?? table.Find(ColumnRole.Frequency);
        table =
            positions is null && table.Width == 2 && table.Grid.WholeNumbers(table.Columns[0].Fields) is not null
                ? table
                : table.Unlabelled;
        table =
            !table.IsHeaded && table is { Height: 2, Width: > 2 } && table.Grid.CountsUp(table.Row(0))
                ? table.Transposed()
                : table;
        Column[] open =
        [
            .. table.Columns.Where(column =>
                column != positions && (table.Width == 1 || column.Fields.Any(field => field.IsNumber))
            ),
        ];
        var values = table.Find(ColumnRole.Value)
            ?? (open.Length == 1 || (open.Length == 2 && positions is null) ? open[^1] : null)
            ?? throw table.Grid.Error(
                table.Corner,
                $"a table of {table.Height} rows and {table.Width} columns is not a vector. "
                    + "Give one list, or the two columns position and value. An image must be a picture file."
            );
        positions ??= open.Length == 2 ? open.First(column => column != values) : null;
        return positions is null ? values.Fields : InOrder(table.Grid, positions.Fields, values.Fields);
    }

    private static Field[] InOrder(FieldGrid grid, Field[] positions, Field[] values)
    {
        int[] numbers = Array.ConvertAll(positions, field =>
            grid.Whole(field)
            ?? throw (
                field.IsNumber
                    ? grid.Error(field, $"the position '{Excerpt.Of(grid.TextOf(field))}' is not a whole number.")
                    : grid.NotANumber(field)
            )
        );
        int start = numbers.Min() <= 0 ? 0 : 1;
        var ordered = new Field[values.Length];
        var taken = new bool[values.Length];
        for (int row = 0; row < numbers.Length; row++)
        {
            int place = numbers[row] - start;
            if (place < 0 || place >= taken.Length || taken[place])
            {
                throw grid.Error(
                    positions[row],
                    $"position {numbers[row]} is repeated or out of range. "
                        + $"The {taken.Length} rows must hold each position "
                        + $"from {start} to {taken.Length - 1 + start} once."
                );
            }

            ordered[place] = values[row];
            taken[place] = true;
        }

        return ordered;
    }
}
