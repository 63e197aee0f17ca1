using System.Numerics;

namespace BinaryDft;

/// <summary>Turns the value columns of a table into coefficients, each with its rounding bounds and noise.</summary>
internal sealed class SpectrumValues
{
    private readonly FieldGrid grid;
    private readonly Column first;
    private readonly Column? second;
    private readonly AngleUnit? angle;

    public SpectrumValues(TextTable table, AngleUnit? statedAngle)
    {
        grid = table.Grid;
        if (table.Find(ColumnRole.Real) is { } re && table.Find(ColumnRole.Imaginary) is { } im)
        {
            (first, second) = (re, im);
        }
        else if (table.Find(ColumnRole.Magnitude) is { } magnitude && table.Find(ColumnRole.Phase) is { } phase)
        {
            (first, second) = (magnitude, phase);
            angle = statedAngle
                ?? ColumnNames.UnitOf(phase.Heading)
                ?? throw grid.Error(
                    phase.Fields[0],
                    $"the phases may be in degrees or radians. Say which with {Setting.Hint("--angle", "Angle")}, or head the column 'phase (deg)' or 'phase (rad)'."
                );
        }
        else
        {
            first = table.Find(ColumnRole.Value)!;
        }
    }

    /// <summary>A field of each row, for messages.</summary>
    public Field[] Fields => first.Fields;

    /// <summary>
    /// The coefficients with the bounds that their digits show. <paramref name="options"/> may overrule the number of
    /// digits.
    /// </summary>
    public Coefficient[] Read(Frequency[] frequencies, ReadOptions options, bool meanIsNoisy)
    {
        var written = new (WrittenNumber First, WrittenNumber Second)[frequencies.Length];
        var (ofFirst, ofSecond) = (WrittenPrecision.None, WrittenPrecision.None);
        for (int row = 0; row < written.Length; row++)
        {
            var (a, b) = second is null
                ? grid.Value(first.Fields[row])
                : new WrittenValue(grid.Real(first.Fields[row]), grid.Real(second.Fields[row]));
            written[row] = (a, b);
            if (frequencies[row] != default)
            {
                // Magnitudes and phases are printed each in their own way; real and imaginary parts alike.
                (ofFirst, ofSecond) = angle is null
                    ? (ofFirst.With(a).With(b), ofSecond.With(a).With(b))
                    : (ofFirst.With(a), ofSecond.With(b));
            }
        }

        if (options.Digits is { } digits && ofFirst != WrittenPrecision.None)
        {
            (ofFirst, ofSecond) = (ofFirst with { Digits = digits }, ofSecond with { Digits = digits });
        }

        // Stated digits mean that the written ones may be padding, which only a plain count of ones is safe from.
        bool isCount = options.Convention!.Value.Scale(options.Shape!.Length) == 1;
        var coefficients = new Coefficient[written.Length];
        for (int row = 0; row < written.Length; row++)
        {
            var (a, b) = written[row];
            bool ownDigits =
                frequencies[row] == default
                && (
                    options.Digits is null || ofFirst == WrittenPrecision.None || (isCount && double.IsInteger(a.Value))
                );
            var (boundA, boundB) = ownDigits
                ? (ofFirst.TighterBound(a), ofSecond.TighterBound(b))
                : (ofFirst.Bound(a), ofSecond.Bound(b));
            if (meanIsNoisy && frequencies[row] == default)
            {
                boundA = ofFirst.LooserBound(a);
            }

            coefficients[row] = angle is null
                ? new Coefficient(frequencies[row], new Complex(a.Value, b.Value))
                {
                    RealBound = boundA,
                    ImaginaryBound = boundB,
                }
                : FromPolar(
                    frequencies[row],
                    a.Value >= 0
                        ? a.Value
                        : throw grid.Error(Fields[row], "a magnitude cannot be negative. Convert decibels first."),
                    boundA,
                    b.Value,
                    boundB
                );
        }

        return coefficients;
    }

    /// <summary>
    /// The smallest box that is sure to hold the value: |Δcos θ| ≤ |sin θ|·δ + δ²/2, and likewise for the sine.
    /// </summary>
    private Coefficient FromPolar(Frequency frequency, double size, double sizeBound, double phase, double phaseBound)
    {
        double radians = angle == AngleUnit.Degrees ? Math.PI / 180 : 1;
        var (sin, cos) = angle == AngleUnit.Degrees ? double.SinCosPi(phase / 180) : Math.SinCos(phase);

        // Coefficient 0 is real, so its phase is exactly a multiple of π. Elsewhere the double that held the phase was
        // rounded too.
        double turn = frequency == default ? 0 : (phaseBound * radians) + 1e-15;
        double Bound(double along, double across) =>
            (sizeBound * Math.Abs(along))
            + ((size + sizeBound) * Math.Min(2, (turn * Math.Abs(across)) + (turn * turn / 2)));
        return frequency == default && Math.Abs(sin) <= phaseBound * radians + 1e-15
            ? new Coefficient(frequency, Math.CopySign(size, cos)) { RealBound = sizeBound }
            : new Coefficient(frequency, new Complex(size * cos, size * sin))
            {
                RealBound = Bound(cos, sin),
                ImaginaryBound = Bound(sin, cos),
            };
    }
}
