namespace BinaryDft.Tests;

/// <summary>A restoration beside the truth.</summary>
/// <param name="Flaw">What the capture has that the library does not model, or "none".</param>
/// <param name="Truth">The true bits.</param>
/// <param name="Result">What came back.</param>
internal sealed record Outcome(string Flaw, BinaryVector Truth, RestorationResult Result)
{
    public bool IsRight => Result.Vector == Truth;
}

/// <summary>
/// Small seeded captures, from easy to hopeless. Over half have a flaw that the library does not model. It is told
/// only the geometry.
/// </summary>
internal static class Captures
{
    public static readonly Dictionary<string, Func<int, Outcome>> Families = new()
    {
        ["stripes"] = Stripes,
        ["traces"] = Trace,
        ["grids"] = Grid,
        ["pictures"] = Picture,
    };

    private static readonly string[] CameraFlaws = ["none", "none", "another blur", "JPEG", "glare"];
    private static readonly string[] CableFlaws = ["none", "none", "echo", "drift", "jitter"];
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(10) };

    private static Outcome Stripes(int seed)
    {
        var random = Seeds.Stream(seed, 1);
        var flaw = CameraFlaws[seed % CameraFlaws.Length];
        var pitch = Between(random, 1.5, 3);
        var lens = AnyLens(flaw, pitch * Between(random, 0.4, 1.7), random, angle: 0);
        var camera = AnyCamera(flaw, Between(random, 1, 8), random);
        var bits = StripeShot.RandomBits(random.Next(24, 56), random);
        var shot = StripeShot.Of(bits, pitch, lens, camera, random, bend: Between(random, -0.05, 0.05));
        return new Outcome(flaw, bits, shot.Restore(options: Patient));
    }

    private static Outcome Trace(int seed)
    {
        var random = Seeds.Stream(seed, 2);
        var flaw = CableFlaws[seed % CableFlaws.Length];
        var cable = new Cable(Between(random, 2, 4), Between(random, 0.3, 2.2), Between(random, 0.01, 0.09))
        {
            Echo = flaw == "echo" ? Between(random, 0.05, 0.2) : 0,
            Wander = flaw == "drift" ? Between(random, 0.1, 0.6) : 0,
            Jitter = flaw == "jitter" ? Between(random, 0.03, 0.12) : 0,
        };
        var shot = cable.Send(random.Next(60, 240), random);
        var result = shot.Volts.RestoreTrace(cable.Pitch * Between(random, 0.992, 1.008), options: Patient);
        return new Outcome(flaw, shot.PieceLike(result.Vector), result);
    }

    private static Outcome Grid(int seed)
    {
        var random = Seeds.Stream(seed, 3);
        var flaw = CameraFlaws[seed % CameraFlaws.Length];
        var pitch = Between(random, 2.5, 4);
        var lens = AnyLens(flaw, pitch * Between(random, 0.3, 1), random, angle: Between(random, 0, 180));
        var camera = AnyCamera(flaw, Between(random, 1, 6), random);
        var cells = Pictures.Uniform(random.Next(9, 14), random.Next(9, 14), seed);
        var shot = GridShot.Of(cells, pitch, lens, camera, random, slant: 0.2);
        return new Outcome(flaw, cells.Bits, shot.Restore(options: Patient));
    }

    private static Outcome Picture(int seed)
    {
        var random = Seeds.Stream(seed, 4);
        var flaw = CameraFlaws[seed % CameraFlaws.Length];
        var lens = AnyLens(flaw, Between(random, 0.6, 1.8), random, angle: Between(random, 0, 180));
        var shot = PictureShot.Of(32, 32, lens, AnyCamera(flaw, Between(random, 0.3, 3), random), random);
        return new Outcome(flaw, shot.Truth.Bits, shot.Photo.Restore(options: Patient));
    }

    /// <summary>A lens whose blur has about the given standard deviation, in pixels.</summary>
    private static Lens AnyLens(string flaw, double deviation, Random random, double angle)
    {
        Lens[] choices =
            flaw == "another blur"
                ? [Lens.Ring(1.8 * deviation), Lens.Halo(0.7 * deviation), Lens.Ghost(0.8 * deviation)]
                : [Lens.Disc(2 * deviation), Lens.Gaussian(deviation), Lens.Motion(3.5 * deviation, angle)];
        return choices[random.Next(choices.Length)];
    }

    private static Camera AnyCamera(string flaw, double noise, Random random) =>
        new()
        {
            Gamma = random.Next(4) == 0 ? 1 : 2.2,
            Noise = noise,
            Paper = Between(random, 0.4, 0.75),
            Absorbed = Between(random, 0.7, 0.95),
            Tilt = Between(random, -0.25, 0.25),
            Glare = flaw == "glare" ? Between(random, 0.1, 0.5) : 0,
            Jpeg = flaw == "JPEG" ? random.Next(40, 90) : null,
        };

    private static double Between(Random random, double low, double high) =>
        double.Lerp(low, high, random.NextDouble());
}
