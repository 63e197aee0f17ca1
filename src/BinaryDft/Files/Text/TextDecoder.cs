using System.Text;
using System.Text.Unicode;

namespace BinaryDft;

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
            _ => bytes is [0xEF, 0xBB, 0xBF, ..] || Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        string text = encoding.GetString(bytes);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new FormatException("This is a binary file, not text. Save the numbers as text or CSV.")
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

    private static string? BinaryFormatAdvice(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "This is a workbook or a zip archive, not text. Save the sheet as CSV.",
            [0x1F, 0x8B, ..] => "This file is compressed. Unpack it first.",
            [0x93, (byte)'N', (byte)'U', (byte)'M', ..] =>
                "This is a binary NumPy file. Write the array with numpy.savetxt.",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "This is a PNG picture, not a table of numbers.",
            [0xFF, 0xD8, 0xFF, ..] => "This is a JPEG picture. Pictures are read as PNG, PBM or PGM.",
            _ when bytes.StartsWith("MATLAB 5.0 MAT"u8) || bytes.StartsWith("MATLAB 7.3 MAT"u8) =>
                "This is a binary MAT-file. Write the array with writematrix.",
            _ => null,
        };
}
