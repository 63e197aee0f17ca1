namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// Tells a title from a row of data with a slip in it. Passing over such a row would shift every value after it.
/// </summary>
internal static class DamagedData
{
    /// <summary>Throws if a row above <paramref name="first"/> looks more like numbers than like a title.</summary>
    public static void RefuseAbove(FieldGrid grid, int first)
    {
        for (int row = 0; row < first; row++)
        {
            foreach (var field in grid[row])
            {
                if (field.Kind == FieldKind.Word && LooksLikeData(grid, grid[row], grid[first].Length))
                {
                    throw new FormatException(
                        grid.NotANumber(field).Message + " If the line is a title, start it with #."
                    );
                }
            }
        }
    }

    /// <summary>Throws if a list starts with a title such as "3.3 V", which reads as a value.</summary>
    public static void RefuseTitleWithUnit(TextTable table)
    {
        var grid = table.Grid;
        if (
            table.Columns[0].Fields is [{ IsNumber: true } first, { IsNumber: true } second, ..]
            && grid.Value(first).Real.Unit != WrittenUnit.None
            && grid.Value(second).Real.Unit == WrittenUnit.None
        )
        {
            throw grid.Error(
                first,
                "this value has a unit, but the next has none. If the line is a title, start it with #."
            );
        }
    }

    public static FormatException NoNumbers() =>
        new("There are no numbers in it: it is empty, or holds only a header or other words.");

    public static bool HasNumberLike(FieldGrid grid, ReadOnlySpan<Field> row) =>
        Rows.Count(row, field => IsNumberLike(grid, field)) > 0;

    /// <summary>The error for a text with no row of nothing but numbers.</summary>
    public static FormatException First(FieldGrid grid)
    {
        for (int row = 0; row < Math.Min(grid.RowCount, TableFinder.MostTitleRows); row++)
        {
            if (LooksLikeData(grid, grid[row], grid[row].Length))
            {
                return grid.NotANumber(grid[row].ToArray().First(field => field.Kind == FieldKind.Word));
            }
        }

        return !grid.Text.AsSpan(grid[0][0].Start).ContainsAnyInRange('0', '9')
            ? NoNumbers()
            : grid.Error(
                grid[0][0],
                $"found no row of numbers in the text that starts '{Excerpt.Of(grid.TextOf(grid[0][0]))}'."
            );
    }

    private static bool LooksLikeData(FieldGrid grid, ReadOnlySpan<Field> row, int width)
    {
        int numberLike = Rows.Count(row, field => IsNumberLike(grid, field));
        if (Rows.HasComplex(row))
        {
            return true;
        }

        if (row.Length != width)
        {
            return numberLike == row.Length;
        }

        return 2 * numberLike > row.Length || IsNumberLike(grid, row[0]) || (width == 1 && grid.IsBareUnit(row[0]));
    }

    /// <summary>
    /// A number, a mark for a missing one, an O for a 0, or a word with as many digits and signs as letters that is no
    /// date or setting.
    /// </summary>
    public static bool IsNumberLike(FieldGrid grid, Field field)
    {
        var text = grid.TextOf(field);
        text = text[..Math.Min(text.Length, 100)];
        int letters = 0;
        int digits = 0;
        foreach (char c in text)
        {
            letters += char.IsLetter(c) ? 1 : 0;
            digits += char.IsAsciiDigit(c) ? 1 : 0;
        }

        // An instrument's setting, such as "XInc,1.0e-06".
        bool isSetting =
            text is [var a, var b, .. var rest] && char.IsLetter(a) && char.IsLetter(b) && rest.ContainsAny(",=:");
        bool date =
            !text.ContainsAny('i', 'j')
            && text is [_, _, _, _, '-', _, _, '-', ..] or [_, _, '.', _, _, '.', ..] or [_, _, '/', _, _, '/', ..];
        return field.IsNumber
            || IsMissingMark(text)
            || text is "O" or "o"
            || (
                digits > 0
                && !date
                && ((digits > letters && !isSetting) || (text.Contains('+') && text[^1] is 'i' or 'j' or ')'))
            );
    }

    private static bool IsMissingMark(ReadOnlySpan<char> text) =>
        FileHeader.IsErrorValue(text)
        || text.TrimStart("(<+-").ToString().Split('+', '-', ',', ' ')[0].ToUpperInvariant()
            is "NAN"
                or "NA"
                or "N/A"
                or "INF"
                or "INFINITY"
                or "NULL"
                or "NONE"
                or "MISSING"
                or "INDETERMINATE"
                or "..."
                or "…"
                or "⋮"
                or "∞";
}
