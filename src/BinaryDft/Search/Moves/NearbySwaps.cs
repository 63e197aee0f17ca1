using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// Looks around a vector for others that the data might also allow. The count of chance fits treats vectors as
/// unrelated, and so misses these: a local pattern that the band barely sees, or two small moves that cancel, as at the
/// edges of a pulse.
/// </summary>
internal sealed class NearbySwaps
{
    /// <summary>
    /// Limits on the work, each about a tenth of a second: the moves of each kind that are paired, and patterns times
    /// positions.
    /// </summary>
    private const int MostMoves = 1500,
        MostPlacements = 100_000_000;

    /// <summary>
    /// Each neighbour costs a transform to check, so they hold at most so many bits in all, but there are 4 to 200.
    /// </summary>
    private const int BitsChecked = 4_000_000;

    /// <summary>A move takes a sample up to so many levels from its own: to any level of a list.</summary>
    private const int FurthestMove = Limits.ListedLevels - 1;

    private readonly Problem data;
    private readonly ISignal x;
    private readonly FlipCosts costs;
    private readonly int wanted;
    private readonly List<Pattern> quiet;
    private readonly PriorityQueue<(int Position, double Step)[], double> best = new();
    private double allowed;

    /// <summary>The changes to x that would raise the misfit by no more than the given amount.</summary>
    public NearbySwaps(Problem data, ISignal x, double misfitRise)
    {
        this.data = data;
        this.x = x;
        costs = FlipCosts.Of(data, x);
        wanted = Math.Clamp(BitsChecked / data.Length, 4, 200);
        allowed = Math.Min(data.Uncertainty.RadiusSquared - costs.Misfit, misfitRise);
        quiet = QuietPatterns.Find(costs, data.Shape, MostEnergyOfSigns);
    }

    /// <summary>Two vectors that both fit are at most the sum of their distances from the data apart.</summary>
    private double MostEnergy => Math.Pow(Math.Sqrt(costs.Misfit) + Math.Sqrt(Math.Max(0, costs.Misfit + allowed)), 2);

    /// <summary>The same for a change of ±1s that is made in the smallest step.</summary>
    private double MostEnergyOfSigns => MostEnergy / (x.Alphabet.Gap * x.Alphabet.Gap);

    /// <summary>Two moves change up to 4 samples, so their cost sums 16 entries of the Gram matrix.</summary>
    private double PairRoundOff =>
        16 * costs.RoundOff * Math.Pow(x.Alphabet[Math.Min(FurthestMove, x.Alphabet.Count - 1)], 2);

    /// <summary>The offsets to the next bit along a row and down a column.</summary>
    private int[] Steps => data.Shape.Rows == 1 || data.Shape.Columns == 1 ? [1] : [1, data.Shape.Columns];

    /// <summary>The neighbours most worth checking.</summary>
    public IEnumerable<ISignal> Neighbours(Run run)
    {
        if (x is BinaryVector bits)
        {
            PlacePatterns(bits, run);
        }
        else
        {
            WindowChanges.Find(costs, data, x, MostEnergy, () => allowed, Offer, run);
        }

        if (SomePairIsQuiet())
        {
            PairMoves();
        }

        return best.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => x.Moved(item.Element));
    }

    /// <summary>
    /// Whether some local change is too small for the data to see, whether or not this vector has a place for it.
    /// </summary>
    public bool AnyPatternIsQuiet() => quiet.Count > 0;

    /// <summary>
    /// Whether the vector has a place for a change with no seam that is too small for the data to see.
    /// </summary>
    public bool AnyRepeatedPatternIsQuiet() =>
        RepeatedPatterns
            .Around(costs, data, x, MostEnergy)
            .Any(y => Fit.Of(data, y).Misfit <= costs.Misfit + MostEnergy);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlacePatterns(BinaryVector bits, Run run)
    {
        var patterns = quiet
            .Where(pattern => data.Popcount.Exact is null || pattern.Signs.Sum() == 0)
            .Take(MostPlacements / data.Length)
            .ToList();
        int[] window = [.. patterns.SelectMany(pattern => pattern.Offsets).Distinct()];
        var views = Views(bits.Bits, window);
        foreach (var pattern in patterns.TakeWhile(_ => !run.IsInterrupted))
        {
            // The pattern fits where it has its −1s on 1s and its +1s on 0s, and its negative where it is the other way
            // round.
            uint changed = 0,
                lowered = 0;
            foreach (var (offset, sign) in pattern.Offsets.Zip(pattern.Signs))
            {
                var bit = 1u << Array.IndexOf(window, offset);
                changed = changed | bit;
                lowered = sign < 0 ? lowered | bit : lowered;
            }

            for (var position = 0; position < views.Length; position++)
            {
                var mismatch = (views[position] ^ lowered) & changed;
                if (mismatch == 0 || mismatch == changed)
                {
                    Place(pattern, position, mismatch == 0 ? 1 : -1);
                }
            }
        }
    }

    /// <summary>For each position, the bits at the window's offsets from it, as one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint[] Views(ReadOnlySpan<byte> bits, int[] window)
    {
        var views = new uint[window.Length == 0 ? 0 : bits.Length];
        for (var position = 0; position < views.Length; position++)
        {
            for (var k = 0; k < window.Length; k++)
            {
                views[position] |= (uint)bits[costs.Shift(position, window[k])] << k;
            }
        }

        return views;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(Pattern pattern, int position, int sign)
    {
        var (offsets, signs, rise) = pattern;
        var added = 0;
        for (var k = 0; k < offsets.Length; k++)
        {
            rise += 2 * sign * signs[k] * costs.Slope[costs.Shift(position, offsets[k])];
            added += sign * signs[k];
        }

        if (rise - (costs.RoundOff * offsets.Length * offsets.Length) <= allowed && data.Popcount.Allows(x.Sum + added))
        {
            Offer(Placed(pattern, position, sign), rise);
        }
    }

    private (int, double)[] Placed(Pattern pattern, int position, double sign) =>
        [.. pattern.Offsets.Select((offset, k) => (costs.Shift(position, offset), sign * pattern.Signs[k]))];

    /// <summary>
    /// The energy of two moves depends only on how far apart they are, so one pass shows whether any pair could fit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SomePairIsQuiet()
    {
        Move[] kinds = [new(0, 0, 1, 1, 0), .. Steps.Select(step => new Move(0, step, 1, 0, 0))];
        var limit = MostEnergyOfSigns + (2 * PairRoundOff);
        foreach (var (a, kind) in kinds.SelectMany((a, i) => kinds.Skip(i).Select(kind => (a, kind))))
        {
            var apart = Overlap(a, a) + Overlap(kind, kind);
            for (var position = 0; position < data.Length; position++)
            {
                var b = kind with { First = position, Second = costs.Shift(position, kind.Second) };
                if (apart - (2 * Math.Abs(Overlap(a, b))) <= limit && !a.Touches(b))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Tries every pair of the cheapest moves, where a move changes one sample, or two neighbours in opposite ways.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PairMoves()
    {
        var moves = CheapestMoves();
        var slack = PairRoundOff;
        var sum = x.Sum;
        for (var i = 0; i < moves.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                ref Move a = ref moves[i],
                    b = ref moves[j];
                if (!data.Popcount.Allows(sum + a.Added + b.Added))
                {
                    continue;
                }

                var rise = a.Rise + b.Rise + (2 * a.Step * b.Step * Overlap(a, b));
                if (rise - slack <= allowed && !a.Touches(b))
                {
                    Offer([.. a.Changes, .. b.Changes], rise);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Overlap(in Move a, in Move b) => Overlap(a.First, b) - (a.Added == 0 ? Overlap(a.Second, b) : 0);

    private double Overlap(int position, in Move move) =>
        costs.Gram(position, move.First) - (move.Added == 0 ? costs.Gram(position, move.Second) : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Move[] CheapestMoves()
    {
        PriorityQueue<Move, double> flips = new(),
            swaps = new();
        var alphabet = x.Alphabet;
        var offsets = Steps;
        for (var first = 0; first < x.Length; first++)
        {
            var own = x.LevelAt(first);
            var last = Math.Min(own + FurthestMove, alphabet.Count - 1);
            for (var level = Math.Max(own - FurthestMove, 0); level <= last; level++)
            {
                var step = alphabet[level] - alphabet[own];
                if (step == 0)
                {
                    continue;
                }

                Add(flips, new Move(first, first, step, step, costs.Rise(first, step)));
                foreach (var offset in offsets)
                {
                    var second = costs.Shift(first, offset);
                    if (alphabet.Holds(x.HeightAt(second) - step))
                    {
                        var energy = step * step * (costs.Gram(0, 0) - costs.Gram(0, offset));
                        var rise = 2 * (energy + (step * (costs.Slope[first] - costs.Slope[second])));
                        Add(swaps, new Move(first, second, step, 0, rise));
                    }
                }
            }
        }

        return [.. flips.UnorderedItems.Concat(swaps.UnorderedItems).Select(item => item.Element)];

        static void Add(PriorityQueue<Move, double> queue, Move move)
        {
            if (queue.Count < MostMoves)
            {
                queue.Enqueue(move, -move.Rise);
            }
            else
            {
                queue.EnqueueDequeue(move, -move.Rise);
            }
        }
    }

    private void Offer((int Position, double Step)[] changes, double rise)
    {
        best.Enqueue(changes, -rise);
        if (best.Count > wanted && best.TryDequeue(out _, out var priority))
        {
            allowed = Math.Min(allowed, -priority - (4 * PairRoundOff));
        }
    }

    /// <summary>
    /// Moves sample First by Step, and Second, if it is another, the other way. Added is the change in the sum.
    /// </summary>
    private readonly record struct Move(int First, int Second, double Step, double Added, double Rise)
    {
        public (int, double)[] Changes => Added == 0 ? [(First, Step), (Second, -Step)] : [(First, Step)];

        public bool Touches(in Move other) =>
            First == other.First || First == other.Second || Second == other.First || Second == other.Second;
    }
}
