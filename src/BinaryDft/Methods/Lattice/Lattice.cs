using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Lattice;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search.Lattices;

namespace BinaryDft;

/// <summary>
/// Lattice reduction, for very few but very precise coefficients. The vectors of integers, each set beside its heavily
/// weighted coefficients, form a lattice, and the answer is the point of it closest to the data. LLL and then BKZ make
/// the basis good enough for a pruned enumeration to find that point. It takes any frequencies, and up to 512 bits,
/// or 1,024 of a vector that is folded.
/// </summary>
public sealed record Lattice : IInversionMethod, ISearchMethod
{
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

    /// <summary>
    /// Whether to fold the vector: to solve for the sums x[a + n] + x[a − n], which are all that the real parts see.
    /// That halves the unknowns, but needs more digits. By default it is done if it is expected to take less work.
    /// </summary>
    public bool? Fold { get; init; }

    bool ISearchMethod.TakesMoreLevels => true;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run)
    {
        if (!problem.Alphabet.IsWhole)
        {
            return LatticePlan.NeedsOneStep(problem.Levels);
        }

        if (problem.Length > MostBits(problem.Shape))
        {
            return $"Lattice reduction takes up to {LatticePlan.MostUnknowns} bits, or twice as many of a vector that "
                + $"is folded, and these data have {problem.Length}.";
        }

        return Fold == true && !LatticePlan.Folds(problem.Shape)
            ? $"Only a vector of 3 bits or more can be folded, and these data are for {problem.Shape}."
            : LatticeDecoder.Refusal(run, decoders: 2, problem.Length, problem.Parts);
    }

    // It errs on the high side for a wide, unbroken low band.
    double ISearchMethod.ExpectedWork(Problem problem, Run run) =>
        problem.Length > MostBits(problem.Shape) || !problem.Alphabet.IsWhole
            ? double.PositiveInfinity
            : new LatticeSearch(problem, this).Plan.Forecast.Work;

    Proposal ISearchMethod.Search(Problem problem, Run run) => new LatticeSearch(problem, this).Advance(run);

    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run) =>
        [new ResumingContender(this, problem, run, () => new LatticeSearch(problem, this).Advance)];

    private int MostBits(Shape shape) => (Fold != false && LatticePlan.Folds(shape) ? 2 : 1) * LatticePlan.MostUnknowns;
}
