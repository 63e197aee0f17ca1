using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Sequential;
using BinaryDft.Internal.Methods.Sequential.Images;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Sequential decoding, in time linear in N. The vector less its low-pass guess has no power in the band, so it can be
/// predicted from its own past: after a hard start, each next bit is almost determined. A beam of paths gets through
/// the start. An image grows in the same way from a small square.
/// </summary>
public sealed record Sequential : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "sequential";

    /// <summary>The most paths kept at once for a vector. The search starts narrow and widens up to this.</summary>
    public int MaxBeam
    {
        get;
        init => field = Require.Between(value, 1, 1 << 26, "beam width");
    } = SequentialDecoder.Widest;

    bool ISearchMethod.TakesMoreLevels => true;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) => Refusal(problem);

    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run)
    {
        if (Refusal(problem) is not null)
        {
            return [];
        }

        return problem.Shape.Rows > 1
            ? ImageContender.All(this, problem, run)
            : [new VectorContender(this, problem, run)];
    }

    Proposal ISearchMethod.Search(Problem data, Run run)
    {
        if (data.Shape.Rows > 1)
        {
            return ImageDecoder.Propose(data, run);
        }

        var decoder = new SequentialDecoder(data, MaxBeam);
        while (!decoder.IsDone && !run.ShouldStop)
        {
            decoder.Round(run);
        }

        return new Proposal(decoder.Found.Vectors) { Steps = [decoder.Summary] };
    }

    /// <summary>
    /// One pass from the best start with a beam of <see cref="MaxBeam"/>, step by step, until it ends or loses its way.
    /// </summary>
    public IReadOnlyList<SequentialStep> Trace(Spectrum data, RunOptions? options = null)
    {
        var run = Run.Start(options);
        Require.NoRefusal(Refusal(OfVector(data).Problem));
        var predictor = new Predictor(data.Problem);
        var (position, direction) = new SequentialSearch(data.Problem, predictor, MaxBeam).Starts[0];
        var pass = new DecodingPass(
            predictor,
            position,
            direction,
            (int)Math.Min(MaxBeam, run.MemoryLimit / (2 * Beam.BytesPerPath(data.Problem.Alphabet)))
        )
        {
            Widths = [],
        };
        pass.Decode(run.Remaining, run.MemoryLimit / 2, done =>
        {
            run.Report("Decoding", done);
            return run.IsInterrupted;
        });
        return
        [
            .. pass
                .Widths.Take(data.Length)
                .Select((paths, k) => new SequentialStep(k, Math.Sqrt(predictor.Error(k)), paths)),
        ];
    }

    private static string? Refusal(Problem problem)
    {
        if (problem.Shape.Rows > 1 && !problem.Levels.AreTwo)
        {
            return $"Sequential decoding of an image needs two levels, and these data have {problem.Levels.Count}.";
        }

        return problem.Levels.Count > Beam.MostLevels
            ? $"Sequential decoding takes up to {Beam.MostLevels} levels, and these data have {problem.Levels.Count}."
            : null;
    }

    private static Spectrum OfVector(Spectrum data) =>
        Require.That(data.Shape.Rows == 1, data, $"A trace takes a vector, not an image of size {data.Shape}.");
}
