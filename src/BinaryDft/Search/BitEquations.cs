using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Halves;

namespace BinaryDft.Internal.Search;

/// <summary>
/// Real equations A·y ≈ t in the bits of y, with bounds on the popcount. The distance of y is ‖A·y − t‖₂.
/// </summary>
internal sealed class BitEquations
{
    /// <summary>The longest vector that the exact searches take.</summary>
    public const int LongestVector = 1024;

    /// <param name="terms">The columns of A: what a 1 at each position adds.</param>
    /// <param name="target">t.</param>
    /// <param name="least">The smallest popcount.</param>
    /// <param name="most">The largest.</param>
    public BitEquations(double[][] terms, double[] target, int least, int most)
    {
        Terms = terms;
        Target = target;
        Least = least;
        Most = most;
        TermSize = Math.Sqrt(terms.Average(term => Vectors.Dot(term, term)));
        Diameter = Vectors.Norm(target) + (Length * TermSize);
        RoundOff = RoundOffOf(Diameter);
    }

    public double[][] Terms { get; }

    public double[] Target { get; }

    public int Least { get; }

    public int Most { get; }

    public int Length => Terms.Length;

    public int Dimensions => Target.Length;

    /// <summary>The root mean square length of a term.</summary>
    public double TermSize { get; }

    /// <summary>No vector's distance is above this.</summary>
    public double Diameter { get; }

    /// <summary>No computed distance is off by more than this.</summary>
    public double RoundOff { get; }

    /// <summary>
    /// A view of a problem: the equations of its parts, each times a weight. A weight on the popcount adds it as the
    /// last equation. With more than two levels, the bits are those of the <see cref="BitCode"/>.
    /// </summary>
    public static BitEquations Of(Problem data, Func<int, double> weight, double popcountWeight = 0)
    {
        double[] weights = [.. Enumerable.Range(0, data.Parts).Select(weight)];
        double[] Weigh(ReadOnlySpan<double> parts, double popcount)
        {
            double[] weighed = popcountWeight > 0 ? [.. parts, popcount * popcountWeight] : [.. parts];
            for (var part = 0; part < weights.Length; part++)
            {
                weighed[part] *= weights[part];
            }

            return weighed;
        }

        var terms = Array.ConvertAll(data.Terms(), term => Weigh(term, 1));
        var target = Weigh(data.Value, data.Popcount.Value);
        if (data.Levels.AreTwo)
        {
            return new BitEquations(terms, target, data.Popcount.Least, data.Popcount.Most);
        }

        // A 1 adds between the least weight and the largest to the sum, which bounds their number.
        var code = new BitCode(data);
        double[][] spelled =
        [
            .. terms.SelectMany(term => code.Weights.Select(size => Array.ConvertAll(term, part => size * part))),
        ];
        var (least, most) = data.Popcount.Bounds;
        var fewestOnes = (int)Math.Clamp(least / code.Weights[^1], 0, data.Length);
        var mostOnes = Math.Min(Math.Ceiling(most / code.Weights[0]), code.MostOnes);
        return new BitEquations(spelled, target, fewestOnes, (int)mostOnes);
    }

    /// <summary>
    /// A bound on the error of sums and orthogonal transforms over these equations, whose terms' lengths add up to
    /// <paramref name="size"/>.
    /// </summary>
    public double RoundOffOf(double size) => ErrorBounds.FewUlps * (Length + Dimensions) * size;

    /// <summary>Writes A·y − t.</summary>
    public void Residual(ReadOnlySpan<byte> bits, Span<double> residual)
    {
        residual.Clear();
        for (var i = 0; i < bits.Length; i++)
        {
            if (bits[i] == 1)
            {
                Vectors.AddScaled(residual, 1, Terms[i]);
            }
        }

        Vectors.AddScaled(residual, -1, Target);
    }

    /// <summary>The mean and variance of each coordinate of A·y − t, over vectors with a typical popcount.</summary>
    public (double[] Mean, double[] Variance) Moments()
    {
        var popcount = Math.Clamp(Length / 2, Least, Most);
        var mean = new double[Dimensions];
        foreach (var term in Terms)
        {
            Vectors.AddScaled(mean, (double)popcount / Length, term);
        }

        Vectors.AddScaled(mean, -1, Target);
        return (mean, SubsetSums.VarianceOfSums(Terms, popcount, Dimensions));
    }
}
