using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>Opens a file of numbers by its content, whatever its name: text, arrays or a workbook.</summary>
internal static partial class TableFile
{
    public static readonly string Flag = Setting.Hint("--variable", "Variable");

    /// <summary>
    /// Hands the file's table, or the one that <paramref name="variable"/> names, to <paramref name="parse"/>.
    /// </summary>
    public static T Read<T>(ArraySegment<byte> bytes, string? variable, Func<TableText, T> parse)
    {
        var source = Open(bytes, variable);
        try
        {
            return parse(source);
        }
        catch (FormatException error) when (source.Origin is not null)
        {
            string Row(Match line) =>
                $"row {int.Parse(line.Groups[1].ValueSpan, CultureInfo.InvariantCulture) - source.AddedLines}";
            throw new FormatException($"{source.Origin}: {LineNumber().Replace(error.Message, Row)}", error);
        }
    }

    [GeneratedRegex(@"\bline ([0-9]{1,9})\b")]
    private static partial Regex LineNumber();

    private static TableText Open(ArraySegment<byte> bytes, string? variable)
    {
        try
        {
            if (bytes.AsSpan() is [0x1F, 0x8B, ..])
            {
                bytes = new Unpacker().Gzip(bytes);
            }

            return bytes.AsSpan() switch
            {
                [(byte)'P', (byte)'K', 3, 4, ..] => OpenArchive(bytes, variable),
                [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook.Read(bytes, variable),
                _ when MatFile.Starts(bytes) => ArrayTable.Of(MatFile.Read(bytes), variable),
                _ when NpyFile.Starts(bytes) => ArrayTable.Of(NpyFile.Read(bytes, ""), variable),
                _ when variable is null => new TableText(TextDecoder.Decode(bytes)),
                _ => throw new FormatException($"This file has no variables or sheets for {Flag} to choose from."),
            };
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new FormatException("The file is broken: its compressed data are damaged or cut short.", error);
        }
    }

    private static TableText OpenArchive(ArraySegment<byte> bytes, string? variable)
    {
        using var archive = new ZipArchive(InputFile.StreamOf(bytes));
        var unpacker = new Unpacker();
        var arrays = new List<NumericArray>();
        string[]? wanted = variable?.Split(',', StringSplitOptions.TrimEntries);
        bool isWorkbook = archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
        bool hasArrays = false;
        foreach (var entry in archive.Entries)
        {
            // A workbook is unpacked too, since its library checks neither sizes nor checksums.
            var content = unpacker.Entry(entry);
            if (!isWorkbook && NpyFile.Starts(content))
            {
                string name = Path.ChangeExtension(entry.FullName, null);
                bool isSkipped = wanted?.Contains(name) == false && NpyFile.HoldsObjects(content);
                arrays.AddRange(isSkipped ? [] : NpyFile.Read(content, name));
                hasArrays = true;
            }
        }

        if (isWorkbook)
        {
            return Workbook.Read(bytes, variable);
        }

        return hasArrays
            ? ArrayTable.Of(arrays, variable)
            : throw new FormatException("This zip archive is no .npz or .xlsx file. Unpack it, or save it as CSV.");
    }
}
