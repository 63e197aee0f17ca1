using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.Lattice;

/// <summary>
/// A view of a problem as the search for a closest lattice point. It keeps the best vectors that come back.
/// </summary>
internal sealed class BinaryLatticeProblem
{
    /// <summary>
    /// What each 1 adds to the error of a careful DFT. Its roots come from a rounded π, so their errors lean one way
    /// and pile up with the popcount, not with its square root.
    /// </summary>
    private const double DriftPerOne = 1.0 / (1L << 55);

    /// <summary>The verifier's allowance for round-off is about this many standard errors of a naive DFT.</summary>
    private const double NaiveSigmas = 12;

    /// <summary>
    /// A second decoder pays only if some part is this many times less sure under a naive DFT. Empirical.
    /// </summary>
    private const double WorthSecond = 1.5;

    private readonly Problem data;

    public BinaryLatticeProblem(Problem data)
    {
        this.data = data;
        Found = new Candidates(data);
        Found.Add(data.Guess());
    }

    /// <summary>Whether all the bits are equal, or nothing but their number is known.</summary>
    public bool IsTrivial => data.Count == 0 || Variance(data) == 0;

    /// <summary>Whether a search has found a vector that fits.</summary>
    public bool HasFit { get; private set; }

    public Candidates Found { get; }

    /// <summary>What to expect of these data.</summary>
    public static LatticeForecast Forecast(Problem data) =>
        LatticeForecast.Of(data.Shape, Waves(data, part => CarefulSigma(data, part)), Variance(data));

    /// <summary>
    /// A decoder that takes the data for the work of a careful DFT and, if their last digits matter, a second one that
    /// allows for a naive DFT. Nothing in the data tells which it was.
    /// </summary>
    public LatticeDecoder[] Decoders(int largestBlock, int seed)
    {
        double Careful(int part) => CarefulSigma(data, part);
        double Naive(int part) => Math.Max(Careful(part), data.Uncertainty.Errors[part].Bound / NaiveSigmas);
        var differ = Enumerable.Range(0, data.Parts).Any(part => Naive(part) > WorthSecond * Careful(part));
        return differ
            ? [Decoder(Careful, largestBlock, seed), Decoder(Naive, largestBlock, seed)]
            : [Decoder(Careful, largestBlock, seed)];
    }

    private static double CarefulSigma(Problem data, int part) =>
        double.Hypot(data.CarefulDeviation(part), DriftPerOne * data.Popcount.Nearest);

    private static double Variance(Problem data) => data.Prior.Alphabet.Variance(data.Prior.Centre);

    private static bool HasLooseCount(Problem data) => data.Popcount.Exact is null && !data.Popcount.IsMissing;

    private static LatticeWave[] Waves(Problem data, Func<int, double> sigma)
    {
        var waves = data.Frequencies.Select(
            (f, i) => new LatticeWave(f, sigma(2 * i), sigma(data.IsReal(i) ? 2 * i : (2 * i) + 1))
        );
        return
        [
            .. HasLooseCount(data)
                ? waves.Append(new LatticeWave(default, data.Popcount.Deviation, data.Popcount.Deviation))
                : waves,
        ];
    }

    private LatticeDecoder Decoder(Func<int, double> sigma, int largestBlock, int seed)
    {
        var values = data.Value.Select((value, part) => part % 2 == 1 && data.IsReal(part / 2) ? 0 : value);
        var target = new LatticeTarget
        {
            Values = [.. HasLooseCount(data) ? values.Concat([data.Popcount.Value, 0]) : values],
            Mean = data.Prior.Centre,
            Alphabet = data.Prior.Alphabet,
            Spread = data.Length * Variance(data),
            Anchor = LatticeTarget.EvenAnchor(data.Length, data.Popcount.Nearest),
            Accept = Accept,
        };
        var lattice = new FourierLattice(
            data.Shape,
            Waves(data, sigma),
            Variance(data),
            sumIsKnown: data.Popcount.Exact is not null
        );
        return new LatticeDecoder(lattice, [target], largestBlock, seed);
    }

    private bool Accept(IReadOnlyList<NearPoint> points)
    {
        foreach (var vector in points.Select(point => Bits(point.Entries)))
        {
            var fit = Fit.Of(data, vector);
            Found.Add(vector, fit);
            HasFit |= fit.Fits;
        }

        return HasFit;
    }

    // The lattice counts places from 0, and the data's convention may count them from 1.
    private BinaryVector Bits(int[] entries)
    {
        var rows = data.Shape.Rows;
        var columns = data.Shape.Columns;
        return new BinaryVector(
            Enumerable
                .Range(0, data.Length)
                .Select(n => entries[(((n / columns) + data.Origin) % rows * columns) + ((n + data.Origin) % columns)])
        );
    }
}
