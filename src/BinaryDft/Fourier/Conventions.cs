using System.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// What each <see cref="Convention"/> means: coefficient m is Scale · Σ_j x_j e^{Sign·2πim(j + Origin)/N}, j from 0.
/// </summary>
internal static class Conventions
{
    public static string Names => string.Join(", ", Enum.GetValues<Convention>().Select(Name));

    public static Convention Check(Convention convention) =>
        Enum.IsDefined(convention)
            ? convention
            : throw Require.Failure($"The convention {(int)convention} is none of {Names}.");

    public static Convention Parse(string name) =>
        Enum.GetValues<Convention>()
            .Cast<Convention?>()
            .FirstOrDefault(c => Name(c!.Value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Failure($"The convention '{name}' is none of {Names}.");

    public static string Name(this Convention convention) =>
        convention == Convention.NumPyForward ? "numpy-forward" : convention.ToString().ToLowerInvariant();

    public static int Origin(this Convention convention) => convention == Convention.Paper ? 1 : 0;

    /// <summary>The convention divides by √N so many times.</summary>
    public static int HalfPowers(this Convention convention) =>
        convention switch
        {
            Convention.MathNet or Convention.Mathematica => 1,
            Convention.NumPyForward => 2,
            _ => 0,
        };

    public static double Scale(this Convention convention, int length) =>
        convention.HalfPowers() switch
        {
            1 => 1 / Math.Sqrt(length),
            2 => 1.0 / length,
            _ => 1,
        };

    public static bool HasPlusSign(this Convention convention) =>
        convention is Convention.Paper or Convention.Mathematica;

    /// <summary>Takes a value between the convention's sign and the plus sign. It is its own inverse.</summary>
    public static Complex Signed(this Convention convention, Complex value) =>
        convention.HasPlusSign() ? value : new Complex(value.Real, 0 - value.Imaginary);
}
