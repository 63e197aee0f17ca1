using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Relaxation;

namespace BinaryDft.Internal.Methods.LineSums;

/// <summary>
/// One run of <see cref="BinaryDft.LineSums"/>: solve the cheapest lines, let the box relaxation try, and go on until
/// an image fits.
/// </summary>
internal sealed class LineSearch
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

    private readonly Problem data;
    private readonly Run run;
    private readonly WorkMeter meter;
    private readonly LineFamily[] families;
    private readonly Candidates found;
    private SpectrumLine[] used = [];

    /// <summary>Sorts the known coefficients of <paramref name="data"/> into lines.</summary>
    public LineSearch(Problem data, Run run)
    {
        this.data = data;
        this.run = run;
        meter = new WorkMeter(run);
        families = LineFamily.Solvable(data);
        found = new Candidates(data);
        found.Add(data.Guess());
    }

    private bool ShouldStop => found.HasFit || run.ShouldStop;

    /// <summary>The share of the spectrum that is known once these lines are solved.</summary>
    public static double Share(Problem data, IEnumerable<SpectrumLine> solved) =>
        ((2.0 * (data.Count + solved.Sum(line => line.Missing))) + 1) / data.Length;

    /// <summary>
    /// Searches, and gives the image that is closest to the data as they came: the solved lines never judge it.
    /// </summary>
    public Proposal Propose()
    {
        var lineCount = data.Shape.Rows + 1;
        var tried = 0;
        var isLast = false;
        while (!isLast && !ShouldStop)
        {
            run.Report($"Line sums: {Solved(LineFamily.Certain).Length} of {lineCount} lines solved");
            var next = families
                .Where(family => !family.IsDone)
                .OrderBy(family => family.Need / family.Lines.Length)
                .Take(FamiliesAtOnce)
                .ToArray();
            meter.InParallel(next.Length, long.MaxValue, (index, fork) => next[index].Advance(run.Seed, fork));
            isLast = families.All(family => family.IsDone);

            SpectrumLine[] certain = Solved(LineFamily.Certain),
                probable = Solved(LineFamily.Probable);
            if (isLast || certain.Length + probable.Length > tried)
            {
                // One wrong line leaves no image that fits, so the doubtful lines join only in a second try.
                var work = Math.Max((isLast ? LastTry : 1) * BoxWorkPerPixel * data.Length, meter.Spent / LatticeShare);
                TryBox(certain, work);
                if (probable.Length > certain.Length)
                {
                    TryBox(probable, work);
                }

                tried = certain.Length + probable.Length;
            }
        }

        var lines = found.HasFit ? used : Solved(LineFamily.Certain);
        int Percent(SpectrumLine[] solved) => (int)Math.Round(100 * Share(data, solved));
        return new Proposal(found.Best!)
        {
            Steps =
            [
                $"Lattice reduction solved {lines.Length} of the {lineCount} lines of the spectrum, "
                    + $"which took its known share from {Percent([])}% to {Percent(lines)}%.",
                found.HasFit
                    ? "From there an image that fits was found."
                    : "From there the box relaxation found no fit.",
            ],
        };
    }

    private SpectrumLine[] Solved(double confidence) =>
        [.. families.SelectMany(family => family.Lines).Where(line => line.Confidence >= confidence)];

    private void TryBox(SpectrumLine[] solved, long work)
    {
        if (ShouldStop)
        {
            return;
        }

        var filled = data.WithExact(solved.SelectMany(line => line.Coefficients()));
        run.Spend(10L * solved.Length * data.Length);
        if (found.Add(new BoxSearch(filled, BoxSearch.UsualIterations, run.Slice(work, silent: true)).Solve().Vector))
        {
            used = solved;
        }
    }
}
