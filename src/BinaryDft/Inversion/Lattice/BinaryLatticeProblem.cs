namespace BinaryDft;

/// <summary>Poses measurements as a closest-point problem, and keeps the best vectors that come back.</summary>
internal sealed class BinaryLatticeProblem
{
    /// <summary>
    /// What each 1 adds to the error of a careful DFT. Its roots come from a rounded π, so their errors lean one way
    /// and pile up with the popcount, not with its square root.
    /// </summary>
    private const double DriftPerOne = 1.0 / (1L << 55);

    /// <summary>The verifier's allowance for round-off is about this many standard errors of a naive DFT.</summary>
    private const double NaiveSigmas = 12;

    private readonly Measurements data;
    private readonly List<BinaryVector> fits = [];
    private (BinaryVector Vector, Fit Fit) closest;

    /// <summary>
    /// The problem of <paramref name="data"/>, with <paramref name="guess"/> as the closest vector so far.
    /// </summary>
    public BinaryLatticeProblem(Measurements data, BinaryVector guess) =>
        (this.data, closest) = (data, (guess, Fit.Of(data, guess)));

    /// <summary>Whether all the bits are equal, or nothing but their number is known.</summary>
    public bool IsTrivial => data.Count == 0 || Variance(data) == 0;

    /// <summary>Whether a search has found a vector that fits.</summary>
    public bool HasFit => fits.Count > 0;

    /// <summary>The vectors that fit, or else the closest.</summary>
    public IEnumerable<BinaryVector> Candidates => closest.Fit.Fits ? fits.Union([closest.Vector]) : [closest.Vector];

    /// <summary>What to expect of these data.</summary>
    public static LatticeForecast Forecast(Measurements data) =>
        LatticeForecast.Of(data.Shape, Waves(data, part => CarefulSigma(data, part)), Variance(data));

    /// <summary>
    /// A decoder that takes the data for the work of a careful DFT and, if their last digits matter, a second one that
    /// allows for a naive DFT. Nothing in the data tells which it was.
    /// </summary>
    public LatticeDecoder[] Decoders(int largestBlock, int seed)
    {
        double Careful(int part) => CarefulSigma(data, part);
        double Naive(int part) => Math.Max(Careful(part), data.Bound[part] / NaiveSigmas);
        var differ = Enumerable.Range(0, data.Parts).Any(part => Naive(part) > 1.5 * Careful(part));
        return differ
            ? [Decoder(Careful, largestBlock, seed), Decoder(Naive, largestBlock, seed)]
            : [Decoder(Careful, largestBlock, seed)];
    }

    private static double CarefulSigma(Measurements data, int part) =>
        double.Hypot(data.TightSigma(part), DriftPerOne * data.Popcount.Nearest);

    // Every binary vector is at the same distance from this mean, so the prior favours none of them.
    private static double Mean(Measurements data) => data.Popcount.Exact is { } ones ? (double)ones / data.Length : 0.5;

    private static double Variance(Measurements data) => Mean(data) * (1 - Mean(data));

    private static bool HasLooseCount(Measurements data) => data.Popcount.Exact is null && !data.Popcount.IsMissing;

    private static LatticeWave[] Waves(Measurements data, Func<int, double> sigma)
    {
        var waves = data.Frequencies.Select(
            (f, i) => new LatticeWave(f, sigma(2 * i), sigma(data.IsReal(i) ? 2 * i : (2 * i) + 1))
        );
        return
        [
            .. HasLooseCount(data)
                ? waves.Append(new LatticeWave(default, data.Popcount.Sigma, data.Popcount.Sigma))
                : waves,
        ];
    }

    private LatticeDecoder Decoder(Func<int, double> sigma, int largestBlock, int seed)
    {
        var values = data.Value.Select((value, part) => part % 2 == 1 && data.IsReal(part / 2) ? 0 : value);
        var target = new LatticeTarget
        {
            Values = [.. HasLooseCount(data) ? values.Concat([data.Popcount.Value, 0]) : values],
            Mean = Mean(data),
            Largest = 1,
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
            if (fit.Fits)
            {
                fits.Add(vector);
            }

            if (fit.IsBetterThan(closest.Fit))
            {
                closest = (vector, fit);
            }
        }

        return HasFit;
    }

    // The lattice counts places from 0, and the data's convention may count them from 1.
    private BinaryVector Bits(int[] entries)
    {
        var (rows, columns) = (data.Shape.Rows, data.Shape.Columns);
        return new BinaryVector(
            Enumerable
                .Range(0, data.Length)
                .Select(n => entries[(((n / columns) + data.Origin) % rows * columns) + ((n + data.Origin) % columns)])
        );
    }
}
