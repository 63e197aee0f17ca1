namespace BinaryDft.Tests;

/// <summary>Seeded signals that look nothing like coin flips.</summary>
internal static class Drawn
{
    /// <summary>Letters of 5 rows and 3 columns, row by row.</summary>
    private static readonly string[] Letters =
    [
        "010101111101101",
        "110101110101110",
        "011100100100011",
        "111100110100111",
        "101101111101101",
        "111010010010111",
        "100100100100111",
        "111101101101111",
        "011100010001110",
        "111010010010010",
        "101101010101101",
        "000000000000000",
    ];

    private static readonly int[,] Bayer =
    {
        { 0, 8, 2, 10 },
        { 12, 4, 14, 6 },
        { 3, 11, 1, 9 },
        { 15, 7, 13, 5 },
    };

    public static double Between(this Random random, double least, double most) =>
        least + ((most - least) * random.NextDouble());

    public static double LogBetween(this Random random, double least, double most) =>
        Math.Exp(random.Between(Math.Log(least), Math.Log(most)));

    /// <summary>Each bit differs from the last with one probability: long runs, or near alternation.</summary>
    public static BinaryVector Markov(int length, Random random)
    {
        var change = random.Next(2) == 0 ? random.Between(0.05, 0.3) : random.Between(0.7, 0.95);
        var bit = random.Next(2);
        return new(Enumerable.Range(0, length).Select(_ => bit ^= random.NextDouble() < change ? 1 : 0));
    }

    /// <summary>A word repeated, with up to three bits changed. Half the time its repeats fill the length.</summary>
    public static BinaryVector Periodic(int length, Random random)
    {
        var period = (int)random.LogBetween(2, Math.Min(40, length / 2));
        length -= random.Next(2) * (length % period);
        var word = new Omega(period, random.Next(1, period)).Sample(random.Next());
        var defects = Enumerable.Range(0, Math.Max(0, random.Next(-2, 4))).Select(_ => random.Next(length));
        return new BinaryVector(Enumerable.Range(0, length).Select(n => word[n % period])).Flip(defects);
    }

    /// <summary>Overlapping ellipses of ink and of paper.</summary>
    public static BinaryImage Blobs(int rows, int columns, Random random)
    {
        var blobs = Enumerable.Range(0, random.Next(2, 9)).Select(_ => Ellipse(rows, columns, random)).ToList();
        return new(rows, columns, (i, j) => blobs.Count(inside => inside(i, j)) % 2 == 1);
    }

    public static BinaryImage Text(int rows, int columns, Random random)
    {
        var scale = random.Next(1, 4);
        var text = Enumerable.Range(0, rows * columns).Select(_ => Letters[random.Next(Letters.Length)]).ToArray();
        bool Ink(int row, int column)
        {
            var (line, down) = Math.DivRem(row / scale, 7);
            var (place, across) = Math.DivRem(column / scale, 4);
            return down < 5 && across < 3 && text[(line * columns) + place][(down * 3) + across] == '1';
        }

        return new(rows, columns, Ink);
    }

    /// <summary>A small tile repeated inside an ellipse, on blank paper or on another tile.</summary>
    public static BinaryImage Texture(int rows, int columns, Random random)
    {
        var inside = Ellipse(rows, columns, random);
        var figure = Tile(random);
        var ground = random.Next(3) == 0 ? Tile(random) : (_, _) => false;
        return new(rows, columns, (i, j) => inside(i, j) ? figure(i, j) : ground(i, j));
    }

    /// <summary>A few slow waves of grey, printed by an ordered dither of side 2 or 4.</summary>
    public static BinaryImage Dither(int rows, int columns, Random random)
    {
        var side = 2 * random.Next(1, 3);
        var contrast = random.Between(0.05, 0.3);
        var waves = Enumerable.Range(0, 3).Select(_ => (random.Next(3), random.Next(-2, 3), random.Between(0, 2)));
        (int Down, int Across, double Phase)[] fixedWaves = [.. waves];
        double Grey(double i, double j) =>
            0.5 + (contrast * fixedWaves.Sum(w => double.CosPi((2 * w.Down * i) + (2 * w.Across * j) + w.Phase)));
        double Threshold(int i, int j) => (Bayer[i % side, j % side] + (8.0 / (side * side))) / 16;
        return new(rows, columns, (i, j) => Grey((double)i / rows, (double)j / columns) > Threshold(i, j));
    }

    public static Func<int, int, bool> Ellipse(int rows, int columns, Random random)
    {
        var row = rows * random.Between(0.3, 0.7);
        var column = columns * random.Between(0.3, 0.7);
        var height = rows * random.Between(0.12, 0.42);
        var width = columns * random.Between(0.12, 0.42);
        return (i, j) => double.Hypot((i - row) / height, (j - column) / width) < 1;
    }

    private static Func<int, int, bool> Tile(Random random)
    {
        var (rows, columns) = random.GetItems([(1, 2), (2, 1), (2, 2), (2, 2), (1, 3), (3, 3), (2, 4)], 1)[0];
        var tile = new Omega(rows * columns, rows * columns / 2).Sample(random.Next());
        return (i, j) => tile[(i % rows * columns) + (j % columns)] == 1;
    }
}
