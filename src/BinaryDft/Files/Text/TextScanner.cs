using System.Globalization;
using System.Text.RegularExpressions;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// The one reader of text: goes through a file or a pasted console display line by line, gives the comments to the
/// <see cref="FileHeader"/>, drops what tools print around their numbers, and leaves the fields in a
/// <see cref="FieldGrid"/>.
/// </summary>
internal sealed partial class TextScanner
{
    private const int LongestDecoration = 200;

    private readonly FieldGrid grid;
    private readonly FileHeader header;
    private readonly Dialect dialect;
    private readonly List<(int Row, Field Title)> blocks = [];
    private (int Start, int End)? commentedHeading;
    private string? pageHeading;

    private TextScanner(string text, FileHeader header)
    {
        grid = new FieldGrid(text);
        this.header = header;
        dialect = Dialect.Of(text);
        grid.Reserve(
            text.AsSpan().Count('\n') + 1,
            dialect.Separator == ' ' ? 0 : text.AsSpan().Count(dialect.Separator)
        );
    }

    public static FieldGrid Scan(string text, FileHeader header)
    {
        text = TextDecoder.Normalize(text);
        var scanner = new TextScanner(text, header);
        int start = 0;
        while (start < text.Length)
        {
            start = scanner.ReadLine(start, Dialect.LineEnd(text, start)) + 1;
        }

        scanner.JoinBlocks();
        return scanner.grid;
    }

    // Code fences, rules, console prompts with their commands, "ans =", and the lines that pandas, R, Julia, simulators
    // and instruments put around a table.
    [GeneratedRegex(
        @"^(?:```|~~~|[-=_|:+ ]{3,}$|>|(?:julia|octave(?::\d+)?)>"
            + @"|In ?\[\d+\]|Out ?\[\d+\](?://\w+)?[=:]$|[\w.]+ ?=$|sep=.$"
            + @"|BEGIN\b|\[?(?i:end)(?: of [A-Za-z ()]+)?\]?$"
            + @"|(?:Name: .*)?dtype[:=]|shape=|\[\d+ rows x|(?:\[,\d+\]\s*)+$|\d+(?:-element|[×x]\d+) [A-Za-z])"
    )]
    private static partial Regex Decoration();

    [GeneratedRegex(@"^Columns? \d+(?: (?:through|and) \d+)?:?$")]
    private static partial Regex BlockTitle();

    [GeneratedRegex(
        @"^(?:1(?:\.0*)?[eE](?<exponent>[-+]?\d{1,3})\s*\*"
            + @"|Common scale factor is 1(?:\.0*)?[eE](?<exponent>[-+]?\d{1,3}))$"
    )]
    private static partial Regex CommonFactor();

    // R numbers the lines of a vector [1], [4], ... and the rows of a matrix [1,], [2,], ...
    [GeneratedRegex(@"^\[(?<number>\d+)(?<matrix>,)?\]\s+(?=[^\s=:])")]
    private static partial Regex RowNumber();

    // A loop that prints "X[3] = 1.5-2j".
    [GeneratedRegex(@"^(?!Out)[A-Za-z]*[\[(]\s*(?<index>-?\d+)\s*[\])]\s*[=:]")]
    private static partial Regex Subscript();

    // "X = 15+0i 1.5-2i": a variable's name before its values.
    [GeneratedRegex(@"^[A-Za-z][\w.]*\s*=\s*(?=[-+(]?[\d.]+\s*[-+]\s*[\d.]+[ij])")]
    private static partial Regex Assignment();

    /// <returns>The end of the last line that was read.</returns>
    private int ReadLine(int start, int end)
    {
        var line = grid.Text.AsSpan(start, end - start);
        if (line.IsWhiteSpace())
        {
            return end;
        }

        if (FileHeader.IsComment(line))
        {
            if (!header.TryRead(grid, start, end) && grid.RowCount == 0)
            {
                commentedHeading = (start + line.IndexOfAny("#%!/") + 1, end);
            }

            return end;
        }

        // Audio analysers and SPICE write their titles behind a star.
        if (grid.RowCount == 0 && line is ['*'] or ['*', ' ', >= 'A' and <= 'z', ..])
        {
            commentedHeading = (start + 1, end);
            return end;
        }

        int rowEnd = dialect.Split(grid, start, end);
        if (HoldsBareUnits())
        {
            grid.TakeBareUnitsAsValues();
        }

        bool hasWords = Rows.HasWords(grid.OpenRow);
        if (hasWords && ReadDisplayLine(end - line.TrimStart().Length, end) is { } displayEnd)
        {
            rowEnd = displayEnd;
        }
        else if (grid.RowCount == 0 && commentedHeading is var (from, to) && Rows.Numbers(grid.OpenRow) > 0)
        {
            PutHeadingFirst(from, to, hasWords);
        }

        grid.EndRow();
        return rowEnd;
    }

    /// <summary>
    /// Whether the open row's words are all a bare "i" that stands where a value does: after a number, or below a row
    /// of numbers. Elsewhere it names an index.
    /// </summary>
    private bool HoldsBareUnits()
    {
        var row = grid.OpenRow;
        if (
            !Rows.HasWords(row)
            || Rows.Count(row, field => field.Kind == FieldKind.Word && !grid.IsBareUnit(field)) > 0
        )
        {
            return false;
        }

        bool followsData = grid.RowCount > 0 && !Rows.HasWords(grid[grid.RowCount - 1]);
        return row[0].IsNumber || followsData || Rows.HasComplex(row);
    }

    /// <summary>Reads the line again if it is part of a tool's display. Returns null for any other line.</summary>
    private int? ReadDisplayLine(int start, int end)
    {
        // The usual heading needs none of the patterns, and not building them shortens every run of the command.
        var span = grid.Text.AsSpan(start, Math.Min(end - start, LongestDecoration)).TrimEnd();
        if (span is "m,re,im" or "k,l,re,im")
        {
            return null;
        }

        string line = span.ToString();
        if (dialect.Separator == '\t' && line.StartsWith("Index  ", StringComparison.Ordinal))
        {
            // ngspice lines its heading up with spaces, and repeats it on each page.
            bool isRepeated = line == pageHeading;
            pageHeading = line;
            grid.DropOpenRow();
            return isRepeated ? end : new Dialect(' ').Split(grid, start, end);
        }

        int valuesFrom = end;
        if (BlockTitle().IsMatch(line))
        {
            blocks.Add((grid.RowCount, new Field(start, 0, FieldKind.Word)));
        }
        else if (CommonFactor().Match(line) is { Success: true } factor)
        {
            grid.ScaleExponent = int.Parse(factor.Groups["exponent"].ValueSpan, CultureInfo.InvariantCulture);
        }
        else if (RowNumber().Match(line) is { Success: true } label)
        {
            grid.DropOpenRow();
            if (!label.Groups["matrix"].Success && label.Groups["number"].Value != "1" && grid.RowCount > 0)
            {
                grid.ReopenLastRow();
            }

            return new Dialect(' ').Split(grid, start + label.Length, end);
        }
        else if (Subscript().Match(line) is { Success: true } subscript)
        {
            var index = subscript.Groups["index"];
            grid.DropOpenRow();
            grid.AddField(start + index.Index, start + index.Index + index.Length);
            return dialect.Split(grid, start + subscript.Length, end);
        }
        else if (Assignment().Match(line) is { Success: true } assignment)
        {
            valuesFrom = start + assignment.Length;
        }
        else if (!Decoration().IsMatch(line))
        {
            return ListScanner.TryRead(grid, start, end);
        }

        grid.DropOpenRow();
        return dialect.Split(grid, valuesFrom, end);
    }

    // numpy.savetxt puts its header behind a #, and people separate its names as they please.
    private void PutHeadingFirst(int start, int end, bool rowHasWords)
    {
        var row = grid.OpenRow.ToArray();
        foreach (char separator in $"{dialect.Separator}, ")
        {
            grid.DropOpenRow();
            new Dialect(separator).Split(grid, start, end);
            int score = ColumnNames.Score(grid, grid.OpenRow);
            var names = ColumnNames.Read(grid, grid.OpenRow);

            // A row with words may be a title, so it takes more to head it. Notes may be blank in the first row.
            bool isKnown = score > 1 || (score == 1 && (!rowHasWords || Rows.HasComplex(row)));
            bool endsInNotes =
                score > 1
                && separator != ' '
                && names.Count > row.Length
                && names.Skip(row.Length).All(name => ColumnNames.RoleOf(name) == ColumnRole.Unknown);
            bool hasLongNote = score > 1 && HeadedTable.EndsInANote(names, row);
            if (isKnown && (names.Count == row.Length || endsInNotes || hasLongNote))
            {
                grid.EndRow();
                break;
            }
        }

        grid.ReplaceRows(grid.RowCount, [row]);
    }

    // MATLAB and Octave cut a wide matrix into blocks of columns. Put them side by side again.
    private void JoinBlocks()
    {
        if (blocks.Count == 0)
        {
            return;
        }

        int EndOf(int block) => block + 1 < blocks.Count ? blocks[block + 1].Row : grid.RowCount;
        var rows = Enumerable.Range(0, EndOf(0) - blocks[0].Row).Select(_ => new List<Field>()).ToList();
        for (int block = 0; block < blocks.Count; block++)
        {
            var (first, title) = blocks[block];
            if (EndOf(block) - first != rows.Count)
            {
                throw grid.Error(
                    title,
                    $"this block of columns has {EndOf(block) - first} rows, but the first has {rows.Count}."
                );
            }

            for (int row = 0; row < rows.Count; row++)
            {
                rows[row].AddRange(grid[first + row]);
            }
        }

        grid.ReplaceRows(blocks[0].Row, rows.ConvertAll(row => row.ToArray()));
    }
}
