using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods;

/// <summary>The moments at which <see cref="BinaryDft.Auto"/> lets a method go out of turn, in order.</summary>
internal enum Stage
{
    /// <summary>A complete search that is cheap.</summary>
    Proof,

    /// <summary>A method made for data of this look.</summary>
    Suited,

    /// <summary>A first turn that is expected to succeed.</summary>
    Easy,

    /// <summary>A try that will probably fail, but soon.</summary>
    LongShot,

    /// <summary>After the turns: a search that settles the doubt about a fit.</summary>
    Settle,
}

/// <summary>
/// A method as it takes turns with others. By default it starts afresh at each turn with four times the work, so at
/// most a third of the work is repeated.
/// </summary>
internal class Contender(ISearchMethod method, Problem problem, Run run)
{
    /// <summary>No turn is priced below a millisecond.</summary>
    private const double LeastPrice = 1e6;

    /// <summary>A turn may take this many times its price, since forecasts are good to a factor of several.</summary>
    private const double Allowance = 8;

    private const double Growth = 4;

    private double? price;

    public string Name => method.Name;

    /// <summary>
    /// About what the next turn costs, counting its chance of failing. The cheapest contender goes next.
    /// </summary>
    public virtual double Price =>
        price ??=
            ExpectedWork is var work && double.IsFinite(work) && Applies
                ? Math.Max(work, LeastPrice)
                : double.PositiveInfinity;

    public virtual bool IsDone => double.IsPositiveInfinity(Price);

    /// <summary>Whether the contender has itself made sure that more work would not beat its closest vector.</summary>
    public virtual bool IsSure => false;

    protected Problem Problem => problem;

    protected Run Run => run;

    protected bool Applies => method.Refusal(problem, run) is null;

    protected virtual double ExpectedWork => method.ExpectedWork(problem, run);

    /// <summary>What it finds out of turn; null if this is not its moment.</summary>
    public virtual Proposal? Open(Stage stage) => null;

    public virtual Proposal Turn(Run turns)
    {
        var slice = turns.Slice(long.CreateSaturating(Allowance * Price));
        var proposal = Search(slice);

        // A method that ends with work to spare has nothing more to try.
        price = slice.ShouldStop ? Growth * Price : double.PositiveInfinity;
        return proposal;
    }

    protected virtual Proposal Search(Run slice) => method.Search(problem, slice);
}
