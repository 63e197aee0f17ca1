using System.Numerics;

namespace BinaryDft;

/// <summary>
/// An image as white noise of mean p and variance p(1 − p), given the data: its mean is the Wiener-weighted low-pass
/// guess, and the covariance of two pixels depends only on the step between them.
/// </summary>
internal sealed class PixelPosterior
{
    /// <summary>
    /// The least share of the variance left at a known frequency, which keeps a window's covariance within double
    /// precision.
    /// </summary>
    private const double Floor = 1e-12;

    private readonly double[] covariance;

    public PixelPosterior(Measurements data)
    {
        (Rows, Columns) = (data.Shape.Rows, data.Shape.Columns);
        double n = data.Length,
            p = Math.Clamp(data.Popcount.Value / n, 0.5 / n, 1 - (0.5 / n));
        Variance = p * (1 - p);
        Entropy = -((p * Math.Log2(p)) + ((1 - p) * Math.Log2(1 - p)));
        double Left(double noise) => Math.Max(Floor, 1 / (1 + (n * Variance / noise)));
        double LeftAt(int i) => Left(Math.Pow(data.Sigma[2 * i], 2) + Math.Pow(data.Sigma[(2 * i) + 1], 2));

        var spectrum = new Complex[data.Length];
        Array.Fill(spectrum, Variance);
        spectrum[0] = Variance * Left(Math.Pow(data.Popcount.Sigma, 2));
        for (var i = 0; i < data.Count; i++)
        {
            spectrum[Frequencies.Bin(data.Shape, data.Frequencies[i])] = spectrum[
                Frequencies.ConjugateBin(data.Shape, data.Frequencies[i])
            ] = Variance * LeftAt(i);
        }

        GridFft.For(Rows, Columns).Inverse(spectrum);
        covariance = Array.ConvertAll(spectrum, value => value.Real);
        Mean = data.LowPass(data.Popcount.Value, i => 1 - LeftAt(i));
        LeastVariance = Variance * Floor;

        // −2 log of the binary prior over the Gaussian one, less its mean.
        var tilt = (2 * Math.Log((1 - p) / p)) - ((1 - (2 * p)) / Variance);
        BitCost = (-p * tilt, (1 - p) * tilt);
    }

    public int Rows { get; }

    public int Columns { get; }

    public double[] Mean { get; }

    /// <summary>A pixel's variance before the data.</summary>
    public double Variance { get; }

    /// <summary>No prediction has a smaller error variance than this.</summary>
    public double LeastVariance { get; }

    /// <summary>The bits that a pixel holds before the data.</summary>
    public double Entropy { get; }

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
    public IEnumerable<(int Row, int Column)> Starts(int reach)
    {
        var score = Array.ConvertAll(Mean, mean => -(mean - 0.5) * (mean - 0.5));
        foreach (var (down, across) in new[] { (1, 0), (0, 1) })
        {
            var source = score;
            score = new double[source.Length];
            for (var d = -reach; d <= reach; d++)
            {
                var (weight, i, j) = (Math.Exp(-2.0 * d * d / (reach * reach)), d * down % Rows, d * across % Columns);
                for (var n = 0; n < score.Length; n++)
                {
                    score[n] += weight * source[Index((n / Columns) + i, (n % Columns) + j)];
                }
            }
        }

        var (ranked, taken) = (
            new PriorityQueue<int, double>(score.Select((value, n) => (n, value))),
            new HashSet<(int, int)>()
        );
        while (ranked.TryDequeue(out var n, out _))
        {
            if (taken.Add((n / Columns / 3, n % Columns / 3)))
            {
                yield return Math.DivRem(n, Columns);
            }
        }
    }
}
