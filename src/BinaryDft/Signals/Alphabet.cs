using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Signals;

/// <summary>
/// The heights that a sample may take, counted in steps from the lowest level: −3, −1, 1, 3 have the heights 0, 1, 2,
/// 3, and 0, 1, 2.5 have 0, 2, 5. Levels that share no step, such as 0, 1, π, have heights that are not whole.
/// </summary>
internal readonly struct Alphabet
{
    /// <summary>
    /// A sum or difference of heights that are not whole errs by less than this share of the largest.
    /// </summary>
    private const double RoundOff = 1e-13;

    private static readonly double[] OneStep = [1];

    /// <summary>Null when every whole number up to the largest is a height.</summary>
    private readonly double[]? uneven;

    /// <summary>The whole numbers from 0 to <paramref name="largest"/>.</summary>
    public Alphabet(int largest)
    {
        Largest = largest;
        Count = largest + 1;
        IsWhole = true;
        Gaps = OneStep;
    }

    /// <summary>Heights that rise from 0 in unequal steps.</summary>
    public Alphabet(double[] heights)
    {
        uneven = heights;
        Largest = heights[^1];
        Count = heights.Length;
        IsWhole = heights.All(double.IsInteger);
        Gaps = [.. heights.Skip(1).Zip(heights, (upper, lower) => upper - lower).Distinct().Order()];
    }

    public static Alphabet Binary { get; } = new(1);

    public int Count { get; }

    public double Largest { get; }

    public bool IsBinary => Count == 2;

    public bool IsEven => uneven is null;

    /// <summary>Whether every height is a whole number, so that sums of samples are too.</summary>
    public bool IsWhole { get; }

    /// <summary>The distances between neighbouring heights, each once and rising.</summary>
    public double[] Gaps { get; }

    /// <summary>The least that a sample can change by.</summary>
    public double Gap => Gaps[0];

    /// <summary>The height of a level.</summary>
    public double this[int level] => uneven is null ? level : uneven[level];

    /// <summary>Whether a height is that of a level. In an even alphabet it must be whole already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(double height) =>
        uneven is null
            ? height >= 0 && height <= Largest
            : Math.Abs(uneven[Nearest(height)] - height) <= RoundOff * Largest;

    /// <summary>The level whose height is nearest.</summary>
    public int Nearest(double height)
    {
        if (uneven is null)
        {
            return (int)Math.Clamp(Math.Round(height), 0, Largest);
        }

        var level = 0;
        while (level + 1 < Count && 2 * height > uneven[level] + uneven[level + 1])
        {
            level++;
        }

        return level;
    }

    /// <summary>Whether so many samples of a whole alphabet can have this sum, which is within their range.</summary>
    public bool CanSumTo(int sum, int samples)
    {
        // Past the square of the largest height from either end, every sum can be made (Schur's bound).
        var fromTop = (samples * Largest) - sum;
        if (uneven is null || Math.Min(sum, fromTop) > Largest * Largest)
        {
            return true;
        }

        var top = Largest;
        var rest = (int)Math.Min(sum, fromTop);
        int[] coins = [.. uneven.Select(height => (int)(rest == sum ? height : top - height)).Where(coin => coin > 0)];
        var fewest = new int[rest + 1];
        for (var total = 1; total <= rest; total++)
        {
            fewest[total] = samples + 1;
            foreach (var coin in coins.Where(coin => coin <= total))
            {
                fewest[total] = Math.Min(fewest[total], fewest[total - coin] + 1);
            }
        }

        return fewest[rest] <= samples;
    }
}
