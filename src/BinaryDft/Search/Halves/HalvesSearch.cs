namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// Matching halves over all of Ω(N, r), in about 2^(N/2) steps: for each way to share the 1s between the two halves of
/// the vector, the sums of one half are matched against what the other half leaves of the target.
/// </summary>
internal sealed class HalvesSearch : IBallSearch
{
    /// <summary>Lists that would take a day to match, and the work of setting up one pair of lists.</summary>
    private const double MostPoints = 1e14,
        SetUpWork = 10_000;

    private readonly BitEquations equations;
    private readonly double radius;
    private readonly long memoryLimit;
    private readonly double[] variance;
    private readonly List<Split> splits = [];

    /// <summary>Whether subsets name the 0s, because those are fewer.</summary>
    private readonly bool complemented;

    public HalvesSearch(BitEquations equations, double radius, long memoryLimit)
    {
        this.equations = equations;
        this.radius = radius;
        this.memoryLimit = memoryLimit;
        variance = equations.Moments().Variance;
        var n = equations.Length;
        complemented = equations.Least + equations.Most > n;
        for (var popcount = equations.Least; popcount <= equations.Most && double.IsFinite(Cost); popcount++)
        {
            var chosen = complemented ? n - popcount : popcount;
            int fewest = Math.Max(0, chosen - (n - (n / 2))),
                most = Math.Min(chosen, n / 2);
            Split[] byPosition =
            [
                .. Enumerable
                    .Range(fewest, most - fewest + 1)
                    .Select(k => new Split(n / 2, k, n - (n / 2), chosen - k)),
            ];

            // With very few 1s, the lists are shorter if the first 1s are matched against the last, wherever they lie.
            Split[] byCount = [new Split(n, chosen / 2, n, chosen - (chosen / 2))];
            double positionCost = CostOf(byPosition),
                countCost = CostOf(byCount);
            splits.AddRange(countCost < positionCost ? byCount : byPosition);
            Cost += Math.Min(positionCost, countCost);
        }
    }

    public double Cost { get; }

    public bool Visit(VectorVisitor visitor, Run run)
    {
        var n = equations.Length;
        var terms = equations.Terms;
        var bits = new byte[n];
        var blank = (byte)(complemented ? 1 : 0);
        double[][] negated = Array.ConvertAll(terms, term => Array.ConvertAll(term, value => -value));
        var offset = new double[equations.Dimensions];
        Array.Fill(bits, blank);
        equations.Residual(bits, offset);
        var reach = radius + equations.RoundOff;
        double done = 0,
            all = splits.Sum(split => split.Points);

        // The splits with the most vectors come first, since the sooner a near one is met, the sooner the radius
        // shrinks.
        foreach (var split in splits.OrderByDescending(split => split.LeftCount * split.RightCount))
        {
            run.Report("matching halves", done / all);
            var start = n - split.RightTerms;
            double OnPair(ReadOnlySpan<int> first, ReadOnlySpan<int> last, double distance)
            {
                if (first.IsEmpty || last.IsEmpty || first[^1] < start + last[0])
                {
                    Array.Fill(bits, blank);
                    Flip(bits, first);
                    Flip(bits.AsSpan(start), last);
                    var wanted = visitor(bits);
                    reach = wanted < 0 ? wanted : Math.Min(reach, wanted + equations.RoundOff);
                }

                return reach;
            }

            var left = new SubsetSums(
                (complemented ? negated : terms).AsSpan(..split.LeftTerms),
                split.LeftSize,
                offset
            );
            var right = new SubsetSums(
                (complemented ? terms : negated).AsSpan(start..),
                split.RightSize,
                new double[offset.Length]
            );
            if (!Matcher.Match(left, right, reach, run, OnPair) || reach < 0)
            {
                return reach < 0;
            }

            done += split.Points;
        }

        return true;
    }

    private static void Flip(Span<byte> bits, ReadOnlySpan<int> positions)
    {
        foreach (var position in positions)
        {
            bits[position] ^= 1;
        }
    }

    /// <summary>
    /// The cost per point of the split with the most vectors, taken for all, and that of setting each one up.
    /// </summary>
    private double CostOf(Split[] family)
    {
        var largest = family.MaxBy(split => split.LeftCount * split.RightCount);
        bool HasRoom(int terms, int size) =>
            SubsetSums.Bytes(terms, size, equations.Dimensions) < Math.Min(memoryLimit / 2, int.MaxValue);
        if (
            family.Any(split =>
                !(split.Points < MostPoints)
                || !HasRoom(split.LeftTerms, split.LeftSize)
                || !HasRoom(split.RightTerms, split.RightSize)
            )
        )
        {
            return double.PositiveInfinity;
        }

        var perPoint = Matcher.Cost(largest.LeftCount, largest.RightCount, variance, radius) / largest.Points;
        return family.Sum(split => SetUpWork + (perPoint * split.Points));
    }

    /// <summary>So many of the first terms against so many of the last.</summary>
    private readonly record struct Split(int LeftTerms, int LeftSize, int RightTerms, int RightSize)
    {
        public double LeftCount { get; } = SubsetSums.Choose(LeftTerms, LeftSize);

        public double RightCount { get; } = SubsetSums.Choose(RightTerms, RightSize);

        public double Points => LeftCount + RightCount;
    }
}
