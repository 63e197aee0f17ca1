using MathNet.Numerics.Distributions;

namespace BinaryDft.Tests;

/// <summary>A simulated photograph of stripes, with a line across them.</summary>
internal sealed record StripeShot(BinaryVector Truth, GreyImage Photo)
{
    private const int Rows = 16;

    /// <param name="bits">The stripes, whose first and last are dark.</param>
    /// <param name="pitch">The pixels in one of them.</param>
    /// <param name="lens">The blur.</param>
    /// <param name="camera">The light and the noise.</param>
    /// <param name="random">Draws the noise, and where the stripes fall between the pixels.</param>
    /// <param name="bend">Four times the share of their length by which perspective moves their middle.</param>
    /// <param name="margin">The blank cells on each side.</param>
    public static StripeShot Of(
        BinaryVector bits,
        double pitch,
        Lens lens,
        Camera camera,
        Random random,
        double bend = 0,
        int margin = 7
    )
    {
        var start = (margin * pitch) + random.NextDouble();
        bool IsInk(double x)
        {
            var share = (x - start) / (pitch * bits.Length);
            return share is >= 0 and < 1 && bits[(int)(bits.Length * (share + (bend * share * (1 - share))))] == 1;
        }

        var row = lens.BlurStripes(IsInk, (int)(pitch * (bits.Length + (2 * margin))));
        return new(bits, camera.Expose(Grids.Of(new Shape(Rows, row.Length), i => row[i % row.Length]), random));
    }

    public static BinaryVector RandomBits(int count, Random random) =>
        new(Enumerable.Range(0, count).Select(i => i == 0 || i == count - 1 ? 1 : random.Next(2)));

    public RestorationResult Restore(RestoreOptions known = null, RunOptions options = null) =>
        Photo.RestoreStripes(Truth.Length, (0, Rows / 2), (Photo.Shape.Columns - 1, Rows / 2), known, options);
}

/// <summary>A simulated photograph of a grid of cells, with its corners as someone would pick them.</summary>
internal sealed record GridShot(BinaryImage Truth, GreyImage Photo, (double X, double Y)[] Corners)
{
    /// <param name="cells">The grid.</param>
    /// <param name="pitch">The pixels along one cell.</param>
    /// <param name="lens">The blur.</param>
    /// <param name="camera">The light and the noise.</param>
    /// <param name="random">Draws the noise, the slant and the errors of the corners.</param>
    /// <param name="slant">The most by which the grid is turned, in radians. It is also foreshortened.</param>
    public static GridShot Of(BinaryImage cells, double pitch, Lens lens, Camera camera, Random random, double slant)
    {
        const int MarginCells = 4;
        const double CornerError = 0.3;
        double Within(double size) => size * ((2 * random.NextDouble()) - 1);
        var longer = Math.Max(cells.Rows, cells.Columns);
        var side = (int)(pitch * ((longer * (1 + slant)) + (2 * MarginCells)));
        var middle = (side / 2.0) + Within(0.5);
        var (sin, cos) = Math.SinCos(Within(slant));
        var tiltAcross = Within(slant / 2) / longer;
        var tiltDown = Within(slant / 2) / longer;
        bool IsInk(double x, double y)
        {
            var across = (((x - middle) * cos) + ((y - middle) * sin)) / pitch;
            var down = (((y - middle) * cos) - ((x - middle) * sin)) / pitch;
            var depth = 1 + (tiltAcross * across) + (tiltDown * down);
            var column = (int)Math.Floor((across / depth) + (cells.Columns / 2.0));
            var row = (int)Math.Floor((down / depth) + (cells.Rows / 2.0));
            return row >= 0 && row < cells.Rows && column >= 0 && column < cells.Columns && cells[row, column] == 1;
        }

        (double X, double Y) Corner(int right, int below)
        {
            var u = right * cells.Columns / 2.0;
            var v = below * cells.Rows / 2.0;
            var scale = pitch / (1 - (tiltAcross * u) - (tiltDown * v));
            var x = middle + (scale * ((u * cos) - (v * sin)));
            var y = middle + (scale * ((u * sin) + (v * cos)));
            return (x + Within(CornerError * pitch), y + Within(CornerError * pitch));
        }

        var photo = camera.Expose(lens.Blur(IsInk, side, side, fine: 3), random);
        return new(cells, photo, [Corner(-1, -1), Corner(1, -1), Corner(1, 1), Corner(-1, 1)]);
    }

    public RestorationResult Restore(RestoreOptions known = null, RunOptions options = null) =>
        Photo.RestoreGrid(Truth.Rows, Truth.Columns, Corners, known, options);
}

/// <summary>A simulated crop of a drawing whose strokes run over its edges.</summary>
internal sealed record PictureShot(BinaryImage Truth, GreyImage Photo)
{
    public static PictureShot Of(int rows, int columns, Lens lens, Camera camera, Random random)
    {
        var border = (int)lens.Reach + 2;
        var page = Strokes(rows + (2 * border), columns + (2 * border), random);
        var ink = lens.Blur((x, y) => page[(int)y + border, (int)x + border], rows, columns, fine: 1);
        return new(new BinaryImage(rows, columns, (i, j) => page[i + border, j + border]), camera.Expose(ink, random));
    }

    private static bool[,] Strokes(int rows, int columns, Random random)
    {
        const int PixelsPerStroke = 500;
        var page = new bool[rows, columns];
        for (var stroke = 0; stroke < 1 + (rows * columns / PixelsPerStroke); stroke++)
        {
            var x = columns * random.NextDouble();
            var y = rows * random.NextDouble();
            var heading = Math.Tau * random.NextDouble();
            var turn = Normal.Sample(random, 0, 0.04);
            var nib = double.Lerp(1.3, 2.2, random.NextDouble());
            for (var step = 0; step < 100; step++)
            {
                x += Math.Cos(heading + (step * turn)) / 2;
                y += Math.Sin(heading + (step * turn)) / 2;
                Dab(page, x, y, nib);
            }
        }

        return page;
    }

    private static void Dab(bool[,] page, double x, double y, double radius)
    {
        for (var i = Math.Max(0, (int)(y - radius)); i <= Math.Min(page.GetLength(0) - 1, y + radius); i++)
        {
            for (var j = Math.Max(0, (int)(x - radius)); j <= Math.Min(page.GetLength(1) - 1, x + radius); j++)
            {
                page[i, j] |= double.Hypot(i - y, j - x) < radius;
            }
        }
    }
}
