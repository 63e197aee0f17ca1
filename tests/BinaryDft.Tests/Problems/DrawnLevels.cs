namespace BinaryDft.Tests;

/// <summary>Seeded alphabets of 3 to 8 levels, and signals over them.</summary>
internal static class DrawnLevels
{
    /// <summary>Evenly spaced, on a common step, at any spacing, or with two levels close together.</summary>
    public static Levels Alphabet(Random random)
    {
        var count = random.Next(3, 9);
        var kind = random.Next(6);
        double Gap(int level) =>
            kind switch
            {
                0 => random.Next(1, 4),
                1 => random.Between(0.5, 2),
                2 when level == 1 => random.LogBetween(0.01, 0.3),
                _ => 1,
            };

        var value = (double)random.Next(-3, 2);
        return Levels.Of(Enumerable.Range(0, count).Select(level => value += Gap(level)));
    }

    /// <summary>Independent samples, with equal shares of the levels or with very unequal ones.</summary>
    public static LevelSignal Independent(Levels levels, Shape shape, Random random)
    {
        var isEven = random.Next(2) == 0;
        int[] urn =
        [
            .. Enumerable
                .Range(0, levels.Count)
                .SelectMany(level => Enumerable.Repeat(level, isEven ? 1 : (int)random.LogBetween(1, 40))),
        ];
        return LevelSignal.OfNumbers(shape, levels, _ => urn[random.Next(urn.Length)]);
    }

    /// <summary>Runs of one level.</summary>
    public static LevelSignal Steps(Levels levels, Shape shape, Random random)
    {
        var change = random.Between(0.03, 0.3);
        var level = random.Next(levels.Count);
        return LevelSignal.OfNumbers(shape, levels, _ =>
            level = random.NextDouble() < change ? random.Next(levels.Count) : level
        );
    }

    /// <summary>A short word repeated, with about two samples changed.</summary>
    public static LevelSignal Periodic(Levels levels, Shape shape, Random random)
    {
        int[] word = [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => random.Next(levels.Count))];
        return LevelSignal.OfNumbers(shape, levels, n =>
            random.Next(shape.Length) < 2 ? random.Next(levels.Count) : word[n % word.Length]
        );
    }

    /// <summary>Overlapping ellipses of any level, on a ground of the lowest.</summary>
    public static LevelSignal Ellipses(Levels levels, Shape shape, Random random)
    {
        var ellipses = Enumerable
            .Range(0, random.Next(3, 7))
            .Select(_ => (Holds: Drawn.Ellipse(shape.Rows, shape.Columns, random), Level: random.Next(1, levels.Count)))
            .ToList();
        return LevelSignal.OfNumbers(shape, levels, n =>
            ellipses.Find(ellipse => ellipse.Holds(n / shape.Columns, n % shape.Columns)).Level
        );
    }
}
