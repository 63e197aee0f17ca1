using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>Answers by the definition, sharing no code with the library.</summary>
internal static class Oracle
{
    /// <summary>Coefficient m in the paper's convention.</summary>
    public static Complex Coefficient(BinaryVector x, int m) => Coefficient(x, 1, 0, m, Convention.Paper);

    public static Complex Coefficient(BinaryVector x, int rows, int k, int l, Convention convention) =>
        Coefficient(x.Samples(), rows, k, l, convention);

    public static Complex Coefficient(double[] x, int rows, int k, int l, Convention convention)
    {
        var columns = x.Length / rows;
        var first = convention == Convention.Paper ? 1 : 0;
        var sign = convention is Convention.Paper or Convention.Mathematica ? 1 : -1;
        var sum = Complex.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            var turns =
                ((long)k * ((i / columns) + first) % rows / (double)rows)
                + ((long)l * ((i % columns) + first) % columns / (double)columns);
            sum += Complex.FromPolarCoordinates(x[i], sign * 2 * Math.PI * turns);
        }

        sum /= convention == Convention.NumPyForward ? x.Length : 1;
        return convention is Convention.MathNet or Convention.Mathematica ? sum / Math.Sqrt(x.Length) : sum;
    }

    /// <summary>Every list of so many samples of these values.</summary>
    public static IEnumerable<double[]> AllSamples(IReadOnlyList<double> values, int length) =>
        length == 0
            ?
            [
                [],
            ]
            : AllSamples(values, length - 1).SelectMany(start => values.Select(last => (double[])[.. start, last]));

    /// <summary>Every vector of a length, whatever its popcount.</summary>
    public static IEnumerable<BinaryVector> AllVectors(int length) =>
        Enumerable
            .Range(0, 1 << length)
            .Select(mask => new BinaryVector(Enumerable.Range(0, length).Select(i => (mask >> i) & 1)));

    /// <summary>
    /// How many 1s are not among the r largest samples of the vector's convolution with Dirichlet's kernel.
    /// </summary>
    public static int OnesMissedByLowPass(BinaryVector x, int band)
    {
        double Kernel(int gap) =>
            Enumerable.Range(-band, (2 * band) + 1).Sum(m => Math.Cos(Math.Tau * m * gap / x.Length));
        double[] kernel = [.. Enumerable.Range(0, x.Length).Select(Kernel)];
        var ones = x.Ones;
        var ranked = Enumerable.Range(0, x.Length).OrderByDescending(n => ones.Sum(one => kernel[Math.Abs(n - one)]));
        return ranked.Take(x.Popcount).Count(n => x[n] == 0);
    }
}
