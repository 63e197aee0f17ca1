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
        var complex = table.Columns.Where(column => column.HasComplex).ToList();
        var misleading = (complex.Count > 0 ? complex : real).Find(column => column.Role == ColumnRole.Misleading);
        if (misleading is not null && complex.TrueForAll(column => column.Role == ColumnRole.Misleading))
        {
            throw table.Grid.Error(
                table.Corner,
                $"{Name(misleading)} is no coefficient, part, magnitude or phase as it stands. "
                    + "A power needs its square root and a phase beside it. A sine, a lag, a conjugate or an inverse "
                    + "transform may have either sign, and the wrong one gives the mirror image. "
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
            $"{Name(half)} is half of a pair, but there is no column {missing} "
                + $"If it has another name, use {SpectrumColumns.Flag}."
        );
    }

    /// <summary>Throws for a and b. In Σ a·cos + b·sin, b is minus the imaginary part; in a + bi it is not.</summary>
    public static void RefuseFourierSeries(FieldGrid grid, Column first, Column second)
    {
        static bool IsTerm(Column column, char letter) =>
            string.Concat(ColumnNames.WordsOf(column.Heading)) is [var initial, .. var subscript]
            && initial == letter
            && subscript is "" or "n" or "m" or "k";
        if (IsTerm(first, 'a') && IsTerm(second, 'b'))
        {
            throw grid.Error(
                first.Fields[0],
                $"'{first.Heading}' and '{second.Heading}' may be the cosine and sine terms of a Fourier series, whose "
                    + $"sign and scale are open. If they are the parts, name them re,im with {SpectrumColumns.Flag}."
            );
        }
    }

    /// <summary>The error for one column of real numbers.</summary>
    public static FormatException RealValues(FieldGrid grid, Column column, Shape shape) =>
        grid.Error(
            column.Fields[0],
            $"the values have no imaginary parts. {WhyReal(grid, column, shape)} "
                + $"If real and imaginary parts take turns, say re,im with {SpectrumColumns.Flag}; "
                + "if all are real, say value. If they are blurred samples, give --kernel."
        );

    /// <summary>The likeliest reason for a spectrum to hold real numbers only.</summary>
    public static string WhyReal(FieldGrid grid, Column column, Shape shape)
    {
        double[] values = grid.Reals(column.Fields) ?? [];
        bool isWhole = values.Length >= shape.Length && values.Length <= shape.Length + 2;

        // The magnitudes of a whole spectrum mirror each other, to within their rounding.
        const double Rounding = 1e-3;
        bool Mirrors(int m) => Math.Abs(values[m] - values[^m]) <= Rounding * Math.Abs(values[m]);
        return isWhole && values.Any(value => value < 0) && !Enumerable.Range(1, values.Length / 2).All(Mirrors)
            ? "They may be a packed real FFT, whose order differs between libraries: r0, r1, i1, ... in FFTPACK; "
                + "r0, r(N/2), r1, i1, ... in CMSIS; r0, r1, ..., i2, i1 in FFTW. Unpack it to complex numbers."
            : $"If they are magnitudes or decibels: {NoPhases}";
    }

    private static string Name(Column column) =>
        column.Heading.Length > 0 ? $"the column '{column.Heading}'" : "one column";
}
