using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Lattice;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft;

/// <summary>
/// Lattice reduction, for very few but very precise coefficients. The vectors of integers, each set beside its heavily
/// weighted coefficients, form a lattice, and the answer is the point of it closest to the data. LLL and then BKZ make
/// the basis good enough for a pruned enumeration to find that point. It takes any frequencies, and up to 320 bits.
/// </summary>
public sealed record Lattice : IInversionMethod, ISearchMethod
{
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
    } = LatticeDecoder.UsualBlock;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) =>
        problem.Length > LatticeDecoder.MostUnknowns
            ? $"Lattice reduction takes up to {LatticeDecoder.MostUnknowns} bits, and these data have {problem.Length}."
            : LatticeDecoder.Refusal(run, decoders: 2, problem.Length, problem.Parts);

    // It errs on the high side for a wide, unbroken low band.
    double ISearchMethod.ExpectedWork(Problem problem, Run run) =>
        problem.Length > LatticeDecoder.MostUnknowns
            ? double.PositiveInfinity
            : BinaryLatticeProblem.Forecast(problem).Work;

    Proposal ISearchMethod.Search(Problem data, Run run)
    {
        var problem = new BinaryLatticeProblem(data);
        if (problem.IsTrivial)
        {
            return new Proposal(problem.Found.Vectors)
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
        return new Proposal(problem.Found.Vectors)
        {
            Steps = [$"Lattice reduction in {data.Length} dimensions {outcome} by {last.Stage}."],
        };
    }
}
