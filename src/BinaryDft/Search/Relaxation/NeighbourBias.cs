using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// The belief that a pixel agrees with those beside it, as a bias h on the field of an <see cref="EntropyDual"/>.
/// It carries pictures past the band at which the box alone fixes them, and through noise.
/// </summary>
internal sealed class NeighbourBias(Shape shape)
{
    /// <summary>The log odds that one decided neighbour adds.</summary>
    private const double Coupling = 4;

    /// <summary>
    /// The share of the last bias that stays, without which the two colours of a chessboard swing against each other.
    /// </summary>
    private const double Inertia = 0.35;

    private readonly double[] bias = new double[shape.Length];

    /// <summary>Replaces the bias by what the present point suggests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(EntropyDual dual)
    {
        var x = dual.Point;
        var field = dual.Field;
        var rows = shape.Rows;
        var columns = shape.Columns;
        for (var i = 0; i < rows; i++)
        {
            int row = i * columns,
                above = (i + rows - 1) % rows * columns,
                below = (i + 1) % rows * columns;
            for (var j = 0; j < columns; j++)
            {
                var across = x[row + (j == 0 ? columns - 1 : j - 1)] + x[row + (j + 1 == columns ? 0 : j + 1)] - 1;
                var down = rows > 1 ? x[above + j] + x[below + j] - 1 : 0;
                var change = (2 * Coupling * (across + down)) - ((1 - Inertia) * bias[row + j]);
                bias[row + j] += change;
                field[row + j] += change;
            }
        }

        dual.Refresh();
    }

    /// <summary>Takes the bias off again.</summary>
    public void Remove(EntropyDual dual)
    {
        Spans.AddScaled(dual.Field.AsSpan(0, bias.Length), -1, bias);
        Array.Clear(bias);
        dual.Refresh();
    }
}
