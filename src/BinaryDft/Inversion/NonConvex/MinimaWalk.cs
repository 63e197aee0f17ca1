namespace BinaryDft;

/// <summary>
/// The walk of <see cref="NonConvex"/> over local minima, on all cores. The origin of the jumps seldom moves, so a
/// batch of them is made at once and then read in order; those after a move are made again. The walk is that of
/// <see cref="PlainNonConvex"/>.
/// </summary>
internal sealed class MinimaWalk
{
    /// <summary>Bytes for each sample in one thread's descent, with the largest FFT plan.</summary>
    private const long BytesASample = 240;

    private readonly NonConvex settings;
    private readonly Run run;
    private readonly Descent[] descents;
    private readonly (LocalMinimum Minimum, bool Fits, double[] Point)[] batch;
    private readonly Crew crew = new(parallel: true);
    private readonly Action<int> work;
    private readonly List<LocalMinimum> minima = [];
    private readonly List<DescentStep> firstDescent = [];
    private readonly double[] origin;
    private readonly int mostSteps;
    private int batchSize;
    private int claimed;

    public MinimaWalk(NonConvex settings, Spectrum data, Run run)
    {
        (this.settings, this.run, work) = (settings, run, Work);
        var perThread = data.Length <= 1000 ? 8 : 1;
        var affordable = run.MemoryLimit / ((BytesASample + (8 * perThread)) * data.Length);
        if (affordable == 0)
        {
            throw Require.Failure(
                $"Non-convex descent needs {(BytesASample * data.Length) >> 20} MB for these data, and the memory limit is {run.MemoryLimit >> 20} MB."
            );
        }

        var threads = settings.Origin == JumpOrigin.Latest ? 1 : (int)Math.Min(crew.Size, affordable);
        descents = [.. Enumerable.Range(0, threads).Select(_ => new Descent(settings, data.Measurements, run))];
        batch =
        [
            .. Enumerable
                .Range(0, threads == 1 ? 1 : threads * perThread)
                .Select(_ => (default(LocalMinimum), false, new double[data.Length])),
        ];
        origin = data.LowPass();
        mostSteps = (int)Math.Clamp(run.Remaining / descents[0].StepWork, 1, NonConvex.MostSteps);
    }

    public NonConvexSearch Walk()
    {
        var (closest, closestChi, stopped) = (new double[origin.Length], double.PositiveInfinity, false);
        LocalMinimum? held = null;
        bool IsOver() => stopped || minima.Count == settings.MaxMinima || (minima.Count > 0 && run.ShouldStop);
        while (!IsOver())
        {
            run.Report("Non-convex descent", (double)minima.Count / settings.MaxMinima);
            (batchSize, claimed) = (
                minima.Count == 0 ? 1 : Math.Min(batch.Length, settings.MaxMinima - minima.Count),
                -1
            );
            crew.For(Math.Min(descents.Length, batchSize), work);
            for (var i = 0; i < batchSize && !IsOver(); i++)
            {
                var (minimum, fits, point) = batch[i];
                minima.Add(minimum);
                run.Spend((minimum.Steps + 10) * descents[0].StepWork);
                stopped = settings.Stops(minimum.Cost, fits);
                if (stopped || minimum.Chi < closestChi)
                {
                    closestChi = minimum.Chi;
                    point.CopyTo(closest, 0);
                }

                if (settings.MovesOrigin(minimum, held))
                {
                    held = minimum;
                    point.CopyTo(origin, 0);
                    break;
                }
            }
        }

        return new NonConvexSearch(
            descents[0].Roughen(closest),
            closestChi,
            stopped,
            minima.AsReadOnly(),
            firstDescent.AsReadOnly()
        );
    }

    private void Work(int thread)
    {
        int i;
        while ((i = Interlocked.Increment(ref claimed)) < batchSize)
        {
            var index = minima.Count + i + 1;
            (batch[i].Minimum, batch[i].Fits) = descents[thread]
                .Reach(index, origin, mostSteps, index == 1 ? firstDescent : null);
            descents[thread].Point.CopyTo(batch[i].Point);
        }
    }
}
