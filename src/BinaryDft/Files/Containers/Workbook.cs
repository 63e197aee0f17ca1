using System.Globalization;
using System.Text;
using BinaryDft.Internal.Files.Text;
using ExcelDataReader;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>One sheet of an Excel workbook (.xlsx, .xlsb or .xls), as the text that "Save as" would give.</summary>
internal static class Workbook
{
    // The library asks for code page 1252 whatever the file.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The sheet of that name, or else the only one with a table of numbers.</summary>
    public static TableText Read(ArraySegment<byte> bytes, string? name)
    {
        var sheets = Sheets(bytes);
        var chosen = name is null
            ? sheets.FindAll(sheet => sheets.Count == 1 || sheet.RowsOfNumbers > 1)
            : sheets.FindAll(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (chosen is [var only])
        {
            return new TableText(only.Text) { Origin = $"sheet '{Excerpt.Of(only.Name)}'" };
        }

        string names = Excerpt.Of(string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'")), 300);
        string problem = name is null
            ? $"Say which sheet to read with {Setting.Hint("--sheet", "Variable")}."
            : $"There is no sheet '{Excerpt.Of(name)}'.";
        throw new FormatException($"{problem} The workbook has {names}.");
    }

    private static List<Sheet> Sheets(ArraySegment<byte> bytes)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(InputFile.StreamOf(bytes));
            var sheets = new List<Sheet>();
            long size = 0;
            do
            {
                // One stray cell in the far corner makes a small file a huge sheet.
                size += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                InputFile.RequireWithinLimit(size);
                sheets.Add(ReadSheet(reader, size));
                size += sheets[^1].Text.Length;
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (FormatException or OutOfMemoryException))
        {
            // The library reports damage by whatever exception it happens to cause.
            throw new FormatException("The workbook is broken, or locked by a password. Save the sheet as CSV.", error);
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, long sizeSoFar)
    {
        var text = new StringBuilder();
        int rowsOfNumbers = 0;
        while (reader.Read())
        {
            int numbers = 0;
            int words = 0;
            for (int column = 0; column < reader.FieldCount; column++)
            {
                string cell = TextOf(reader, column);
                bool isNumber = cell.Length > 0 && ValueScanner.Scan(cell, decimalComma: true, out _) > 0;
                numbers += isNumber ? 1 : 0;
                words += cell.Length > 0 && !isNumber ? 1 : 0;

                // In a sheet of one column, a cell may be a whole line of a CSV file that Excel did not split.
                bool needsQuotes = reader.FieldCount > 1 && cell.AsSpan().ContainsAny(";|\"");
                text.Append(column > 0 ? "\t" : "").Append(needsQuotes ? $"\"{cell.Replace('"', '\'')}\"" : cell);
                InputFile.RequireWithinLimit(sizeSoFar + text.Length);
            }

            rowsOfNumbers += numbers > words ? 1 : 0;
            text.Append('\n');
        }

        return new Sheet(reader.Name ?? "", text.ToString(), rowsOfNumbers);
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            // Passing over an error as a blank would shift the rest of a list.
            null => reader.GetCellError(column) is { } error ? SpellingOf(error) : "",
            DateTime date => date.ToString("o", CultureInfo.InvariantCulture),
            string words => words.ReplaceLineEndings(" ").Replace('\t', ' ').Trim(),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    private static string SpellingOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            _ => $"#{error}!",
        };

    private sealed record Sheet(string Name, string Text, int RowsOfNumbers);
}
