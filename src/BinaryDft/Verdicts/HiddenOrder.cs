using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// How far a vector is from the coin flips that <see cref="ChanceFits"/> assumes, in a way that the data do not show:
/// a texture, a dither, a short word repeated. It is measured as compression. Each bit is guessed from the data or
/// from the bit before it, and again from the bit one period back; order is what the period saves in its best stretch.
/// </summary>
/// <param name="Saved">The nats saved, after paying for the choice of period and stretch. 0 for no order.</param>
/// <param name="Cost">The nats that the whole vector takes without a period.</param>
internal readonly record struct HiddenOrder(double Saved, double Cost)
{
    /// <summary>
    /// Every period up to this is tried. A longer one has harmonics in any useful band, and matters only if it divides
    /// the length, so that it leaves no seam.
    /// </summary>
    private const int ShortPeriods = 12;

    /// <summary>
    /// No guess is surer than this, so that a flaw in a pattern costs about as much as four bits gain.
    /// </summary>
    private const double Sure = 15.0 / 16;

    /// <summary>
    /// Coin flips save s nats from a given start with probability below e^−s (Ville's inequality). So with this price
    /// on top of that of the choice, they show order less than once in 20.
    /// </summary>
    private static readonly double Luck = Math.Log(20);

    private static readonly float Hit = (float)-Math.Log(Sure);

    public bool Exists => Saved > 0;

    /// <summary>
    /// The share of the vector that the order leaves free. Vectors of the same order have only this share of the bits
    /// to choose and of the data to match, so their chance fits are those of a problem so much smaller.
    /// </summary>
    public double FreeShare => 1 - (Saved / Cost);

    /// <summary>
    /// Whether any order could raise so few chance fits to the threshold. Every sample costs at least a hit and at most
    /// a miss, so no <see cref="FreeShare"/> is less than their ratio.
    /// </summary>
    public static bool CouldMatter(Problem data, double logChance) =>
        logChance * Hit / Miss(data.Alphabet) >= ChanceFits.Threshold;

    public static HiddenOrder Of(Problem data, ISignal x)
    {
        var guess = data.LowPass(i => 1 - data.Prior.ShareUnknown(data.ErrorVariance(i)));
        var levels = x is BinaryVector bits ? bits.ToBytes() : Tokens(x);
        var miss = Miss(data.Alphabet);
        var byData = x is BinaryVector ? CostOfBit(levels, guess) : CostOfLevel(x, guess);
        var across = Along(levels, miss, byData, data.Shape, 0, 1);
        if (data.Shape.Rows == 1)
        {
            return across;
        }

        var down = Along(levels, miss, byData, data.Shape, 1, 0);
        return down.Saved > across.Saved ? down : across;
    }

    /// <summary>A wrong guess leaves the other levels to choose from.</summary>
    private static float Miss(Alphabet alphabet) => (float)-Math.Log((1 - Sure) / (alphabet.Count - 1));

    /// <summary>A byte for each sample that is equal for equal levels, and for others only in a long range.</summary>
    private static byte[] Tokens(ISignal x) => [.. Enumerable.Range(0, x.Length).Select(i => (byte)x.LevelAt(i))];

    private static Func<int, float> CostOfBit(byte[] bits, double[] guess) =>
        i => -MathF.Log((float)Math.Clamp(bits[i] == 1 ? guess[i] : 1 - guess[i], 1 - Sure, Sure));

    /// <summary>By a Gaussian around the guess, as wide as the samples are from it, over one mean gap.</summary>
    private static Func<int, float> CostOfLevel(ISignal x, double[] guess)
    {
        var gap = x.Alphabet.Largest / (x.Alphabet.Count - 1);
        double Square(int i) => Math.Pow((x.HeightAt(i) - guess[i]) / gap, 2);
        var variance = Math.Max(Enumerable.Range(0, x.Length).Average(Square), 1 / (2 * Math.PI));
        var least = Math.Log(2 * Math.PI * variance);
        return i => Math.Max(Hit, (float)(least + (Square(i) / variance)) / 2);
    }

    /// <summary>The order along the rows, or along the columns.</summary>
    private static HiddenOrder Along(byte[] x, float miss, Func<int, float> byData, Shape shape, int down, int across)
    {
        var plain = new float[x.Length];
        CopyCosts(x, miss, shape, down, across, plain);
        var cost = 0.0;
        for (var i = 0; i < plain.Length; i++)
        {
            plain[i] = Math.Min(plain[i], byData(i));
            cost += plain[i];
        }

        var side = down == 1 ? shape.Rows : shape.Columns;
        var periods = Enumerable.Range(1, ShortPeriods).Union(NumberTheory.Divisors(side));
        var savings = new float[x.Length];
        var best = 0.0;
        foreach (var period in periods.Where(period => period > 1 && 2 * period <= side))
        {
            CopyCosts(x, miss, shape, down * period, across * period, savings);
            for (var i = 0; i < savings.Length; i++)
            {
                savings[i] = plain[i] - savings[i];
            }

            best = Math.Max(best, BestRectangle(savings, shape));
        }

        var choices = (double)x.Length * periods.Count() * (1 + Math.Log2(shape.Rows));
        return new(Math.Max(0, best - Math.Log(choices) - Luck), cost);
    }

    /// <summary>What each bit costs when it is guessed to equal the one so many rows and columns back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyCosts(byte[] bits, float miss, Shape shape, int down, int across, float[] costs)
    {
        // A table, since no processor can foresee a branch on coin flips.
        ReadOnlySpan<float> missOrHit = [miss, Hit];
        for (var row = 0; row < shape.Rows; row++)
        {
            var start = row * shape.Columns;
            var source = (row + shape.Rows - down) % shape.Rows * shape.Columns;
            for (var column = 0; column < shape.Columns; column++)
            {
                var back = column - across + (column < across ? shape.Columns : 0);
                costs[start + column] = missOrHit[bits[start + column] == bits[source + back] ? 1 : 0];
            }
        }
    }

    /// <summary>
    /// The largest sum over a rectangle of 1, 2, 4, … rows. It adds rows together in place, and so spoils the values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double BestRectangle(float[] values, Shape shape)
    {
        var best = 0.0;
        for (var height = 1; height <= shape.Rows; height *= 2)
        {
            for (var row = 0; row + height <= shape.Rows; row++)
            {
                best = Math.Max(best, BestStretch(values.AsSpan(row * shape.Columns, shape.Columns)));
            }

            var below = height * shape.Columns;
            for (var i = 0; i + below < values.Length; i++)
            {
                values[i] += values[i + below];
            }
        }

        return best;
    }

    /// <summary>The largest sum of consecutive values (Kadane).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float BestStretch(ReadOnlySpan<float> values)
    {
        var best = 0f;
        var sum = 0f;
        foreach (var value in values)
        {
            sum = float.MaxNative(0, sum + value);
            best = float.MaxNative(best, sum);
        }

        return best;
    }
}
