namespace BinaryDft;

/// <summary>
/// From text to a spectrum: fields, table, columns, frequencies, values with their uncertainty, checks.
/// </summary>
internal static class SpectrumReader
{
    public static Spectrum Read(string text, ReadOptions given)
    {
        var header = new FileHeader(given);
        var table = TableFinder.Find(TextScanner.Scan(text, header));
        var options = header.Options;
        RequireShapeAndConvention(table, options);
        var shape = options.Shape!;

        Frequency[] frequencies;
        bool isMatrix = options.Columns is null && SpectrumColumns.IsMatrix(table.Unlabelled, shape);
        if (isMatrix)
        {
            var (width, start) = (table.Unlabelled.Width, options.FirstIndex ?? 0);
            table = table with { Columns = [new Column(table.Unlabelled.RowByRow(), ColumnRole.Value)] };
            frequencies =
            [
                .. Enumerable
                    .Range(0, table.Height)
                    .Select(i => new Frequency(start + (i / width), start + (i % width))),
            ];
        }
        else
        {
            table = SpectrumColumns.Assign(table, shape, options.Columns);
            frequencies = SpectrumIndex.Of(table, options, shape);
        }

        var values = new SpectrumValues(table, options.Angle);
        var rows = values.Read(frequencies, options, meanIsNoisy: options.Noise > 0 && !header.PopcountIsExact);
        ApplyStatedRounding(
            rows,
            table,
            options.Digits is null ? header.Rounding : null,
            useColumns: options.Digits is null
        );
        ApplyNoise(rows, table, options.Noise, overridesColumn: given.Noise is not null, header.PopcountIsExact);

        var checks = new SpectrumChecks(table.Grid, values.Fields, rows, options);
        var index = table.Find(ColumnRole.Frequency) ?? table.Find(ColumnRole.Index);
        if (options.FirstIndex is null && index is null or { Heading: "" })
        {
            checks.CheckInferredStart();
            if (index is null && !isMatrix)
            {
                checks.CheckNotMirrored();
            }
        }

        return Build(checks.OnePerPair(), options, OriginOfPopcount(header));
    }

    private static void RequireShapeAndConvention(TextTable table, ReadOptions options)
    {
        string shape = table.Columns.Any(column => column.Role == ColumnRole.SecondIndex)
            ? $"The size of the image is not stated. Add a line such as '# size: 29x29', or give {Setting.Hint("--size", "Shape")}."
            : $"The length of the vector is not stated, and the number of values need not be it. Add a line such as '# length: 31', or give {Setting.Hint("--length", "Shape")}.";
        string convention =
            "The convention is not stated, and a wrong one would give a mirrored or shifted answer that fits just as well. "
            + $"Add a line such as '# convention: numpy', or give {Setting.Hint("--convention", "Convention")}: one of {Conventions.Names}.";
        if (options.Shape is null || options.Convention is null)
        {
            throw new FormatException(
                $"{(options.Shape is null ? shape : "")} {(options.Convention is null ? convention : "")}".Trim()
            );
        }
    }

    /// <summary>What the writer recorded about the rounding replaces what the digits suggest.</summary>
    private static void ApplyStatedRounding(Coefficient[] rows, TextTable table, int? rounding, bool useColumns)
    {
        var (real, imaginary) = useColumns
            ? (table.Find(ColumnRole.RealBound), table.Find(ColumnRole.ImaginaryBound))
            : (null, null);
        for (
            int row = 0;
            row < rows.Length && (rounding is not null || real is not null || imaginary is not null);
            row++
        )
        {
            var c = rounding is { } digits ? SpectrumWriter.WithRounding(rows[row], digits) : rows[row];
            rows[row] = c with
            {
                RealBound = real is null ? c.RealBound : Size(table.Grid, real.Fields[row], "bound"),
                ImaginaryBound = imaginary is null
                    ? c.ImaginaryBound
                    : Size(table.Grid, imaginary.Fields[row], "bound"),
            };
        }
    }

    private static PopcountOrigin OriginOfPopcount(FileHeader header)
    {
        if (!header.PopcountIsExact)
        {
            return PopcountOrigin.Measured;
        }

        return header.Options.Noise > 0 ? PopcountOrigin.AssumedExact : PopcountOrigin.Given;
    }

    /// <summary>
    /// A row takes its σ from the noise column, or else the common one, which may spare coefficient 0.
    /// </summary>
    private static void ApplyNoise(
        Coefficient[] rows,
        TextTable table,
        double? common,
        bool overridesColumn,
        bool sparesMean
    )
    {
        var column = table.Find(ColumnRole.Noise);
        double NoiseOf(int row)
        {
            bool isSpared = sparesMean && rows[row].IsMean;
            double? shared = isSpared ? 0 : common;
            if (column is null || (overridesColumn && !rows[row].IsMean))
            {
                return shared ?? 0;
            }

            var field = column.Fields[row];
            bool mayBeBlank = shared is not null || rows[row].IsMean;
            return field.Kind == FieldKind.Empty && mayBeBlank ? shared ?? 0 : Size(table.Grid, field, "noise");
        }

        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = rows[row] with { Noise = NoiseOf(row) };
        }
    }

    private static double Size(FieldGrid grid, Field field, string what) =>
        grid.Real(field).Value is var size and >= 0 ? size : throw grid.Error(field, $"the {what} cannot be negative.");

    private static Spectrum Build(List<Coefficient> coefficients, ReadOptions options, PopcountOrigin popcount)
    {
        if (options.Band is { } band)
        {
            var (lowest, highest) = (coefficients.Min(c => c.Frequency.Band), coefficients.Max(c => c.Frequency.Band));
            if (band < lowest || band > highest)
            {
                throw new FormatException(
                    $"The band {band} is outside the frequencies that are given, {lowest} to {highest}."
                );
            }

            coefficients.RemoveAll(c => c.Frequency.Band > band);
        }

        try
        {
            var data = new Spectrum(options.Shape!, coefficients, options.Convention!.Value, options.Levels)
            {
                PopcountOrigin = popcount,
            };
            return options.Tolerance is { } tolerance ? data.WithTolerance(tolerance.Epsilon, tolerance.Norm) : data;
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }
}
