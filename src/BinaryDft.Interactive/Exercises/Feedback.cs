namespace BinaryDft.Interactive;

/// <summary>What <see cref="Exercise.Check"/> says of an answer.</summary>
public sealed record Feedback
{
    private Feedback(bool? passed, string message)
    {
        Passed = passed;
        Message = message;
    }

    /// <summary>Whether the answer is right; null while there is none.</summary>
    public bool? Passed { get; }

    /// <summary>Why it is right, what is wrong with it, or a hint.</summary>
    public string Message { get; }

    internal string Id { get; init; } = "";

    internal string Lead =>
        $"Exercise {Id}: "
        + Passed switch
        {
            true => "right.",
            false => "not yet.",
            null => "your turn.",
        };

    /// <inheritdoc/>
    public override string ToString() => $"{Lead} {Message}";

    internal static Feedback Right(string message) => new(true, message);

    internal static Feedback Wrong(string message) => new(false, message);

    internal static Feedback Unanswered(string hint) =>
        new(null, $"Replace null by your answer and run the cell again. Hint: {hint}");
}
