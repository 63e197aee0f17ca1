using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>The frequency of each row of a spectrum's table.</summary>
internal static class SpectrumIndex
{
    public static readonly string Flag = Setting.Hint("--first-index", "FirstIndex");

    public static Frequency[] Of(TextTable table, ReadOptions options, Shape shape)
    {
        var index = ColumnOf(table, options);
        var second = table.Find(ColumnRole.SecondIndex);
        if (shape.IsImage && (index is null || second is null))
        {
            throw table.Grid.Error(
                table.Corner,
                $"an image's spectrum needs the columns k and l, or must be the whole matrix of {shape} complex values."
            );
        }

        if (!shape.IsImage && second is not null)
        {
            throw table.Grid.Error(
                table.Corner,
                $"the column '{second.Heading}' belongs to an image's spectrum, but a length was given. "
                    + $"State the size, as in '# size: 29x29' or with {Setting.Hint("--size", "Shape")}."
            );
        }

        if (index is null && options.FrequencyStep is not null)
        {
            throw table.Grid.Error(table.Corner, $"there is no column of frequencies for {FrequencyAxis.Flag}.");
        }

        if (index is null)
        {
            RefuseLabelsThatSkip(table);
            return [.. Enumerable.Range(options.FirstIndex ?? 0, table.Height).Select(m => (Frequency)m)];
        }

        int[] first = Numbers(table, index, options);
        return second is null
            ? Array.ConvertAll(first, m => (Frequency)m)
            : [.. first.Zip(Numbers(table, second, options), (k, l) => new Frequency(k, l))];
    }

    /// <summary>The column that gives the frequencies; for an image, k.</summary>
    public static Column? ColumnOf(TextTable table, ReadOptions options)
    {
        if (table.Find(ColumnRole.Frequency) is { } bins)
        {
            return bins;
        }

        if (table.Find(ColumnRole.PhysicalFrequency) is not { } physical)
        {
            return table.Find(ColumnRole.Index);
        }

        // Beside frequencies in a unit, "bin" makes a step needless. An "index" may only count the rows.
        var index = table.Columns.FirstOrDefault(column => column.Role == ColumnRole.Index);
        bool namesBins =
            index is not null
            && (index.Heading is "k" or "K" || index.Heading.Contains("bin", StringComparison.OrdinalIgnoreCase));
        bool settles =
            namesBins && (options.FirstIndex is not null || FrequencyAxis.Matches(table.Grid, physical, index!));
        return settles && options.FrequencyStep is null ? index : physical;
    }

    private static int[] Numbers(TextTable table, Column column, ReadOptions options)
    {
        // "m", and an image's "k" and "l", are the format's own names for bins. A mere count may be from 0 or from 1.
        var grid = table.Grid;
        bool isImage = options.Shape!.IsImage;
        bool isBins = column.Role == ColumnRole.Frequency || isImage;
        bool certain =
            column.Role is ColumnRole.Frequency or ColumnRole.PhysicalFrequency
            || options.FrequencyStep is not null
            || (isImage && column.Heading.Length > 0);
        int[] numbers = FrequencyAxis.Bins(
            grid,
            column,
            isBins,
            options with
            {
                FrequencyStep = StepFor(table, column, options),
            }
        );
        int lowest = numbers.Min();
        if (options.FirstIndex is { } start)
        {
            return Array.ConvertAll(numbers, m => m - lowest + start);
        }

        return certain || lowest != 1
            ? numbers
            : throw grid.Error(
                column.Fields[Array.IndexOf(numbers, 1)],
                $"the index column starts at 1, which may be frequency 1, or a count from 1 that starts at frequency 0. "
                    + $"Say 1 or 0 with {Flag}, or head the column m."
            );
    }

    // With both m and frequencies in a unit, the step describes the second, which is not needed.
    private static double? StepFor(TextTable table, Column column, ReadOptions options) =>
        column.Role == ColumnRole.Frequency && table.Columns.Any(other => other.Role == ColumnRole.PhysicalFrequency)
            ? null
            : options.FrequencyStep;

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
