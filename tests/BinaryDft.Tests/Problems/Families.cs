using MathNet.Numerics.Distributions;

namespace BinaryDft.Tests;

/// <summary>Kinds of seeded problem near the edge of solvability, where a verdict is hardest to get right.</summary>
internal static class Families
{
    /// <summary>Pictures of single-pixel detail reach their edge under a blur that is this much sharper.</summary>
    private const double FineDetail = 1.25;

    private static readonly int[] Lengths =
    [
        17,
        20,
        24,
        29,
        31,
        35,
        36,
        41,
        45,
        48,
        48,
        53,
        60,
        60,
        64,
        77,
        90,
        105,
        105,
        121,
        128,
        150,
        199,
        200,
    ];

    /// <summary>The problem of each seed, by the family's name.</summary>
    public static Dictionary<string, Func<int, Planted>> All { get; } =
        new()
        {
            ["vectors"] = Vector,
            ["small images"] = Image,
            ["pictures"] = Seeded(3, random => Blurred(Drawn.Blobs, random)),
            ["text"] = Seeded(4, random => Blurred(Drawn.Text, random)),
            ["codes"] = Seeded(5, random => Blurred(Code, random)),
            ["textures"] = Seeded(6, random => Blurred(Drawn.Texture, random, FineDetail)),
            ["dither"] = Seeded(7, random => Blurred(Drawn.Dither, random, FineDetail)),
            ["Markov"] = Seeded(8, random => Coarse(Drawn.Markov(Length(random), random), random)),
            ["periodic"] = Seeded(9, random => Coarse(Drawn.Periodic(Length(random), random), random)),
            ["scattered"] = Seeded(10, Scattered),
            ["noisy popcount"] = Seeded(11, NoisyPopcount),
            ["tolerance"] = Seeded(12, Tolerated),
            ["small budget"] = Seeded(13, Hurried),
        };

    private static Func<int, Planted> Seeded(int family, Func<Random, Planted> make) =>
        seed => make(new Random(Seeds.Derive(family, seed)));

    /// <summary>
    /// A uniform or pulse vector, with rounding or noise set so that about 10^target chance fits are expected.
    /// </summary>
    private static Planted Vector(int seed)
    {
        var random = new Random(Seeds.Derive(1, seed));
        var n = Lengths[seed % Lengths.Length];
        var omega = new Omega(n, random.Next(3) == 0 ? random.Next(3, n - 2) : n / 2);
        var mostPulses = Math.Min(n / 6, Math.Min(omega.Popcount, n - omega.Popcount));
        var x = random.Next(3) == 0 ? omega.SamplePulses(random.Next(1, mostPulses + 1), seed) : omega.Sample(seed);
        var target = Target(n, random);
        if (random.Next(2) == 0)
        {
            return new(x, Rounded(x, random.Next(1, n > 110 ? 4 : 7), target));
        }

        return new(x, Noisy(x.Spectrum(random.Next(Math.Max(1, n / 16), n / 3)), target, seed));
    }

    /// <summary>
    /// A small uniform image, of any shape, under noise or under a blur that drowns its high frequencies.
    /// </summary>
    private static Planted Image(int seed)
    {
        var random = new Random(Seeds.Derive(2, seed));
        var image = Pictures.Uniform(random.Next(5, 17), random.Next(5, 17), seed);
        var target = 2 - (random.NextDouble() * (7 + (image.Shape.Length / 6.0)));
        if (random.Next(2) == 0)
        {
            var band = random.Next((image.Shape.FullBand + 1) / 2, image.Shape.FullBand);
            return new(image.Bits, Noisy(image.Spectrum(band), target, seed));
        }

        var blur = Blur.Gaussian(0.7 + (1.3 * random.NextDouble()));
        var noises = Enumerable.Range(0, 60).Select(step => 0.1 * Math.Pow(0.7, step));
        var seen = noises.Select(sigma => blur.Spectrum(blur.Apply(image, sigma, seed), sigma));
        return new(image.Bits, seen.First(data => data.Log10ChanceFits() < target));
    }

    /// <summary>
    /// A picture of 24 to 100 pixels a side, the smaller ones more often, under a Gaussian blur and noise.
    /// </summary>
    private static Planted Blurred(Func<int, int, Random, BinaryImage> draw, Random random, double sharpness = 1)
    {
        var side = (int)(24 * Math.Pow(101 / 24.0, Math.Pow(random.NextDouble(), 3)));
        var image = draw(side, Math.Clamp(side + random.Next(-6, 7), 24, 100), random);
        var width = random.Between(0.7, 2.5) / sharpness;

        // A wider blur bears less noise: this keeps a good share of every width on each side of the edge.
        var noise = random.LogBetween(0.02, 1.5) / (sharpness * sharpness) * Math.Exp(-3 * width);
        var blur = Blur.Gaussian(width);
        return new(image.Bits, blur.Spectrum(blur.Apply(image, noise, random.Next()), noise), Budget: 100_000_000);
    }

    private static BinaryImage Code(int side, int unused, Random random)
    {
        var pixels = random.Next(1, 5);
        return Pictures.Code(side, (side - 4) / pixels, pixels, random.Next());
    }

    /// <summary>A low band, rounded to a few digits or under noise.</summary>
    private static Planted Coarse(BinaryVector x, Random random)
    {
        var target = Target(x.Length, random);
        return random.Next(3) == 0
            ? new(x, Rounded(x, random.Next(1, 4), target))
            : new(x, Noisy(x.Spectrum(LowBand(x, random)), target, random.Next()));
    }

    private static Planted Scattered(Random random)
    {
        var x = AnyVector(random.Next(40, 130), random);
        int[] frequencies = [.. Enumerable.Range(1, x.Length / 2)];
        random.Shuffle(frequencies);
        var chosen = frequencies.Take((int)(frequencies.Length * random.Between(0.2, 0.7))).Append(0);
        var exact = x.Spectrum(chosen.Select(m => (Frequency)m));
        return new(x, Noisy(exact, Target(x.Length, random), random.Next()));
    }

    /// <summary>Noise on coefficient 0 too, and every value printed to two or three digits.</summary>
    private static Planted NoisyPopcount(Random random)
    {
        var x = AnyVector(Length(random), random);
        var digits = random.Next(2, 4);
        var data = Noisy(x.Spectrum(LowBand(x, random)), Target(x.Length, random), random.Next()).Rounded(digits);
        var sigma = data.Coefficients[1].Noise * random.LogBetween(1, 10);
        var (value, bound) = Digits.Round(x.Popcount + (sigma * Normal.Sample(random, 0, 1)), digits);
        var count = new Coefficient(0, value) { Noise = sigma, RealBound = bound };
        return new(x, new Spectrum(x.Length, data.Coefficients.Skip(1).Append(count), Convention.Paper));
    }

    /// <summary>Noisy values under the paper's test, with an ε that the planted vector passes.</summary>
    private static Planted Tolerated(Random random)
    {
        var x = AnyVector(Length(random), random);
        var data = Noisy(x.Spectrum(LowBand(x, random)), Target(x.Length, random), random.Next());
        var norm = random.GetItems([1, 2, 2, double.PositiveInfinity], 1)[0];
        return new(x, data.WithTolerance(x.Chi(data, norm) * random.Between(1.01, 1.5), norm));
    }

    /// <summary>A search that is cut short, so that it hands over the first fit that it meets.</summary>
    private static Planted Hurried(Random random)
    {
        var problem = random.Next(3) > 0 ? Scattered(random) : Coarse(AnyVector(Length(random), random), random);
        return problem with { Budget = (long)random.LogBetween(3e5, 1e7) };
    }

    private static BinaryVector AnyVector(int length, Random random) =>
        random.Next(4) switch
        {
            0 => Drawn.Periodic(length, random),
            1 => new Omega(length, length / 2).Sample(random.Next()),
            _ => Drawn.Markov(length, random),
        };

    private static int Length(Random random) => (int)random.LogBetween(24, 300);

    private static int LowBand(BinaryVector x, Random random) => random.Next(x.Length / 10, 2 * x.Length / 5);

    /// <summary>log₁₀ of the chance fits to aim for.</summary>
    private static double Target(int length, Random random) => 2 - (random.NextDouble() * (7 + (length / 10.0)));

    private static Spectrum Rounded(BinaryVector x, int digits, double target)
    {
        var bands = Enumerable.Range(1, x.Length / 2).Select(band => x.Spectrum(band).Rounded(digits));
        return bands.FirstOrDefault(data => data.Log10ChanceFits() < target)
            ?? x.Spectrum(x.Length / 2).Rounded(digits);
    }

    private static Spectrum Noisy(Spectrum exact, double target, int seed)
    {
        var noises = Enumerable.Range(0, 160).Select(step => 3 * Math.Pow(0.9, step));
        var sigma = noises.FirstOrDefault(sigma => exact.WithNoise(sigma).Log10ChanceFits() < target, 1e-8);
        return exact.Noisy(sigma, seed);
    }
}
