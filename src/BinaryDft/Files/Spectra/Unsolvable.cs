using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>Tables that hold no usable spectrum, each refused with its true cause.</summary>
internal static class Unsolvable
{
    public const string NoPhases =
        "magnitudes alone cannot be inverted, since every shift and mirror image of a signal has the same ones. "
        + "Export the phases too.";

    /// <summary>Throws if the rows are numbered by time, and not by frequency.</summary>
    public static void RefuseSamples(TextTable table)
    {
        var axis = table.Columns.FirstOrDefault(column => column.Role == ColumnRole.Time && column.HasNumbers);
        if (axis is not null && table.Width > 1 && !table.Columns.Any(SpectrumColumns.IsIndex))
        {
            throw table.Grid.Error(
                axis.Fields[0],
                $"{Name(axis)} holds no frequencies, so these look like samples and not a spectrum. "
                    + "To undo their blur, give --kernel and --noise (in C#, Blur.Spectrum). "
                    + $"If it is a spectrum, name its columns with {SpectrumColumns.Flag}."
            );
        }
    }

    /// <summary>Throws if a column is one of a pair whose other is missing, or only looks like one.</summary>
    public static void RefuseHalves(TextTable table)
    {
        var real = table.Columns.Where(column => column.HasNumbers && !column.HasComplex).ToList();
        var misleading = real.Find(column => column.Role == ColumnRole.Misleading);
        if (misleading is not null && !table.Columns.Any(column => column.HasComplex))
        {
            throw table.Grid.Error(
                table.Corner,
                $"{Name(misleading)} is no real or imaginary part, magnitude or phase as it stands. "
                    + "A power needs its square root and a phase beside it, and a sine or a lag may have either sign. "
                    + $"Convert it, or say what it is with {SpectrumColumns.Flag}."
            );
        }

        if (real.Find(column => column.Role is >= ColumnRole.Real and <= ColumnRole.Phase) is not { } half)
        {
            return;
        }

        string missing = half.Role switch
        {
            ColumnRole.Real => "'im' to go with it.",
            ColumnRole.Imaginary => "'re' to go with it.",
            ColumnRole.Magnitude => $"'phase', and {NoPhases}",
            _ => "'mag' to go with it.",
        };
        throw table.Grid.Error(
            table.Corner,
            $"{Name(half)} is half of a pair, but there is no column {missing} If it has another name, use {SpectrumColumns.Flag}."
        );
    }

    /// <summary>The error for one column of real numbers.</summary>
    public static FormatException RealValues(FieldGrid grid, Column column, Shape shape)
    {
        string advice =
            $"If real and imaginary parts take turns, say re,im with {SpectrumColumns.Flag}; if all are real, say value.";
        bool hasNegatives = grid.Reals(column.Fields)?.Any(value => value < 0) ?? false;
        bool isWhole = column.Fields.Length >= shape.Length && column.Fields.Length <= shape.Length + 2;
        string cause =
            hasNegatives && isWhole
                ? "They may be a packed real FFT, whose order differs between libraries: r0, r1, i1, ... in FFTPACK; "
                    + "r0, r(N/2), r1, i1, ... in CMSIS; r0, r1, ..., i2, i1 in FFTW. Unpack it to complex numbers."
                : $"If they are magnitudes or decibels: {NoPhases}";
        return grid.Error(
            column.Fields[0],
            $"the values have no imaginary parts. {cause} {advice} If they are blurred samples, give --kernel."
        );
    }

    private static string Name(Column column) =>
        column.Heading.Length > 0 ? $"the column '{column.Heading}'" : "one column";
}
