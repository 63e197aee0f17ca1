using System.Text;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// How a text separates its fields, and the splitting of a line by it. Unlike in CSV proper, a separator inside
/// brackets does not count, because Fortran, C++ and .NET write "(1.5,2)" and "&lt;1.5; 2&gt;" without quotes.
/// </summary>
/// <param name="Separator">One of ';', tab, '|' and ',', or a space for any run of white space.</param>
internal readonly record struct Dialect(char Separator)
{
    private const int SampleLines = 64;
    private const int SampleWidth = 2000;

    /// <summary>
    /// Decides from the last lines that hold mostly digits, which are data however long the titles above them are.
    /// </summary>
    public static Dialect Of(ReadOnlySpan<char> text)
    {
        var sample = new List<string>();
        for (int looked = 0; !text.IsEmpty && sample.Count < SampleLines && looked < 100_000; looked++)
        {
            int end = text.LastIndexOf('\n');
            var line = text[(end + 1)..].Trim();
            text = text[..Math.Max(end, 0)];
            line = line[..Math.Min(line.Length, SampleWidth)];
            if (!FileHeader.IsComment(line) && line.ContainsAnyInRange('0', '9'))
            {
                sample.Add(Outline(line));
            }
        }

        var numeric = sample.FindAll(line => line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter));
        sample = numeric.Count > 0 ? numeric : sample;
        foreach (char separator in ";\t|,")
        {
            int lines = sample.Count(line => line.Contains(separator, StringComparison.Ordinal));
            if (lines > 0 && 2 * lines >= sample.Count && (separator != ',' || !CommasAreDecimal(sample)))
            {
                return new Dialect(separator);
            }
        }

        return new Dialect(' ');
    }

    /// <summary>Adds the fields of the line at <paramref name="start"/> to the grid's open row.</summary>
    /// <returns>Where the row ends: at <paramref name="end"/>, unless a quoted field runs over several lines.</returns>
    public int Split(FieldGrid grid, int start, int end)
    {
        string text = grid.Text;
        for (int at = start; at < end; at++)
        {
            while (at < end && (text[at] == ' ' || (text[at] == '\t' && Separator != '\t')))
            {
                at++;
            }

            if (
                at == end
                || (text[at] == '#' && at > start && text[at - 1] == ' ' && !FileHeader.IsErrorValue(text.AsSpan(at)))
            )
            {
                break;
            }

            if (ClosingQuote(text, at, end) is int close and >= 0)
            {
                grid.AddField(at + 1, close);
                end = Math.Max(end, LineEnd(text, close));
                at = Separator == ' ' ? close + 1 : FieldEnd(text, close + 1, end);
                continue;
            }

            int fieldEnd = Separator == ' ' ? WordEnd(text, at, end) : FieldEnd(text, at, end);
            if (
                Separator == '\t'
                && fieldEnd + 1 < end
                && text.AsSpan(at, fieldEnd - at) is [.., >= '0' and <= '9', ',']
            )
            {
                // ngspice puts a tab after the comma of a complex number.
                fieldEnd = FieldEnd(text, fieldEnd + 1, end);
            }

            string trailing = fieldEnd == end || Separator == ' ' ? ",;: \t" : "";
            grid.AddField(at, at + text.AsSpan(at, fieldEnd - at).TrimEnd(trailing).Length);
            at = fieldEnd;
        }

        return end;
    }

    public static int LineEnd(string text, int from) =>
        text.IndexOf('\n', from) is int end and >= 0 ? end : text.Length;

    /// <summary>
    /// The line with each quoted or bracketed part shrunk to one digit, and no separators at its ends.
    /// </summary>
    private static string Outline(ReadOnlySpan<char> line)
    {
        var outline = new StringBuilder();
        for (int i = 0; i < line.Length; i++)
        {
            int skip = line[i] switch
            {
                '"' => line[(i + 1)..].IndexOf('"') + 1,
                '(' or '<' => line[(i + 1)..].IndexOfAny(")>") + 1,
                _ => 0,
            };
            char standIn = line.Slice(i, skip).ContainsAnyInRange('0', '9') ? '0' : 'x';
            outline.Append(skip == 0 ? line[i] : standIn);
            i += skip;
        }

        return outline.ToString().Trim(';', ',', '\t', '|', ' ');
    }

    /// <summary>True for "1 -1,63 0,59" and "-1,63+0,59i"; false for "1,-1.63,0.59" and "0,15,0".</summary>
    private static bool CommasAreDecimal(List<string> sample)
    {
        bool evidence = false;
        foreach (string line in sample)
        {
            int commasInNumber = 0;
            for (int i = 0; i < line.Length; i++)
            {
                // Outline has trimmed the commas at either end.
                bool comma = line[i] == ',';
                if (!char.IsAsciiDigit(line[i]))
                {
                    commasInNumber = comma ? commasInNumber + 1 : 0;
                }

                if (
                    line[i] == '.'
                    || commasInNumber > 1
                    || (comma && !(char.IsAsciiDigit(line[i - 1]) && char.IsAsciiDigit(line[i + 1])))
                )
                {
                    return false;
                }
            }

            int commas = line.AsSpan().Count(',');
            evidence |=
                commas > 1 || (commas == 1 && line.Contains(' ', StringComparison.Ordinal) && !line.Any(char.IsLetter));
        }

        return evidence;
    }

    /// <summary>Where the quote that opens a field closes, or -1 if the field is not wholly in quotes.</summary>
    private int ClosingQuote(string text, int open, int lineEnd)
    {
        char quote = text[open];
        if (quote is not ('"' or '\''))
        {
            return -1;
        }

        int limit = quote == '"' ? text.Length : lineEnd;
        int close = text.IndexOf(quote, open + 1, limit - open - 1);
        while (close >= 0 && close + 1 < limit && text[close + 1] == quote)
        {
            close = text.IndexOf(quote, close + 2, limit - close - 2);
        }

        var after = close < 0 ? "?" : text.AsSpan(close + 1);
        after = Separator == ' ' ? after : after.TrimStart(' ');
        return after.IsEmpty || after[0] == '\n' || after[0] == Separator ? close : -1;
    }

    private int FieldEnd(string text, int at, int end)
    {
        var rest = text.AsSpan(at, end - at);
        int enclosed = rest is [>= '0' and <= '9' or '-', ..] ? 0 : ValueScanner.Scan(rest, Separator != ',', out _);
        return rest[enclosed..].IndexOf(Separator) is int length and >= 0 ? at + enclosed + length : end;
    }

    private static int WordEnd(string text, int at, int end)
    {
        var rest = text.AsSpan(at, end - at);
        int value = ValueScanner.Scan(rest, decimalComma: true, out _);
        return rest[value..].IndexOfAny(' ', '\t') is int length and >= 0 ? at + value + length : end;
    }
}
