namespace BinaryDft.Interactive;

/// <summary>How the library's values look in a notebook. Nothing here knows which host shows them.</summary>
internal static class Card
{
    /// <summary>The types that have a card.</summary>
    public static IReadOnlyList<Type> Types { get; } =
    [
        typeof(BinaryVector),
        typeof(BinaryImage),
        typeof(LevelSignal),
        typeof(GreyImage),
        typeof(Spectrum),
        typeof(InversionResult),
        typeof(RestorationResult),
        typeof(Claim),
        typeof(Feedback),
        typeof(Table),
    ];

    public static string Html(object value) =>
        value switch
        {
            BinaryVector x => Neutral("Vector:", SignalCards.Summary(x), SignalCards.Html(x)),
            BinaryImage image => Neutral("Image:", SignalCards.Summary(image), SignalCards.Html(image)),
            LevelSignal x => Neutral(x.Shape.IsImage ? "Image:" : "Vector:", LevelCards.Summary(x), LevelCards.Html(x)),
            GreyImage image => Neutral("Grey image:", SignalCards.Summary(image.Shape), SignalCards.Html(image)),
            Spectrum data => Neutral("Spectrum:", SignalCards.Summary(data), SignalCards.Html(data)),
            InversionResult result => ResultCard.Html(result),
            RestorationResult result => RestorationCard.Html(result),
            Claim claim => Html(claim),
            Feedback feedback => Html(feedback),
            Table table => table.ToHtml(),
            _ => throw new ArgumentException($"{value.GetType().Name} has no card.", nameof(value)),
        };

    /// <summary>The card for a host that shows no HTML.</summary>
    public static string Text(object value) =>
        value switch
        {
            BinaryVector x => SignalCards.Digits(x),
            BinaryImage { Shape.Length: > 4096 } image => SignalCards.Summary(image),
            LevelSignal x => LevelCards.Values(x),
            InversionResult result => ResultCard.Text(result),
            RestorationResult result => RestorationCard.Text(result),
            _ => value.ToString() ?? "",
        };

    /// <summary>The stage of a long computation, with a bar and the best picture so far if there are such.</summary>
    public static string Progress(ProgressReport report)
    {
        var colour = Theme.Colour(Ink.Answer);
        var best = report.BestPicture() is { } picture ? SignalCards.Html(picture) : "";
        if (report.Fraction is not { } fraction || double.IsNaN(fraction))
        {
            return Markup.Box(colour, Markup.Escape(report.Stage + "…") + best, " role=\"status\"");
        }

        var percent = (int)(100 * Math.Clamp(fraction, 0, 1));
        var bar =
            "<div style=\"height:8px;margin:4px 0;background-color:rgba(128,128,128,0.3)\">"
            + $"<div style=\"height:8px;width:{percent}%;background-color:{colour}\"></div></div>";
        return Markup.Box(colour, Markup.Escape($"{report.Stage}: {percent}%") + bar + best, " role=\"status\"");
    }

    private static string Neutral(string kind, string summary, string html) =>
        Markup.Box(Theme.Colour(Ink.Muted), Markup.Headline(kind, summary) + html);

    private static string Html(Claim claim)
    {
        var colour = claim.Holds ? Markup.Good : Theme.Colour(Ink.Data);
        var sign = $"<b style=\"color:{colour}\">{claim.Sign}</b>";
        return $"<div style=\"font-size:15px\">{sign} {Markup.Escape(claim.Text)}</div>";
    }

    private static string Html(Feedback feedback)
    {
        var (outcome, colour) = feedback.Passed switch
        {
            true => ("passed", Markup.Good),
            false => ("failed", Theme.Colour(Ink.Wrong)),
            null => ("unanswered", Theme.Colour(Ink.Muted)),
        };
        return Markup.Box(
            colour,
            Markup.Headline(feedback.Lead, feedback.Message),
            $" data-exercise=\"{Markup.Escape(feedback.Id)}\" data-outcome=\"{outcome}\""
        );
    }
}
