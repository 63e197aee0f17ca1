using System.Text;
using BinaryDft.Internal.Hosting;
using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>Small pictures as data URIs, which show in any page with no script and no network.</summary>
internal static class Pictures
{
    public const int BitsInRow = 64;
    private const int Cell = 20;
    private const int LongestSide = 600;

    /// <summary>A square for each bit, blue for a 1, in rows of <see cref="BitsInRow"/>.</summary>
    public static string Strip(ReadOnlySpan<byte> bits)
    {
        var width = Cell * Math.Min(bits.Length, BitsInRow);
        var height = Cell * (((bits.Length - 1) / BitsInRow) + 1);
        StringBuilder[] paths = [new(), new()];
        for (var i = 0; i < bits.Length; i++)
        {
            paths[bits[i]].Append(Invariant($"M{Cell * (i % BitsInRow)} {Cell * (i / BitsInRow)}h18v18h-18z"));
        }

        return Svg(
            width,
            height,
            $"<path fill='#808890' fill-opacity='0.28' d='{paths[0]}'/>"
                + $"<path fill='{Theme.Colour(Ink.Answer)}' d='{paths[1]}'/>"
        );
    }

    /// <summary>The same squares, each filled from the bottom by a share from 0 to 1.</summary>
    public static string Gauges(double[] shares)
    {
        string Boxes(Func<int, double> share) =>
            string.Concat(
                Enumerable
                    .Range(0, shares.Length)
                    .Select(i =>
                        Invariant(
                            $"M{Cell * (i % BitsInRow)} {(Cell * (i / BitsInRow)) + 18}h18v{-18 * share(i):0.#}h-18z"
                        )
                    )
            );

        return Svg(
            Cell * Math.Min(shares.Length, BitsInRow),
            Cell * (((shares.Length - 1) / BitsInRow) + 1),
            $"<path fill='#808890' fill-opacity='0.28' d='{Boxes(_ => 1)}'/>"
                + $"<path fill='{Theme.Colour(Ink.Answer)}' d='{Boxes(i => shares[i])}'/>"
        );
    }

    /// <summary>
    /// The sizes of a vector's known coefficients but 0, as bars along all the frequencies that there are.
    /// </summary>
    public static string Magnitudes(Spectrum data)
    {
        const int Width = 600;
        const int Height = 44;
        var frequencies = data.Shape.FullBand;
        var bars = Math.Min(frequencies, 100);
        var sizes = data
            .Coefficients.Where(c => !HostHook.IsMean(c))
            .GroupBy(c => (int)((c.Frequency.M - 1L) * bars / frequencies))
            .ToDictionary(bar => bar.Key, bar => bar.Max(c => c.Value.Magnitude));
        var largest = Math.Max(sizes.Values.DefaultIfEmpty().Max(), double.Epsilon);
        var shapes = Enumerable
            .Range(0, bars)
            .Select(bar =>
            {
                var isKnown = sizes.TryGetValue(bar, out var size);
                var height = 3 + (size / largest * (Height - 3));
                var colour = Theme.Colour(isKnown ? Ink.Data : Ink.Muted);
                return Invariant($"<rect x='{bar * Width / (double)bars:F1}' y='{Height - height:F1}' ")
                    + Invariant($"width='{0.8 * Width / bars:F1}' height='{height:F1}' fill='{colour}'/>");
            });
        return Svg(Width, Height, string.Concat(shapes));
    }

    /// <summary>The whole number of pixels that are averaged, each way, to keep a large picture small.</summary>
    public static int Shrink(Shape shape) => (Math.Max(shape.Rows, shape.Columns) + LongestSide - 1) / LongestSide;

    /// <summary>A grey picture of ink by row and column: 0 or less is white, and 1 or more is black.</summary>
    public static string Grey(Shape shape, Func<int, int, double> ink)
    {
        var step = Shrink(shape);
        var rows = (shape.Rows + step - 1) / step;
        var columns = (shape.Columns + step - 1) / step;
        var grey = new byte[rows * columns];
        for (var i = 0; i < grey.Length; i++)
        {
            var top = i / columns * step;
            var left = i % columns * step;
            var height = Math.Min(step, shape.Rows - top);
            var width = Math.Min(step, shape.Columns - left);
            var sum = 0.0;
            for (var k = 0; k < height * width; k++)
            {
                sum += ink(top + (k / width), left + (k % width));
            }

            grey[i] = (byte)Math.Round(255 * (1 - Math.Clamp(sum / (height * width), 0, 1)));
        }

        return "data:image/png;base64," + Convert.ToBase64String(HostHook.GreyPng(rows, columns, grey));
    }

    private static string Svg(int width, int height, string shapes)
    {
        var size = Invariant($"width='{width}' height='{height}' viewBox='0 0 {width} {height}'");
        var svg = $"<svg xmlns='http://www.w3.org/2000/svg' {size}>{shapes}</svg>";
        return "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
    }
}
