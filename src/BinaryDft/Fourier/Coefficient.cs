using System.Numerics;

namespace BinaryDft;

/// <summary>One DFT coefficient and its uncertainty, in the convention and levels of its spectrum.</summary>
/// <param name="Frequency">Which coefficient it is.</param>
/// <param name="Value">Its value.</param>
public readonly record struct Coefficient(Frequency Frequency, Complex Value)
{
    /// <summary>The most that rounding has moved the real part; 0 when it is exact to double precision.</summary>
    public double RealBound { get; init; }

    /// <summary>The most that rounding has moved the imaginary part; 0 when it is exact to double precision.</summary>
    public double ImaginaryBound { get; init; }

    /// <summary>σ, the standard deviation of the Gaussian noise on each part.</summary>
    public double Noise { get; init; }

    internal bool IsMean => Frequency == default;
}
