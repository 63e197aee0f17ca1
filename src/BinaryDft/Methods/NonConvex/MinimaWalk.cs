using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Methods.NonConvex;

/// <summary>
/// The walk of <see cref="BinaryDft.NonConvex"/> over local minima, on all cores. The origin of the jumps seldom moves,
/// so a batch of them is made at once and then read in order; those after a move are made again. The walk is that of
/// the paper's pseudo-code.
/// </summary>
internal sealed class MinimaWalk
{
    /// <summary>Bytes for each sample in one thread's descent, with the largest FFT plan.</summary>
    private const long BytesASample = 240;

    /// <summary>A short vector descends so fast that a thread takes several jumps at once.</summary>
    private const int ShortBatch = 8;

    /// <summary>What a jump and the test of its minimum cost, in steps of the descent.</summary>
    private const int StepsAJump = 10;

    private readonly BinaryDft.NonConvex settings;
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

    public MinimaWalk(BinaryDft.NonConvex settings, Problem data, Run run)
    {
        this.settings = settings;
        this.run = run;
        work = Work;
        Require.NoRefusal(Refusal(data, run));
        var perThread = data.Length <= Descent.LongestShort ? ShortBatch : 1;
        var affordable = Math.Max(1, run.MemoryLimit / ((BytesASample + (sizeof(double) * perThread)) * data.Length));

        var threads = settings.Origin == JumpOrigin.Latest ? 1 : (int)Math.Min(crew.Size, affordable);
        descents = [.. Enumerable.Range(0, threads).Select(_ => new Descent(settings, data, run))];
        batch =
        [
            .. Enumerable
                .Range(0, threads == 1 ? 1 : threads * perThread)
                .Select(_ => (default(LocalMinimum), false, new double[data.Length])),
        ];
        origin = data.LowPass();
        mostSteps = (int)Math.Clamp(run.Remaining / descents[0].StepWork, 1, BinaryDft.NonConvex.MostSteps);
    }

    public static string? Refusal(Problem data, Run run) =>
        run.MemoryRefusal("Non-convex descent", BytesASample * data.Length);

    public NonConvexSearch Walk()
    {
        var closest = new double[origin.Length];
        var closestChi = double.PositiveInfinity;
        var stopped = false;
        LocalMinimum? held = null;
        bool IsOver() => stopped || minima.Count == settings.MaxMinima || (minima.Count > 0 && run.ShouldStop);
        while (!IsOver())
        {
            run.Report("Non-convex descent", (double)minima.Count / settings.MaxMinima);
            batchSize = minima.Count == 0 ? 1 : Math.Min(batch.Length, settings.MaxMinima - minima.Count);
            claimed = -1;
            crew.For(Math.Min(descents.Length, batchSize), work);
            for (var i = 0; i < batchSize && !IsOver(); i++)
            {
                var (minimum, fits, point) = batch[i];
                minima.Add(minimum);
                run.Spend((minimum.Steps + StepsAJump) * descents[0].StepWork);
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
                .JumpAndDescend(index, origin, mostSteps, index == 1 ? firstDescent : null);
            descents[thread].Point.CopyTo(batch[i].Point);
        }
    }
}
