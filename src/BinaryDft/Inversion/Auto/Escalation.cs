namespace BinaryDft;

/// <summary>
/// One run of <see cref="Auto"/>: the cheap tries that suit the data first, then the other methods in turns of growing
/// size.
/// </summary>
internal sealed class Escalation(Spectrum data, Run run)
{
    /// <summary>Up to this length the complete search always comes first, whatever it costs.</summary>
    private const int AlwaysProved = 40;

    /// <summary>
    /// A longer vector gets a complete search first when it takes no more than this, and afterwards, to settle doubt,
    /// forty times as much.
    /// </summary>
    private const double CheapProof = 5e7;

    /// <summary>The work spent on finding some fit when the data cannot single one out.</summary>
    private const long TokenSearch = 200_000_000;

    /// <summary>A first round of decoding is expected to succeed below this difficulty.</summary>
    private const double Easy = 9;

    private readonly Measurements measurements = data.Measurements;
    private readonly Shortlist found = new(data.Measurements);
    private readonly List<(string Method, IReadOnlyList<string> Steps)> story = [];
    private (string Method, double[]? Certificate) leader = ("auto", null);
    private bool isComplete;
    private double? proofCost;

    private bool IsOver => isComplete || found.HasFit || run.ShouldStop;

    /// <summary>The estimate is itself cubic in N, so it is made only where a complete search is conceivable.</summary>
    private double ProofCost =>
        proofCost ??=
            data.Length <= 128 || ChanceFits.LogVectors(measurements) < 40
                ? Exhaustive.Cost(measurements, run)
                : double.PositiveInfinity;

    public Proposal Solve()
    {
        if (data.Length <= AlwaysProved)
        {
            Try(new Exhaustive(), run);
        }
        else if (ProofCost <= Math.Min(CheapProof, run.Remaining / 4.0))
        {
            Try(new Exhaustive(), run.Slice((long)Math.Min(8 * CheapProof, run.Remaining / 2.0)));
        }

        if (!IsOver)
        {
            Search();
        }

        return new Proposal(found.Vectors)
        {
            IsComplete = isComplete,
            Certificate = leader.Certificate,
            FoundBy = leader.Method,
            Steps = [.. story.SelectMany(entry => entry.Steps)],
        };
    }

    private void Search()
    {
        var smooth = DataLook.IsSmooth(measurements);
        if (smooth)
        {
            story.Add(("look", [$"The data look like {(data.Shape.IsImage ? "a picture" : "pulses")}."]));
            TryBox();
        }

        var decoder = IsOver || data.Shape.Rows > 1 ? null : new SequentialDecoder(data);
        Contender decoding = decoder is null
            ? new Restarting(new Sequential(), data, 2e7 + (2000.0 * data.Length))
            : new Decoding(decoder);
        if (!IsOver && (decoder is null || decoder.Difficulty < Easy))
        {
            Take(decoding.Name, decoding.Turn(run));
        }

        if (!IsOver && !smooth)
        {
            TryBox();
        }

        if (run.ShouldStop || (found.HasFit && data.Length > 128))
        {
            return;
        }

        var chance = ChanceFits.Log(measurements);
        if (!IsOver)
        {
            TakeTurns(Contenders(decoding), chance > 0 ? run.Slice(TokenSearch, timeShare: 0.25) : run);
        }

        if (!IsOver && chance > 0)
        {
            story.Add(("count", ["The search stopped early: the data cannot single out a typical vector."]));
        }

        // Near the counting bound a complete search turns "others may fit" into a proof or a list.
        if (
            found.HasFit
            && !isComplete
            && chance is > -12 and < 5
            && ProofCost <= Math.Min(40 * CheapProof, run.Remaining / 2.0)
        )
        {
            Try(new Exhaustive(), run.Slice((long)(4 * ProofCost) + 1_000_000, timeShare: 0.5));
        }
    }

    private List<Contender> Contenders(Contender decoding)
    {
        List<Contender> contenders =
        [
            decoding,
            new Restarting(new Lattice(), data, Lattice.ExpectedWork(measurements)),
            new Restarting(new LineSums(), data, LineSums.ExpectedWork(measurements)),
            new Restarting(new Exhaustive(), data, ProofCost),
        ];
        if (data.Shape.Rows > 1)
        {
            // A vector's decoder climbs this ladder by itself.
            var unstated = SequentialDecoder.NoiseLadder(measurements).Take(4);
            contenders.AddRange(
                unstated.Select(noise => new Restarting(
                    new Sequential(),
                    data.WithNoise(noise * measurements.Unit),
                    4 * decoding.Price
                ))
            );
        }

        return contenders;
    }

    /// <summary>
    /// Ends early once a vector that fits nothing stated, but stands out under more noise, has outlasted two more
    /// turns.
    /// </summary>
    private void TakeTurns(List<Contender> contenders, Run turns)
    {
        for (
            var outlasted = 0;
            !IsOver
                && !turns.ShouldStop
                && outlasted < 2
                && contenders.Where(c => !c.IsDone).MinBy(c => c.Price) is { } next;

        )
        {
            var before = found.Best;
            Take(next.Name, next.Turn(turns));
            var standsOut = found.Count > 0 && ChanceFits.ImpliedNoise(measurements, found.BestFit) is not null;
            outlasted =
                !standsOut ? 0
                : next is Decoding { IsDone: true } ? 2
                : before == found.Best ? outlasted + 1
                : 0;
        }
    }

    private void TryBox()
    {
        if (BoxSearch.Bytes(measurements) <= run.MemoryLimit)
        {
            Try(new Box(), run.Slice(run.Remaining / 2, timeShare: 0.5));
        }
    }

    private void Try(IInversionMethod method, Run slice) => Take(method.Name, method.Propose(data, slice));

    private void Take(string method, Proposal proposal)
    {
        var before = found.Best;
        found.AddRange(proposal.Candidates);

        isComplete |= proposal.IsComplete;
        if (found.Best != before || proposal.IsComplete)
        {
            leader = (method, proposal.Certificate);
        }

        story.RemoveAll(entry => entry.Method == method);
        story.Add((method, proposal.Steps));
    }
}
