using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Prony;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;

namespace BinaryDft;

/// <summary>
/// Prony's method, for a few 1s or a few pulses in a vector of any length. The coefficients of r spikes are a sum of r
/// geometric sequences, whose ratios are the spikes' places on the unit circle. So band r gives r ones or r zeros, and
/// band 2r the edges of r pulses. Spikes that are much closer than N/L need many digits.
/// </summary>
public sealed record Prony : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "prony";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) =>
        problem.Shape.Rows == 1 && SpikeTrain.UnbrokenBand(problem) > 0
            ? null
            : "Prony's method needs a vector, and its coefficients from 1 up with no gap.";

    double ISearchMethod.ExpectedWork(Problem problem, Run run) =>
        SpikeTrain.Readings(problem).FirstOrDefault(train => train.IsPlausible)?.Work ?? double.PositiveInfinity;

    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run) =>
        [new PronyContender(this, problem, run)];

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var found = new Candidates(problem);
        var step = "Prony's method found no few spikes or pulses that fit.";
        foreach (var train in SpikeTrain.Readings(problem).TakeWhile(_ => !found.HasFit && !run.ShouldStop))
        {
            found.Add(train.Vectors(run));
            step = found.HasFit ? $"Prony's method found {train.Kind}, and they fit." : step;
        }

        return new Proposal(found.Vectors) { Steps = [step] };
    }
}
