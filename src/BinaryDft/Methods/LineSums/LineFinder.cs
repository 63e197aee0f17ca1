using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using Sample = BinaryDft.Internal.Methods.LineSums.SpectrumLine.Sample;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>Sorts the known coefficients into lines.</summary>
internal sealed class LineFinder
{
    /// <summary>A line's direction is chosen among so many of its lowest known frequencies.</summary>
    private const int DirectionsTried = 4;

    private static readonly Comparer<int[]> Lexicographic = Comparer<int[]>.Create(
        (a, b) => a.AsSpan().SequenceCompareTo(b)
    );

    private readonly Problem data;
    private readonly FrequencyClasses classes;
    private readonly List<SpectrumLine> lines = [];

    /// <summary>For each bin, 1 + the index of its coefficient; negative for the conjugate, and 0 if unknown.</summary>
    private readonly int[] coefficientAt;

    /// <summary>For each bin, 1 + the index of the shortest line through it; 0 until that line is made.</summary>
    private readonly int[] lineAt;

    private LineFinder(Problem data)
    {
        this.data = data;
        classes = new FrequencyClasses(data.Shape.Rows, data.Shape.Columns);
        coefficientAt = new int[data.Length];
        lineAt = new int[data.Length];
        for (var i = 0; i < data.Count; i++)
        {
            coefficientAt[Frequencies.ConjugateBin(data.Shape, data.Frequencies[i])] = -(i + 1);
            coefficientAt[Frequencies.Bin(data.Shape, data.Frequencies[i])] = i + 1;
        }
    }

    /// <summary>The line of each known frequency, and all the lines within those, from short to long.</summary>
    public static SpectrumLine[] LinesOf(Problem data)
    {
        var finder = new LineFinder(data);
        foreach (var frequency in data.Frequencies)
        {
            finder.LineOf(frequency);
        }

        return [.. finder.lines.OrderBy(line => line.Order)];
    }

    private SpectrumLine LineOf(Frequency f)
    {
        var bin = Frequencies.Bin(data.Shape, f);
        if (lineAt[bin] > 0)
        {
            return lines[lineAt[bin] - 1];
        }

        var order = classes[bin].Order;
        var direction = Direction(f, order);
        var line = new SpectrumLine(direction, order, Samples(direction, order));
        lines.Add(line);
        classes.Label(bin, lineAt, lines.Count);
        foreach (var prime in NumberTheory.PrimeFactors(order).Distinct().Where(prime => prime < order))
        {
            var multiple = SpectrumLine.Multiple(data.Shape, direction, prime);
            var inner = LineOf(multiple);
            var unit = Enumerable
                .Range(1, inner.Order)
                .First(u => SpectrumLine.Multiple(data.Shape, inner.Direction, u) == multiple);
            inner.IsInner = true;
            line.Inner.Add((inner, unit));
        }

        return line;
    }

    /// <summary>
    /// Any frequency that spans the line can serve as t = 1. The one that gives the least pattern of known steps lets
    /// symmetric lines meet in one family.
    /// </summary>
    private Frequency Direction(Frequency f, int order) =>
        Samples(f, order)
            .Where(sample => NumberTheory.Gcd(sample.Step, order) == 1)
            .Select(sample => data.Frequencies[sample.Index])
            .OrderBy(known => ((long)known.K * known.K) + ((long)known.L * known.L))
            .Take(DirectionsTried)
            .DefaultIfEmpty(f)
            .MinBy(known => Array.ConvertAll(Samples(known, order), sample => sample.Step), Lexicographic);

    private Sample[] Samples(Frequency direction, int order)
    {
        List<Sample> samples = [];
        var bin = Frequencies.Bin(data.Shape, direction);
        for (var t = 1; t <= order / 2; t++)
        {
            if (coefficientAt[classes.Multiple(bin, t)] is var entry and not 0)
            {
                samples.Add(new Sample(t, Math.Abs(entry) - 1, IsConjugate: entry < 0));
            }
        }

        return [.. samples];
    }
}
