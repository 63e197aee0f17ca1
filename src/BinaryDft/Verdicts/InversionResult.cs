using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Signals;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft;

/// <summary>An answer and the verdict on it. Read <see cref="Status"/> before trusting it.</summary>
public sealed record InversionResult
{
    internal InversionResult(Spectrum data, Status status, ISignal answer)
    {
        Data = data;
        Status = status;
        Answer = answer;
    }

    /// <summary>The spectrum that was inverted.</summary>
    public Spectrum Data { get; }

    /// <summary>The verdict.</summary>
    public Status Status { get; }

    /// <summary>Whether the verdict is <see cref="Status.Unique"/> or <see cref="Status.Likely"/>.</summary>
    public bool IsConfident => Status is Status.Unique or Status.Likely;

    /// <summary>
    /// A vector that fits, or the closest one found when none fits. Of several pulse trains or pictures that fit,
    /// it is the method's own, smoother one. For an image, its bits row by row. With more than two levels there are no
    /// bits, and it throws: read <see cref="Signal"/>.
    /// </summary>
    public BinaryVector Vector => BitsOf(Answer);

    /// <summary>The same answer in the signal's own units, for any number of levels.</summary>
    public LevelSignal Signal => InOwnUnits(Answer);

    /// <summary>The same bits as an image, or null when the data are of a vector.</summary>
    public BinaryImage? Image =>
        Data.Shape.IsImage ? new BinaryImage(Data.Shape.Rows, Data.Shape.Columns, Vector) : null;

    /// <summary>The fitting vectors that were found, best first, 100 at the most.</summary>
    public IReadOnlyList<BinaryVector> Solutions => [.. Fitting.Select(BitsOf)];

    /// <summary>The same <see cref="Solutions"/> in the signal's own units, for any number of levels.</summary>
    public IReadOnlyList<LevelSignal> Signals => [.. Fitting.Select(InOwnUnits)];

    /// <summary>χ₂ between the coefficients of <see cref="Vector"/> and the data, in the data's units.</summary>
    public double Residual { get; internal init; }

    /// <summary>The reason for the verdict, and any assumption that no check can see.</summary>
    public string Explanation { get; internal init; } = "";

    /// <summary>What would give a better verdict, or null when it is confident.</summary>
    public string? Advice { get; internal init; }

    /// <summary>
    /// When nothing fits: the noise σ on each part that would explain the residual of <see cref="Vector"/>, if it
    /// stands out.
    /// </summary>
    public double? ImpliedNoise { get; internal init; }

    /// <summary>The name of the method that found the vector.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>What was tried, in order.</summary>
    public IReadOnlyList<string> Steps { get; internal init; } = [];

    /// <summary>The wall time of the search and the verdict.</summary>
    public TimeSpan Elapsed { get; internal init; }

    internal ISignal Answer { get; }

    internal IReadOnlyList<ISignal> Fitting { get; init; } = [];

    /// <summary>The status as the command line spells it.</summary>
    internal string StatusName => Status == Status.NotFound ? "not-found" : Status.ToString().ToLowerInvariant();

    /// <summary>The verdict and its reason.</summary>
    public override string ToString() => $"{StatusName}: {Explanation}";

    /// <summary>Has a proposal judged, and chooses the vector to show.</summary>
    internal static InversionResult Of(Spectrum data, Proposal proposal, Run run)
    {
        var judge = new Judge(data.Problem, proposal, run);
        var found = judge.Found;
        var verdict = judge.Verdict.For(data, run);

        // Of pictures that all fit, a rival with a lower χ² has usually just followed the noise with a few stray
        // pixels.
        var answer =
            verdict.Status == Status.Ambiguous && DataLook.IsSmooth(data.Problem) ? judge.Proposed : found.Best!;
        return new(data, verdict.Status, answer)
        {
            Fitting = found.HasFit ? [.. found.Vectors.Prepend(answer).Distinct().Take(Candidates.Most)] : [],
            Residual = (answer.Equals(found.Best) ? found.BestFit : found.FitOf(answer)).Chi * data.Problem.Unit,
            Explanation = verdict.Explanation,
            Advice = verdict.Advice,
            ImpliedNoise = verdict.ImpliedNoise,
        };
    }

    private BinaryVector BitsOf(ISignal x) =>
        x as BinaryVector
        ?? throw new InvalidOperationException(
            $"An answer of {Data.Levels.Count} levels has no bits. "
                + $"Read Signal in place of Vector or Image, and Signals in place of Solutions."
        );

    private LevelSignal InOwnUnits(ISignal x) =>
        x as LevelSignal ?? LevelSignal.OfNumbers(Data.Shape, Data.Levels, x.LevelAt);
}
