using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>The uncertainty that a file states, or that its type of number has, over what its digits show.</summary>
internal static class StatedUncertainty
{
    /// <summary>What the writer recorded about the rounding replaces what the digits suggest.</summary>
    public static void ApplyRounding(Coefficient[] rows, TextTable table, int? rounding)
    {
        var real = table.Find(ColumnRole.RealBound);
        var imaginary = table.Find(ColumnRole.ImaginaryBound);
        for (int row = 0; row < rows.Length; row++)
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

    /// <summary>
    /// Allows for an FFT in single precision, whose error in one coefficient follows the size of the whole signal: one
    /// unit in the last place of the largest possible value, N, and a few of the typical one, √N.
    /// </summary>
    public static void AddShortFloats(Coefficient[] rows, double epsilon, ReadOptions options)
    {
        const double TypicalUnits = 4;
        int n = options.Shape!.Length;
        var levels = options.Levels ?? Levels.Binary;
        double size = levels.Size * options.Convention!.Value.Scale(n);
        double error = epsilon * size * (n + (TypicalUnits * Math.Sqrt(n)));
        for (int row = 0; row < rows.Length && epsilon > 0; row++)
        {
            var c = rows[row];
            rows[row] = c with { RealBound = c.RealBound + error, ImaginaryBound = c.ImaginaryBound + error };
        }
    }

    /// <summary>
    /// A row takes its σ from the noise column, or else the common one, which may spare coefficient 0.
    /// </summary>
    public static void ApplyNoise(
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
}
