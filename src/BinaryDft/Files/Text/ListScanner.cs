using System.Text.RegularExpressions;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// Reads a list in brackets, which may run over many lines: Python, NumPy, MATLAB, Julia, R, Mathematica, C# and JSON.
/// A flat list is one row. Each inner list is a row, and so is what a semicolon ends.
/// </summary>
internal sealed partial class ListScanner(FieldGrid grid)
{
    private const int LongestOpening = 200;

    private readonly string text = grid.Text;
    private readonly List<Field> keys = [];
    private Field[]? heading;
    private int depth;

    /// <summary>Reads the list that the line at <paramref name="start"/> opens.</summary>
    /// <returns>The end of the line that closes it, or null if the line opens no list.</returns>
    public static int? TryRead(FieldGrid grid, int start, int end)
    {
        var line = grid.Text.AsSpan(start, Math.Min(end - start, LongestOpening));
        if (!line.ContainsAny('[', '{', '(') || Opening().Match(line.ToString()) is not { Success: true } opening)
        {
            return null;
        }

        // The names in "re = [...]" and "im = [...]" head their rows.
        var name = opening.Groups["name"];
        grid.DropOpenRow();
        if (
            ColumnNames.RoleOf(name.Value)
            is ColumnRole.Real
                or ColumnRole.Imaginary
                or ColumnRole.Magnitude
                or ColumnRole.Phase
                or ColumnRole.Frequency
                or ColumnRole.PhysicalFrequency
        )
        {
            grid.Add(new Field(start + name.Index, name.Length, FieldKind.Word));
        }

        int close = new ListScanner(grid).Read(start + opening.Length);
        end = Dialect.LineEnd(grid.Text, close);
        var rest = grid.Text.AsSpan(close, end - close);
        return Closing().IsMatch(rest)
            ? end
            : throw grid.Error(
                new Field(close, 0, FieldKind.Empty),
                $"cannot read '{Excerpt.Of(rest.Trim())}' after the closing bracket."
            );
    }

    // What may stand before the bracket: Out[3]=, a variable, and a constructor such as np.array( or ComplexF64.
    [GeneratedRegex(
        @"^\s*(?:Out\s?\[\d+\](?://\w+)?[=:]\s*)?(?:(?:[\w\[\]<>]+ )?(?<name>[\w.]+)\s*(?:=|<-)\s*)?"
            + @"(?:c(?=\()|(?:new\s*)?(?:[\w.]+(?:\{\w+\})?\(?)?(?:\[\]\s*)?"
            + @"(?=[\[{][\s\[{(<""']*(?:$|[-+.\d]|[\w.]+[(\[""]|new\b|[Tt]rue|[Ff]alse|[Nn]a[Nn]))|(?=\(.*,))"
    )]
    private static partial Regex Opening();

    // MATLAB's ' would conjugate the list, so only .' may follow it.
    [GeneratedRegex(@"^(?>[\s;,)]|\.')*(?:$|dtype|shape|[#%])")]
    private static partial Regex Closing();

    private int Read(int start)
    {
        int at = start;
        do
        {
            at =
                at < text.Length
                    ? Step(at)
                    : throw grid.Error(
                        new Field(start, 0, FieldKind.Empty),
                        "the list that opens here is never closed."
                    );
        } while (depth > 0);
        return at;
    }

    private int Step(int at)
    {
        char c = text[at];
        if (c is ' ' or '\t' or '\n' or ',' or '\\')
        {
            return at + 1;
        }

        if (c is '#' or '%')
        {
            return Dialect.LineEnd(text, at);
        }

        if (
            depth > 0
            && ValueScanner.Scan(text.AsSpan(at), decimalComma: false, out var value) is int length and > 0
            && EndsItem(at + length)
        )
        {
            grid.Add(new Field(at, length, value.IsComplex ? FieldKind.Complex : FieldKind.Real));
            return at + length;
        }

        switch (c)
        {
            case '[' or '{' or '(':
                depth++;
                NameRowAfterKey();
                return at + 1;
            case ']' or '}' or ')' or ';':
                depth -= c == ';' ? 0 : 1;
                EndRow();
                return at + 1;
            case '"' or '\'' when text.IndexOf(c, at + 1) is int close and >= 0:
                return Quoted(at + 1, close);
            default:
                int end = at + 1;
                while (!EndsItem(end))
                {
                    end++;
                }

                if (text.AsSpan(at, end - at) is not "new")
                {
                    grid.Add(new Field(at, end - at, FieldKind.Word));
                }

                return end;
        }
    }

    private bool EndsItem(int at) =>
        at == text.Length || text[at] is ' ' or '\t' or '\n' or ',' or ';' or ']' or '}' or ')';

    private int Quoted(int start, int close)
    {
        if (text.AsSpan(close + 1).TrimStart() is [':', .. var rest])
        {
            keys.Add(new Field(start, close - start, FieldKind.Word));
            return text.Length - rest.Length;
        }

        grid.AddField(start, close);
        return close + 1;
    }

    // {"re": [...], "im": [...]}: a key before a list heads that row.
    private void NameRowAfterKey()
    {
        if (keys.Count > 0)
        {
            grid.DropOpenRow();
            if (ColumnNames.RoleOf(grid.TextOf(keys[^1])) is not (ColumnRole.Unknown or ColumnRole.Value))
            {
                grid.Add(keys[^1]);
            }

            keys.Clear();
        }
    }

    // [{"re": ..., "im": ...}, ...]: the keys of the first record are the heading, and the others must repeat them.
    private void EndRow()
    {
        if (keys.Count > 0 && heading is null)
        {
            var row = grid.OpenRow.ToArray();
            heading = [.. keys];
            grid.ReplaceRows(grid.RowCount, [heading, row]);
        }
        else if (keys.Count > 0 && !keys.Select(Name).SequenceEqual(heading!.Select(Name)))
        {
            throw grid.Error(keys[0], "this record's keys differ from the first record's, or come in another order.");
        }

        keys.Clear();
        grid.EndRow();
    }

    private string Name(Field key) => grid.TextOf(key).ToString();
}
