using System.Text.Json.Nodes;

namespace BinaryDft.Interactive;

/// <summary>An axis of a chart. A plain string converts to a linear axis with that label.</summary>
public sealed class Axis
{
    private readonly (double From, double To)? range;

    private Axis(string label, bool isLog, (double From, double To)? range)
    {
        ArgumentNullException.ThrowIfNull(label);
        Label = label;
        IsLog = isLog;
        this.range = range;
    }

    internal string Label { get; }

    internal bool IsLog { get; }

    /// <summary>A linear axis.</summary>
    public static implicit operator Axis(string label) => Linear(label);

    /// <summary>A linear axis.</summary>
    public static Axis Linear(string label) => new(label, isLog: false, range: null);

    /// <summary>A logarithmic axis. Values that are not positive are left out.</summary>
    public static Axis Log(string label) => new(label, isLog: true, range: null);

    /// <summary>The same axis over a fixed range.</summary>
    /// <exception cref="ArgumentException">The range is empty, or reaches zero on a logarithmic axis.</exception>
    public Axis Between(double from, double to) =>
        from < to && double.IsFinite(to - from) && (!IsLog || from > 0)
            ? new(Label, IsLog, (from, to))
            : throw new ArgumentException(
                $"The axis '{Label}' cannot run from {from} to {to}: "
                    + $"give the lower end first{(IsLog ? ", above zero" : "")}."
            );

    internal JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["title"] = new JsonObject
            {
                ["text"] = ChartText.Escape(Label),
                ["standoff"] = 8,
                ["font"] = new JsonObject { ["size"] = Theme.TypeSize },
            },
            ["type"] = IsLog ? "log" : "linear",
            ["automargin"] = true,
            ["gridcolor"] = Theme.Faint,
            ["zeroline"] = false,
            ["showline"] = true,
            ["linecolor"] = Theme.Colour(Ink.Muted),
            ["ticks"] = "outside",
            ["tickcolor"] = Theme.Colour(Ink.Muted),
            ["exponentformat"] = "power",
        };
        if (range is var (from, to))
        {
            json["range"] = IsLog ? new JsonArray(Math.Log10(from), Math.Log10(to)) : new JsonArray(from, to);
        }

        return json;
    }
}
