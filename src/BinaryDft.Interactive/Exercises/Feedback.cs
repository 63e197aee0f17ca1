namespace BinaryDft.Interactive;

/// <summary>What <see cref="Exercise.Check"/> says of an answer.</summary>
public sealed record Feedback
{
    /// <summary>The book, where no cell can be run, leaves these words out.</summary>
    internal const string HowToAnswer = "Replace null by your answer and run the cell again. ";

    private Feedback(bool? passed, string message)
    {
        ArgumentNullException.ThrowIfNull(message);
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

    /// <summary>What a check given to <see cref="Exercise.Define"/> says of a right answer.</summary>
    /// <param name="message">Why it is right.</param>
    public static Feedback Right(string message) => new(true, message);

    /// <summary>What a check given to <see cref="Exercise.Define"/> says of a wrong answer.</summary>
    /// <param name="message">What is wrong with it.</param>
    public static Feedback Wrong(string message) => new(false, message);

    /// <inheritdoc/>
    public override string ToString() => $"{Lead} {Message}";

    internal static Feedback Unanswered(string hint) => new(null, $"{HowToAnswer}Hint: {hint}");
}
