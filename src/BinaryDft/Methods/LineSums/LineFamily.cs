using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// Lines of one order with one pattern of known sums and coefficients. One reduced basis decodes them all; a square
/// band has them in fours.
/// </summary>
internal sealed class LineFamily
{
    /// <summary>The spread of a line's sums is first bounded at this many deviations above its mean.</summary>
    private const double TailDeviations = 3;

    private readonly Problem data;
    private readonly LatticePlan plan;
    private LatticeTarget[] targets = [];
    private LatticeDecoder? decoder;
    private long spent;
    private bool isWidened;

    public LineFamily(Problem data, SpectrumLine[] lines, KnownSums known, bool? fold)
    {
        this.data = data;
        Lines = lines;
        var samples = Array.ConvertAll(lines, line => line.SamplesBeyond(known));
        LatticeWave Wave(SpectrumLine.Sample sample, int j)
        {
            var error = samples.Max(own => LogError(own[j].Index));
            return new LatticeWave(sample.Step, error, error);
        }

        plan = new LatticePlan(Order, [.. samples[0].Select(Wave)], Terms * data.Prior.Variance, known).Folded(fold);
        Forecast = plan.Forecast;
    }

    public SpectrumLine[] Lines { get; }

    /// <summary>What to expect of each line.</summary>
    public LatticeForecast Forecast { get; }

    /// <summary>Whether the lines have enough coefficients to be solved.</summary>
    public bool IsSolvable =>
        plan.Waves.Length > 0
        && double.IsFinite(Forecast.Work)
        && Forecast.LogOdds > 0
        && (Terms == 1 || SeesEveryClass());

    /// <summary>Whether the family has had a turn.</summary>
    public bool IsTried => spent > 0;

    /// <summary>Whether more work would be of no use.</summary>
    public bool IsDone { get; private set; }

    /// <summary>The work that the family is thought to need in all: the forecast, until that is used up.</summary>
    public double Need => Math.Max(Forecast.Work, 2.0 * spent);

    private int Order => Lines[0].Order;

    /// <summary>The samples that go into one sum.</summary>
    private int Terms => data.Length / Order;

    /// <summary>Decodes until the lines are settled or the family has had its <see cref="Need"/>.</summary>
    public void Advance(int seed, WorkMeter meter)
    {
        if (decoder is null)
        {
            targets = Array.ConvertAll(Lines, Target);
            decoder = new LatticeDecoder(plan.Build(), targets, LatticeDecoder.UsualBlock, seed);
        }

        var need = Need;
        while (!decoder.IsDone && (decoder.Spent < need || !decoder.IsFullyWeighted) && !meter.ShouldStop)
        {
            decoder.Step(meter);
            if (decoder.IsDone && !isWidened)
            {
                Widen();
            }
        }

        spent = decoder.Spent;
        IsDone = decoder.IsDone;
        decoder = IsDone ? null : decoder;
    }

    /// <summary>
    /// The sums of a picture can spread far more than those of random bits. A line that has no sums within the usual
    /// spread is searched again, out to where sums would no longer stand out from chance.
    /// </summary>
    private void Widen()
    {
        isWidened = true;
        var usual = plan.Sums.Rank * plan.Variance;
        var widest = usual * Math.Exp(2 * (Forecast.LogOdds - SpectrumLine.Certain) / plan.Rank);
        foreach (var (line, target) in Lines.Zip(targets).Where(pair => pair.First.Confidence < SpectrumLine.Probable))
        {
            // No vector within the bounds spreads further than one that lies on them.
            var most = line.Order * target.Mean * (target.Alphabet.Largest - target.Mean);
            target.Spread += Math.Min(widest, most);
            target.IsSettled = widest < usual;
        }
    }

    /// <summary>
    /// Sums have room to rise and fall. So where the frequencies of one order are all unknown, other sums have exactly
    /// the same data.
    /// </summary>
    private bool SeesEveryClass() =>
        NumberTheory
            .Divisors(Order)[1..]
            .All(order =>
                plan.Sums.Periods.Any(period => period % order == 0)
                || plan.Waves.Any(wave => NumberTheory.Gcd(wave.Frequency.M, Order) * order == Order)
            );

    /// <summary>Whether a wider search is unlikely to beat these sums, however doubtful they are.</summary>
    private bool IsAsGoodAsExpected(NearPoint best) =>
        decoder!.IsFullyWeighted && best.LogOdds >= Forecast.LogOdds - (TailDeviations * Math.Sqrt(plan.Rank / 2.0));

    private double LogError(int index) =>
        Math.Max(data.LogCarefulDeviation(2 * index), data.LogCarefulDeviation((2 * index) + 1));

    private FixedPoint[] Parts(SpectrumLine.Sample sample)
    {
        var imaginary = data.Precisely((2 * sample.Index) + 1);
        return [data.Precisely(2 * sample.Index), sample.IsConjugate ? -imaginary : imaginary];
    }

    private LatticeTarget Target(SpectrumLine line)
    {
        var samples = line.SamplesBeyond(plan.Sums);
        var anchor = plan.Sums.VectorWith(data.Popcount.Nearest, line.SumsModulo);
        var mean = data.Popcount.Value / Order;

        // What the known sums and coefficients say of the spread is exact; the rest is a χ² variable. An unknown mean
        // is off by up to ½.
        var unknown = plan.Sums.Rank - samples.Sum(sample => sample.Parts(Order));
        var known =
            samples.Sum(sample => sample.Parts(Order) * Math.Pow(data.Coefficient(sample.Index).Magnitude, 2) / Order)
            + (data.Popcount.Exact is null ? Order / 4.0 : plan.Sums.Spread(anchor, mean));
        return new LatticeTarget
        {
            Values = [.. samples.SelectMany(Parts)],
            Mean = mean,
            Alphabet = Terms == 1 ? data.Alphabet : new(Terms * (int)data.Alphabet.Largest),
            Spread = known + (plan.Variance * (unknown + (TailDeviations * Math.Sqrt(2 * unknown)))),
            Anchor = anchor,
            Accept = points =>
            {
                line.Consider(points);
                return line.Confidence >= SpectrumLine.Certain || IsAsGoodAsExpected(points[0]);
            },
        };
    }
}
