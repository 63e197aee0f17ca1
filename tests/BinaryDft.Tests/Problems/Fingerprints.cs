using System.Security.Cryptography;
using System.Text;

namespace BinaryDft.Tests;

/// <summary>All that a user can see of a seeded inversion, and the work that it took, as one line of text.</summary>
internal static class Fingerprints
{
    private const long Budget = 6_000_000;

    private static readonly IInversionMethod[] Named =
    [
        new Combinatorial(),
        new NonConvex(),
        new Exhaustive(),
        new Sequential(),
        new Lattice(),
        new Box(),
        new LineSums(),
    ];

    /// <summary>Even seeds go to the default method, and odd ones to each of the others in turn.</summary>
    public static string Of(int seed)
    {
        var method = seed % 2 == 0 ? new Auto() : Named[seed / 2 % Named.Length];
        var problem = ProblemFor(method, seed);
        var run = Run.Start(problem.Options(seed));
        try
        {
            var result = problem.Data.Invert(method, run);
            var solutions = Hash(string.Join(' ', result.Solutions.Select(x => x.ToString()).Order()));
            string[] words = [result.Explanation, result.Advice, .. result.Steps];
            object[] fields = [result.Status, Hash(result.Vector.ToString()), solutions, result.Method, run.Spent];
            return $"{seed}|{method.Name}|{string.Join('|', fields)}|{string.Join(' ', words)}";
        }
        catch (ArgumentException refusal)
        {
            return $"{seed}|{method.Name}|refused|{refusal.Message}";
        }
    }

    private static Planted ProblemFor(IInversionMethod method, int seed)
    {
        var random = new Random(seed);
        if (method is LineSums || seed % 50 == 0)
        {
            var side = random.GetItems([7, 11, 13, 17], 1)[0];
            var image = Pictures.Uniform(side, side, seed);
            return new(image.Bits, image.Spectrum(random.Next(2, 4), Convention.MathNet, new Levels(2, 5)));
        }

        var problem = Families.All.Values.ElementAt(random.Next(Families.All.Count))(seed);
        var unstated = random.Next(8) == 0;
        var data = unstated ? problem.Data.WithNoise(0) : problem.Data;
        return new(problem.Hidden, data, Budget * (data.Shape.IsImage && seed % 5 == 0 ? 15 : 1));
    }

    private static string Hash(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];
}
