using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>Something that the engine reports about the command with this token.</summary>
internal sealed record KernelEvent(string Type, string? Token, JsonNode Body)
{
    public bool Succeeded => Type == "CommandSucceeded";

    /// <summary>Whether it is the last event of its command.</summary>
    public bool IsLast => Type is "CommandSucceeded" or "CommandFailed";

    public string Message => (string?)Body["message"] ?? "";

    /// <summary>What the event shows, in each of its formats.</summary>
    public IEnumerable<(string MimeType, string Text)> Formats =>
        List("formattedValues").Select(value => ((string)value["mimeType"]!, (string?)value["value"] ?? ""));

    public IEnumerable<JsonNode> List(string name) => (Body[name] as JsonArray ?? []).OfType<JsonNode>();
}
