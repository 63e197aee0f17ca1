using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>Finds a value by its rank, without sorting or copying them all.</summary>
internal static class Ranking
{
    /// <summary>About so many values fall into each bucket, and only one bucket is sorted.</summary>
    private const int ValuesInABucket = 1024;

    /// <summary>
    /// The least of the <paramref name="count"/> largest of some finite values, and how many of those equal it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Least, int Ties) LeastOfLargest(double[] values, int count)
    {
        var sizes = new int[1 + (values.Length / ValuesInABucket)];
        double lowest = TensorPrimitives.Min(values);
        double scale = (sizes.Length - 1) / (TensorPrimitives.Max(values) - lowest);
        scale = double.IsFinite(scale) ? scale : 0;
        int BucketOf(double value) => (int)((value - lowest) * scale);
        foreach (double value in values)
        {
            sizes[BucketOf(value)]++;
        }

        int bucket = sizes.Length - 1;
        while (sizes[bucket] < count)
        {
            count -= sizes[bucket--];
        }

        var members = new List<double>(sizes[bucket]);
        foreach (double value in values)
        {
            if (BucketOf(value) == bucket)
            {
                members.Add(value);
            }
        }

        members.Sort();
        double least = members[^count];
        return (least, members.TakeLast(count).Count(value => value == least));
    }
}
