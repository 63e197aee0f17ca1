namespace BinaryDft.Tests;

/// <summary>Kinds of seeded problem of 3 to 8 levels, near the edge of solvability.</summary>
internal static class LevelFamilies
{
    private static readonly int[] Lengths =
    [
        7,
        9,
        11,
        12,
        13,
        17,
        23,
        24,
        29,
        31,
        36,
        41,
        45,
        53,
        60,
        64,
        77,
        101,
        128,
        199,
    ];

    /// <summary>The problem of each seed, by the family's name.</summary>
    public static Dictionary<string, Func<int, Planted>> All { get; } =
        new()
        {
            ["levels: vectors"] = Seeded(21, DrawnLevels.Independent, Length),
            ["levels: steps"] = Seeded(22, DrawnLevels.Steps, Length),
            ["levels: periodic"] = Seeded(23, DrawnLevels.Periodic, Length),
            ["levels: small images"] = Seeded(24, DrawnLevels.Independent, random => Size(3, 8, random)),
            ["levels: pictures"] = Seeded(25, DrawnLevels.Ellipses, random => Size(12, 28, random)),
        };

    private static Shape Length(Random random) => random.GetItems(Lengths, 1)[0];

    private static Shape Size(int least, int most, Random random) =>
        new(random.Next(least, most), random.Next(least, most));

    private static Func<int, Planted> Seeded(
        int family,
        Func<Levels, Shape, Random, LevelSignal> draw,
        Func<Random, Shape> shape
    ) =>
        seed =>
        {
            var random = Seeds.Stream(seed, family);
            var x = draw(DrawnLevels.Alphabet(random), shape(random), random);
            return new Planted(x, random.Next(4) == 0 ? Blurred(x, random) : NearTheBound(x, random));
        };

    private static Spectrum Blurred(LevelSignal x, Random random)
    {
        var blur = Blur.Gaussian(random.Between(0.6, x.Shape.IsImage ? 1.3 : 1.8));
        var noise = random.LogBetween(1e-4, 0.03) * x.Levels.Step * x.Levels.Alphabet.Gap;
        var samples = blur.Apply(x, noise, random.Next());
        return x.Shape.IsImage
            ? blur.Spectrum(new GreyImage(x.Shape.Rows, x.Shape.Columns, samples), noise, x.Levels)
            : blur.Spectrum(samples, noise, x.Levels);
    }

    /// <summary>
    /// A band that is rounded or noisy, and holds from 0.8 to 2.2 times the information of the signal.
    /// </summary>
    private static Spectrum NearTheBound(LevelSignal x, Random random)
    {
        var band = Math.Max(1, (int)(x.Shape.FullBand * random.Between(0.25, 0.95)));
        var exact = x.Spectrum(band);
        var prior = exact.Problem.Prior;
        var natsOfPart = random.Between(0.8, 2.2) * prior.LogCount / exact.Problem.Dimensions;
        var sigma = x.Levels.Step * Math.Sqrt(prior.PartVariance) * Math.Exp(-natsOfPart);
        var digits = Math.Clamp((int)Math.Round((natsOfPart / Math.Log(10)) + 0.7), 1, 15);
        var data = random.Next(3) == 0 ? exact.Rounded(digits) : exact.Noisy(sigma, random.Next());
        return random.Next(6) == 0 ? data.Where(c => c.Frequency != default) : data;
    }
}
