namespace BinaryDft;

/// <summary>
/// The sign, first index and scale of a DFT. Data read in the wrong convention invert to a mirrored or shifted vector
/// with no residual, which no check can see, so a convention is always stated and never guessed.
/// An image follows its convention on each axis.
/// </summary>
public enum Convention
{
    /// <summary>Σ x_n e^{+2πimn/N}, n = 1..N: the paper's.</summary>
    Paper,

    /// <summary>Σ x_n e^{−2πimn/N}, n = 0..N−1: NumPy, SciPy, Julia, R and FFTW.</summary>
    NumPy,

    /// <summary>The same as <see cref="NumPy"/>: MATLAB and Octave.</summary>
    Matlab,

    /// <summary><see cref="NumPy"/> times 1/√N: the default of Math.NET.</summary>
    MathNet,

    /// <summary>Σ x_n e^{+2πimn/N} / √N, n = 0..N−1: the default of Mathematica.</summary>
    Mathematica,

    /// <summary><see cref="NumPy"/> times 1/N: NumPy's <c>norm="forward"</c>.</summary>
    NumPyForward,
}
