using System.Numerics;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Moves;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// The rivals of an image that differ from it in one row or one column. Such a change has only the line's own few
/// frequencies to match, so <see cref="ChanceFits"/> of the whole image misses it. Long lines are counted, and short
/// ones searched.
/// </summary>
/// <param name="Images">Images that might fit, from the search.</param>
/// <param name="LogChance">The logarithm of the number expected among the lines that were not searched.</param>
internal sealed record LineRivals(IReadOnlyList<ISignal> Images, double LogChance)
{
    /// <summary>A complete search of a line of so many bits takes about a millisecond.</summary>
    private const int LongestSearched = 32;

    /// <summary>One rival that fits decides the verdict, so a few of the closest are enough.</summary>
    private const int RivalsOfALine = 4;

    /// <summary>Counts are capped at e to this power, so that their sum stays finite.</summary>
    private const double LargestLog = 100;

    /// <summary>A noise that stands for an exact popcount: a count that is off by one is 100 deviations away.</summary>
    private const double ExactCountNoise = 0.01;

    /// <summary>The count is rough for a short line, so the search is skipped only far below the threshold.</summary>
    private static readonly double Negligible = 3 * ChanceFits.Threshold;

    /// <summary>Those that would raise the misfit by no more than about <paramref name="misfitRise"/>.</summary>
    public static LineRivals Of(Problem data, ISignal x, double misfitRise, Run run)
    {
        var rows = data.Shape.Rows;
        var columns = data.Shape.Columns;
        var candidates = new List<ISignal>();
        var chance = double.NegativeInfinity;
        double[]? slope = null;
        var heights = HeightsOf(data.Alphabet);
        Axis[] axes =
            rows > 1 && columns > 1
                ? [new(rows, columns, columns, 1, f => f.L), new(columns, rows, 1, columns, f => f.K)]
                : [];
        foreach (var axis in axes)
        {
            var noise = NoiseAlong(data, axis.Length, axis.Along);
            var atMost = Math.Log(axis.Lines) + LogInOneLine(noise, heights, axis.Length, x.Sum / x.Length, misfitRise);
            if (atMost < Negligible || noise.Count == 0)
            {
                chance = Math.Max(chance, atMost);
            }
            else if (BitCode.Length(data) / axis.Lines > LongestSearched)
            {
                chance = Math.Max(chance, LogInOwnLines(x, heights, axis, noise, misfitRise));
            }
            else
            {
                slope ??= FlipCosts.Of(data, x).Slope;
                for (var line = 0; line < axis.Lines && candidates.Count < Candidates.Most; line++)
                {
                    candidates.AddRange(SearchLine(x, heights, axis.Places(line), slope, noise, run));
                }

                chance = run.ShouldStop ? Math.Max(chance, atMost) : chance;
            }
        }

        return new(candidates, chance);
    }

    /// <summary>The levels whose values are the heights themselves, as in the equations of a problem.</summary>
    private static Levels HeightsOf(Alphabet alphabet) =>
        alphabet.IsEven
            ? Levels.Range(0, alphabet.Count - 1)
            : Levels.Of(Enumerable.Range(0, alphabet.Count).Select(level => alphabet[level]));

    private static LevelSignal LineAt(ISignal x, Levels heights, int[] places) =>
        LevelSignal.OfNumbers(places.Length, heights, i => x.LevelAt(places[i]));

    /// <summary>
    /// The count from each line's own bits. The lines of a picture are far from typical, and have far fewer rivals.
    /// </summary>
    private static double LogInOwnLines(
        ISignal x,
        Levels heights,
        Axis axis,
        Dictionary<int, double> noise,
        double misfitRise
    )
    {
        var each = Enumerable
            .Range(0, axis.Lines)
            .Select(line => LineAt(x, heights, axis.Places(line)))
            .Where(own => own.Max() > 0 && own.Min() < heights.Last)
            .Select(own =>
                LogChanceOf(
                    own.Spectrum(noise.Keys.Select(m => (Frequency)m)).Coefficients,
                    heights,
                    axis.Length,
                    noise,
                    misfitRise
                )
            );
        return Math.Log(each.Sum(log => Math.Exp(Math.Min(log, LargestLog))));
    }

    /// <summary>The image with one line replaced by each of the few others that suit the data best.</summary>
    private static IEnumerable<ISignal> SearchLine(
        ISignal x,
        Levels heights,
        int[] places,
        double[] slope,
        Dictionary<int, double> noise,
        Run run
    )
    {
        var own = LineAt(x, heights, places);
        var measured = Measured(own, Array.ConvertAll(places, place => slope[place]), noise);
        var others = new FitSearch(measured, run).Fits().Vectors.Except([own.Searched]).Take(RivalsOfALine);
        return others.Select(other =>
            x.Moved(
                places.Select((place, i) => (place, Step: other.HeightAt(i) - own[i])).Where(move => move.Step != 0)
            )
        );
    }

    /// <summary>
    /// The σ at each frequency of a line that the data see: all the coefficients that share it measure it together.
    /// </summary>
    private static Dictionary<int, double> NoiseAlong(Problem data, int length, Func<Frequency, int> along)
    {
        var weights = new double[(length / 2) + 1];
        for (var i = 0; i < data.Count; i++)
        {
            weights[Math.Abs(along(data.Frequencies[i]))] += Math.Pow(
                Math.Max(data.Uncertainty.Deviation[2 * i], data.Uncertainty.Deviation[(2 * i) + 1]),
                -2
            );
        }

        weights[0] += Math.Pow(Math.Max(data.Popcount.Deviation, ExactCountNoise), -2);
        return weights
            .Index()
            .Where(weight => weight.Item > 0)
            .ToDictionary(weight => weight.Index, weight => 1 / Math.Sqrt(weight.Item));
    }

    /// <summary>
    /// What the data say of one line if the rest is right: its own coefficients, moved to where the misfit is least.
    /// </summary>
    private static Problem Measured(LevelSignal line, double[] slope, Dictionary<int, double> noise)
    {
        var n = line.Length;
        var roots = UnitRoots.Of(line.Length);
        var coefficients = noise.Select(at =>
        {
            var (m, sigma) = at;
            var pull = (2 * m % n == 0 ? 1.0 : 2.0) * sigma * sigma / n;
            var value = Enumerable
                .Range(0, n)
                .Aggregate(Complex.Zero, (sum, i) => sum + ((line[i] - (pull * slope[i])) * roots[m * (i + 1) % n]));
            var real = m == 0 ? Math.Clamp(value.Real, 0, n * line.Levels.Last) : value.Real;
            return new Coefficient(m, 2 * m % n == 0 ? real : value) { Noise = sigma };
        });
        return new Problem(n, [.. coefficients], Convention.Paper, line.Levels);
    }

    /// <summary>The chance fits of a line whose coefficients are all zero, which is where they are most.</summary>
    private static double LogInOneLine(
        Dictionary<int, double> noise,
        Levels heights,
        int length,
        double mean,
        double misfitRise
    )
    {
        if (noise.Count == 0)
        {
            return length * Math.Log(heights.Count);
        }

        var sum = Math.Clamp(Math.Round(mean * length), 1, (length * heights.Last) - 1);
        return LogChanceOf(
            noise.Keys.Select(m => new Coefficient(m, m == 0 ? sum : 0)),
            heights,
            length,
            noise,
            misfitRise
        );
    }

    private static double LogChanceOf(
        IEnumerable<Coefficient> coefficients,
        Levels heights,
        int length,
        Dictionary<int, double> noise,
        double misfitRise
    )
    {
        var line = new Problem(
            length,
            [.. coefficients.Select(c => c with { Noise = noise[c.Frequency.M] })],
            Convention.Paper,
            heights
        );
        return ChanceFits.Log(line, line.Dimensions + misfitRise);
    }

    /// <summary>
    /// The rows or the columns: lines start <paramref name="Apart"/> positions apart, and their bits are
    /// <paramref name="Step"/> apart.
    /// </summary>
    private sealed record Axis(int Lines, int Length, int Apart, int Step, Func<Frequency, int> Along)
    {
        public int[] Places(int line) => [.. Enumerable.Range(0, Length).Select(i => (line * Apart) + (i * Step))];
    }
}
