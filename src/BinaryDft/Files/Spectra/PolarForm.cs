using System.Numerics;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>How a table writes magnitudes and phases, and the coefficient that a pair of them stands for.</summary>
internal sealed record PolarForm(bool IsDecibels, AngleUnit Angle)
{
    /// <summary>The rounding of the double that held a phase.</summary>
    private const double PhaseRoundOff = 1e-15;

    /// <summary>The form that the values' own units show, or else the headings, or else the caller's word.</summary>
    public static PolarForm Of(FieldGrid grid, Column magnitudes, Column phases, WrittenValue sample, AngleUnit? stated)
    {
        string? decibels = ColumnNames.DecibelsOf(magnitudes.Heading);
        bool isNamedDb = magnitudes.Heading.StartsWith("db ", StringComparison.Ordinal);
        if (decibels is not null && ColumnNames.HasForeignReference(decibels) && !isNamedDb)
        {
            throw grid.Error(
                magnitudes.Fields[0],
                $"the column '{magnitudes.Heading}' counts decibels from a power or a carrier, "
                    + "not from 1 of the signal's unit. "
                    + $"Export dBV, or name it db with {SpectrumColumns.Flag} and give the levels in units of its 0 dB."
            );
        }

        if (ColumnNames.HasOtherAngleUnit(phases.Heading) && !sample.Imaginary.Unit.IsAngle())
        {
            throw grid.Error(phases.Fields[0], $"convert the column '{phases.Heading}' to degrees or radians.");
        }

        var shown = AngleOf(sample.Imaginary.Unit) ?? ColumnNames.UnitOf(phases.Heading);
        if (shown is not null && stated is not null && shown != stated)
        {
            throw grid.Error(
                phases.Fields[0],
                $"the file gives the phases in {shown.ToString()!.ToLowerInvariant()}, "
                    + $"which contradicts {Setting.Hint("--angle", "Angle")}."
            );
        }

        var angle = shown
            ?? stated
            ?? throw grid.Error(
                phases.Fields[0],
                $"the phases may be in degrees or radians. Say which with {Setting.Hint("--angle", "Angle")}, "
                    + "or head the column 'phase (deg)' or 'phase (rad)'."
            );
        return new PolarForm(decibels is not null || sample.Real.Unit == WrittenUnit.Decibels, angle);
    }

    /// <summary>Whether the units of a magnitude and a phase, if they have any, are this form's.</summary>
    public bool Allows(WrittenValue value) =>
        (
            value.Real.Unit == WrittenUnit.None
            || value.Real.Unit == (IsDecibels ? WrittenUnit.Decibels : WrittenUnit.Amplitude)
        ) && (value.Imaginary.Unit is WrittenUnit.None or WrittenUnit.Angle || AngleOf(value.Imaginary.Unit) == Angle);

    /// <summary>
    /// The smallest box that is sure to hold the value: |Δcos θ| ≤ |sin θ|·δ + δ²/2, and likewise for the sine.
    /// </summary>
    public Coefficient Coefficient(Frequency frequency, double size, double sizeBound, double phase, double phaseBound)
    {
        if (IsDecibels)
        {
            // The decibels were a double too, whose last bit the power magnifies.
            double step = sizeBound + (double.IsFinite(size) ? ErrorBounds.Ulp * Math.Abs(size) : 0);
            size = Math.Pow(10, size / 20);
            sizeBound = size * (Math.Pow(10, step / 20) - 1 + ErrorBounds.Ulp);
        }

        var (sin, cos) = Angle == AngleUnit.Degrees ? double.SinCosPi(phase / 180) : Math.SinCos(phase);
        double turn = (phaseBound * (Angle == AngleUnit.Degrees ? Math.PI / 180 : 1)) + PhaseRoundOff;
        if (frequency == default)
        {
            // Coefficient 0 is real, so its phase is exactly a multiple of π.
            if (Math.Abs(sin) <= turn)
            {
                return new Coefficient(frequency, Math.CopySign(size, cos)) { RealBound = sizeBound };
            }

            turn = 0;
        }

        double Bound(double along, double across) =>
            (sizeBound * Math.Abs(along))
            + ((size + sizeBound) * Math.Min(2, (turn * Math.Abs(across)) + (turn * turn / 2)));
        return new Coefficient(frequency, new Complex(size * cos, size * sin))
        {
            RealBound = Bound(cos, sin),
            ImaginaryBound = Bound(sin, cos),
        };
    }

    private static AngleUnit? AngleOf(WrittenUnit unit) =>
        unit switch
        {
            WrittenUnit.Degrees => AngleUnit.Degrees,
            WrittenUnit.Radians => AngleUnit.Radians,
            _ => null,
        };
}
