using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>Ω(N, r): all the binary vectors of one length and popcount.</summary>
public sealed record Omega
{
    /// <summary>The vectors of <paramref name="length"/> bits with <paramref name="popcount"/> 1s.</summary>
    public Omega(int length, int popcount)
    {
        Length = Limits.CheckLength(length);
        Popcount = Require.Between(popcount, 0, length, "popcount");
    }

    /// <summary>N.</summary>
    public int Length { get; }

    /// <summary>r.</summary>
    public int Popcount { get; }

    /// <summary>S = N! / (r! (N − r)!).</summary>
    public BigInteger Size => NumberTheory.Binomial(Length, Popcount);

    /// <summary>Every vector, lazily, from 11…100…0 to 00…011…1.</summary>
    public IEnumerable<BinaryVector> Enumerate()
    {
        var ones = Enumerable.Range(0, Popcount).ToArray();
        while (true)
        {
            yield return BinaryVector.FromOnes(Length, ones);
            var movable = Popcount - 1;
            while (movable >= 0 && ones[movable] == Length - Popcount + movable)
            {
                movable--;
            }

            if (movable < 0)
            {
                yield break;
            }

            for (int i = movable, next = ones[movable] + 1; i < Popcount; i++)
            {
                ones[i] = next++;
            }
        }
    }

    /// <summary>One vector, drawn uniformly.</summary>
    public BinaryVector Sample(int seed) => Sample(Seeds.Stream(seed));

    /// <summary>Independent uniform draws, lazily. A larger count extends a smaller one with the same seed.</summary>
    public IEnumerable<BinaryVector> Samples(int count, int seed) =>
        Enumerable.Range(0, Require.AtLeast(count, 0, "sample count")).Select(i => Sample(Seeds.Stream(seed, i)));

    /// <summary>
    /// One vector made of <paramref name="pulses"/> runs of 1s, with no run or gap under <paramref name="shortest"/>
    /// bits.
    /// </summary>
    public BinaryVector SamplePulses(int pulses, int seed, int shortest = 1)
    {
        var room = Math.Min(Popcount, Length - Popcount) / Require.AtLeast(shortest, 1, "shortest pulse");
        if (pulses < 1 || pulses > room)
        {
            throw Require.Failure($"{this} has room for 1 to {room} pulses of {shortest} or more bits, not {pulses}.");
        }

        var random = Seeds.Stream(seed);
        int[] Split(int whole)
        {
            var spare = whole - (pulses * (shortest - 1));
            var chosen = Choose(spare - 1, pulses - 1, random);
            int[] cuts = [0, .. Enumerable.Range(1, spare - 1).Where(i => chosen[i - 1] == 1), spare];
            return [.. cuts.Zip(cuts.Skip(1), (from, to) => to - from + shortest - 1)];
        }

        var runs = Split(Popcount)
            .Zip(Split(Length - Popcount), (on, off) => Enumerable.Repeat(1, on).Concat(Enumerable.Repeat(0, off)));
        return new BinaryVector(runs.SelectMany(run => run)).Rotate(random.Next(Length));
    }

    /// <summary>"Ω(31, 15)".</summary>
    public override string ToString() => $"Ω({Length}, {Popcount})";

    internal BinaryVector Sample(Random random) => BinaryVector.Wrap(Choose(Length, Popcount, random));

    /// <summary>Selection sampling: each place takes a 1 with probability (1s left) / (places left).</summary>
    private static byte[] Choose(int places, int ones, Random random)
    {
        var bits = new byte[places];
        for (var i = 0; ones > 0; i++)
        {
            if (random.NextDouble() * (places - i) < ones)
            {
                bits[i] = 1;
                ones--;
            }
        }

        return bits;
    }
}
