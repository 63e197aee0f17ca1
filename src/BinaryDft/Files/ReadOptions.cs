using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>The unit of a column of phases.</summary>
public enum AngleUnit
{
    /// <summary>A full turn is 2π.</summary>
    Radians,

    /// <summary>A full turn is 360.</summary>
    Degrees,
}

/// <summary>What a spectrum file does not say itself. A setting given here overrides the file's header.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// The length of the vector (<c>Shape = 31</c>), or the size of the image (<c>Shape = new(29, 29)</c>).
    /// </summary>
    public Shape? Shape { get; init; }

    /// <summary>The convention of the program that made the values. It is never guessed.</summary>
    public Convention? Convention { get; init; }

    /// <summary>Keeps only the frequencies up to L.</summary>
    public int? Band
    {
        get;
        init => field = value is { } band ? Require.AtLeast(band, 0, "band") : null;
    }

    /// <summary>The values that a sample may take: those that stand for 0 and 1, or more.</summary>
    public Levels? Levels { get; init; }

    /// <summary>The significant digits that are right, when more are written.</summary>
    public int? Digits
    {
        get;
        init => field = value is { } digits ? Internal.Fourier.Digits.Check(digits) : null;
    }

    /// <summary>σ, the Gaussian noise on each real and imaginary part.</summary>
    public double? Noise
    {
        get;
        init => field = value is { } sigma ? Require.NotNegative(sigma, "noise") : null;
    }

    /// <summary>The paper's test χ_p ≤ ε, in place of rounding and noise.</summary>
    public Tolerance? Tolerance { get; init; }

    /// <summary>
    /// The frequency of the first value or, with an index column, the frequency that its lowest number stands for.
    /// </summary>
    public int? FirstIndex
    {
        get;
        init => field = value is { } m ? Require.Between(m, -Limits.Length, Limits.Length, "first index") : null;
    }

    /// <summary>
    /// The columns in order, in place of the file's heading: "m,re,im", "mag,phase", "skip,value".
    /// The names are m, freq (a frequency in any unit), k, l, re, im, mag, db, phase, value (a complex number), noise
    /// and skip.
    /// </summary>
    public string? Columns { get; init; }

    /// <summary>The unit of the phases, unless their heading gives it.</summary>
    public AngleUnit? Angle { get; init; }

    /// <summary>
    /// S, when the frequency column is in a unit such as Hz and bin m is at m·S: the sample rate over N, in the
    /// column's own unit.
    /// </summary>
    public double? FrequencyStep
    {
        get;
        init => field = value is { } step ? Require.Positive(step, "frequency step") : null;
    }

    /// <summary>
    /// Which sheet of a workbook to read, or which variable of a .mat or .npz file. Several variables, as in "f,X",
    /// are the columns of one table.
    /// </summary>
    public string? Variable { get; init; }

    /// <summary>Whether the step was written with its unit, as in "125 Hz", and so is not in the column's.</summary>
    internal bool StepIsInHertz { get; init; }
}
