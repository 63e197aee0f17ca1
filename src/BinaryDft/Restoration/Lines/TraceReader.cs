using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Running;
using static System.FormattableString;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Reads a trace. A full search of one block, the pilot, finds the blur. The others are read in chains: the first of a
/// chain looks for the clock, and each later one continues the clock of the block before.
/// </summary>
internal sealed class TraceReader
{
    private const string CheckThePitch = "Check the pitch, which must be the samples in one bit to within 1%.";
    private const int FewestBits = 16;
    private const int MostExpeditions = 16;
    private const int ChainLength = 32;

    /// <summary>A block that fits this many times worse than the pilot, in variance, has lost the clock.</summary>
    private const double LostClock = 1.6;

    /// <summary>The turns that a block takes on average, with its share of the search and its confidence.</summary>
    private const int TurnsPerBlock = 6;

    /// <summary>The cells at each end of a block on which two fits need not agree.</summary>
    private const int LooseCells = 4;

    private readonly TraceBlocks blocks;
    private readonly Run run;

    public TraceReader(float[] samples, double pitch, RestoreOptions stated, Run run)
    {
        if (Require.Positive(pitch, "pitch") < 1)
        {
            throw Require.Failure($"The pitch is the samples in one bit, and must be at least 1, not {pitch}.");
        }

        if (samples.Length < FewestBits * pitch)
        {
            throw Require.Failure(
                $"At a pitch of {pitch}, the {samples.Length} samples hold under the {FewestBits} bits a fit needs."
            );
        }

        Require.That(stated.Kernel?.GetLength(0) is null or 1, stated, $"The kernel of a trace must be one row.");
        NoiseLevel.RequireDetail(samples, "The trace", "Check that it is the right column or channel.");
        blocks = new TraceBlocks(samples, pitch, stated);
        this.run = run;
    }

    public Reading Read()
    {
        var index = blocks.Busiest();
        var scene = blocks.SceneOf(index, pilot: null);
        var found = new Consensus(scene, new TraceStarts(scene, blocks.Pitch), run)
        {
            MostExpeditions = MostExpeditions,
            Agree = (trial, best) => Ink.AreEqual(Aligned(trial, best, scene).Ink, best.Ink),
        }.Seek();
        var pilot = found.Best;
        var rivals = found.Minima.Select(rival => Aligned(rival, pilot, scene));
        var read = ReadAll(pilot, index, TraceBlock.Of(blocks.StartOf(index), scene, pilot, rivals), scene.TurnWork);
        return Report(scene, found, read);
    }

    /// <summary>A rival with its cells renumbered to match the best's, since a trace has no first cell.</summary>
    private static Trial Aligned(Trial rival, Trial best, LineScene scene)
    {
        const int FarthestShift = 3;
        var halfLength = best.Instrument[Quantity.Across, 1] - LooseCells;
        var first = Math.Max(FarthestShift, (int)(best.Instrument[Quantity.Across] - halfLength));
        var end = Math.Min(scene.Cells - FarthestShift, (int)(best.Instrument[Quantity.Across] + halfLength));
        var inner = Enumerable.Range(first, Math.Max(0, end - first));
        var shift = Enumerable
            .Range(-FarthestShift, (2 * FarthestShift) + 1)
            .MinBy(shift => inner.Count(cell => rival.Ink[cell + shift] != best.Ink[cell]));
        float[] ink = [.. best.Ink];
        foreach (var cell in inner)
        {
            ink[cell] = rival.Ink[cell + shift];
        }

        return rival with
        {
            Ink = ink,
        };
    }

    /// <summary>The blocks from the first on, as far as the limits allow.</summary>
    private TraceBlock[] ReadAll(Trial pilot, int pilotIndex, TraceBlock pilotBlock, long turnWork)
    {
        var read = new TraceBlock?[Math.Clamp(run.Remaining / (TurnsPerBlock * turnWork), 1, blocks.Count)];
        var chains = (read.Length + ChainLength - 1) / ChainLength;
        var taken = -1;
        new Crew(parallel: true).For(chains, _ =>
        {
            // Chains are taken in order, so that what is read when time runs out is the start of the trace.
            var first = Interlocked.Increment(ref taken) * ChainLength;
            run.Report("Reading the trace", (double)first / read.Length);
            Instrument? before = null;
            for (var i = first; i < Math.Min(first + ChainLength, read.Length) && (i == 0 || !run.IsInterrupted); i++)
            {
                var scene = blocks.SceneOf(i, pilot.Instrument);
                var trial =
                    i == pilotIndex ? pilot : Track(scene, pilot, before is null ? null : Continued(before, i, scene));
                read[i] = i == pilotIndex ? pilotBlock : TraceBlock.Of(blocks.StartOf(i), scene, trial, []);
                before = trial.Instrument;
            }
        });
        run.Spend(read.Length * TurnsPerBlock * turnWork);
        return [.. read.TakeWhile(block => block is not null).OfType<TraceBlock>()];
    }

    private Instrument Continued(Instrument before, int block, LineScene scene)
    {
        var advance = (blocks.StartOf(block) - blocks.StartOf(block - 1)) / scene.PitchOf(before);
        var phase = before[Quantity.Across] + before[Quantity.Across, 2] + before[Quantity.Across, 4] + advance;
        var halfLength = before[Quantity.Across, 1] + before[Quantity.Across, 3];
        return TraceStarts.WithClock(before, (scene.Cells / 2) + (phase - Math.Floor(phase)), halfLength);
    }

    private static Trial Track(LineScene scene, Trial pilot, Instrument? continued)
    {
        const int Turns = 8;
        const int Kept = 3;
        var tracked = continued is null ? null : scene.Settle(scene.Begin(continued), Turns);
        if (tracked?.Variance < LostClock * pilot.Variance)
        {
            return tracked;
        }

        return new TraceStarts(scene, scene.PitchOf(pilot.Instrument))
            .Clocks(pilot.Instrument)
            .Select(start => scene.Begin(start))
            .OrderBy(trial => trial.Cost)
            .Take(Kept)
            .Select(trial => scene.Settle(trial, Turns))
            .Prepend(tracked)
            .OfType<Trial>()
            .MinBy(trial => trial.Cost)!;
    }

    private Reading Report(LineScene scene, Consensus found, TraceBlock[] read)
    {
        var (values, tone, binning, _) = blocks.Line;
        var instrument = found.Best.Instrument;
        var optics = scene.OpticsOf(instrument);
        var reach = 2 + (int)Math.Min(2 * optics.Scales[0], LooseCells);
        var trace = new StitchedTrace(read, Math.Min(reach, (int)(values.Length / blocks.Pitch / 4)));
        var ink = trace.Ink;
        var start = LineFindings.Unbinned(LineFindings.SampleAt(trace.Places, 0), binning);
        var end = LineFindings.Unbinned(LineFindings.SampleAt(trace.Places, ink.Length), binning);
        var model = Findings.Model(scene, instrument, trace.Residual, binning) with
        {
            Width = instrument.Width * binning,
            Pitch = (end - start) / ink.Length,
            Outline = [(start, 0), (end, 0)],
        };
        var samples = values[..trace.Places.Length];
        var fitted = Findings.Fitted(samples, trace.Residual, tone);
        double[] doubts = [.. trace.Doubts.Chunk(TraceBlocks.BlockCells).SelectMany(Contagion.Trace.Spread)];
        return new Reading(ink, doubts, model, LineFindings.View(optics, samples, fitted, trace.Places))
        {
            WhiteNoise = NoiseLevel.White(trace.Residual) * tone.Span,
            IsFinished = !found.WasCutShort && read.Length == blocks.Count,
            Caveat = found.Caveat
                ?? ClockCaveat(trace, model.Pitch / binning)
                ?? RunLengths.CommonFactor(ink)
                ?? RunLengths.Uncounted(ink),
            Suspects = $"{CheckThePitch} The signal must also have just two levels.",
        };
    }

    private Caveat? ClockCaveat(StitchedTrace trace, double pitch)
    {
        if (trace.BrokenSeams > 0)
        {
            return new Caveat(
                Invariant($"The clock was lost in {trace.BrokenSeams} places, where bits may be missing or extra."),
                CheckThePitch
            );
        }

        var error = Math.Abs((pitch / blocks.Pitch) - 1);
        return error > 3 * TraceStarts.PitchTolerance
            ? new Caveat(Invariant($"The pitch that fits is {100 * error:0.#}% from the one stated."), CheckThePitch)
            : null;
    }
}
