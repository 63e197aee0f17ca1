using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>Vectors that are long enough to be transformed strand by strand.</summary>
public class LongVectorTests
{
    /// <summary>Strands that divide the length, in an even and an odd number, and strands that do not.</summary>
    public static TheoryData<int, int> LengthsAndBands =>
        new()
        {
            { 1 << 17, 1 << 16 },
            { 70_000, 12_000 },
            { 7 * 10_007, 35_024 },
            { 65_537, 9_000 },
            { 65_537, 32_768 },
            { 2 * 32_771, 32_771 },
        };

    [Theory]
    [MemberData(nameof(LengthsAndBands))]
    public void CoefficientsAreThoseOfTheDefinition(int length, int band)
    {
        var x = new Omega(length, length / 3).Sample(seed: 1);
        int[] chosen = [0, 1, 2, length / 8, band - 1, band];
        foreach (var convention in (Convention[])[Convention.Paper, Convention.NumPy])
        {
            var data = x.Spectrum(chosen.Select(m => (Frequency)m), convention);
            double Error(int m) => (data[m] - Oracle.Coefficient(x, 1, 0, m, convention)).Magnitude;
            Assert.All(chosen, m => Assert.InRange(Error(m), 0, 1e-8));
        }
    }

    [Theory]
    [MemberData(nameof(LengthsAndBands))]
    public void SumsOfWavesAreThoseOfAWholeFft(int length, int band)
    {
        var data = new Omega(length, length / 3).Sample(seed: 1).Spectrum(band).Problem;
        Complex Amplitude(int i) => data.Share(i) * data.Coefficient(i);
        double Weight(int i) => 1.0 / (1 + i);
        var whole = Waves.Transform(data, Amplitude, Weight);
        var (sum, cosines) = Waves.SumAndCosines(data, Amplitude, Weight);
        Assert.InRange(whole.Select((both, j) => (both - new Complex(sum[j], cosines[j])).Magnitude).Max(), 0, 1e-13);
    }

    [Theory]
    [InlineData(70_000)]
    [InlineData(65_537)]
    public void ALongVectorIsRecoveredFromExactData(int length)
    {
        var x = new Omega(length, length / 2).Sample(seed: 2);
        var result = x.Spectrum(band: length / 5).Invert();
        Assert.Equal((true, x), (result.IsConfident, result.Vector));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1_000_000)]
    public void RougheningManyValuesTakesThoseThatSortingWould(int distinct)
    {
        var random = new Random(1);
        double[] values = [.. Enumerable.Range(0, 10_000).Select(_ => Math.Log(1 + random.Next(distinct)))];
        int[] ranked = [.. Enumerable.Range(0, values.Length).OrderByDescending(i => values[i])];
        foreach (var popcount in (int[])[1, 17, 5000, values.Length])
        {
            Assert.Equal(ranked.Take(popcount).Order(), BinaryVector.Roughen(values, popcount).Ones);
        }
    }
}
