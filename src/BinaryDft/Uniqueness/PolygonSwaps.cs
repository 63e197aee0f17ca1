using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// The twins made by emptying some full polygons of one order and filling some empty ones. The polygons are the sets of
/// bits on which one character is constant (lines, in an image), and their spectrum lies on its multiples. With more
/// levels, a polygon is full if it has room to fall by a step and empty if it has room to rise. It may be both.
/// </summary>
internal sealed class PolygonSwaps
{
    /// <summary>A large grid has thousands of families, so only its finest are tried.</summary>
    private const int SitesScanned = 1 << 20,
        FewestFamilies = 16;

    private readonly Differences differences;
    private readonly int[] polygonOfSite;
    private readonly int polygons;
    private readonly double step;
    private readonly List<int> full = [];
    private readonly List<int> empty = [];

    private PolygonSwaps(Differences differences, Character character, double step)
    {
        this.differences = differences;
        this.step = step;
        polygons = character.Order;
        polygonOfSite = differences.Classes.Powers(character);
        var falling = new int[polygons];
        var rising = new int[polygons];
        for (var site = 0; site < polygonOfSite.Length; site++)
        {
            falling[polygonOfSite[site]] += differences.Allows(site, -step) ? 1 : 0;
            rising[polygonOfSite[site]] += differences.Allows(site, step) ? 1 : 0;
        }

        full.AddRange(Enumerable.Range(0, polygons).Where(polygon => falling[polygon] == SitesPerPolygon));
        empty.AddRange(Enumerable.Range(0, polygons).Where(polygon => rising[polygon] == SitesPerPolygon));
    }

    /// <summary>The number of vertices of each polygon.</summary>
    public int Order => SitesPerPolygon * differences.BitsPerSite;

    public int FullCount => full.Count;

    public int EmptyCount => empty.Count;

    /// <summary>
    /// The number of twins of the same popcount: any choice but x's own of which polygons are the full ones.
    /// </summary>
    public BigInteger Count => NumberTheory.Binomial(full.Count + empty.Count, full.Count) - 1;

    private int SitesPerPolygon => polygonOfSite.Length / polygons;

    /// <summary>The first family, finest first, that the data cannot see and that gives a twin.</summary>
    public static PolygonSwaps? Find(Differences differences, Run run)
    {
        var classes = differences.Classes;
        var unseen = classes
            .Representatives(differences.Touched, mark: false)
            .Append(classes[0])
            .Where(character =>
                NumberTheory
                    .Divisors(character.Order)[..^1]
                    .All(factor => !differences.Touched[classes.Multiple(character.Bin, factor)])
            );
        foreach (var character in unseen.Take(Math.Max(FewestFamilies, SitesScanned / classes.Size)))
        {
            foreach (var step in differences.Alphabet.Gaps)
            {
                run.Spend(4L * classes.Size);
                var family = new PolygonSwaps(differences, character, step);
                if (family.Choices().Any())
                {
                    return family;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Whether every twin is a swap within the family that <see cref="Find"/> gives. It is when the sites themselves
    /// are the polygons, as for any prime power. By Lemma 1 it is for N = pq too: a full p-gon meets every q-gon, so
    /// only one order can have a pair.
    /// </summary>
    public static bool AreAllTwins(Differences differences)
    {
        var size = differences.Classes.Size;
        var touched = differences.Touched;
        return differences.Alphabet.IsBinary
            && differences.Classes.Rows == 1
            && (
                !touched.AsSpan(1).Contains(true)
                || (NumberTheory.PrimeFactors(size) is [var p, var q] && touched[0] && !touched[p] && !touched[q])
            );
    }

    /// <summary>Each twin once, lazily, those with the fewest polygons changed first.</summary>
    public IEnumerable<ISignal> Enumerate() =>
        Choices().Select(steps => differences.Apply(site => steps.GetValueOrDefault(polygonOfSite[site])));

    /// <summary>For each twin, the polygons that move and their steps.</summary>
    private IEnumerable<Dictionary<int, double>> Choices() =>
        from move in Moves()
        from emptied in Subsets(full, move.Emptied)
        from filled in Subsets([.. empty.Except(emptied)], move.Filled)
        select emptied
            .Select(polygon => (polygon, -step))
            .Concat(filled.Select(polygon => (polygon, step)))
            .ToDictionary();

    private static IEnumerable<IEnumerable<int>> Subsets(List<int> of, int size)
    {
        if (size > of.Count)
        {
            return [];
        }

        return size == 0 || size == of.Count
            ? [of.Take(size)]
            : new Omega(of.Count, size).Enumerate().Select(choice => choice.Ones.Select(i => of[i]));
    }

    /// <summary>
    /// How many polygons can be emptied and filled together with the popcount kept within its bounds.
    /// </summary>
    private IEnumerable<(int Emptied, int Filled)> Moves()
    {
        var least = (int)(differences.LeastChange / (SitesPerPolygon * step));
        var most = (int)Math.Min(polygons, differences.MostChange / (SitesPerPolygon * step));
        for (var emptied = 0; emptied <= full.Count; emptied++)
        {
            for (
                var filled = Math.Max(emptied == 0 ? 1 : 0, emptied + least);
                filled <= Math.Min(empty.Count, emptied + most);
                filled++
            )
            {
                yield return (emptied, filled);
            }
        }
    }
}
