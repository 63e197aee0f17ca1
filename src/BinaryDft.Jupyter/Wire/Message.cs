using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>A request from Jupyter.</summary>
/// <param name="OnControl">Whether it came on the control channel, which does not wait for a running cell.</param>
/// <param name="Sender">The frames that lead a reply back to the client that asked.</param>
/// <param name="Header">Its header, which every answer quotes as its parent.</param>
/// <param name="Content">Its fields.</param>
internal sealed record Message(bool OnControl, IReadOnlyList<byte[]> Sender, JsonObject Header, JsonObject Content)
{
    public string Type => Field(Header, "msg_type", "");

    /// <summary>A field of the content, or <paramref name="otherwise"/> if it is missing or of another type.</summary>
    public T Field<T>(string name, T otherwise) => Field(Content, name, otherwise);

    private static T Field<T>(JsonObject json, string name, T otherwise) =>
        json[name] is JsonValue field && field.TryGetValue<T>(out var value) ? value : otherwise;
}
