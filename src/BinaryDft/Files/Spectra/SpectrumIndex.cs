namespace BinaryDft;

/// <summary>The frequency of each row of a spectrum's table.</summary>
internal static class SpectrumIndex
{
    public static readonly string Flag = Setting.Hint("--first-index", "FirstIndex");

    public static Frequency[] Of(TextTable table, ReadOptions options, Shape shape)
    {
        var (index, second) = (
            table.Find(ColumnRole.Frequency) ?? table.Find(ColumnRole.Index),
            table.Find(ColumnRole.SecondIndex)
        );
        if (shape.IsImage ? index is null || second is null : second is not null)
        {
            throw table.Grid.Error(
                table.Corner,
                shape.IsImage
                    ? $"an image's spectrum needs the columns k and l, or must be the whole matrix of {shape} complex values."
                    : $"the column '{second!.Heading}' belongs to an image's spectrum, but a length was given. State the size, as in '# size: 29x29' or with {Setting.Hint("--size", "Shape")}."
            );
        }

        if (index is null)
        {
            RefuseLabelsThatSkip(table);
            return [.. Enumerable.Range(options.FirstIndex ?? 0, table.Height).Select(m => (Frequency)m)];
        }

        // "m", and an image's "k" and "l", are the format's own names for frequencies. Any other count may be from 0 or
        // from 1.
        bool certain = index.Role == ColumnRole.Frequency || (shape.IsImage && index.Heading.Length > 0);
        int[] first = Numbers(table, index, certain, options.FirstIndex);
        return second is null
            ? Array.ConvertAll(first, m => (Frequency)m)
            : [.. first.Zip(Numbers(table, second, certain, options.FirstIndex), (k, l) => new Frequency(k, l))];
    }

    private static int[] Numbers(TextTable table, Column column, bool certain, int? firstIndex)
    {
        var grid = table.Grid;
        int[] numbers = Array.ConvertAll(column.Fields, field =>
            grid.Whole(field) is { } m && Math.Abs(m) <= Limits.Length
                ? m
                : throw (
                    field.IsNumber
                        ? grid.Error(
                            field,
                            $"the index '{Excerpt.Of(grid.TextOf(field))}' must be a whole number within the length."
                        )
                        : grid.NotANumber(field)
                )
        );
        int lowest = numbers.Min();
        if (firstIndex is { } start)
        {
            return Array.ConvertAll(numbers, m => m - lowest + start);
        }

        return certain || lowest != 1
            ? numbers
            : throw grid.Error(
                column.Fields[Array.IndexOf(numbers, 1)],
                $"the index column starts at 1, which may be frequency 1, or a count from 1 that starts at frequency 0. Say 1 or 0 with {Flag}, or head the column m."
            );
    }

    // Labels are not frequencies, but those of a sorted or filtered data frame show that the rows are not 0, 1, 2, …
    // either.
    private static void RefuseLabelsThatSkip(TextTable table)
    {
        if (
            table.Find(ColumnRole.Label) is { } labels
            && table.Grid.WholeNumbers(labels.Fields) is { } numbers
            && (numbers[0] is not (0 or 1) || !table.Grid.CountsUp(labels.Fields))
        )
        {
            throw table.Grid.Error(
                labels.Fields[0],
                "the row labels do not count up from 0 or 1, so the rows may not be frequencies 0, 1, 2, … "
                    + $"Name the first column m or skip with {SpectrumColumns.Flag}."
            );
        }
    }
}
