using BinaryDft.Internal.Numerics;
using MathNet.Numerics.Distributions;

namespace BinaryDft.Internal.Methods.NonConvex;

/// <summary>
/// The directions that <see cref="BinaryDft.NonConvex"/> moves in besides the gradient, before their known frequencies
/// are taken out.
/// </summary>
internal static class Directions
{
    /// <summary>
    /// White noise, which is a uniformly random direction in the space of the unknown c_m and s_m too.
    /// </summary>
    public static void Jump(int seed, int index, Span<double> direction)
    {
        var random = Seeds.Stream(seed, index);
        foreach (ref var value in direction)
        {
            value = Normal.Sample(random, 0, 1);
        }
    }

    /// <summary>
    /// The paper's fallback: two axes of that space, the cosine and the sine of a high frequency, and a diagonal.
    /// A single spike holds every frequency equally, so it lies along a diagonal.
    /// </summary>
    public static void Fallback(Shape shape, int attempt, int which, Span<double> direction)
    {
        var frequency = new Frequency(shape.Rows / 2, (shape.Columns / 2) - attempt);
        for (var n = 0; n < direction.Length; n++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * Frequencies.Phase(shape, frequency, n, 1) / shape.Length);
            direction[n] = which switch
            {
                0 => cos,
                1 => sin,
                _ => n == attempt ? 1 : 0,
            };
        }
    }
}
