using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;
using static System.FormattableString;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// Turns a column of frequencies into bin numbers. Reading 10 Hz as bin 10 gives a permuted vector that fits
/// perfectly, so a column that may be in a unit needs its step from the user.
/// </summary>
internal static class FrequencyAxis
{
    public static readonly string Flag = Setting.Hint("--frequency-step", "FrequencyStep");

    /// <summary>A step typed with three digits, as 32.3 for 1000/31, is right to this share of itself.</summary>
    private const double StepError = 5e-3;

    /// <summary>
    /// However coarse the digits, a frequency that is more than this many steps from a bin is not that bin.
    /// </summary>
    private const double FarthestFromABin = 0.2;

    /// <summary>A suggested step is sought down to this fraction of the smallest gap.</summary>
    private const int MostBinsInAGap = 16;

    /// <summary>Whether a column that has no known name may hold frequencies in some unit.</summary>
    public static bool MayBe(FieldGrid grid, Column column, ReadOptions options) =>
        options.FrequencyStep is null
            ? Rises(grid, column) || FallsThroughZero(grid, column)
            : grid.Reals(column.Fields) is not null;

    /// <summary>
    /// Whether a column rises throughout, but for one jump from the positive frequencies to the negative.
    /// </summary>
    public static bool Rises(FieldGrid grid, Column column)
    {
        if (grid.Reals(column.Fields) is not { Length: > 1 } values || (values.Length < 4 && values[0] != 0))
        {
            return false;
        }

        int[] falls = [.. Enumerable.Range(1, values.Length - 1).Where(i => values[i] <= values[i - 1])];
        return falls is [] || (falls is [var fall] && values[0] == 0 && values[fall] < 0 && values[^1] < 0);
    }

    /// <summary>Whether some bin numbers are those of a column of frequencies, whatever its step.</summary>
    public static bool Matches(FieldGrid grid, Column frequencies, Column bins)
    {
        if (grid.Reals(frequencies.Fields) is not { } values || grid.WholeNumbers(bins.Fields) is not { } numbers)
        {
            return false;
        }

        int highest = Array.IndexOf(values, values.Max());
        double step = values[highest] / numbers[highest];
        return values
            .Zip(numbers)
            .All(row => row.First < 0 || Math.Abs((row.First / step) - row.Second) < FarthestFromABin);
    }

    /// <param name="grid">The text.</param>
    /// <param name="column">The column.</param>
    /// <param name="isBins">Whether the column has one of the format's own names for bins, which may skip.</param>
    /// <param name="options">The step, and the first index, from which the steps then count.</param>
    public static int[] Bins(FieldGrid grid, Column column, bool isBins, ReadOptions options)
    {
        var numbers = Array.ConvertAll(column.Fields, field => Number(grid, field));
        if (StepInTheColumnsUnit(grid, column, numbers, options) is { } step)
        {
            double origin = options.FirstIndex is null ? 0 : numbers.Min(number => number.Value);
            int BinAt(WrittenNumber number, int row) =>
                Bin(number, origin, step) ?? throw OffTheGrid(grid, column.Fields[row], numbers, step);
            return [.. numbers.Select(BinAt)];
        }

        if (ColumnNames.HasFrequencyUnit(column.Heading) || numbers.Any(number => number.Unit == WrittenUnit.Hertz))
        {
            throw NeedsStep(grid, column.Fields[0], numbers, "the frequencies have a unit");
        }

        int BinIn(Field field, int row)
        {
            if (numbers[row].Whole is { } m && Math.Abs(m) <= Limits.Length)
            {
                return m;
            }

            string cause = $"'{Excerpt.Of(grid.TextOf(field))}' is no whole number within the length";
            throw NeedsStep(grid, field, numbers, cause);
        }

        int[] bins = [.. column.Fields.Select(BinIn)];
        const string Doubt = "the frequencies go in steps other than 1, and may be in a unit";
        return isBins || !SkipsEvenly(bins) ? bins : throw NeedsStep(grid, column.Fields[0], numbers, Doubt);
    }

    /// <summary>
    /// Whether bins are all multiples of one number, as 0, 10, 30 are, or as evenly spread as 5, 15, 25.
    /// </summary>
    public static bool SkipsEvenly(int[] bins)
    {
        long[] gaps = [.. Gaps(bins.Select(bin => (double)bin)).Select(gap => (long)gap)];
        int divisor = bins.Aggregate(0, NumberTheory.Gcd);

        // Steps of 32.3 print as 32, 65, 97.
        bool isEven = gaps.Length > 1 && gaps.Min() > 1 && gaps.Max() - gaps.Min() <= 1;
        return divisor > 1 || isEven;
    }

    private static bool FallsThroughZero(FieldGrid grid, Column column) =>
        grid.Reals(column.Fields) is { Length: > 2 } values
        && values.Contains(0)
        && values.Zip(values.Skip(1)).All(pair => pair.First > pair.Second);

    /// <summary>A step of "125 Hz" is 0.125 in a column of kHz. A plain number is in the column's unit.</summary>
    private static double? StepInTheColumnsUnit(
        FieldGrid grid,
        Column column,
        WrittenNumber[] numbers,
        ReadOptions options
    )
    {
        bool isInHertzToo =
            !ColumnNames.HasFrequencyUnit(column.Heading) || numbers.Any(n => n.Unit == WrittenUnit.Hertz);
        if (options.FrequencyStep is null || !options.StepIsInHertz || isInHertzToo)
        {
            return options.FrequencyStep;
        }

        string clash = $"the step is in Hz, but the column is '{column.Heading}'. Give {Flag} as a plain number.";
        int exponent = ColumnNames.HertzExponentOf(column.Heading) ?? throw grid.Error(column.Fields[0], clash);
        return options.FrequencyStep / Math.Pow(10, exponent);
    }

    private static WrittenNumber Number(FieldGrid grid, Field field)
    {
        // A matrix of complex values prints its frequencies as 10+0i.
        var value = grid.Value(field);
        var number = value.Imaginary.Value == 0 ? value.Real : grid.Quantity(field);
        return number.Unit is WrittenUnit.None or WrittenUnit.Hertz ? number : throw grid.WrongUnit(field);
    }

    private static double[] Gaps(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Distinct().Order()];
        return [.. sorted.Zip(sorted.Skip(1), (lower, higher) => higher - lower)];
    }

    private static int? Bin(WrittenNumber number, double origin, double step)
    {
        double place = (number.Value - origin) / step;
        double bin = Math.Round(place);
        double rounding = Math.Pow(10, -(double)number.Decimals) / 2 / step;
        double allowed = Math.Min(FarthestFromABin, rounding + (StepError * Math.Abs(bin)));
        bool isLost = bin == 0 && origin == 0 && number.Value != 0 && Math.Abs(place) > 1e-9;
        return Math.Abs(place - bin) <= allowed && Math.Abs(bin) <= Limits.Length && !isLost ? (int)bin : null;
    }

    /// <summary>The largest step that puts every frequency on a bin, or null if there is none.</summary>
    private static double? Suggestion(WrittenNumber[] numbers)
    {
        double[] gaps = Gaps(numbers.Select(number => Math.Abs(number.Value)).Append(0));
        double highest = numbers.Max(number => Math.Abs(number.Value));
        for (int parts = 1; parts <= MostBinsInAGap && gaps.Length > 0; parts++)
        {
            // The highest frequency shows the step to the most digits.
            double rough = gaps.Min() / parts;
            double step = highest / gaps.Sum(gap => Math.Round(gap / rough));
            if (numbers.All(number => Bin(number, 0, step) is not null))
            {
                return step;
            }
        }

        return null;
    }

    private static string Advice(WrittenNumber[] numbers) =>
        "That is the sample rate over the length, in the column's own unit. "
        + (
            Suggestion(numbers) is { } step
                ? Invariant(
                    $"The column suggests --frequency-step {step:G7}, or a whole part of it if bins are left out."
                )
                : "No step puts all of these on bins: a logarithmic sweep, for one, cannot be inverted."
        );

    private static FormatException NeedsStep(FieldGrid grid, Field field, WrittenNumber[] numbers, string cause) =>
        grid.Error(field, $"{cause}. Give the frequency of bin 1 with {Flag}. {Advice(numbers)}");

    private static FormatException OffTheGrid(FieldGrid grid, Field field, WrittenNumber[] numbers, double step) =>
        grid.Error(
            field,
            Invariant($"the frequency '{Excerpt.Of(grid.TextOf(field))}' is no whole multiple of {step:G7}. ")
                + $"Check {Flag}. {Advice(numbers)}"
        );
}
