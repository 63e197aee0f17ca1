namespace BinaryDft;

/// <summary>
/// One run of <see cref="LineSums"/>: solve the cheapest lines, let the box relaxation try, and go on until an image
/// fits.
/// </summary>
internal sealed class LineSearch
{
    /// <summary>The least that a try of the box relaxation gets, per pixel: some hundreds of iterations.</summary>
    public const long BoxWorkPerPixel = 40_000;

    /// <summary>
    /// Families decoded side by side. It does not follow the number of cores, so that the answer does not either.
    /// </summary>
    private const int FamiliesAtOnce = 8;

    private readonly Spectrum data;
    private readonly Measurements measured;
    private readonly Run run;
    private readonly WorkMeter meter;
    private readonly LineFamily[] families;
    private (BinaryVector Image, Fit Fit) best;
    private SpectrumLine[] used = [];

    /// <summary>Sorts the known coefficients of <paramref name="data"/> into lines.</summary>
    public LineSearch(Spectrum data, Run run)
    {
        (this.data, measured, this.run, meter) = (data, data.Measurements, run, new WorkMeter(run));
        families = LineFamily.Solvable(measured);
        LatticeDecoder.RequireMemory(run, families.Length, data.Shape.Rows, data.Shape.Rows / 2);
        var guess = data.Guess();
        best = (guess, Fit.Of(measured, guess));
    }

    private bool ShouldStop => best.Fit.Fits || run.ShouldStop;

    /// <summary>The share of the spectrum that is known once these lines are solved.</summary>
    public static double Share(Measurements data, IEnumerable<SpectrumLine> solved) =>
        ((2.0 * (data.Count + solved.Sum(line => line.Missing))) + 1) / data.Length;

    /// <summary>
    /// Searches, and gives the image that is closest to the data as they came: the solved lines never judge it.
    /// </summary>
    public Proposal Propose()
    {
        var lineCount = data.Shape.Rows + 1;
        var (tried, isLast) = (0, false);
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
                var work = Math.Max((isLast ? 10 : 1) * BoxWorkPerPixel * data.Length, meter.Spent / 8);
                TryBox(certain, work);
                if (probable.Length > certain.Length)
                {
                    TryBox(probable, work);
                }

                tried = certain.Length + probable.Length;
            }
        }

        var lines = best.Fit.Fits ? used : Solved(LineFamily.Certain);
        int Percent(SpectrumLine[] solved) => (int)Math.Round(100 * Share(measured, solved));
        return new Proposal(best.Image)
        {
            Steps =
            [
                $"Lattice reduction solved {lines.Length} of the {lineCount} lines of the spectrum, which took its known share from {Percent([])}% to {Percent(lines)}%.",
                best.Fit.Fits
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

        foreach (var image in new Box().Propose(FilledIn(solved), run.Slice(work, silent: true)).Candidates)
        {
            var fit = Fit.Of(measured, image);
            if (fit.IsBetterThan(best.Fit))
            {
                (best, used) = ((image, fit), solved);
            }
        }
    }

    /// <summary>
    /// The data with the coefficients of the solved lines added, in the data's own convention and levels.
    /// </summary>
    private Spectrum FilledIn(SpectrumLine[] solved)
    {
        var unit = data.Levels.Step * data.Convention.Scale(data.Length);
        var added = solved
            .SelectMany(line => line.Coefficients())
            .Select(c => c with { Value = data.Convention.Signed(unit * c.Value) });
        var all = added.Concat(data.Coefficients).DistinctBy(c => Frequencies.Fold(data.Shape, c.Frequency).Kept);
        var filled = new Spectrum(data.Shape, all, data.Convention, data.Levels);
        run.Spend(10L * solved.Length * data.Length);
        return data.Tolerance is { } tolerance ? filled.WithTolerance(tolerance.Epsilon, tolerance.Norm) : filled;
    }
}
