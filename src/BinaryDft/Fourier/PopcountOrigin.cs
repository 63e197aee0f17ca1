namespace BinaryDft.Internal.Fourier;

/// <summary>How coefficient 0 was got, which decides whether a noise that is stated for the data covers it.</summary>
internal enum PopcountOrigin
{
    /// <summary>Computed here, or given with an uncertainty of its own.</summary>
    Given,

    /// <summary>Measured like the other coefficients, so it has their noise.</summary>
    Measured,

    /// <summary>A noise is stated for the others, and coefficient 0 is taken to have none.</summary>
    AssumedExact,
}
