namespace BinaryDft.Internal.Files.Text;

internal enum ColumnRole
{
    /// <summary>No heading, or one that means nothing here.</summary>
    Unknown,

    /// <summary>Left out at the caller's word.</summary>
    Skipped,

    /// <summary>Row labels: a blank heading, as R and pandas write.</summary>
    Label,

    /// <summary>m: frequencies as they stand.</summary>
    Frequency,

    /// <summary>Frequencies that may be in a unit, such as Hz, and then need a step.</summary>
    PhysicalFrequency,

    /// <summary>The axis of samples: a time, a distance or a wavelength.</summary>
    Time,

    /// <summary>Close to a part or a magnitude, but not one: a power, a sine coefficient, a conjugate.</summary>
    Misleading,

    /// <summary>A count that could start at 0 or 1, such as "index". For an image, k.</summary>
    Index,

    /// <summary>An image's l.</summary>
    SecondIndex,
    Real,
    Imaginary,
    Magnitude,
    Phase,

    /// <summary>A whole complex number, a bit or a sample.</summary>
    Value,
    Noise,
    RealBound,
    ImaginaryBound,
}
