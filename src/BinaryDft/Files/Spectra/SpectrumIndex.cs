using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>The frequency of each row of a spectrum's table.</summary>
internal static class SpectrumIndex
{
    public static readonly string Flag = Setting.Hint("--first-index", "FirstIndex");

    public static readonly string Axes =
        $"Name the columns with {SpectrumColumns.Flag}: k goes with the row number, and l with the column number.";

    /// <param name="table">The table, with its columns assigned.</param>
    /// <param name="options">The shape, the step and the first index.</param>
    /// <param name="caption">What the file says above the table.</param>
    public static Frequency[] Of(TextTable table, ReadOptions options, Caption caption)
    {
        var shape = options.Shape!;
        var index = ColumnOf(table, options);
        var second = table.Find(ColumnRole.SecondIndex);
        if (shape.IsImage && (index is null || second is null))
        {
            throw table.Grid.Error(
                table.Corner,
                $"an image's spectrum needs the columns k and l, or must be a whole complex matrix of {shape}. " + Axes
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

        int[] first = Numbers(table, index, options, caption);
        if (second is null)
        {
            return Array.ConvertAll(first, m => (Frequency)m);
        }

        int[] across = Numbers(table, second, options, caption);
        if (options.FrequencyStep is not null && FrequencyAxis.SkipsEvenly(first) != FrequencyAxis.SkipsEvenly(across))
        {
            throw table.Grid.Error(
                table.Corner,
                $"the two axes have different steps, but {FrequencyAxis.Flag} gives one. Convert them to bins k and l."
            );
        }

        return [.. first.Zip(across, (k, l) => new Frequency(k, l))];
    }

    /// <summary>Whether a count is one of bins. An "index" may only count the rows.</summary>
    public static bool NamesBins(Column index) =>
        index.Heading is "k" or "K" || index.Heading.Contains("bin", StringComparison.OrdinalIgnoreCase);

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

        // Beside frequencies in a unit, "bin" makes a step needless.
        var index = table.Columns.FirstOrDefault(column => column.Role == ColumnRole.Index);
        bool settles =
            index is not null
            && NamesBins(index)
            && (options.FirstIndex is not null || FrequencyAxis.Matches(table.Grid, physical, index));
        return settles && options.FrequencyStep is null ? index : physical;
    }

    private static int[] Numbers(TextTable table, Column column, ReadOptions options, Caption caption)
    {
        // "m", and an image's "k" and "l", are the format's own names for bins. A mere count may be from 0 or from 1.
        var grid = table.Grid;
        bool hasOwnName = column.Role == ColumnRole.Frequency || (options.Shape!.IsImage && column.Heading.Length > 0);
        bool hasUnitsBeside = table.Columns.Any(other => other != column && other.Role == ColumnRole.PhysicalFrequency);
        bool isBins = hasOwnName && (hasUnitsBeside || !caption.GivesFrequenciesAUnit(column.Heading));
        bool certain = hasOwnName || column.Role == ColumnRole.PhysicalFrequency || options.FrequencyStep is not null;

        // With both m and frequencies in a unit, the step describes the second, which is not needed.
        var meant =
            column.Role == ColumnRole.Frequency && hasUnitsBeside ? options with { FrequencyStep = null } : options;
        int[] numbers = FrequencyAxis.Bins(grid, column, isBins, meant);
        int lowest = numbers.Min();
        if (options.FirstIndex is { } start)
        {
            return Array.ConvertAll(numbers, m => m - lowest + start);
        }

        return certain || lowest != 1
            ? numbers
            : throw grid.Error(
                column.Fields[Array.IndexOf(numbers, 1)],
                "the index column starts at 1, which may be frequency 1, or a count from 1 for frequency 0. "
                    + $"Say 1 or 0 with {Flag}, or head the column m."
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
                    + $"If they are frequencies, give the step between bins with {FrequencyAxis.Flag}. "
                    + $"Otherwise name the first column m or skip with {SpectrumColumns.Flag}."
            );
        }
    }
}
