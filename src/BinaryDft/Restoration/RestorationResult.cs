using BinaryDft.Internal.Restoration;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft;

/// <summary>
/// The bits behind raw samples, and the verdict on them. Read <see cref="Status"/> before trusting
/// <see cref="Vector"/>.
/// </summary>
public sealed class RestorationResult
{
    internal RestorationResult(Reading reading, Judgement judgement, TimeSpan elapsed)
    {
        Vector = Ink.ToVector(reading.Ink);
        Image = reading.Size is { } size ? new BinaryImage(size.Rows, size.Columns, Vector) : null;
        Confidence = Array.AsReadOnly(Array.ConvertAll(judgement.Doubts, doubt => 1 - doubt));
        ExpectedErrors = judgement.ExpectedErrors;
        Status = judgement.Status;
        Explanation = judgement.Explanation;
        Advice = judgement.Advice;
        Model = reading.Model;
        View = reading.View;
        Elapsed = elapsed;
    }

    /// <summary>
    /// <see cref="Status.Likely"/> when the model explains the samples and every bit is probably right,
    /// <see cref="Status.Ambiguous"/> when some bits are in doubt, and <see cref="Status.NotFound"/> when no model
    /// explains the samples. A fitted model proves nothing, so the other verdicts never occur.
    /// </summary>
    public Status Status { get; }

    /// <summary>Whether the verdict is <see cref="Status.Likely"/>.</summary>
    public bool IsConfident => Status == Status.Likely;

    /// <summary>The bits; for a grid or picture, row by row.</summary>
    public BinaryVector Vector { get; }

    /// <summary>The same bits as an image, or null for stripes and traces.</summary>
    public BinaryImage? Image { get; }

    /// <summary>For each bit, the probability that it is right.</summary>
    public IReadOnlyList<double> Confidence { get; }

    /// <summary>The number of wrong bits to expect: the sum of 1 − <see cref="Confidence"/>.</summary>
    public double ExpectedErrors { get; }

    /// <summary>
    /// The indices in <see cref="Vector"/> of the bits that are under 99% sure, the least sure first.
    /// </summary>
    public IReadOnlyList<int> Doubtful =>
        field ??= [
            .. Enumerable
                .Range(0, Confidence.Count)
                .Where(bit => 1 - Confidence[bit] > Judgement.Doubtful)
                .OrderBy(bit => Confidence[bit]),
        ];

    /// <summary>The instrument that was found.</summary>
    public FittedModel Model { get; }

    /// <summary>The reason for the verdict.</summary>
    public string Explanation { get; }

    /// <summary>What would give a better verdict, or null when it is confident.</summary>
    public string? Advice { get; }

    /// <summary>The wall time of the search and the verdict.</summary>
    public TimeSpan Elapsed { get; }

    internal FitView View { get; }

    /// <summary>The status as the command line spells it.</summary>
    internal string StatusName => Status == Status.NotFound ? "not-found" : Status.ToString().ToLowerInvariant();

    /// <summary>The verdict and its reason.</summary>
    public override string ToString() => $"{StatusName}: {Explanation}";
}
