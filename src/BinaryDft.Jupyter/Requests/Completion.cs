using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>Tab. The engine offers every name in scope, as snippets; Jupyter wants just the names that fit.</summary>
internal static class Completion
{
    public static async Task<object> ReplyAsync(Engine engine, Caret caret)
    {
        var offer = await caret.AskAsync(engine, "RequestCompletions", "CompletionsProduced");

        // The engine says what to replace only in a directive, whose words hold signs such as #! and --.
        var column = (int?)offer?.Body["linePositionSpan"]?["start"]?["character"];
        var isDirective = caret.Code[caret.BackToColumn(0).Index..].StartsWith('#');
        var start = isDirective && column is not null ? caret.BackToColumn(column.Value) : caret.WordStart;
        var typed = caret.Code[start.Index..caret.Index];
        var fitting = (offer?.List("completions") ?? [])
            .Where(IsInScope)
            .Select(item => (Name: NameOf(item), Kind: KindOf(item)))
            .Where(item => item.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(item => item.Name)
            .OrderBy(item => !item.Name.StartsWith(typed, StringComparison.Ordinal))
            .ToList();
        var from = start.CodePoints;
        var to = caret.CodePoints;
        return new
        {
            status = "ok",
            matches = fitting.Select(item => item.Name),
            cursor_start = from,
            cursor_end = to,
            metadata = new
            {
                _jupyter_types_experimental = fitting.Select(item => new
                {
                    start = from,
                    end = to,
                    text = item.Name,
                    type = item.Kind,
                }),
            },
        };
    }

    /// <summary>The engine also offers names that lack a <c>using</c> line, and sorts them last by a tilde.</summary>
    private static bool IsInScope(JsonNode item) => (string?)item["sortText"] is not ['~', ..];

    /// <summary>The engine shows a generic name as <c>List&lt;&gt;</c>.</summary>
    private static string NameOf(JsonNode item) =>
        ((string?)item["displayText"] ?? "").Replace("<>", "", StringComparison.Ordinal);

    /// <summary>The word by which editors choose an icon.</summary>
    private static string KindOf(JsonNode item) =>
        (string?)item["kind"] switch
        {
            "Method" or "ExtensionMethod" => "function",
            "Class" or "Structure" or "Interface" or "Enum" or "Delegate" => "class",
            "Namespace" => "module",
            "Keyword" => "keyword",
            "Property" => "property",
            _ => "instance",
        };
}
