using Xunit.Abstractions;

namespace BinaryDft.Tests;

/// <summary>
/// Judges verdicts against the planted vector, on problems near the edge of solvability. A slice runs by default;
/// BINARYDFT_CALIBRATION=10000 runs that many.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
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

    [Fact]
    public void ConfidentVerdictsOnVectorsAreRight() => Calibrate(Vector, leastLikely: 0.3);

    [Fact]
    public void ConfidentVerdictsOnImagesAreRight() => Calibrate(Image, leastLikely: 0.1);

    private void Calibrate(Func<int, (BinaryVector Hidden, Spectrum Data)> problem, double leastLikely)
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("BINARYDFT_CALIBRATION") ?? "240", null);
        var options = new RunOptions { Budget = 30_000_000, TimeLimit = TimeSpan.FromMinutes(10) };
        var outcomes = Enumerable
            .Range(0, count)
            .AsParallel()
            .Select(seed =>
            {
                var (hidden, data) = problem(seed);
                var result = data.Invert(options with { Seed = seed });
                return (Seed: seed, result.Status, Right: result.Vector == hidden);
            })
            .ToList();

        foreach (var group in outcomes.GroupBy(o => o.Status).OrderByDescending(g => g.Key))
        {
            var wrong = group.Where(o => !o.Right).Select(o => o.Seed).Order().ToList();
            output.WriteLine(
                $"{group.Key}: {group.Count()}, of which {wrong.Count} not the planted vector (seeds {string.Join(' ', wrong.Take(8))})"
            );
        }

        var likely = outcomes.Where(o => o.Status == Status.Likely).ToList();
        Assert.DoesNotContain(outcomes, o =>
            (o.Status == Status.Unique && !o.Right) || o.Status == Status.Inconsistent
        );
        Assert.InRange(likely.Count, leastLikely * count, count);
        Assert.InRange(likely.Count(o => !o.Right), 0, likely.Count / 1000);

        // Or the problems were not near the edge at all.
        Assert.InRange(outcomes.Count(o => o.Status == Status.Ambiguous && !o.Right), count / 50, count);
    }

    /// <summary>
    /// A uniform or pulse vector, with rounding or noise set so that about 10^target chance fits are expected.
    /// </summary>
    private static (BinaryVector Hidden, Spectrum Data) Vector(int seed)
    {
        var random = new Random(Seeds.Derive(1, seed));
        var n = Lengths[seed % Lengths.Length];
        var omega = new Omega(n, random.Next(3) == 0 ? random.Next(3, n - 2) : n / 2);
        var mostPulses = Math.Min(n / 6, Math.Min(omega.Popcount, n - omega.Popcount));
        var x = random.Next(3) == 0 ? omega.SamplePulses(random.Next(1, mostPulses + 1), seed) : omega.Sample(seed);
        var target = 2 - (random.NextDouble() * (7 + (n / 10.0)));
        if (random.Next(2) == 0)
        {
            var digits = random.Next(1, n > 110 ? 4 : 7);
            var bands = Enumerable.Range(1, n / 2).Select(band => x.Spectrum(band).Rounded(digits));
            return (
                x,
                bands.FirstOrDefault(data => data.Log10ChanceFits() < target) ?? x.Spectrum(n / 2).Rounded(digits)
            );
        }

        return (x, Noisy(x.Spectrum(random.Next(Math.Max(1, n / 16), n / 3)), target, seed));
    }

    /// <summary>
    /// A small uniform image, of any shape, under noise or under a blur that drowns its high frequencies.
    /// </summary>
    private static (BinaryVector Hidden, Spectrum Data) Image(int seed)
    {
        var random = new Random(Seeds.Derive(2, seed));
        var image = Pictures.Uniform(random.Next(5, 17), random.Next(5, 17), seed);
        var target = 2 - (random.NextDouble() * (7 + (image.Shape.Length / 6.0)));
        if (random.Next(2) == 0)
        {
            return (
                image.Bits,
                Noisy(image.Spectrum(random.Next((image.Shape.FullBand + 1) / 2, image.Shape.FullBand)), target, seed)
            );
        }

        var blur = Blur.Gaussian(0.7 + (1.3 * random.NextDouble()));
        var seen = Enumerable
            .Range(0, 60)
            .Select(step => 0.1 * Math.Pow(0.7, step))
            .Select(sigma => blur.Spectrum(blur.Apply(image, sigma, seed), sigma));
        return (image.Bits, seen.First(data => data.Log10ChanceFits() < target));
    }

    private static Spectrum Noisy(Spectrum exact, double target, int seed)
    {
        var noises = Enumerable.Range(0, 160).Select(step => 3 * Math.Pow(0.9, step));
        return exact.Noisy(
            noises.FirstOrDefault(sigma => exact.WithNoise(sigma).Log10ChanceFits() < target, 1e-8),
            seed
        );
    }
}
