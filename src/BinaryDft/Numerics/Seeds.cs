using MathNet.Numerics.Random;

namespace BinaryDft.Internal.Numerics;

/// <summary>Random streams that repeat from a seed, whatever the runtime or the number of threads.</summary>
internal static class Seeds
{
    /// <summary>Stream number <paramref name="index"/> of a seed. Give each sample or restart its own.</summary>
    public static Random Stream(int seed, long index = 0) =>
        new Xoshiro256StarStar(Derive(seed, index), threadSafe: false);

    /// <summary>A seed for part number <paramref name="index"/> of a seeded job, mixed as in SplitMix64.</summary>
    public static int Derive(int seed, long index)
    {
        var z = ((ulong)(uint)seed * 0xD1342543DE82EF95) + ((ulong)(index + 1) * 0x9E3779B97F4A7C15);
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (int)((z ^ (z >> 31)) >> 33);
    }
}
