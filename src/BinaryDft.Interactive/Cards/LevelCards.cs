using BinaryDft.Internal.Hosting;

namespace BinaryDft.Interactive;

/// <summary>The insides of the card of a signal of any levels. It stays short, however large its subject.</summary>
internal static class LevelCards
{
    private const int MostSamples = 4 * Pictures.BitsInRow;
    private const int MostListedLevels = 16;

    public static string Summary(LevelSignal x) => $"{Size(x.Shape)} of the levels {Named(x.Levels)}";

    public static string Size(Shape shape) =>
        shape.IsImage ? SignalCards.Summary(shape) : Words.Count(shape.Length, "sample");

    /// <summary>"0 and 1", "0, 1 and 2.5" or "0 to 255".</summary>
    public static string Named(Levels levels)
    {
        string Name(double level) => Words.Number(level, digits: 6);
        return levels.Count > MostListedLevels
            ? $"{Name(levels.Zero)} to {Name(levels.Values[^1])}"
            : $"{string.Join(", ", levels.Values.SkipLast(1).Select(Name))} and {Name(levels.Values[^1])}";
    }

    /// <summary>The first samples as numbers.</summary>
    public static string Values(LevelSignal x) =>
        string.Join(' ', x.Take(MostSamples).Select(value => Words.Number(value, digits: 6)))
        + (x.Length > MostSamples ? " …" : "");

    public static string Html(LevelSignal x)
    {
        var ink = HostHook.InkOf(x.Levels);
        if (x.Shape.IsImage)
        {
            return SignalCards.Picture(x.Shape, (row, column) => ink(x[row, column]), $"A grey image: {Summary(x)}");
        }

        var lowest = x.Levels.Values.Min();
        var span = x.Levels.Values.Max() - lowest;
        double[] heights = [.. x.Take(MostSamples).Select(value => (value - lowest) / span)];
        return Markup.Image(
                Pictures.Gauges(heights),
                $"The samples as squares, each filled up to its level: {Summary(x)}",
                ""
            )
            + Markup.Paragraph(Values(x), "font-size:14px;font-family:ui-monospace,Consolas,monospace")
            + Markup.Note(x.Length > MostSamples ? $"The first {MostSamples} of {Size(x.Shape)}." : null);
    }
}
