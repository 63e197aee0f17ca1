using System.Runtime.CompilerServices;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Materials;

/// <summary>
/// Beliefs in each sample's level, when neighbours are likelier to be alike (Potts) and each sample has been measured
/// with a Gaussian error. Loopy belief propagation passes messages between the eight neighbours of a pixel.
/// </summary>
internal sealed class PottsField
{
    /// <summary>
    /// The sweeps of one update, forwards and backwards in turn. The messages carry over to the next.
    /// </summary>
    private const int Sweeps = 2;

    /// <summary>No level is less likely than this, so that a wrong belief can be undone.</summary>
    private const double LeastLikelihood = 1e-30;

    /// <summary>A vector has two neighbours in place of eight, and each counts so many times as much.</summary>
    private const double WeightInVector = 4;

    private readonly Shape shape;
    private readonly Alphabet alphabet;
    private readonly int levels;

    /// <summary>In opposite pairs, so that direction d ^ 1 leads back.</summary>
    private readonly (int Down, int Across)[] directions;

    /// <summary>The weight of unlike neighbours, where like ones have 1.</summary>
    private readonly double unlike;

    /// <summary>By sample, by the direction that it comes from, and by level.</summary>
    private readonly double[] messages;
    private readonly double[] likelihood;
    private readonly double[] belief;

    public PottsField(Shape shape, Alphabet alphabet, double coupling)
    {
        this.shape = shape;
        this.alphabet = alphabet;
        levels = alphabet.Count;
        directions =
            shape.Rows == 1
                ? [(0, 1), (0, -1)]
                : [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, -1), (1, -1), (-1, 1)];
        unlike = Math.Exp(-coupling * (shape.Rows == 1 ? WeightInVector : 1));
        messages = new double[shape.Length * directions.Length * levels];
        Array.Fill(messages, 1);
        likelihood = new double[shape.Length * levels];
        belief = new double[shape.Length * levels];
    }

    /// <summary>What an update costs.</summary>
    public long Work => 5L * (Sweeps + 1) * messages.Length;

    /// <summary>Takes new measurements of the heights, with their variances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(double[] measured, double[] variance)
    {
        for (var n = 0; n < measured.Length; n++)
        {
            var least = Math.Pow(alphabet[alphabet.Nearest(measured[n])] - measured[n], 2);
            for (var level = 0; level < levels; level++)
            {
                var miss = alphabet[level] - measured[n];
                likelihood[(n * levels) + level] =
                    Math.Exp((least - (miss * miss)) / (2 * variance[n])) + LeastLikelihood;
            }
        }

        for (var visit = 0; visit < Sweeps * shape.Length; visit++)
        {
            var (sweep, place) = Math.DivRem(visit, shape.Length);
            Send(sweep % 2 == 0 ? place : shape.Length - 1 - place);
        }

        for (var n = 0; n < shape.Length; n++)
        {
            Believe(n);
        }
    }

    public double LikeliestHeight(int n)
    {
        var own = belief.AsSpan(n * levels, levels);
        var best = 0;
        for (var level = 1; level < levels; level++)
        {
            best = own[level] > own[best] ? level : best;
        }

        return alphabet[best];
    }

    /// <summary>The mean and the variance of a sample's height.</summary>
    public (double Mean, double Variance) Moments(int n)
    {
        var mean = 0.0;
        var squares = 0.0;
        for (var level = 0; level < levels; level++)
        {
            mean += belief[(n * levels) + level] * alphabet[level];
            squares += belief[(n * levels) + level] * alphabet[level] * alphabet[level];
        }

        return (mean, squares - (mean * mean));
    }

    private Span<double> Message(int n, int direction) =>
        messages.AsSpan(((n * directions.Length) + direction) * levels, levels);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Believe(int n)
    {
        var own = belief.AsSpan(n * levels, levels);
        likelihood.AsSpan(n * levels, levels).CopyTo(own);
        for (var direction = 0; direction < directions.Length; direction++)
        {
            var message = Message(n, direction);
            for (var level = 0; level < own.Length; level++)
            {
                own[level] *= message[level];
            }
        }

        Normalise(own, floor: 0);
        return own;
    }

    /// <summary>Tells each neighbour what this sample believes without that neighbour's own word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Send(int n)
    {
        var own = Believe(n);
        var (row, column) = Math.DivRem(n, shape.Columns);
        for (var direction = 0; direction < directions.Length; direction++)
        {
            var (down, across) = directions[direction];
            var neighbour =
                ((row + down + shape.Rows) % shape.Rows * shape.Columns)
                + ((column + across + shape.Columns) % shape.Columns);
            var heard = Message(n, direction);
            var sent = Message(neighbour, direction ^ 1);
            for (var level = 0; level < own.Length; level++)
            {
                sent[level] = own[level] / heard[level];
            }

            Normalise(sent, floor: unlike);
        }
    }

    /// <summary>Scales the weights to shares, and then onto the range from the floor to 1.</summary>
    private static void Normalise(Span<double> weights, double floor)
    {
        var total = 0.0;
        foreach (var weight in weights)
        {
            total += weight;
        }

        foreach (ref var weight in weights)
        {
            weight = floor + ((1 - floor) * weight / total);
        }
    }
}
