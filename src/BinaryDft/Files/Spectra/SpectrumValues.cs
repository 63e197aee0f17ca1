using System.Numerics;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>Turns the value columns of a table into coefficients, each with its rounding bounds and noise.</summary>
internal sealed class SpectrumValues
{
    private readonly FieldGrid grid;
    private readonly Column first;
    private readonly Column? second;
    private readonly PolarForm? polar;

    public SpectrumValues(TextTable table, AngleUnit? statedAngle)
    {
        grid = table.Grid;
        if (table.Find(ColumnRole.Real) is { } re && table.Find(ColumnRole.Imaginary) is { } im)
        {
            first = re;
            second = im;
            RefusePolarUnits(re);
            RefusePolarUnits(im);
        }
        else if (table.Find(ColumnRole.Magnitude) is { } magnitude && table.Find(ColumnRole.Phase) is { } phase)
        {
            first = magnitude;
            second = phase;
            polar = PolarForm.Of(grid, magnitude, phase, Pair(Fields.Length - 1), statedAngle);
        }
        else
        {
            first = table.Find(ColumnRole.Value)!;
            int sample = Array.FindLastIndex(Fields, field => field.Kind == FieldKind.Complex);
            if (sample >= 0 && Pair(sample).IsPolar)
            {
                polar = PolarForm.Of(grid, first, first, Pair(sample), statedAngle);
            }
            else
            {
                RefusePolarUnits(first);
            }
        }

        RefuseMixedUnits(polar is null ? second : null, table.Find(ColumnRole.Noise));
    }

    /// <summary>A field of each row, for messages.</summary>
    public Field[] Fields => first.Fields;

    /// <summary>
    /// The most significant digits of any part that <see cref="Read"/> met, but for coefficient 0; none in polar form.
    /// </summary>
    public int MostDigits { get; private set; }

    /// <summary>The parts of a row with all their digits.</summary>
    public LongValue Exactly(int row)
    {
        var (real, imaginary) = Pair(row);
        return new(
            real.Exactly(grid.TextOf(Fields[row])),
            imaginary.Exactly(grid.TextOf((second ?? first).Fields[row]))
        );
    }

    /// <summary>
    /// The coefficients with the bounds that their digits show. <paramref name="options"/> may overrule the number of
    /// digits.
    /// </summary>
    public Coefficient[] Read(Frequency[] frequencies, ReadOptions options, bool meanIsNoisy)
    {
        var written = new WrittenValue[frequencies.Length];
        var ofFirst = WrittenPrecision.None;
        var ofSecond = WrittenPrecision.None;
        for (int row = 0; row < written.Length; row++)
        {
            written[row] = Checked(row);
            var (a, b) = written[row];
            if (frequencies[row] != default)
            {
                // Magnitudes and phases are printed each in their own way; real and imaginary parts alike.
                ofFirst = polar is null ? ofFirst.With(a).With(b) : ofFirst.With(a);
                ofSecond = polar is null ? ofFirst : ofSecond.With(b);
            }
        }

        MostDigits = polar is null ? ofFirst.Digits : 0;
        if (options.Digits is { } digits && ofFirst != WrittenPrecision.None)
        {
            ofFirst = ofFirst with { Digits = digits };
            ofSecond = ofSecond with { Digits = digits };
        }

        // Stated digits mean that the written ones may be padding, which only a plain count of ones is safe from.
        bool mayBePadded = options.Digits is not null && ofFirst != WrittenPrecision.None;
        bool isCount = options.Convention!.Value.Scale(options.Shape!.Length) == 1 && polar is not { IsDecibels: true };
        var coefficients = new Coefficient[written.Length];
        for (int row = 0; row < written.Length; row++)
        {
            var (a, b) = written[row];
            bool isMean = frequencies[row] == default;
            bool ownDigits = isMean && (!mayBePadded || (isCount && double.IsInteger(a.Value)));
            double boundA = ownDigits ? ofFirst.TighterBound(a) : ofFirst.Bound(a);
            double boundB = ownDigits ? ofSecond.TighterBound(b) : ofSecond.Bound(b);
            if (isMean && meanIsNoisy)
            {
                boundA = Math.Max(boundA, ofFirst.LooserBound(a));
            }

            coefficients[row] = polar?.Coefficient(frequencies[row], a.Value, boundA, b.Value, boundB)
                ?? new Coefficient(frequencies[row], new Complex(a.Value, b.Value))
                {
                    RealBound = boundA,
                    ImaginaryBound = boundB,
                };
        }

        return coefficients;
    }

    /// <summary>The other part and the noise must be in the unit of the values.</summary>
    private void RefuseMixedUnits(params Column?[] others)
    {
        int? own = ColumnNames.AmplitudeExponentOf(first.Heading);
        foreach (var other in others.OfType<Column>())
        {
            bool isRelative = other.Heading.Contains('%', StringComparison.Ordinal);
            bool isAngle = ColumnNames.UnitOf(other.Heading) is not null;
            int? its = ColumnNames.AmplitudeExponentOf(other.Heading);
            if (isRelative || isAngle || (its is not null && its != (own ?? 0)))
            {
                throw grid.Error(
                    other.Fields[0],
                    $"the column '{other.Heading}' is not in the unit of the values. "
                        + $"Convert it, or name it skip with {SpectrumColumns.Flag}."
                );
            }
        }
    }

    private void RefusePolarUnits(Column column)
    {
        if (ColumnNames.DecibelsOf(column.Heading) is not null || ColumnNames.UnitOf(column.Heading) is not null)
        {
            throw grid.Error(
                column.Fields[0],
                $"the column '{column.Heading}' is in decibels or an angle, so it holds no real or imaginary parts. "
                    + $"Name it db or phase with {SpectrumColumns.Flag}."
            );
        }
    }

    private WrittenValue Pair(int row)
    {
        if (second is null)
        {
            return grid.Value(Fields[row]);
        }

        // A magnitude of zero is minus infinity in decibels.
        bool isSilent =
            Fields[row].Kind == FieldKind.Word
            && grid.TextOf(Fields[row]).ToString().ToLowerInvariant() is "-inf" or "-infinity" or "-∞";
        var size =
            isSilent && first.Role == ColumnRole.Magnitude
                ? WrittenNumber.Omitted with
                {
                    Value = double.NegativeInfinity,
                    Unit = WrittenUnit.Decibels,
                }
                : grid.Quantity(Fields[row]);
        return new WrittenValue(size, grid.Quantity(second.Fields[row]));
    }

    /// <summary>The two numbers of a row, whose units must be those of the other rows.</summary>
    private WrittenValue Checked(int row)
    {
        var value = Pair(row);
        if (polar is null)
        {
            return new WrittenValue(
                grid.Plain(value.Real, Fields[row]),
                grid.Plain(value.Imaginary, (second ?? first).Fields[row])
            );
        }

        if (!polar.Allows(value) || (second is null && value.IsComplex && !value.IsPolar))
        {
            throw grid.Error(Fields[row], "this magnitude and phase are not in the units of the others.");
        }

        return polar.IsDecibels || value.Real.Value >= 0
            ? value
            : throw grid.Error(
                Fields[row],
                $"a magnitude cannot be negative. For decibels, name the column db with {SpectrumColumns.Flag}."
            );
    }
}
