using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// Lines with one pattern of known coefficients. One reduced basis decodes them all; a square band has them in fours.
/// </summary>
internal sealed class LineFamily
{
    /// <summary>
    /// The log odds at which a line is taken as certain: chance reaches them once in a million lines.
    /// </summary>
    public const double Certain = 14;

    /// <summary>The log odds at which a line is worth a try.</summary>
    public const double Probable = 2;

    /// <summary>The spread of a line's sums is bounded at this many deviations above its mean.</summary>
    private const double TailDeviations = 3;

    private readonly Problem data;
    private readonly LatticeWave[] waves;

    private LatticeDecoder? decoder;
    private long spent;

    private LineFamily(Problem data, SpectrumLine[] lines)
    {
        this.data = data;
        Lines = lines;

        waves =
        [
            .. lines[0]
                .Samples.Select(
                    (sample, j) =>
                    {
                        var sigma = lines.Max(line => line.Samples[j].Sigma);
                        return new LatticeWave(sample.Step, sigma, sigma);
                    }
                ),
        ];
        Forecast = LatticeForecast.Of(Side, waves, Variance);
    }

    /// <summary>The lines.</summary>
    public SpectrumLine[] Lines { get; }

    /// <summary>What to expect of each line.</summary>
    public LatticeForecast Forecast { get; }

    /// <summary>Whether more work would be of no use.</summary>
    public bool IsDone { get; private set; }

    /// <summary>The work that the family is thought to need in all: the forecast, until that is used up.</summary>
    public double Need => Math.Max(Forecast.Work, 2.0 * spent);

    private int Side => data.Shape.Rows;

    private double Variance => Side * data.Prior.Variance;

    /// <summary>
    /// The families of the lines that lack coefficients and have enough to be solved, the cheapest first.
    /// </summary>
    public static LineFamily[] Solvable(Problem data) =>
        [
            .. SpectrumLine
                .Of(data)
                .Where(line => line.Missing > 0)
                .GroupBy(line => line.Pattern)
                .Select(lines => new LineFamily(data, [.. lines]))
                .Where(family => double.IsFinite(family.Forecast.Work) && family.Forecast.LogOdds > 0)
                .OrderBy(family => family.Forecast.Work / family.Lines.Length)
                .ThenByDescending(family => family.Forecast.LogOdds),
        ];

    /// <summary>Decodes until the lines are settled or the family has had its <see cref="Need"/>.</summary>
    public void Advance(int seed, WorkMeter meter)
    {
        decoder ??= new LatticeDecoder(
            new FourierLattice(Side, waves, Variance, sumIsKnown: data.Popcount.Exact is not null),
            [.. Lines.Select(Target)],
            LatticeDecoder.UsualBlock,
            seed
        );
        for (
            var need = Need;
            !decoder.IsDone && (decoder.Spent < need || !decoder.IsFullyWeighted) && !meter.ShouldStop;

        )
        {
            decoder.Step(meter);
        }

        spent = decoder.Spent;
        IsDone = decoder.IsDone;
        decoder = IsDone ? null : decoder;
    }

    private LatticeTarget Target(SpectrumLine line)
    {
        // What the known coefficients say of the spread is exact; the rest is a χ² variable. An unknown mean is off by
        // up to ½.
        var unknown = 2 * line.Missing;
        var known =
            line.Samples.Sum(sample => 2 * Math.Pow(sample.Value.Magnitude, 2) / Side)
            + (data.Popcount.Exact is null ? Side / 4.0 : 0);
        return new LatticeTarget
        {
            Values = [.. line.Samples.SelectMany(sample => new[] { sample.Value.Real, sample.Value.Imaginary })],
            Mean = data.Popcount.Value / Side,
            Alphabet = new(Side),
            Spread = known + (Variance * (unknown + (TailDeviations * Math.Sqrt(2 * unknown)))),
            Anchor = LatticeTarget.EvenAnchor(Side, data.Popcount.Nearest),
            Accept = points =>
            {
                line.Consider(points);
                return line.Confidence >= Certain;
            },
        };
    }
}
