using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>Where the search of a scene starts, and how it leaves a local minimum.</summary>
internal interface IStartingPoints
{
    /// <summary>The instruments that an expedition starts from.</summary>
    IEnumerable<Instrument> Starts(Random random);

    /// <summary>Instruments like a good one, but far enough from it to give other bits.</summary>
    IEnumerable<Instrument> Shakes(Instrument instrument, Random random);
}

/// <summary>
/// One search from fresh starts. Most starts show at once that they lead nowhere, so each round drops the worse two
/// thirds and gives the rest more turns. The winner is then shaken until that stops helping.
/// </summary>
internal sealed class Expedition(Scene scene, IStartingPoints points, Crew crew, Run run)
{
    private const int Thinning = 3;
    private const int Finalists = 2;
    private const int TurnsInARound = 2;
    private const int TurnsInTheFinal = 10;
    private const int MostShakings = 12;

    /// <summary>A shaking has helped if it cuts the misfit by this share, and by at least a nat.</summary>
    private const double RealGainShare = 0.01;

    /// <summary>The work that the run had left at the start. Others may be spending from it meanwhile.</summary>
    public long Allowance { get; init; } = run.Remaining;

    /// <summary>How many shakings in a row may fail before the search ends.</summary>
    public int Patience { get; init; } = 2;

    /// <summary>Whether a trial is so good that shaking it would be wasted.</summary>
    public Func<Trial, bool> IsEnough { get; init; } = _ => false;

    /// <summary>The same scene with a slower and better decoder, which has the last turns; or null.</summary>
    public Scene? Polisher { get; init; }

    /// <summary>Hears of the best trial after each round.</summary>
    public Action<Trial>? OnRound { get; init; }

    /// <summary>The local minima that were reached, best first.</summary>
    public List<Trial> Minima { get; } = [];

    public long Work { get; private set; }

    public bool WasCutShort { get; private set; }

    private bool MustStop => WasCutShort |= run.IsInterrupted || Work >= Allowance;

    public Expedition Go(Random random)
    {
        var realGainNats = Math.Max(1, RealGainShare * scene.Independent);
        Race([.. points.Starts(random)], like: null);
        var failures = 0;
        for (
            var shaking = 0;
            shaking < MostShakings && failures < Patience && !IsEnough(Minima[0]) && !MustStop;
            shaking++
        )
        {
            var best = Minima[0];
            Race([.. points.Shakes(best.Instrument, random)], best);
            var isBetter = Minima[0].Cost < best.Cost - realGainNats && !Ink.AreEqual(Minima[0].Ink, best.Ink);
            failures = isBetter ? 0 : failures + 1;
        }

        if (Polisher is { } polisher)
        {
            Minima.Insert(0, polisher.Settle(Minima[0], TurnsInTheFinal));
            Work += TurnsInTheFinal / 2 * polisher.TurnWork;
            WasCutShort |= run.IsInterrupted;
        }

        return this;
    }

    private void Race(Instrument[] starts, Trial? like)
    {
        // Cells that the decoder's window misses are taken from the trial before, which a shake makes useless.
        var noise = like is null ? null : like with { Ink = [] };
        var field = Round(starts.Length, 1, i => scene.Begin(starts[i], noise));
        while (field.Length > Finalists && !MustStop)
        {
            var kept = Distinct(field, Math.Max(Finalists, field.Length / Thinning));
            var turns = kept.Length > Finalists ? TurnsInARound : TurnsInTheFinal;
            field = Round(kept.Length, Math.Min(turns, TurnsInTheFinal / 2), i => scene.Settle(kept[i], turns));
            Minima.AddRange(field);
        }

        Minima.AddRange(field.Take(1));
        Minima.Sort((left, right) => left.Cost.CompareTo(right.Cost));
    }

    /// <summary>Runs trials side by side, and returns them best first. The first runs even when time is up.</summary>
    private Trial[] Round(int count, int turns, Func<int, Trial> attempt)
    {
        var affordable = Math.Max(1, (Allowance - Work) / (turns * scene.TurnWork));
        var trials = new Trial?[Math.Min(count, affordable)];
        crew.For(trials.Length, i => trials[i] = i == 0 || !run.IsInterrupted ? attempt(i) : null);
        Work += trials.Length * turns * scene.TurnWork;
        Trial[] ranked = [.. trials.OfType<Trial>().OrderBy(trial => trial.Cost)];
        WasCutShort |= ranked.Length < count;
        OnRound?.Invoke(Minima.Count > 0 && Minima[0].Cost < ranked[0].Cost ? Minima[0] : ranked[0]);
        return ranked;
    }

    private static Trial[] Distinct(Trial[] ranked, int count)
    {
        var kept = new List<Trial>();
        foreach (var trial in ranked.TakeWhile(_ => kept.Count < count))
        {
            if (
                !kept.Exists(other =>
                    other.Instrument.Kind == trial.Instrument.Kind && Ink.AreEqual(other.Ink, trial.Ink)
                )
            )
            {
                kept.Add(trial);
            }
        }

        return [.. kept];
    }
}
