using System.Text.RegularExpressions;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Containers;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>
/// Vectors as text: a string of bits, one bit a line, two columns (position, bit), or a list as any tool prints it.
/// Text that cannot be read is refused by a <see cref="FormatException"/> that names the line.
/// </summary>
public static partial class VectorFile
{
    /// <summary>
    /// Reads text in any common encoding, an array or a workbook. With <paramref name="levels"/>, it may hold those two
    /// values in place of 0 and 1.
    /// </summary>
    public static BinaryVector Load(string path, Levels? levels = null) =>
        InputFile.Load(path, bytes => Decode(bytes, levels));

    /// <summary>
    /// Reads text, such as bits pasted into a cell. With <paramref name="levels"/>, it may hold those two values in
    /// place of 0 and 1.
    /// </summary>
    public static BinaryVector Parse(string text, Levels? levels = null)
    {
        levels?.OfBits();
        text = TextDecoder.Normalize(text);

        // The two forms that a long vector comes in, one line and one bit a line, need no table.
        var bare = text.AsSpan().Trim();
        var lineEnds = bare.Count('\n');
        bool isOneBitALine = bare.Length == (2 * lineEnds) + 1 && !bare.Contains("\n\n", StringComparison.Ordinal);
        if (!bare.IsEmpty && !bare.ContainsAnyExcept('0', '1', '\n') && (lineEnds == 0 || isOneBitALine))
        {
            CheckCount(bare.Length - lineEnds, null);
            return BinaryVector.Parse(text);
        }

        // One "true" is more likely a word of the title than a bit.
        static string Bit(Match word) => word.Value.Contains("true", StringComparison.OrdinalIgnoreCase) ? "1" : "0";
        text = Truth().Count(text) > 1 ? Truth().Replace(text, Bit) : text;
        var header = new FileHeader(new ReadOptions { Levels = levels });
        var grid = TextScanner.Scan(text, header);
        if (header.IsSpectrum)
        {
            throw new FormatException("This is a spectrum file, where a vector was expected.");
        }

        byte[] bits = BitStrings(grid) ?? Bits(grid, ValueList.Fields(TableFinder.Find(grid)), header.Options.Levels);
        CheckCount(bits.Length, header.Options.Shape);
        return BinaryVector.Wrap(bits);
    }

    /// <summary>
    /// Reads a list of real numbers, laid out in any of the ways of a vector file: the samples of a blurred signal, or
    /// a kernel. Times beside them must be evenly spaced, and an instrument's preamble is passed over.
    /// </summary>
    public static double[] LoadSamples(string path) => LoadSamples(path, columns: null);

    /// <summary>Reads one channel of a file that has several, such as an oscilloscope's.</summary>
    /// <param name="path">The file.</param>
    /// <param name="columns">
    /// Its heading, as "CH2"; or all columns in order, from time, position, value and skip: "time,skip,value".
    /// </param>
    /// <param name="variable">The sheet of a workbook, or the variable of a .mat or .npz file.</param>
    public static double[] LoadSamples(string path, string? columns, string? variable = null) =>
        InputFile.Load(path, bytes => SampleFile.Read(bytes, columns, variable).Values);

    /// <summary>
    /// Writes the bits as one line. A file that is there already is replaced in one step, never left half written.
    /// </summary>
    public static void Save(this BinaryVector x, string path)
    {
        ArgumentNullException.ThrowIfNull(x);
        AtomicFile.WriteText(path, output => output.WriteLine(x.ToString()));
    }

    internal static BinaryVector Decode(ArraySegment<byte> bytes, Levels? levels, string? variable = null) =>
        TableFile.Read(bytes, variable, source => Parse(source.Text, levels));

    [GeneratedRegex(@"\b(?:np\.)?(?:true|false)_?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Truth();

    private static void CheckCount(int count, Shape? stated)
    {
        string? complaint = count switch
        {
            < 2 => $"The length must be at least 2, not {count}.",
            > Limits.Length => $"The length {count} is past the limit of {Limits.Length} (2^24).",
            _ when stated is { IsImage: true } =>
                $"The header gives the size {stated}, but an image must be a picture file.",
            _ when count != (stated?.Length ?? count) =>
                $"The header gives the length {stated}, but there are {count} bits.",
            _ => null,
        };
        if (complaint is not null)
        {
            throw new FormatException(complaint);
        }
    }

    /// <summary>
    /// The bits of rows such as "10010110 00011101" below any titles, or null if the text has another form.
    /// </summary>
    private static byte[]? BitStrings(FieldGrid grid)
    {
        int first = grid.RowCount;
        while (
            first > 0 && grid[first - 1].ToArray().All(field => !grid.TextOf(field).ContainsAnyExcept('0', '1', ' '))
        )
        {
            first--;
        }

        // A 10 among single bits is a slip, and rows of numbers further up mean that these are the positions 10 and 11
        // of a table.
        var fields = Enumerable.Range(first, grid.RowCount - first).SelectMany(row => grid[row].ToArray());
        if (
            2 * fields.Count(field => field.Length > 1) < Math.Max(1, fields.Count())
            || Enumerable.Range(0, first).Any(row => grid[row].ToArray().All(field => field.Kind != FieldKind.Word))
        )
        {
            return null;
        }

        DamagedData.RefuseAbove(grid, first);
        return
        [
            .. fields
                .SelectMany(field => grid.TextOf(field).ToArray())
                .Where(c => c != ' ')
                .Select(c => (byte)(c - '0')),
        ];
    }

    private static byte[] Bits(FieldGrid grid, Field[] fields, Levels? levels)
    {
        double[] values = Array.ConvertAll(fields, field => grid.Real(field).Value);
        var used = levels is null || values.All(value => value is 0 or 1) ? Levels.Binary : levels;
        int wrong = Array.FindIndex(values, value => value != used.Zero && value != used.One);
        if (wrong >= 0)
        {
            string expected = levels is null
                ? "a bit, 0 or 1. For a signal of two other values, give its --levels."
                : "one of the two levels.";
            throw grid.Error(fields[wrong], $"'{Excerpt.Of(grid.TextOf(fields[wrong]))}' is not {expected}");
        }

        return Array.ConvertAll(values, value => (byte)(value == used.One ? 1 : 0));
    }
}
