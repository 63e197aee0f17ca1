using System.Numerics.Tensors;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Optics;

/// <summary>Plain filters of a row of values.</summary>
internal static class Smoothing
{
    /// <summary>A Gaussian blur, with the first and last values continued past the ends.</summary>
    public static float[] Gaussian(float[] values, double deviation)
    {
        var reach = (int)(4 * deviation);
        if (reach == 0)
        {
            return values;
        }

        var weights = Polynomials.Tabulate((2 * reach) + 1, i => Math.Exp(-0.5 * Math.Pow((i - reach) / deviation, 2)));
        TensorPrimitives.Divide(weights, TensorPrimitives.Sum(weights), weights);
        var padded = new float[values.Length + (2 * reach)];
        padded.AsSpan(0, reach).Fill(values[0]);
        values.CopyTo(padded, reach);
        padded.AsSpan(reach + values.Length).Fill(values[^1]);
        var smooth = new float[values.Length];
        for (var k = 0; k < weights.Length; k++)
        {
            TensorPrimitives.MultiplyAdd(padded.AsSpan(k, values.Length), weights[k], smooth, smooth);
        }

        return smooth;
    }

    /// <summary>The means of consecutive groups. What is left over at the end is dropped.</summary>
    public static float[] Binned(float[] values, int size) =>
        size == 1
            ? values
            : Polynomials.Tabulate(values.Length / size, i =>
                TensorPrimitives.Sum(values.AsSpan(i * size, size)) / size
            );

    /// <summary>The mean of the values within <paramref name="reach"/> of each.</summary>
    public static float[] Nearby(float[] values, int reach)
    {
        var sums = new double[values.Length + 1];
        for (var i = 0; i < values.Length; i++)
        {
            sums[i + 1] = sums[i] + values[i];
        }

        return Polynomials.Tabulate(values.Length, i =>
        {
            var from = Math.Max(0, i - reach);
            var to = Math.Min(values.Length, i + reach + 1);
            return (sums[to] - sums[from]) / (to - from);
        });
    }

    /// <summary>The mean of the square within <paramref name="reach"/> of each value of a grid.</summary>
    public static float[] Nearby(float[] values, int columns, int reach)
    {
        var rows = values.Length / columns;
        float[] along = [.. values.Chunk(columns).SelectMany(row => Nearby(row, reach))];
        var means = new float[values.Length];
        for (var row = 0; row < rows; row++)
        {
            var target = means.AsSpan(row * columns, columns);
            var from = Math.Max(0, row - reach);
            var to = Math.Min(rows, row + reach + 1);
            for (var other = from; other < to; other++)
            {
                TensorPrimitives.MultiplyAdd(along.AsSpan(other * columns, columns), 1f / (to - from), target, target);
            }
        }

        return means;
    }
}
