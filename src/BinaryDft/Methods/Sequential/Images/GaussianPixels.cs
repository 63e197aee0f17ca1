using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>
/// The Gaussian approximation of an image given the data, taking its pixels for white noise of the prior's mean and
/// variance: its mean is the Wiener-weighted low-pass guess, and the covariance of two pixels depends only on the step
/// between them.
/// </summary>
internal sealed class GaussianPixels
{
    /// <summary>
    /// The least share of the variance left at a known frequency, which keeps a window's covariance within double
    /// precision.
    /// </summary>
    private const double Floor = 1e-12;

    /// <summary>Starts are at least a square of this side apart.</summary>
    private const int StartSpacing = 3;

    private readonly double[] covariance;

    public GaussianPixels(Problem data)
    {
        Rows = data.Shape.Rows;
        Columns = data.Shape.Columns;
        Prior = data.Prior;
        double Unknown(double variance) => Math.Max(Floor, Prior.ShareUnknown(variance));
        double Known(int i) => 1 - Unknown(data.ErrorVariance(i));

        // The mean is the known share of each coefficient. The covariance is that of white noise, less the known
        // shares.
        var both = Waves.Transform(
            data,
            i => data.Share(i) * Known(i) * data.Coefficient(i),
            i => data.Share(i) * Known(i)
        );
        var knownOfMean = (1 - Unknown(Math.Pow(data.Popcount.Deviation, 2))) / data.Length;
        Mean = Array.ConvertAll(both, value => value.Real + (data.Popcount.Value / data.Length));
        covariance = Array.ConvertAll(both, value => -Prior.Variance * (value.Imaginary + knownOfMean));
        covariance[0] += Prior.Variance;

        // In χ², which is twice the nats, and with a mean of zero.
        var price = 2 * Prior.Price(1);
        BitCost = (-Prior.Mean * price, (1 - Prior.Mean) * price);
    }

    public int Rows { get; }

    public int Columns { get; }

    public double[] Mean { get; }

    public Prior Prior { get; }

    /// <summary>No prediction has a smaller error variance than this.</summary>
    public double LeastVariance => Prior.Variance * Floor;

    /// <summary>What a 0 and a 1 cost besides their prediction errors.</summary>
    public (double Zero, double One) BitCost { get; }

    /// <summary>The index of a pixel; rows and columns wrap around, at most once below zero.</summary>
    public int Index(int row, int column) => ((row + Rows) % Rows * Columns) + ((column + Columns) % Columns);

    public double Covariance((int Row, int Column) a, (int Row, int Column) b) =>
        covariance[Index(a.Row - b.Row, a.Column - b.Column)];

    /// <summary>
    /// The pixels around which the mean is furthest from ½, best first and no two close together. Decoding starts most
    /// easily there.
    /// </summary>
    public IEnumerable<(int Row, int Column)> Starts(int radius)
    {
        var score = Array.ConvertAll(Mean, mean => -(mean - 0.5) * (mean - 0.5));
        foreach (var (down, across) in new[] { (1, 0), (0, 1) })
        {
            var source = score;
            score = new double[source.Length];
            for (var d = -radius; d <= radius; d++)
            {
                var weight = Math.Exp(-2.0 * d * d / (radius * radius));
                var i = d * down % Rows;
                var j = d * across % Columns;
                for (var n = 0; n < score.Length; n++)
                {
                    score[n] += weight * source[Index((n / Columns) + i, (n % Columns) + j)];
                }
            }
        }

        var ranked = new PriorityQueue<int, double>(score.Select((value, n) => (n, value)));
        var taken = new HashSet<(int, int)>();
        while (ranked.TryDequeue(out var n, out _))
        {
            if (taken.Add((n / Columns / StartSpacing, n % Columns / StartSpacing)))
            {
                yield return Math.DivRem(n, Columns);
            }
        }
    }
}
