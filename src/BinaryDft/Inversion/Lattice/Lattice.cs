namespace BinaryDft;

/// <summary>
/// Lattice reduction, for very few but very precise coefficients. The vectors of integers, each set beside its heavily
/// weighted coefficients, form a lattice, and the answer is the point of it closest to the data. LLL and then BKZ make
/// the basis good enough for a pruned enumeration to find that point. It takes any frequencies, and up to 320 bits.
/// </summary>
public sealed record Lattice : IInversionMethod
{
    /// <summary>The most unknowns. The heights of a longer basis span more than doubles can keep apart.</summary>
    internal const int MostUnknowns = 320;

    internal const int DefaultBlockSize = 64;

    /// <summary>
    /// The search that trusts the data to their last digit gets this many times the work of the one that does not.
    /// </summary>
    private const int TightShare = 4;

    /// <inheritdoc/>
    public string Name => "lattice";

    /// <summary>
    /// The largest block that BKZ may grow to: 64 by default. With 2, the basis stays as LLL leaves it.
    /// </summary>
    public int MaxBlockSize
    {
        get;
        init => field = Require.Between(value, 2, 100, "largest block size");
    } = DefaultBlockSize;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run)
    {
        if (data.Length > MostUnknowns)
        {
            throw Require.Failure(
                $"Lattice reduction takes up to {MostUnknowns} bits, and these data have {data.Length}."
            );
        }

        LatticeDecoder.RequireMemory(run, decoders: 2, data.Length, data.Measurements.Parts);
        var problem = new BinaryLatticeProblem(data.Measurements, data.Guess());
        if (problem.IsTrivial)
        {
            return new Proposal(problem.Candidates)
            {
                Steps = ["These data leave lattice reduction nothing to search for."],
            };
        }

        var meter = new WorkMeter(run);
        var decoders = problem.Decoders(MaxBlockSize, run.Seed);
        var last = decoders[0];
        while (!problem.HasFit && !meter.ShouldStop && decoders.Any(decoder => !decoder.IsDone))
        {
            // The first decoder raises its weights undisturbed: on the way it passes through those of the second.
            last = !decoders[0].IsFullyWeighted
                ? decoders[0]
                : decoders
                    .Where(decoder => !decoder.IsDone)
                    .MinBy(decoder => decoder.Spent * (decoder == decoders[0] ? 1 : TightShare))!;
            run.Report($"Lattice reduction: {last.Stage}");
            last.Step(meter);
        }

        var outcome = problem.HasFit ? "found a fit" : "found no fit";
        return new Proposal(problem.Candidates)
        {
            Steps = [$"Lattice reduction in {data.Length} dimensions {outcome} by {last.Stage}."],
        };
    }

    /// <summary>
    /// About how much work finds the vector if it is a typical one of its popcount; infinite when that is out of reach.
    /// It does not say whether the data single that vector out, and it errs on the high side for a wide, unbroken low
    /// band.
    /// </summary>
    internal static double ExpectedWork(Measurements data) =>
        data.Length > MostUnknowns ? double.PositiveInfinity : BinaryLatticeProblem.Forecast(data).Work;
}
