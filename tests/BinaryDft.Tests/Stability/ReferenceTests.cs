using System.Text.Json.Nodes;

namespace BinaryDft.Tests;

/// <summary>Twins, κ and the unique band against values from an independent exhaustive search.</summary>
public class ReferenceTests
{
    private static readonly Dictionary<string, JsonNode> Cases = Read("models.json", "models")
        .Concat(Read("neighbours.json", "cases"))
        .Where(item => item["bands"] is not null)
        .ToDictionary(item => (string)item["vector"]);

    public static TheoryData<string> Vectors => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Vectors))]
    public void TheAnalysisReproducesTheReference(string bits)
    {
        var x = BinaryVector.Parse(bits);
        foreach (var expected in Cases[bits]["bands"].AsArray())
        {
            var (band, kappa) = ((int)expected["band"], (double)expected["kappa"]);
            var analysis = Analysis.Of(x, KnownFrequencies.Band(x.Length, band));
            Assert.Equal((int)Cases[bits]["uniqueBand"], analysis.UniqueBand.Band);
            Assert.Equal((int)expected["twinCount"], analysis.Twins.Count);
            Assert.Equal(
                (int)expected["twinCount"],
                analysis.Twins.Enumerate().Distinct().Count(y => y != x && y.IsIndistinguishableFrom(x, band))
            );
            Assert.Equal(kappa, analysis.Nearest.Chi, 1e-8 * kappa);
            Assert.Equal(kappa, x.Chi(analysis.Nearest.Vector, band), (1e-8 * kappa) + 1e-14);
            if (expected["twins"] is JsonArray twins)
            {
                Assert.Equal(
                    twins.Select(twin => (string)twin).Order(),
                    analysis.Twins.Enumerate().Select(twin => twin.ToString()).Order()
                );
            }

            // The nearest neighbour may tie with others, so the reference's is looked for among all that are as near.
            if ((string)expected["nearest"] is { } nearest)
            {
                Assert.Contains(
                    BinaryVector.Parse(nearest),
                    x.Spectrum(band).Neighbours(analysis.Nearest.Chi).Neighbours.Select(y => y.Vector)
                );
            }
        }
    }

    private static JsonArray Read(string file, string list) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Reference", file)))[list].AsArray();
}
