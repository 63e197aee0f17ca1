using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// Says what each column of a spectrum's table is: by the caller's word, by its heading, or where only one reading
/// makes sense.
/// </summary>
internal static class SpectrumColumns
{
    public static readonly string Flag = Setting.Hint("--columns", "Columns");

    private const string KnownNames = "m, freq, k, l, re, im, mag, db, phase, value, noise, skip";

    /// <summary>The table with a value column or a pair of part columns, and with its index columns marked.</summary>
    public static TextTable Assign(TextTable table, ReadOptions options)
    {
        if (options.Columns is { } names)
        {
            return Named(table, names);
        }

        table = WithRolesOfUnits(WithoutRepeatedAxes(table));
        Unsolvable.RefuseSamples(table);
        table = WithTheOnlyComplexColumn(table);
        return HasValues(table) ? WithUnnamedIndex(table, options) : Inferred(table, options);
    }

    public static bool IsIndex(Column column) =>
        column.Role is ColumnRole.Frequency or ColumnRole.PhysicalFrequency or ColumnRole.Index;

    /// <summary>
    /// Whether the table is an image's whole FFT, or the half that a real FFT gives, laid out as a matrix.
    /// </summary>
    public static bool IsMatrix(TextTable table, Shape shape) =>
        shape.IsImage
        && !table.IsHeaded
        && table.Height == shape.Rows
        && (table.Width == shape.Columns || table.Width == (shape.Columns / 2) + 1)
        && table.Columns[0].HasComplex;

    private static bool HasPair(TextTable table, ColumnRole first, ColumnRole second) =>
        table.Find(first) is not null && table.Find(second) is not null;

    private static bool HasValues(TextTable table) =>
        HasPair(table, ColumnRole.Real, ColumnRole.Imaginary)
        || HasPair(table, ColumnRole.Magnitude, ColumnRole.Phase)
        || (table.Find(ColumnRole.Value) is { } values && values.HasComplex);

    /// <summary>SPICE programs write the frequencies again before each trace.</summary>
    private static TextTable WithoutRepeatedAxes(TextTable table)
    {
        var axis = table.Columns[0];
        bool Repeats(Column column) =>
            IsIndex(column)
            && column.Heading == axis.Heading
            && column
                .Fields.Zip(axis.Fields)
                .All(pair => table.Grid.TextOf(pair.First).SequenceEqual(table.Grid.TextOf(pair.Second)));
        return table with { Columns = [axis, .. table.Columns.Skip(1).Where(column => !Repeats(column))] };
    }

    /// <summary>What the values show counts as a heading does: "1.5kHz" is a frequency, and "1+2i" is not.</summary>
    private static TextTable WithRolesOfUnits(TextTable table)
    {
        ColumnRole RoleOf(Column column)
        {
            if (column.Role is ColumnRole.PhysicalFrequency or ColumnRole.Time && column.HasComplex)
            {
                return table.Grid.Reals(column.Fields) is null ? ColumnRole.Unknown : column.Role;
            }

            if (column.Role != ColumnRole.Unknown || column.Fields[^1].Kind != FieldKind.Real)
            {
                return column.Role;
            }

            return table.Grid.Quantity(column.Fields[^1]).Unit switch
            {
                WrittenUnit.Hertz => ColumnRole.PhysicalFrequency,
                WrittenUnit.Seconds => ColumnRole.Time,
                WrittenUnit.Decibels => ColumnRole.Magnitude,
                WrittenUnit.Degrees or WrittenUnit.Radians => ColumnRole.Phase,
                _ => ColumnRole.Unknown,
            };
        }

        table = table with { Columns = [.. table.Columns.Select(column => column with { Role = RoleOf(column) })] };
        if (
            HasValues(table) || table.Columns is not [.., { Role: ColumnRole.Unknown } size, { Role: ColumnRole.Phase }]
        )
        {
            return table;
        }

        // Before the phases comes their magnitude, be it headed "Gain", "Voltage (V)" or not at all.
        bool isMagnitude = size.HasNumbers && !size.HasComplex && !FrequencyAxis.Rises(table.Grid, size);
        var named = isMagnitude ? size with { Role = ColumnRole.Magnitude } : size;
        return table with { Columns = [.. table.Columns.SkipLast(2), named, table.Columns[^1]] };
    }

    /// <summary>In a sheet headed "n, x, FFT, IMABS", the spectrum is the one column of complex numbers.</summary>
    private static TextTable WithTheOnlyComplexColumn(TextTable table) =>
        table.IsHeaded
        && !HasValues(table)
        && table.Columns.All(column => column.Role != ColumnRole.Value)
        && table.Columns.Where(column => column.HasComplex).ToArray() is [{ Role: ColumnRole.Unknown } only]
        && table.Columns.Any(IsIndex)
            ? WithRoles(table, [only], ColumnRole.Value)
            : table;

    private static ColumnRole RoleNamed(string name) =>
        ColumnNames.RoleOf(name) switch
        {
            _ when name is "skip" or "-" or "_" => ColumnRole.Skipped,
            ColumnRole.Unknown or ColumnRole.Time or ColumnRole.Misleading => throw Require.Failure(
                $"The column name '{Excerpt.Of(name)}' is none of {KnownNames}."
            ),
            var role => role,
        };

    /// <summary>
    /// The table in so many columns. Names may leave out the row labels, be those of values that take turns in one
    /// list, or be those of rows.
    /// </summary>
    private static TextTable InColumns(TextTable table, int count)
    {
        if (table.Width == count)
        {
            return table;
        }

        if (table.Unlabelled.Width == count)
        {
            return table.Unlabelled;
        }

        if (table.Width == 1 && table.Height % count == 0)
        {
            var rows = table.Columns[0].Fields.Chunk(count).Select(row => new Column(row));
            return new TextTable(table.Grid, [.. rows]).Transposed();
        }

        return table.Height == count
            ? table.Transposed()
            : throw table.Grid.Error(table.Corner, $"the table has {table.Width} columns, but {Flag} names {count}.");
    }

    private static TextTable Named(TextTable table, string columns)
    {
        string[] names = columns.Split(',', StringSplitOptions.TrimEntries);
        var roles = Array.ConvertAll(names, RoleNamed);
        table = InColumns(table, names.Length);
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
    /// With no index by name, the index is a column under an unknown heading that holds different whole numbers, or
    /// that runs like frequencies.
    /// </summary>
    private static TextTable WithUnnamedIndex(TextTable table, ReadOptions options)
    {
        if (table.Columns.Any(IsIndex))
        {
            return options.Shape!.IsImage ? table : WithFrequenciesBesideACount(table, options);
        }

        bool Counts(Column column) =>
            table.Grid.WholeNumbers(column.Fields) is { } numbers && numbers.Distinct().Count() == numbers.Length;
        var unknown = table.Columns.Where(column => column.Role == ColumnRole.Unknown).ToList();
        var index = unknown.Find(Counts) ?? unknown.Find(column => FrequencyAxis.MayBe(table.Grid, column, options));

        // pandas gives an index of frequencies no heading.
        bool labelsRise =
            table.Columns[0].Role == ColumnRole.Label
            && table.Grid.WholeNumbers(table.Columns[0].Fields) is null
            && FrequencyAxis.Rises(table.Grid, table.Columns[0]);
        bool labelsHaveStep = table.Columns[0].Role == ColumnRole.Label && options.FrequencyStep is not null;
        index ??= labelsRise || labelsHaveStep ? table.Columns[0] : null;
        return index is null ? table : WithRoles(table, [index], ColumnRole.Index);
    }

    /// <summary>An "index" may only count the rows, with the frequencies beside it under an unknown heading.</summary>
    private static TextTable WithFrequenciesBesideACount(TextTable table, ReadOptions options)
    {
        var grid = table.Grid;
        if (
            table.Columns.Where(IsIndex).ToArray() is not [{ Role: ColumnRole.Index } count]
            || SpectrumIndex.NamesBins(count)
        )
        {
            return table;
        }

        bool SkipsWholeNumbers(Column column) =>
            grid.WholeNumbers(column.Fields) is not null && !grid.CountsUp(column.Fields);
        bool RunsLikeFrequencies(Column column) =>
            column.Role == ColumnRole.Unknown
            && FrequencyAxis.Rises(grid, column)
            && (options.FrequencyStep is not null || SkipsWholeNumbers(column));
        return grid.CountsUp(count.Fields) && table.Columns.FirstOrDefault(RunsLikeFrequencies) is { } frequencies
            ? WithRoles(table, [count, frequencies], ColumnRole.Skipped, ColumnRole.PhysicalFrequency)
            : table;
    }

    private static TextTable Inferred(TextTable table, ReadOptions options)
    {
        var grid = table.Grid;
        var shape = options.Shape!;
        Unsolvable.RefuseHalves(table);
        int axes = shape.IsImage ? 2 : 1;
        table = !table.IsHeaded && RunsAlongRows(table.Unlabelled, axes) ? table.Unlabelled.Transposed() : table;
        Column[] open =
        [
            .. table.Columns.Where(column =>
                column.Role is ColumnRole.Unknown or (>= ColumnRole.Real and <= ColumnRole.Value) && column.HasNumbers
            ),
        ];
        var word = open.SelectMany(column => column.Fields).FirstOrDefault(field => field.Kind == FieldKind.Word);
        if (word.Length > 0)
        {
            throw grid.NotANumber(word);
        }

        int parts = open.Length > 0 && open[^1].HasComplex ? 1 : 2;
        if (open is [var only] && parts == 2)
        {
            throw Unsolvable.RealValues(grid, only, shape);
        }

        bool MayBeIndex(Column column) =>
            grid.WholeNumbers(column.Fields) is not null || FrequencyAxis.MayBe(grid, column, options);
        int indices = open.Length - parts;
        if (indices != 0 && (table.Columns.Any(IsIndex) || indices != axes || !open[..indices].All(MayBeIndex)))
        {
            throw grid.Error(
                table.Corner,
                $"cannot tell what the {table.Width} columns are. Head them, or name them with {Flag}, "
                    + $"as in {(shape.IsImage ? "k,l" : "m")},re,im or skip,value."
            );
        }

        if (parts == 2)
        {
            Unsolvable.RefuseFourierSeries(grid, open[^2], open[^1]);
            RefusePossiblyPolar(table, open[^2], open[^1], shape);
        }

        if (indices == 2)
        {
            RefusePossiblyTransposed(grid, open[0]);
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

    /// <summary>Reading "kx, ky" as k, l would give the transposed image, which fits as well.</summary>
    private static void RefusePossiblyTransposed(FieldGrid grid, Column first)
    {
        static bool IsHorizontal(string word) => word is "u" or "col" or "column" or "horizontal" or "x" or [_, 'x'];
        if (ColumnNames.WordsOf(first.Heading).Any(IsHorizontal))
        {
            throw grid.Error(first.Fields[0], $"the column '{first.Heading}' may be either axis. {SpectrumIndex.Axes}");
        }
    }

    private static void RefusePossiblyPolar(TextTable table, Column first, Column second, Shape shape)
    {
        var grid = table.Grid;
        // ngspice heads both parts of a complex trace with its name.
        bool isOneTrace = first.Heading == second.Heading && first.Heading is [.., ')'];
        if (
            !isOneTrace
            && first.Fields.All(field => grid.Real(field).Value >= 0)
            && second.Fields.Any(field => grid.Real(field).Value != 0)
        )
        {
            bool mayLackPhases = table.Width == 2 && FrequencyAxis.Rises(grid, first);
            string whyReal = Unsolvable.WhyReal(grid, second, shape);
            throw grid.Error(
                first.Fields[0],
                "these two columns could be real and imaginary parts, or magnitudes and phases. "
                    + $"Head them, or name every column with {Flag}, as in re,im or m,mag,phase."
                    + (mayLackPhases ? $" If the first are frequencies, the values are real. {whyReal}" : "")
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
