using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Relaxation;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// One run of <see cref="BinaryDft.LineSums"/>: solve the cheapest lines, let the box relaxation try, and go on until
/// a signal fits. It carries on from where it was last stopped.
/// </summary>
internal sealed class LineSearch(Problem data, bool? fold)
{
    /// <summary>The least that a try of the box relaxation gets, per pixel: some hundreds of iterations.</summary>
    public const long BoxWorkPerPixel = 40_000;

    /// <summary>
    /// Families decoded side by side. It does not follow the number of cores, so that the answer does not either.
    /// </summary>
    private const int FamiliesAtOnce = 8;

    /// <summary>
    /// The last try gets this many times as much, and any try an eighth of what the lattices have had.
    /// </summary>
    private const int LastTry = 10,
        LatticeShare = 8;

    private readonly LineSchedule schedule = new(data, fold);
    private readonly Candidates found = new(data);
    private SpectrumLine[] used = [];
    private long latticeWork;
    private long latticeWorkAtTry;
    private int linesAtTry;

    private long BoxWork => Math.Max(BoxWorkPerPixel * data.Length, latticeWork / LatticeShare);

    /// <summary>
    /// Searches, and gives the signal that is closest to the data as they came: the solved lines never judge it.
    /// </summary>
    public Proposal Advance(Run run)
    {
        found.Add(data.Guess());
        var meter = new WorkMeter(run);
        var next = NextFamilies();
        do
        {
            run.Report($"Line sums: {schedule.Solved(SpectrumLine.Certain).Length} of {schedule.Lines.Length} solved");
            var before = meter.Spent;
            meter.InParallel(next.Length, long.MaxValue, (index, fork) => next[index].Advance(run.Seed, fork));
            latticeWork += meter.Spent - before;
            next = NextFamilies();

            // The box waits while lines are cheaper than a try of it.
            var isDue = latticeWork - latticeWorkAtTry + next.Sum(family => family.Need) >= BoxWork;
            if (next.Length == 0 || (isDue && CountSolved() > linesAtTry))
            {
                Finish(next.Length == 0 ? Math.Max(BoxWork, LastTry * BoxWorkPerPixel * data.Length) : BoxWork, run);
            }
        } while (next.Length > 0 && !found.HasFit && !run.ShouldStop);

        return new Proposal(found.Best!) { Steps = Story() };
    }

    private LineFamily[] NextFamilies() => [.. schedule.Open().Take(FamiliesAtOnce)];

    private int CountSolved() =>
        schedule.Solved(SpectrumLine.Certain).Length + schedule.Solved(SpectrumLine.Probable).Length;

    private void Finish(long work, Run run)
    {
        // One wrong line leaves no signal that fits, so the doubtful lines join only in a second try.
        SpectrumLine[] certain = schedule.Solved(SpectrumLine.Certain),
            probable = schedule.Solved(SpectrumLine.Probable);
        Try(certain, work, run);
        if (probable.Length > certain.Length)
        {
            Try(probable, work, run);
        }

        linesAtTry = run.ShouldStop ? linesAtTry : CountSolved();
        latticeWorkAtTry = latticeWork;
    }

    private void Try(SpectrumLine[] solved, long work, Run run)
    {
        if (found.HasFit || run.ShouldStop)
        {
            return;
        }

        var filled = data.WithExact(solved.SelectMany(line => line.Coefficients(data.Shape)));
        run.Spend(solved.Sum(line => 10L * line.Order * line.Order));
        var vector = schedule.Share(solved) >= 1 ? filled.Guess() : Relax(filled, run.Slice(work, silent: true));
        if (found.Add(vector))
        {
            used = solved;
        }
    }

    private static ISignal Relax(Problem filled, Run run) =>
        filled.Levels.AreTwo
            ? new BoxSearch(filled, BoxSearch.UsualIterations, run).Solve().Vector
            : new TotalVariation(filled).Solve(TotalVariation.FirstIterations, run);

    private string[] Story()
    {
        var lines = found.HasFit ? used : schedule.Solved(SpectrumLine.Certain);
        int Percent(SpectrumLine[] solved) => (int)Math.Round(100 * schedule.Share(solved));
        return
        [
            $"Lattice reduction solved {lines.Length} of the {schedule.Lines.Length} lines of the spectrum, "
                + $"which took its known share from {Percent([])}% to {Percent(lines)}%.",
            found.HasFit
                ? $"From there {(data.Shape.IsImage ? "an image" : "a vector")} that fits was found."
                : "From there the box relaxation found no fit.",
        ];
    }
}
