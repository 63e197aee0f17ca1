namespace BinaryDft.Interactive;

/// <summary>How the library's values look in a notebook. Nothing here knows which host shows them.</summary>
internal static class Card
{
    /// <summary>The types that have a card.</summary>
    public static IReadOnlyList<Type> Types { get; } = [typeof(Claim), typeof(Feedback), typeof(Table)];

    public static string Html(object value) => value switch
    {
        Claim claim => $"<div style=\"font-size:15px\"><b style=\"color:{Markup.Good}\">✓</b> {Markup.Escape(claim.Statement)}</div>",
        Feedback feedback => Html(feedback),
        Table table => table.ToHtml(),
        _ => throw new ArgumentException($"{value.GetType().Name} has no card.", nameof(value)),
    };

    /// <summary>The card for a host that shows no HTML.</summary>
    public static string Text(object value) => value.ToString() ?? "";

    private static string Html(Feedback feedback)
    {
        var (outcome, colour) = feedback.Passed switch
        {
            true => ("passed", Markup.Good),
            false => ("failed", Theme.Colour(Ink.Wrong)),
            null => ("unanswered", Theme.Colour(Ink.Muted)),
        };
        return Markup.Box(colour, Markup.Headline(feedback.Lead, feedback.Message), $" data-exercise=\"{Markup.Escape(feedback.Id)}\" data-outcome=\"{outcome}\"");
    }
}
