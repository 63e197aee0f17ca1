using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft.Internal.Methods.Auto;

/// <summary>
/// One run of <see cref="BinaryDft.Auto"/>: the tries that suit the data first, then all methods in turns of growing
/// size.
/// </summary>
internal sealed class Escalation(Problem problem, Run run)
{
    /// <summary>
    /// The work, a fifth of a second, and the share of the time that go to finding some fit when the data cannot single
    /// one out.
    /// </summary>
    private const long TokenWork = 200_000_000;
    private const double TokenTime = 0.25;

    /// <summary>
    /// A quick fit of a longer vector ends the run, since counting chance fits would take as long again.
    /// </summary>
    private const int LongestSettled = 128;

    /// <summary>
    /// A vector that fits nothing stated, but stands out under more noise, is the answer once it has led for so many
    /// turns.
    /// </summary>
    private const int TurnsToOutlast = 2;

    private readonly Contender[] contenders =
    [
        .. Catalogue
            .All.OfType<ISearchMethod>()
            .Where(method => problem.Levels.AreTwo || method.TakesMoreLevels)
            .SelectMany(method => method.Contenders(problem, run)),
    ];
    private readonly Candidates found = new(problem);
    private readonly List<(string Method, IReadOnlyList<string> Steps)> story = [];
    private string leader = "auto";
    private Proof? proof;

    private bool IsComplete => proof is { IsComplete: true };

    private bool IsOver => IsComplete || found.HasFit || run.ShouldStop;

    public Proposal Solve()
    {
        Open(Stage.Proof);
        if (!IsOver)
        {
            Search();
        }

        return new Proposal(found.Vectors)
        {
            Proof = proof,
            FoundBy = leader,
            Steps = [.. story.SelectMany(entry => entry.Steps)],
        };
    }

    private void Search()
    {
        foreach (var stage in new[] { Stage.Suited, Stage.Easy, Stage.LongShot }.TakeWhile(_ => !IsOver))
        {
            Open(stage);
        }

        if (!IsOver)
        {
            TakeTurns();
        }
        else if (problem.Length > LongestSettled)
        {
            return;
        }

        if (found.HasFit && !IsComplete && !run.ShouldStop)
        {
            Open(Stage.Settle);
        }
    }

    private void Open(Stage stage)
    {
        foreach (var contender in contenders.TakeWhile(_ => stage == Stage.Settle || !found.HasFit))
        {
            if (contender.Open(stage) is { } proposal)
            {
                Take(contender, proposal);
            }
        }
    }

    private void TakeTurns()
    {
        var live = contenders.Where(contender => !contender.IsDone).ToList();
        var isHopeless = ChanceFits.Log(problem) > 0;
        var turns = isHopeless ? run.Slice(TokenWork, TokenTime) : run;
        var led = 0;
        while (!IsOver && !turns.ShouldStop && live.Where(c => !c.IsDone).MinBy(c => c.Price) is { } next)
        {
            var improved = Take(next, next.Turn(turns));
            var standsOut = found.Count > 0 && ChanceFits.ImpliedNoise(problem, found.BestFit) is not null;
            led = standsOut && !improved ? led + 1 : 0;
            if (led == TurnsToOutlast || (standsOut && next.IsSure))
            {
                break;
            }
        }

        if (!IsOver && isHopeless && run.Shortage is null)
        {
            story.Add(("count", ["The search stopped early: the data cannot single out a typical vector."]));
        }
    }

    /// <summary>Says whether the best vector has changed.</summary>
    private bool Take(Contender contender, Proposal proposal)
    {
        var improved = found.Add(proposal.Found);

        // A contender may have searched a noisier problem, and what it proved is about that one.
        var proved = proposal.ProofAbout(problem);
        if (improved || proved is { IsComplete: true })
        {
            leader = contender.Name;
            proof = proved;
        }

        story.RemoveAll(entry => entry.Method == contender.Name);
        story.Add((contender.Name, proposal.Steps));
        return improved;
    }
}
