namespace BinaryDft.Tests;

/// <summary>A blur, applied by plain sums over a fine raster. It shares no code with the library's optics.</summary>
/// <param name="Weight">The picture of a point, at any scale of brightness.</param>
/// <param name="Reach">The distance, in pixels, past which it is dark.</param>
internal sealed record Lens(Func<double, double, double> Weight, double Reach)
{
    public static Lens Gaussian(double deviation) => new((x, y) => Bell(x, y, deviation), 4 * deviation);

    public static Lens Disc(double radius) => new((x, y) => double.Hypot(x, y) <= radius ? 1 : 0, radius);

    public static Lens Exponential(double scale) => new((x, y) => Math.Exp(-double.Hypot(x, y) / scale), 7 * scale);

    public static Lens Motion(double length, double degrees)
    {
        const double HalfThickness = 0.2;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
        bool IsOnPath(double x, double y) =>
            Math.Abs((x * cos) + (y * sin)) <= length / 2 && Math.Abs((y * cos) - (x * sin)) <= HalfThickness;
        return new((x, y) => IsOnPath(x, y) ? 1 : 0, (length / 2) + HalfThickness);
    }

    /// <summary>A mirror lens out of focus. The library has no such kind.</summary>
    public static Lens Ring(double radius) =>
        new((x, y) => double.Hypot(x, y) / radius is >= 0.45 and <= 1 ? 1 : 0, radius);

    /// <summary>A dirty lens, which scatters a fifth of the light. The library has no such kind.</summary>
    public static Lens Halo(double deviation) =>
        new((x, y) => (0.8 * Bell(x, y, deviation)) + (0.2 * Bell(x, y, 2.5 * deviation)), 7 * deviation);

    /// <summary>A hand that jerked during the exposure. The library has no such kind.</summary>
    public static Lens Ghost(double deviation) =>
        new(
            (x, y) =>
                (0.75 * Bell(x + (0.5 * deviation), y, deviation)) + (0.25 * Bell(x - (1.5 * deviation), y, deviation)),
            5 * deviation
        );

    /// <summary>The weight of each pixel about a point at the middle one's centre.</summary>
    public double[,] Kernel()
    {
        const int Looks = 9;
        var half = (int)(Reach + 0.5);
        var weights = new double[(2 * half) + 1, (2 * half) + 1];
        foreach (var (row, column, weight) in Taps(Looks))
        {
            int Pixel(int fine) => Math.Clamp((int)Math.Round((double)fine / Looks), -half, half) + half;
            weights[Pixel(row), Pixel(column)] += weight;
        }

        return weights;
    }

    /// <summary>The blurred ink at each pixel's centre, from <paramref name="fine"/> points along each pixel.</summary>
    public double[,] Blur(Func<double, double, bool> isInk, int rows, int columns, int fine)
    {
        var taps = Taps(fine);
        var border = taps.Max(tap => Math.Max(Math.Abs(tap.Row), Math.Abs(tap.Column)));
        var ink = new float[(rows * fine) + (2 * border), (columns * fine) + (2 * border)];
        for (var i = 0; i < ink.GetLength(0); i++)
        {
            for (var j = 0; j < ink.GetLength(1); j++)
            {
                ink[i, j] = isInk((double)(j - border) / fine, (double)(i - border) / fine) ? 1 : 0;
            }
        }

        var blurred = new double[rows, columns];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                foreach (var (row, column, weight) in taps)
                {
                    blurred[i, j] += weight * ink[(i * fine) + border - row, (j * fine) + border - column];
                }
            }
        }

        return blurred;
    }

    /// <summary>The same for ink that does not change down the picture.</summary>
    public double[] BlurStripes(Func<double, bool> isInk, int columns)
    {
        const int Fine = 8;
        var taps = Taps(Fine)
            .GroupBy(tap => tap.Column, (column, same) => (Column: column, Weight: same.Sum(tap => tap.Weight)))
            .ToArray();
        double At(int x) => taps.Sum(tap => isInk(x - ((double)tap.Column / Fine)) ? tap.Weight : 0);
        return [.. Enumerable.Range(0, columns).Select(At)];
    }

    private static double Bell(double x, double y, double deviation) =>
        Math.Exp(-((x * x) + (y * y)) / (2 * deviation * deviation)) / (deviation * deviation);

    private (int Row, int Column, double Weight)[] Taps(int fine)
    {
        // Each tap is the mean of a few looks, so that a disc's rim is not ragged.
        var looks = Math.Max(1, 8 / fine);
        var half = (int)((Reach * fine) + 0.5);
        var taps = new List<(int Row, int Column, double Weight)>();
        for (var row = -half; row <= half; row++)
        {
            for (var column = -half; column <= half; column++)
            {
                var weight = 0.0;
                for (var look = 0; look < looks * looks; look++)
                {
                    var x = column - 0.5 + (((look % looks) + 0.5) / looks);
                    var y = row - 0.5 + (((look / looks) + 0.5) / looks);
                    weight += Weight(x / fine, y / fine);
                }

                taps.Add((row, column, weight));
            }
        }

        var total = taps.Sum(tap => tap.Weight);
        return [.. taps.Where(tap => tap.Weight > 0).Select(tap => tap with { Weight = tap.Weight / total })];
    }
}
