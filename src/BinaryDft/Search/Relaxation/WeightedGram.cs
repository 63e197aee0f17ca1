using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier.Bands;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// The matrix S = A·diag(weights)·Aᵀ + σ² of some <see cref="Equations"/>, factored. A product of two waves is a wave
/// at their sum plus one at their difference, so one transform of the weights gives every entry.
/// </summary>
internal sealed class WeightedGram
{
    /// <summary>The rows that are factored between two looks at the clock.</summary>
    private const int RowsAtOnce = 64;

    private readonly Equations equations;
    private readonly BandTransform transform;
    private readonly (int Sum, int Difference)[][] waves;
    private readonly double[] parts;
    private readonly CholeskyFactor factor;
    private double[][]? inverseColumns;

    public WeightedGram(Equations equations)
    {
        this.equations = equations;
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
        parts = new double[2 * needed.Count];
        factor = new CholeskyFactor(equations.Count);
        Work = transform.Work + shape.Length + CholeskyFactor.Work(equations.Count);
    }

    /// <summary>What <see cref="Factor"/> costs. <see cref="Leverages"/> costs twice as much.</summary>
    public long Work { get; }

    /// <summary>Factors S with a ridge on its diagonal. Returns false if the run was interrupted first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factor(double[] weights, double[] rowVariance, double ridge, Run run)
    {
        transform.Analyze(weights, parts);
        for (var i = 0; i < equations.Count; i++)
        {
            if ((i + 1) % RowsAtOnce == 0 && run.IsInterrupted)
            {
                return false;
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

            row[i] += rowVariance[i] + ridge;
            factor.Eliminate(i, ridge);
        }

        return true;
    }

    /// <summary>b ← S⁻¹b.</summary>
    public void Solve(Span<double> b)
    {
        factor.SolveLower(b);
        factor.SolveUpper(b);
    }

    /// <summary>Writes aₙᵀS⁻¹aₙ for each column aₙ of A. It is the adjoint of the way that S was built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Leverages(double[] leverages)
    {
        var columns = InverseColumns();
        Array.Clear(parts);
        for (var i = 0; i < columns.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var half = Spans.Dot(columns[i], columns[j].AsSpan(i - j)) * (i == j ? 0.5 : 1);
                var (sum, difference) = waves[i / 2][j / 2];
                var isSine = (i + j) % 2;
                parts[sum + isSine] += i % 2 == 1 && j % 2 == 1 ? -half : half;
                parts[difference + isSine] += i % 2 == 0 && j % 2 == 1 ? -half : half;
            }
        }

        transform.Synthesize(parts, leverages);
    }

    /// <summary>The columns of L⁻¹, each from the diagonal down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] InverseColumns()
    {
        var count = equations.Count;
        var columns = inverseColumns ??= [.. Enumerable.Range(0, count).Select(j => new double[count - j])];
        for (var i = 0; i < count; i++)
        {
            var row = factor.Row(i);
            for (var j = 0; j <= i; j++)
            {
                columns[j][i - j] = ((i == j ? 1 : 0) - Spans.Dot(row[j..i], columns[j])) / row[i];
            }
        }

        return columns;
    }
}
