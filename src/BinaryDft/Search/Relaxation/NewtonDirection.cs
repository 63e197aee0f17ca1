using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier.Bands;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// Newton's direction, which gets through the badly conditioned problems of closely spaced pulses.
/// The Hessian is A·diag(x(1 − x))·Aᵀ + σ². A product of two waves is a wave at their sum plus one at their difference,
/// so one transform of x(1 − x) gives every entry.
/// </summary>
internal sealed class NewtonDirection : IDirection
{
    /// <summary>Added to the diagonal, relative to the largest entry, to stay above round-off.</summary>
    private const double Ridge = 2e-14;

    /// <summary>The rows that are factored between two looks at the clock.</summary>
    private const int RowsAtOnce = 64;

    private readonly Run run;
    private readonly BandTransform transform;
    private readonly (int Sum, int Difference)[][] waves;
    private readonly double[] spread;
    private readonly double[] parts;
    private readonly CholeskyFactor factor;

    public NewtonDirection(Equations equations, Run run)
    {
        var shape = equations.Data.Shape;
        var known = equations.Frequencies;
        var needed = new List<Frequency>();
        var places = new Dictionary<int, int>();
        int Place(int k, int l)
        {
            var bin = Frequencies.Bin(shape, new Frequency(k, l));
            if (places.TryAdd(bin, 2 * needed.Count))
            {
                needed.Add(new Frequency(k, l));
            }

            return places[bin];
        }

        waves =
        [
            .. known.Select(
                (a, i) =>
                    known[..(i + 1)].Select(b => (Place(a.K + b.K, a.L + b.L), Place(a.K - b.K, a.L - b.L))).ToArray()
            ),
        ];
        transform = BandTransform.For(shape, [.. needed], equations.Data.Origin, equations.Crew);
        spread = new double[shape.Length];
        parts = new double[2 * needed.Count];
        factor = new CholeskyFactor(equations.Count);
        Work = transform.Work + shape.Length + CholeskyFactor.Work(equations.Count);
        this.run = run;
    }

    public long Work { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(EntropyDual dual, double[] direction)
    {
        for (var n = 0; n < spread.Length; n++)
        {
            spread[n] = dual.Point[n] * (1 - dual.Point[n]);
        }

        transform.Analyze(spread, parts);
        Array.Clear(direction);
        var ridge = Ridge * (dual.Spread + 1);
        for (var i = 0; i < direction.Length; i++)
        {
            if ((i + 1) % RowsAtOnce == 0 && run.IsInterrupted)
            {
                return;
            }

            var row = factor.Row(i);
            for (var j = 0; j <= i; j++)
            {
                var (sum, difference) = waves[i / 2][j / 2];
                row[j] =
                    (i % 2, j % 2) switch
                    {
                        (0, 0) => parts[difference] + parts[sum],
                        (1, 1) => parts[difference] - parts[sum],
                        (1, 0) => parts[sum + 1] + parts[difference + 1],
                        _ => parts[sum + 1] - parts[difference + 1],
                    } / 2;
            }

            row[i] += dual.Variance[i] + ridge;
            factor.Eliminate(i, ridge);
        }

        Spans.AddScaled(direction, -1, dual.Gradient);
        factor.SolveLower(direction);
        factor.SolveUpper(direction);
    }
}
