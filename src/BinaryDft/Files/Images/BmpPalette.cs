namespace BinaryDft.Internal.Files.Images;

/// <summary>
/// The pixels of a BMP picture with a palette, plain or run-length coded. The decoder of the other kinds knows no run
/// lengths, and loses the last colours of an OS/2 palette.
/// </summary>
internal static class BmpPalette
{
    // What a run of length 0 means, by its second byte. Any other value counts pixels that follow as they stand.
    private const int EndOfRow = 0;
    private const int EndOfPicture = 1;
    private const int Jump = 2;

    /// <summary>The brightness, from 0 to 255, of each colour. A colour is blue, green, red and any padding.</summary>
    public static double[] Brightnesses(ArraySegment<byte> palette, int bytesOfAColour) =>
        [
            .. palette
                .Chunk(bytesOfAColour)
                .Where(colour => colour.Length == bytesOfAColour)
                .Take(byte.MaxValue + 1)
                .Select(c => byte.MaxValue * Raster.OnWhite(c[2], c[1], c[0], byte.MaxValue, byte.MaxValue)),
        ];

    /// <summary>The number of each pixel's colour, in the order of the file.</summary>
    public static byte[] Plain(ReadOnlySpan<byte> data, Shape shape, int depth, int rowBytes)
    {
        var colours = new byte[shape.Length];
        for (int i = 0; i < colours.Length; i++)
        {
            var (row, column) = Math.DivRem(i, shape.Columns);
            colours[i] = Pixel(data[(row * rowBytes)..], column, depth);
        }

        return colours;
    }

    /// <summary>As <see cref="Plain"/>. Pixels that the runs leave out have the first colour.</summary>
    public static byte[] Runs(ReadOnlySpan<byte> data, Shape shape, int depth)
    {
        var colours = new byte[shape.Length];
        long row = 0;
        long column = 0;

        // Some writers fill each row up to a whole word.
        void Put(byte colour)
        {
            if (row < shape.Rows && column < shape.Columns)
            {
                colours[(row * shape.Columns) + column] = colour;
            }

            column++;
        }

        while (row < shape.Rows)
        {
            var code = Take(ref data, 2);
            switch (code)
            {
                case [0, EndOfPicture]:
                    return colours;
                case [0, EndOfRow]:
                    row++;
                    column = 0;
                    break;
                case [0, Jump]:
                    var by = Take(ref data, 2);
                    column += by[0];
                    row += by[1];
                    break;
                case [0, var count]:
                    var pixels = Take(ref data, ((count * depth) + 15) / 16 * 2);
                    for (int i = 0; i < count; i++)
                    {
                        Put(Pixel(pixels, i, depth));
                    }

                    break;
                default:
                    for (int i = 0; i < code[0] && column < shape.Columns; i++)
                    {
                        Put(Pixel(code[1..], i % (8 / depth), depth));
                    }

                    break;
            }
        }

        return colours;
    }

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> data, int count)
    {
        var taken = data.Length >= count ? data[..count] : throw Bmp.Broken("it is cut short");
        data = data[count..];
        return taken;
    }

    // The leftmost pixel of a byte is in its highest bits.
    private static byte Pixel(ReadOnlySpan<byte> pixels, int index, int depth)
    {
        var (place, bitsBefore) = Math.DivRem(index * depth, 8);
        return (byte)((pixels[place] >> (8 - depth - bitsBefore)) & ((1 << depth) - 1));
    }
}
