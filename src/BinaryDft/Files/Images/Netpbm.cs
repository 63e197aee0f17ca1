using System.Buffers.Text;
using System.Text;
using static System.FormattableString;

namespace BinaryDft.Internal.Files.Images;

/// <summary>
/// PBM and PGM pictures, plain (P1, P2) and raw (P4, P5), which the PNG library does not cover. In a PBM 1 is black; in
/// a PGM 0 is.
/// </summary>
internal static class Netpbm
{
    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'1' or (byte)'2' or (byte)'4' or (byte)'5', var next, ..]
        && (IsSpace(next) || next == '#');

    public static GreyImage Decode(ReadOnlySpan<byte> file, Func<int, int, Shape> checkedShape)
    {
        var kind = (char)file[1];
        var rest = file[2..];
        var columns = NextNumber(ref rest);
        var shape = checkedShape(NextNumber(ref rest), columns);
        var white = kind is '1' or '4' ? 1 : NextNumber(ref rest);
        if (white is < 1 or > ushort.MaxValue)
        {
            throw Broken("its white is not from 1 to 65535");
        }

        var sampleBits = white > byte.MaxValue ? 16 : 8;
        var brightness = kind switch
        {
            '1' or '2' => Plain(rest, shape, bits: kind == '1'),
            '4' => Raw(rest, shape, depth: 1),
            _ => Raw(rest, shape, sampleBits),
        };
        return brightness.Max() <= white
            ? Raster.ToImage(shape, white, i => brightness[i])
            : throw Broken("a pixel is brighter than its white");
    }

    public static byte[] EncodeBits(Shape shape, Func<int, bool> isBlack)
    {
        var rowBytes = (shape.Columns + 7) / 8;
        var raster = new byte[rowBytes * shape.Rows];
        for (var i = 0; i < shape.Length; i++)
        {
            var (row, column) = Math.DivRem(i, shape.Columns);
            raster[(row * rowBytes) + (column / 8)] |= (byte)(isBlack(i) ? 0x80 >> (column % 8) : 0);
        }

        return [.. Encoding.ASCII.GetBytes(Invariant($"P4\n{shape.Columns} {shape.Rows}\n")), .. raster];
    }

    public static byte[] EncodeGrey(Shape shape, IEnumerable<int> brightness) =>
        [
            .. Encoding.ASCII.GetBytes(Invariant($"P5\n{shape.Columns} {shape.Rows}\n{ushort.MaxValue}\n")),
            .. brightness.SelectMany(value => new[] { (byte)(value >> 8), (byte)value }),
        ];

    private static FormatException Broken(string reason) => new($"The PBM or PGM picture is broken: {reason}.");

    private static bool IsSpace(byte next) => next is (byte)' ' or (>= 9 and <= 13);

    private static int[] Plain(ReadOnlySpan<byte> rest, Shape shape, bool bits)
    {
        var brightness = rest.Length >= shape.Length ? new int[shape.Length] : throw Broken("it is cut short");
        for (var i = 0; i < brightness.Length; i++)
        {
            // The bits of a plain PBM need no space between them.
            brightness[i] = bits ? 1 - NextNumber(ref rest, mostDigits: 1) : NextNumber(ref rest);
            if (brightness[i] < 0)
            {
                throw Broken("a pixel is neither 0 nor 1");
            }
        }

        return Significant(rest).IsEmpty ? brightness : throw Broken($"it holds more pixels than its size, {shape}");
    }

    private static int[] Raw(ReadOnlySpan<byte> rest, Shape shape, int depth)
    {
        var rowBytes = ((shape.Columns * depth) + 7) / 8;
        var size = rowBytes * shape.Rows;

        // One white-space character ends the header; a file written in Windows' text mode has two.
        var start = rest.StartsWith("\r\n"u8) && rest.Length == size + 2 ? 2 : 1;
        if (rest.Length < start + size || !IsSpace(rest[0]) || !Significant(rest[(start + size)..]).IsEmpty)
        {
            throw Broken($"its data are not those of one picture of size {shape}");
        }

        var brightness = new int[shape.Length];
        for (var i = 0; i < brightness.Length; i++)
        {
            var (row, column) = Math.DivRem(i, shape.Columns);
            var at = start + (row * rowBytes) + (column * depth / 8);
            brightness[i] = depth switch
            {
                1 => (~rest[at] >> (7 - (column % 8))) & 1,
                8 => rest[at],
                _ => (rest[at] << 8) | rest[at + 1],
            };
        }

        return brightness;
    }

    private static int NextNumber(ref ReadOnlySpan<byte> rest, int mostDigits = 20)
    {
        rest = Significant(rest);
        if (!Utf8Parser.TryParse(rest[..Math.Min(rest.Length, mostDigits)], out ulong number, out var length))
        {
            throw Broken(rest.IsEmpty ? "it is cut short" : "a number in it cannot be read");
        }

        rest = rest[length..];
        return (int)Math.Min(number, int.MaxValue);
    }

    /// <summary>The text from its first character that is neither white space nor in a comment.</summary>
    private static ReadOnlySpan<byte> Significant(ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty && (IsSpace(text[0]) || text[0] == '#'))
        {
            var skipped = text[0] == '#' ? text.IndexOfAny("\r\n"u8) : 1;
            text = skipped < 0 ? [] : text[skipped..];
        }

        return text;
    }
}
