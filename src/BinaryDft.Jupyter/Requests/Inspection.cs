using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>Shift+Tab and Contextual Help: the name at the caret, or else the call that the caret is in.</summary>
internal static class Inspection
{
    public static async Task<object> ReplyAsync(Engine engine, Caret caret)
    {
        var help = await AboutNameAsync(engine, caret) ?? await AboutCallAsync(engine, caret);
        return new
        {
            status = "ok",
            found = help is not null,
            data = help is null ? [] : new JsonObject { ["text/plain"] = help },
            metadata = new { },
        };
    }

    private static async Task<string?> AboutNameAsync(Engine engine, Caret caret)
    {
        var name = caret.WordStart;
        if (!name.IsBeforeName || char.IsDigit(name.Code[name.Index]))
        {
            return null;
        }

        // The engine gives the declaration, and then the summary as a quotation in Markdown.
        var hover = await name.AskAsync(engine, "RequestHoverText", "HoverTextProduced");
        var text = (string?)hover?.List("content").FirstOrDefault()?["value"];
        return string.IsNullOrWhiteSpace(text) ? null : text.Replace("\r\n> ", "\n\n", StringComparison.Ordinal);
    }

    /// <summary>Every overload, beginning with the one that suits the arguments so far.</summary>
    private static async Task<string?> AboutCallAsync(Engine engine, Caret caret)
    {
        var help = await caret.BeforeSpaces.AskAsync(engine, "RequestSignatureHelp", "SignatureHelpProduced");
        var suited = (int?)help?.Body["activeSignatureIndex"];
        var overloads = (help?.List("signatures") ?? [])
            .Index()
            .OrderBy(overload => overload.Index != suited)
            .Select(overload => Describe(overload.Item))
            .ToList();
        return overloads.Count == 0 ? null : string.Join("\n\n\n", overloads);
    }

    private static string Describe(JsonNode signature) =>
        $"{signature["label"]}\n\n{signature["documentation"]?["value"]}".ReplaceLineEndings("\n").TrimEnd();
}
