using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>
/// Rounds of decoding passes for one model of the data. Each round tries the most promising starts with a beam four
/// times as wide as the last; once the beam is as wide as memory allows, it tries other starts.
/// </summary>
internal sealed class SequentialSearch(Problem data, Predictor predictor, int widest)
{
    /// <summary>The first width, and its growth from round to round.</summary>
    public const int Narrowest = 64,
        Widening = 4;

    /// <summary>
    /// The passes of a round. It does not follow the number of cores, so that the answer does not either.
    /// </summary>
    private const int PassesPerRound = 8;

    /// <summary>A long vector is cut into so many stretches, each with one start.</summary>
    private const int MostStarts = 512;

    /// <summary>Narrower passes over short vectors are over before a second thread could start.</summary>
    private const int WorthThreads = 1024;

    private int startsUsed;

    public Predictor Predictor => predictor;

    /// <summary>The width of the next round.</summary>
    public int Width { get; private set; } = Math.Min(Narrowest, widest);

    /// <summary>Whether every start has been tried with the widest beam.</summary>
    public bool IsSpent => startsUsed >= Starts.Count;

    /// <summary>
    /// The starts, best first, each at the edge of a window where μ is far from the middle and the samples are easiest
    /// to guess.
    /// </summary>
    public List<(int Position, int Direction)> Starts => field ??= RankStarts();

    /// <summary>
    /// Runs one round, and returns the vectors of the first pass that <paramref name="accept"/> takes, after those of
    /// the passes before it. Passes after that one are not counted, so threads change neither the answer nor the work.
    /// </summary>
    public List<ISignal> Round(Run run, Func<ISignal, bool> accept)
    {
        // A quarter of the memory goes to a beam, since two may run at once and each has an archive.
        var isHeld = run.MemoryRefusal($"A beam of {Width}", 4L * Beam.BytesPerPath(data.Alphabet) * Width) is null;
        var width = isHeld ? Width : (int)(run.MemoryLimit / (4 * Beam.BytesPerPath(data.Alphabet)));
        var passes = Starts
            .Skip(startsUsed)
            .Take(PassesPerRound)
            .Select(s => new DecodingPass(predictor, s.Position, s.Direction, width))
            .ToArray();
        var found = new List<ISignal>[passes.Length];
        var winner = passes.Length;
        var allowance = run.Remaining;
        var stage = $"Decoding with a beam of {width}";
        var affordable = int.CreateSaturating(run.MemoryLimit / (2L * width * Beam.BytesPerPath(data.Alphabet)));
        new Crew(width >= WorthThreads, affordable).For(passes.Length, i =>
        {
            bool IsOver() => run.IsInterrupted || Volatile.Read(ref winner) < i;
            found[i] = IsOver()
                ? []
                : passes[i]
                    .Decode(allowance, run.MemoryLimit / 4, done =>
                    {
                        run.Report(stage, (i + done) / passes.Length);
                        return IsOver();
                    });
            if (found[i].Any(accept))
            {
                lock (found)
                {
                    winner = Math.Min(winner, i);
                }
            }
        });

        var vectors = new List<ISignal>();
        var accepted = false;
        for (var i = 0; i < passes.Length && !accepted && run.Remaining > 0; i++)
        {
            run.Spend(passes[i].Work + (50L * data.Length * found[i].Count));
            vectors.AddRange(found[i]);
            accepted = i == winner;
            run.MemoryRefusal("The history of a beam", 4 * passes[i].Bytes);
        }

        startsUsed += width < Width || Width == widest ? PassesPerRound : 0;
        Width = accepted ? width : (int)Math.Min((long)Widening * width, widest);
        return vectors;
    }

    private List<(int Position, int Direction)> RankStarts()
    {
        var n = data.Length;
        var mean = predictor.Mean;
        var window = Math.Clamp(predictor.HardStart, 1, Math.Min(n, Predictor.LongestOrder));
        double Clarity(int position) =>
            Math.Min(Math.Abs((mean[position % n] / data.Alphabet.Largest) - 0.5), 0.5) is var d ? d * d : 0;

        // The best window in each stretch of the circle, so that no two starts are nearly the same.
        var stretch = Math.Max(Math.Max(1, window / 4), n / MostStarts);
        var best = new (double Score, int Position)[(n + stretch - 1) / stretch];
        var score = 1 + Enumerable.Range(0, window).Sum(Clarity);
        for (var position = 0; position < n; position++)
        {
            if (score > best[position / stretch].Score)
            {
                best[position / stretch] = (score, position);
            }

            score += Clarity(position + window) - Clarity(position);
        }

        return
        [
            .. best.OrderByDescending(b => b.Score)
                .SelectMany(b => new[] { (b.Position, 1), ((b.Position + window - 1) % n, -1) }),
        ];
    }
}
