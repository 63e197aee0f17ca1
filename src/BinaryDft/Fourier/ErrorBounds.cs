namespace BinaryDft.Internal.Fourier;

/// <summary>How far round-off and noise can move a number.</summary>
internal static class ErrorBounds
{
    /// <summary>A Gaussian strays this many σ from its mean with probability 10⁻⁹.</summary>
    public const double TailSigmas = 6.11;

    /// <summary>The gap between 1 and the next double.</summary>
    public const double Ulp = 1.0 / (1L << 52);

    /// <summary>The relative error of a few operations in a row, with room to spare.</summary>
    public const double FewUlps = 1e-15;

    /// <summary>
    /// The error of even a naive double-precision DFT at frequency m. Its N terms err at random, hence √N; each by the
    /// rounding of a partial sum (up to N/8 ulps), of its sine (8), and of its angle, which runs up to 2πm.
    /// </summary>
    public static double OfDft(Shape shape, int m) =>
        Ulp * Math.Sqrt(shape.Length) * ((shape.Length / 8.0) + 8 + (2 * Math.PI * m));
}
