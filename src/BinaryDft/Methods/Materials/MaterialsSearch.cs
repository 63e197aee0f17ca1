using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Relaxation;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Materials;

/// <summary>One run of <see cref="BinaryDft.Materials"/>, in rounds from the cheapest to the dearest.</summary>
internal sealed class MaterialsSearch(Problem data)
{
    /// <summary>The tries of total variation, each this many times slower than the last.</summary>
    private const int Relaxations = 2,
        Slowing = 5;

    /// <summary>The nats that unlike neighbours cost, in the order in which they are tried. Empirical.</summary>
    private static readonly double[] Couplings = [0.8, 0.6, 1.0];

    private readonly Candidates found = new(data);
    private int rounds;
    private string means = "Total variation";

    public bool IsDone => found.HasFit || rounds == Relaxations + (Propagation.Suits(data) ? Couplings.Length : 0);

    public Proposal Proposal =>
        new(found.Best!) { Steps = [$"{means} found {(found.HasFit ? "a" : "no")} signal of these levels that fits."] };

    public void Round(Run run)
    {
        found.Add(rounds < Relaxations ? Relax(run) : Propagate(run));
        rounds++;
    }

    private ISignal Relax(Run run) =>
        new TotalVariation(data).Solve(TotalVariation.FirstIterations * (int)Math.Pow(Slowing, rounds), run);

    private ISignal Propagate(Run run)
    {
        means = "Expectation propagation, after total variation,";
        return Propagation.Refusal(data, run) is null
            ? new Propagation(data, Couplings[rounds - Relaxations]).Solve(found.Best!, run)
            : found.Best!;
    }
}
