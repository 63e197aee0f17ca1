using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>One beam search around the circle, from one position and in one direction.</summary>
internal sealed class DecodingPass(Predictor predictor, int start, int direction, int width)
{
    /// <summary>
    /// The true path costs ½ nat a step on average. What the best path pays beyond this adds up to evidence that it is
    /// lost.
    /// </summary>
    private const double FairCost = 1.5;

    /// <summary>The nats of such evidence at which a pass gives up: twice what a path may be behind the best.</summary>
    private const double Lost = 60;

    /// <summary>The paths that are handed on, for the verifier to weigh as rivals.</summary>
    private const int MostCandidates = 8;

    private const long WorkBetweenChecks = 1_000_000;

    private readonly int bits = Beam.BitsOfSample(predictor.Prior.Alphabet);

    /// <summary>The units of work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>The size that the paths' history has reached.</summary>
    public long Bytes { get; private set; }

    /// <summary>Set before the pass to record the number of paths after each step.</summary>
    public List<int>? Widths { get; init; }

    /// <summary>
    /// The likeliest vectors, best first; none if the beam lost the true path, passed its limits, or was told to stop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<ISignal> Decode(long mostWork, long mostBytes, Func<double, bool> shouldStop)
    {
        // A predictor that stays unsure leaves both ends of the pass weak, so it runs on and the ends are cut off.
        var order = predictor.Order;
        var mean = predictor.Mean;
        var overlap = predictor.IsFinal ? 0 : order;
        var steps = predictor.Length + (2 * overlap);
        var prior = predictor.Prior;
        var beam = new Beam(width, prior);
        var archive = new PathArchive(order * bits);
        var levels = prior.Alphabet.Count;
        var fairCost =
            FairCost + Enumerable.Range(0, levels).Sum(level => Math.Max(prior.Price(level), 0) * prior.Share(level));

        // μ at the latest positions, newest first, written twice so that any window of it is contiguous.
        var recent = new double[2 * (order + 1)];
        var newest = 0;
        var position = start;
        var excess = 0.0;
        var nextCheck = 0L;
        for (var k = 0; k < steps; k++)
        {
            var taps = predictor.Taps(k);
            var offset = mean[position] - Spans.Dot(taps, recent.AsSpan(newest, taps.Length));
            Work += 40 + (beam.Count * ((5L * levels) + (taps.Length * bits / 8)));
            excess = Math.Max(0, excess + beam.Extend(taps, k >= order, offset, predictor.Error(k)) - fairCost);
            Widths?.Add(beam.Count);
            if (!(excess < Lost) || beam.Count == 0 || Work > mostWork || Bytes > mostBytes)
            {
                return [];
            }

            if (Work >= nextCheck)
            {
                nextCheck = Work + WorkBetweenChecks;
                if (shouldStop((double)k / steps))
                {
                    return [];
                }
            }

            newest = newest == 0 ? order : newest - 1;
            recent[newest] = recent[newest + order + 1] = mean[position];
            position = Step(position);
            if ((k + 1) * bits % PathArchive.WordBits == 0)
            {
                archive.Store(beam, merge: k * bits > Predictor.LongestOrder);
                Bytes = archive.Bytes;
            }
        }

        var best = beam.Paths.ToArray().OrderBy(path => path.Cost).Take(MostCandidates).ToList();
        var found = best.Select(path => archive.Read(path, steps * bits)).Concat(archive.Rivals(best[0], steps * bits));
        return [.. found.Select(spelled => Place(spelled, overlap)).Distinct()];
    }

    private int Step(int position) => (position + direction + predictor.Length) % predictor.Length;

    /// <summary>The signal that a path spells, each sample's highest bit first.</summary>
    private ISignal Place(byte[] spelled, int overlap)
    {
        var levels = new byte[predictor.Length];
        for (int k = 0, position = start; k < overlap + levels.Length; k++, position = Step(position))
        {
            var level = 0;
            for (var bit = k * bits; bit < (k + 1) * bits; bit++)
            {
                level = (level << 1) | spelled[bit];
            }

            levels[position] = (byte)level;
        }

        return bits == 1 ? BinaryVector.Wrap(levels) : predictor.Problem.Signal(position => levels[position]);
    }
}
