using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>Kernels laid around the circle or torus of a signal, row by row, with their centre at index 0.</summary>
internal static class BlurKernel
{
    /// <summary>Past nine standard deviations a Gaussian is below the round-off of its peak.</summary>
    private const double GaussianReach = 9;

    public static double[] Gaussian(Shape shape, double width)
    {
        RequireFits(shape, width);
        return Separable(shape, (int)Math.Ceiling(GaussianReach * width), offset =>
            Math.Exp(-0.5 * Math.Pow(offset / width, 2))
        );
    }

    public static double[] MovingAverage(Shape shape, int width)
    {
        RequireFits(shape, width);
        return Separable(shape, width / 2, _ => 1);
    }

    public static double[] Placed(Shape shape, double[] weights, int rows, (int Row, int Column)? centre)
    {
        var columns = weights.Length / rows;
        if (rows > shape.Rows || columns > shape.Columns)
        {
            throw Require.Failure(
                $"The kernel, {rows}x{columns}, is larger than the signal, {shape.Rows}x{shape.Columns}."
            );
        }

        if (centre is null && (rows % 2 == 0 || columns % 2 == 0 || weights.Length == shape.Length))
        {
            throw Require.Failure(
                $"A kernel of even size, or as large as the signal, has no obvious centre, and a "
                    + $"wrong one shifts the answer. State its index from 0 (--kernel-centre; in C#, centre)."
            );
        }

        var (row, column) = centre ?? (rows / 2, columns / 2);
        Require.Between(row, 0, rows - 1, "row of the kernel's centre");
        Require.Between(column, 0, columns - 1, "kernel's centre");
        var kernel = new double[shape.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            kernel[
                (NumberTheory.Mod((i / columns) - row, shape.Rows) * shape.Columns)
                    + NumberTheory.Mod((i % columns) - column, shape.Columns)
            ] = weights[i];
        }

        return kernel;
    }

    private static void RequireFits(Shape shape, double width) =>
        Require.That(
            width <= Math.Max(shape.Rows, shape.Columns),
            width,
            $"The width of the blur, {width}, is more than the size of the signal, {shape}."
        );

    private static double[] Separable(Shape shape, int reach, Func<int, double> weight)
    {
        double[] Wrapped(int period)
        {
            var line = new double[period];
            for (var offset = -reach; offset <= reach; offset++)
            {
                line[NumberTheory.Mod(offset, period)] += weight(offset);
            }

            var sum = line.Sum();
            return Array.ConvertAll(line, value => value / sum);
        }

        var across = Wrapped(shape.Columns);
        return [.. Wrapped(shape.Rows).SelectMany(down => across.Select(value => down * value))];
    }
}
