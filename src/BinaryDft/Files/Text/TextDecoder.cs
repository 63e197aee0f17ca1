using System.Text;
using System.Text.Unicode;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// Turns bytes in any common encoding into plain text: one kind of line end, space, quote and minus sign.
/// </summary>
internal static class TextDecoder
{
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (BinaryFormatAdvice(bytes) is { } advice)
        {
            throw new FormatException(advice);
        }

        // The byte-order mark decodes to U+FEFF, which Normalize drops. Without one, UTF-16 shows by its zero bytes.
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        string text = encoding.GetString(bytes);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new FormatException(
                "This is a binary file of a kind that is not read. Save the numbers as text or CSV, "
                    + "as .npy or .xlsx, or as a MAT-file of version 5 ('-v7')."
            )
            : text;
    }

    public static string Normalize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        InputFile.RequireWithinLimit(text.Length);
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '~') && !text.AsSpan().ContainsAny('\r', '\f', '\x1A'))
        {
            return text;
        }

        var plain = new char[text.Length];
        int count = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i] switch
            {
                '\r' => i + 1 < text.Length && text[i + 1] == '\n' ? '\0' : '\n',
                '\u2028' or '\u2029' => '\n',
                '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\x1A' => '\0',
                '\f' or '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u3000' => ' ',
                '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
                '\u201C' or '\u201D' or '\u201E' => '"',
                '\u2148' or '\uF74E' => 'i', // Mathematica's imaginary unit
                (>= '\uFF01' and <= '\uFF5E') and var fullWidth => (char)(fullWidth - 0xFEE0),
                var other => other,
            };
            if (c != '\0')
            {
                plain[count++] = c;
            }
        }

        return new string(plain, 0, count);
    }

    private static bool IsOtherPicture(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("II*\0"u8)
        || bytes.StartsWith("MM\0*"u8)
        || bytes.StartsWith("GIF8"u8)
        || (bytes.StartsWith("P6\n"u8) && !Utf8.IsValid(bytes))
        || (bytes.StartsWith("RIFF"u8) && bytes[Math.Min(8, bytes.Length)..].StartsWith("WEBP"u8));

    private static string? BinaryFormatAdvice(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            _ when ImageFile.IsPicture(bytes) => "This is a picture, not a table of numbers.",
            _ when IsOtherPicture(bytes) => "This is a TIFF, GIF, WebP or PPM picture. Save it as PNG.",
            _ when bytes.StartsWith("MATLAB 7.3 MAT"u8) => "This is a MAT-file of version 7.3. Save it with '-v7'.",
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "This is an HDF5 file. Save the array as .npy, .mat or CSV.",
            [0x80, >= 2 and <= 5, ..] => "This is a pickle of Python objects. Save the array with numpy.save.",
            [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..] =>
                "This is a HEIC picture or a video. Save a picture as JPEG or PNG.",
            _ => null,
        };
}
