using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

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
    public List<BinaryVector> Decode(long mostWork, long mostBytes, Func<double, bool> shouldStop)
    {
        // A predictor that stays unsure leaves both ends of the pass weak, so it runs on and the ends are cut off.
        var order = predictor.Order;
        var mean = predictor.Mean;
        var overlap = predictor.IsFinal ? 0 : order;
        var steps = predictor.Length + (2 * overlap);
        var beam = new Beam(width);
        var archive = new PathArchive(order);

        var priceOfOne = predictor.Prior.PriceOfOne;
        var fairCost = FairCost + (Math.Max(priceOfOne, 0) * predictor.Prior.Mean);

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
            Work += 40 + (beam.Count * (10L + (taps.Length / 8)));
            excess = Math.Max(
                0,
                excess + beam.Extend(taps, k >= order, offset, predictor.Error(k), priceOfOne) - fairCost
            );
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
            if ((k + 1) % PathArchive.WordBits == 0)
            {
                archive.Store(beam, merge: k > Predictor.LongestOrder);
                Bytes = archive.Bytes;
            }
        }

        var best = beam.Paths.ToArray().OrderBy(path => path.Cost).Take(MostCandidates).ToList();
        var found = best.Select(path => archive.Read(path, steps)).Concat(archive.Rivals(best[0], steps));
        return [.. found.Select(bits => Place(bits, overlap)).Distinct()];
    }

    private int Step(int position) => (position + direction + predictor.Length) % predictor.Length;

    private BinaryVector Place(byte[] inOrder, int overlap)
    {
        var bits = new byte[predictor.Length];
        for (int k = 0, position = start; k < overlap + bits.Length; k++, position = Step(position))
        {
            bits[position] = inOrder[k];
        }

        return BinaryVector.Wrap(bits);
    }
}
