using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// Limited-memory BFGS over the diagonal of the Hessian, which evens out rows of very different noise. It allocates
/// nothing.
/// </summary>
internal sealed class QuasiNewtonDirection(int rows) : IDirection
{
    /// <summary>The steps remembered. More would save a few iterations and cost more in each.</summary>
    public const int Memory = 5;

    /// <summary>Keeps the diagonal above zero when every bit is decided and a row is exact.</summary>
    private const double LeastDiagonal = 1e-9;

    private readonly Pair[] pairs = [.. Enumerable.Range(0, Memory).Select(_ => new Pair(rows))];
    private readonly double[] lastGradient = new double[rows];
    private int learned;

    public long Work => (4L + Memory) * rows;

    /// <summary>Drops what was learned, for when the function has changed.</summary>
    public void Forget() => learned = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(EntropyDual dual, double[] direction)
    {
        dual.Gradient.CopyTo(lastGradient, 0);
        Array.Clear(direction);
        Spans.AddScaled(direction, -1, dual.Gradient);
        var oldest = Math.Max(0, learned - Memory);
        for (var i = learned - 1; i >= oldest; i--)
        {
            var pair = pairs[i % Memory];
            pair.Share = Spans.Dot(pair.Step, direction) / pair.Curvature;
            Spans.AddScaled(direction, -pair.Share, pair.Change);
        }

        var newest = pairs[(learned + Memory - 1) % Memory];
        double diagonal = (dual.Spread / 2) + LeastDiagonal,
            norm = 0;
        double[] variance = dual.Variance,
            change = newest.Change;
        for (var row = 0; row < direction.Length; row++)
        {
            var inverse = 1 / (diagonal + variance[row]);
            direction[row] *= inverse;
            norm += change[row] * change[row] * inverse;
        }

        Spans.AddScaled(direction, learned > 0 ? (newest.Curvature / norm) - 1 : 0, direction);
        for (var i = oldest; i < learned; i++)
        {
            var pair = pairs[i % Memory];
            Spans.AddScaled(direction, pair.Share - (Spans.Dot(pair.Change, direction) / pair.Curvature), pair.Step);
        }
    }

    public void Learn(EntropyDual dual, double step, double[] direction)
    {
        var pair = pairs[learned % Memory];
        Array.Clear(pair.Step);
        Spans.AddScaled(pair.Step, step, direction);
        dual.Gradient.CopyTo(pair.Change, 0);
        Spans.AddScaled(pair.Change, -1, lastGradient);
        pair.Curvature = Spans.Dot(pair.Step, pair.Change);
        learned = pair.Curvature > 0 ? learned + 1 : 0;
    }

    /// <summary>A step, and the change of the gradient over it.</summary>
    private sealed class Pair(int rows)
    {
        public double[] Step { get; } = new double[rows];

        public double[] Change { get; } = new double[rows];

        public double Curvature { get; set; }

        public double Share { get; set; }
    }
}
