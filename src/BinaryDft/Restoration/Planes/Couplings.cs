using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// The second derivatives of a <see cref="PlaneEnergy"/>: how a change of one cell changes the gradient at the cells
/// around it. They are the same for all inner cells, and differ only where some of a cell's samples are cut off.
/// </summary>
internal sealed class Couplings(PlaneEnergy energy)
{
    private readonly Canvas canvas = energy.Canvas;
    private readonly Dictionary<(int Top, int Bottom, int Left, int Right), float[]> known = [];

    /// <summary>How far from its cell each square of couplings reaches.</summary>
    public int Reach { get; } = Math.Max(2 * energy.Canvas.Border, FlipChains.Span);

    public int Side => (2 * Reach) + 1;

    /// <summary>The square of couplings around a cell, row by row.</summary>
    public float[] Of(int row, int column)
    {
        // The offsets from the cell of the samples that see it and lie in the rectangle.
        var border = canvas.Border;
        var samples = (
            Math.Max(-border, -row),
            Math.Min(border, canvas.Rows - 1 - row),
            Math.Max(-border, -column),
            Math.Min(border, canvas.Columns - 1 - column)
        );
        if (!known.TryGetValue(samples, out var square))
        {
            known[samples] = square = Compute(samples);
        }

        return square;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Compute((int Top, int Bottom, int Left, int Right) samples)
    {
        var border = canvas.Border;
        var side = (2 * border) + 1;
        var square = new float[(Side * Side) + Canvas.Overrun];
        foreach (var kernel in energy.Kernels)
        {
            // With rows as long as the square's, a whole kernel is added in one sweep.
            var widened = new float[((side - 1) * Side) + side];
            for (var row = 0; row < side; row++)
            {
                kernel.AsSpan(row * side, side).CopyTo(widened.AsSpan(row * Side));
            }

            for (var row = samples.Top; row <= samples.Bottom; row++)
            {
                for (var column = samples.Left; column <= samples.Right; column++)
                {
                    var share = kernel[((border - row) * side) + border - column];
                    if (Math.Abs(share) > 1e-6f)
                    {
                        var part = square.AsSpan(
                            ((Reach + row - border) * Side) + Reach + column - border,
                            widened.Length
                        );
                        TensorPrimitives.MultiplyAdd(widened, share, part, part);
                    }
                }
            }
        }

        for (var i = 0; i < 9; i++)
        {
            square[((Reach + (i / 3) - 1) * Side) + Reach + (i % 3) - 1] += energy.Smoothness * (i == 4 ? 8 : -1);
        }

        return square;
    }
}
