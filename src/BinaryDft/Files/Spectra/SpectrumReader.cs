using BinaryDft.Internal.Files.Containers;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// From text to a spectrum: fields, table, columns, frequencies, values with their uncertainty, checks.
/// </summary>
internal static class SpectrumReader
{
    public static Spectrum Read(TableText source, ReadOptions given)
    {
        var header = new FileHeader(given);
        var table = TableFinder.Find(TextScanner.Scan(source.Text, header));
        var options = header.Options;
        RequireShapeAndConvention(table, options);
        RequireSameScale(header.NumPyNorm, options);
        var shape = options.Shape!;
        var caption = new Caption(source, table);

        Frequency[] frequencies;
        bool isMatrix = options.Columns is null && SpectrumColumns.IsMatrix(table.Unlabelled, shape);
        if (isMatrix)
        {
            int width = table.Unlabelled.Width;
            int start = options.FirstIndex ?? 0;
            table = table with { Columns = [new Column(table.Unlabelled.RowByRow(), ColumnRole.Value)] };
            Frequency At(int i) => new(start + (i / width), start + (i % width));
            frequencies = [.. Enumerable.Range(0, table.Height).Select(At)];
        }
        else
        {
            table = SpectrumColumns.Assign(table, options);
            frequencies = SpectrumIndex.Of(table, options, caption);
        }

        var values = new SpectrumValues(table, options.Angle);
        var rows = values.Read(frequencies, options, meanIsNoisy: options.Noise > 0 && !header.PopcountIsExact);
        if (options.Digits is null)
        {
            StatedUncertainty.ApplyRounding(rows, table, header.Rounding);
            StatedUncertainty.AddShortFloats(rows, source.Epsilon, options);
        }

        StatedUncertainty.ApplyNoise(
            rows,
            table,
            options.Noise,
            overridesColumn: given.Noise is not null,
            header.PopcountIsExact
        );

        var fields = values.Fields;
        if (!header.IsSpectrum && PackedNyquist.Unpack(rows, options) is { } unpacked)
        {
            rows = unpacked;
            fields = [.. fields, fields[0]];
        }

        var checks = new SpectrumChecks(table.Grid, fields, rows, options);
        var index = SpectrumIndex.ColumnOf(table, options);
        if (options.FirstIndex is null && index is null or { Heading: "" })
        {
            checks.CheckInferredStart();
            if (index is null && !isMatrix)
            {
                checks.CheckNotMirrored();
            }
        }

        if (options.FirstIndex is null && caption.MentionsShift && index?.Role is null or ColumnRole.Index)
        {
            checks.CheckNotShifted();
        }

        if (!header.IsSpectrum)
        {
            ScaleChecks.RefuseScaledMean(table.Grid, fields, rows, options);
        }

        ScaleChecks.RefuseGreyLevels(table.Grid, fields, rows, options);
        var data = Build(checks.OnePerPair(), options, OriginOfPopcount(header));
        bool hasBounds = (table.Find(ColumnRole.RealBound) ?? table.Find(ColumnRole.ImaginaryBound)) is not null;
        return hasBounds || rows.Length > frequencies.Length
            ? data
            : LongNumbers.Keep(data, values, frequencies, header);
    }

    private static void RequireShapeAndConvention(TextTable table, ReadOptions options)
    {
        string shape = table.Columns.Any(column => column.Role == ColumnRole.SecondIndex)
            ? "The size of the image is not stated. "
                + $"Add a line such as '# size: 29x29', or give {Setting.Hint("--size", "Shape")}."
            : "The length of the vector is not stated, and the number of values need not be it. "
                + $"Add a line such as '# length: 31', or give {Setting.Hint("--length", "Shape")}.";
        string convention =
            "The convention is not stated, and a wrong one would give a mirrored or shifted answer "
            + "that fits just as well. Add a line such as '# convention: numpy', "
            + $"or give {Setting.Hint("--convention", "Convention")}: one of {Conventions.Names}.";
        if (options.Shape is null || options.Convention is null)
        {
            // Asking for these would lead astray someone who has samples.
            if (options.Columns is null && !table.Columns.Any(column => column.HasComplex))
            {
                Unsolvable.RefuseSamples(table);
            }

            throw new FormatException(
                $"{(options.Shape is null ? shape : "")} {(options.Convention is null ? convention : "")}".Trim()
            );
        }
    }

    /// <summary>Refuses a header's norm="forward" or "ortho" under a convention that has no scale.</summary>
    private static void RequireSameScale(string? numPyNorm, ReadOptions options)
    {
        bool isUnscaled = options is { Convention: Convention.NumPy or Convention.Matlab, Levels: null };
        if (isUnscaled && numPyNorm is "forward" or "ortho")
        {
            var meant = numPyNorm == "forward" ? Convention.NumPyForward : Convention.MathNet;
            throw new FormatException(
                $"The header says norm: {numPyNorm}, which scales the values. That is the convention {meant.Name()}."
            );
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

    private static Spectrum Build(IReadOnlyList<Coefficient> coefficients, ReadOptions options, PopcountOrigin popcount)
    {
        if (options.Band is { } band)
        {
            int lowest = coefficients.Min(c => c.Frequency.Band);
            int highest = coefficients.Max(c => c.Frequency.Band);
            if (band < lowest || band > highest)
            {
                throw new FormatException(
                    $"The band {band} is outside the frequencies that are given, {lowest} to {highest}."
                );
            }

            coefficients = [.. coefficients.Where(c => c.Frequency.Band <= band)];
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
