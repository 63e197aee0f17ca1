using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// Says which lines to solve next. Short lines go first, since each leaves the lines that hold it fewer unknowns: in
/// the end φ(d) of their d.
/// </summary>
internal sealed class LineSchedule(Problem data, bool? fold = null)
{
    private readonly Dictionary<string, LineFamily> families = [];

    /// <summary>The lines that hold any known coefficient, and the lines within those, from short to long.</summary>
    public SpectrumLine[] Lines { get; } = LineFinder.LinesOf(data);

    public SpectrumLine[] Solved(double confidence) => [.. Lines.Where(line => line.Confidence >= confidence)];

    /// <summary>The share of the spectrum that is known once these lines are solved.</summary>
    public double Share(IEnumerable<SpectrumLine> solved) => ShareWith(solved.Sum(line => line.Missing));

    /// <summary>The families that can be worked on now, the cheapest first.</summary>
    public LineFamily[] Open()
    {
        foreach (var line in Lines)
        {
            line.SettleInner();
        }

        List<LineFamily> open = [];
        HashSet<SpectrumLine> awaited = [];
        var wanted = Lines.Where(line => line.Confidence < SpectrumLine.Certain && (line.Missing > 0 || line.IsInner));
        foreach (var ofOneOrder in wanted.GroupBy(line => line.Order))
        {
            var waits = ofOneOrder.ToLookup(line => line.Inner.Any(inner => awaited.Contains(inner.Line)));
            LineFamily[] ready = [.. Families(waits[false]).Where(family => family.IsSolvable && !family.IsDone)];
            open.AddRange(ready);
            awaited.UnionWith(waits[true].Concat(ready.Where(family => !family.IsTried).SelectMany(f => f.Lines)));
        }

        return
        [
            .. open.OrderBy(family => family.Need / family.Lines.Length)
                .ThenByDescending(family => family.Forecast.LogOdds),
        ];
    }

    /// <summary>
    /// The work that the forecasts give for making this share of the spectrum known; infinite if they do not reach it.
    /// It uses up the schedule.
    /// </summary>
    public double WorkToReach(double share)
    {
        double work = 0;
        while (Share(Solved(SpectrumLine.Certain)) < share)
        {
            var open = Open();
            if (open.Length == 0)
            {
                return Share(Solved(SpectrumLine.Certain)) < share ? double.PositiveInfinity : work;
            }

            var gained = Solved(SpectrumLine.Certain).Sum(line => line.Missing);
            foreach (var family in open.TakeWhile(_ => ShareWith(gained) < share))
            {
                work += family.Forecast.Work;
                gained += family.Lines.Sum(line => line.Missing);
                Array.ForEach(family.Lines, line => line.AssumeSolved());
            }
        }

        return work;
    }

    private int KnownParts { get; } = data.Dimensions + 1;

    private double ShareWith(int gained) => (double)(KnownParts + gained) / data.Length;

    private KnownSums Known(SpectrumLine line) => line.Known(totalIsKnown: data.Popcount.Exact is not null);

    /// <summary>A family keeps its work for as long as no further line joins it.</summary>
    private IEnumerable<LineFamily> Families(IEnumerable<SpectrumLine> lines)
    {
        // A whole vector with no solved line within it is a task for the lattice method.
        foreach (var alike in lines.Where(line => line.Order < data.Length || !Known(line).IsTotalAtMost).GroupBy(Key))
        {
            if (!families.TryGetValue(alike.Key, out var family) || alike.Except(family.Lines).Any())
            {
                family = families[alike.Key] = new LineFamily(data, [.. alike], Known(alike.First()), fold);
            }

            yield return family;
        }
    }

    /// <summary>Lines with one key share a lattice.</summary>
    private string Key(SpectrumLine line)
    {
        var known = Known(line);
        var steps = line.SamplesBeyond(known).Select(sample => sample.Step);
        return $"{line.Order}/{string.Join(' ', known.Periods)}/{string.Join(' ', steps)}";
    }
}
