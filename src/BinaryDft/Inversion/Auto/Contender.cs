namespace BinaryDft;

/// <summary>A method that takes turns with others, each turn larger than its last.</summary>
internal abstract class Contender(string name)
{
    public string Name => name;

    /// <summary>
    /// About what the next turn costs, counting its chance of failing. The cheapest contender goes next.
    /// </summary>
    public abstract double Price { get; }

    public abstract bool IsDone { get; }

    public abstract Proposal Turn(Run run);
}

/// <summary>
/// A method that starts afresh at each turn with four times the work, so at most a third of the work is repeated.
/// </summary>
internal sealed class Restarting(IInversionMethod method, Spectrum data, double expectedWork) : Contender(method.Name)
{
    private double price = Math.Max(expectedWork, 1e6);

    public override double Price => price;

    public override bool IsDone => double.IsPositiveInfinity(price);

    public override Proposal Turn(Run run)
    {
        var slice = run.Slice((long)Math.Min(8 * price, 1e18));
        var proposal = method.Propose(data, slice);

        // A method that ends with work to spare has nothing more to try.
        price = slice.ShouldStop ? 4 * price : double.PositiveInfinity;
        return proposal;
    }
}

/// <summary>Sequential decoding of a vector, which carries on from where its last turn ended.</summary>
internal sealed class Decoding(SequentialDecoder decoder) : Contender("sequential")
{
    public override double Price =>
        Math.Max(decoder.RoundWork / 4.0, Math.Min(decoder.ExpectedWork, 64.0 * decoder.RoundWork));

    public override bool IsDone => decoder.IsDone;

    public override Proposal Turn(Run run)
    {
        decoder.Round(run);
        return new Proposal(decoder.Found.Vectors) { Steps = [decoder.Summary] };
    }
}
