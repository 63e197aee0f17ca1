using System.Numerics;
using System.Text.Json;

namespace BinaryDft.Tests;

public class DftTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(1, 31)]
    [InlineData(1, 48)]
    [InlineData(1, 512)]
    [InlineData(1, 601)]
    [InlineData(7, 11)]
    [InlineData(4, 6)]
    [InlineData(5, 1)]
    [InlineData(18, 20)]
    public void EveryConventionMatchesItsDefinitionAndInverts(int rows, int columns)
    {
        var x = new Omega(rows * columns, rows * columns * 2 / 5).Sample(seed: columns);
        foreach (var convention in Enum.GetValues<Convention>())
        {
            var data =
                rows == 1
                    ? x.Spectrum(columns / 2, convention)
                    : new BinaryImage(rows, columns, x).Spectrum(Math.Max(rows, columns) / 2, convention);
            Assert.All(data.Coefficients, c =>
                Assert.True(
                    (c.Value - Oracle.Coefficient(x, rows, c.Frequency.K, c.Frequency.L, convention)).Magnitude < 1e-11
                )
            );
            Assert.Equal(x.Samples(), data.LowPass(), (a, b) => Math.Abs(a - b) < 1e-12);
            Assert.Equal(x.Popcount, data.Popcount);
            Assert.True(x.Fits(data));
        }
    }

    [Fact]
    public void MathNetConventionIsMathNetsDefault()
    {
        var samples = Models.C.Select(bit => (Complex)bit).ToArray();
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(samples);
        var data = Models.C.Spectrum(17, Convention.MathNet);
        Assert.All(Enumerable.Range(0, 35), m => Assert.True((samples[m] - data[m]).Magnitude < 1e-12));
    }

    [Fact]
    public void ModelsHaveTheReferenceCoefficientsAndGuesses()
    {
        using var reference = JsonDocument.Parse(File.ReadAllText("Reference/models.json"));
        foreach (
            var (model, x) in reference
                .RootElement.GetProperty("models")
                .EnumerateArray()
                .Zip([Models.A, Models.B, Models.C, Models.Pulses199])
        )
        {
            Assert.Equal(model.GetProperty("vector").GetString(), x.ToString());
            Assert.All(model.GetProperty("guessDistance").EnumerateObject(), band =>
                Assert.Equal(band.Value.GetDouble(), x.Spectrum(int.Parse(band.Name, null)).Guess().DistanceTo(x))
            );
            if (model.TryGetProperty("coefficients", out var values))
            {
                Assert.All(values.EnumerateArray(), (c, m) =>
                    Assert.True((x.Spectrum(3)[m] - new Complex(c[0].GetDouble(), c[1].GetDouble())).Magnitude < 1e-9)
                );
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3.5)]
    [InlineData(double.PositiveInfinity)]
    public void ChiIsThePowerMeanOfTheDifferences(double p)
    {
        var y = Models.A.Rotate(3);
        var sizes = Enumerable
            .Range(1, 4)
            .Select(m => (Oracle.Coefficient(Models.A, m) - Oracle.Coefficient(y, m)).Magnitude)
            .ToArray();
        var expected = double.IsInfinity(p) ? sizes.Max() : Math.Pow(sizes.Average(s => Math.Pow(s, p)), 1 / p);
        Assert.Equal(expected, Models.A.Chi(y, band: 4, norm: p), 1e-12);
    }

    [Fact]
    public void TwoLevelSignalsMapOntoBits()
    {
        var data = Models.A.Spectrum(15, Convention.MathNet, new Levels(3, -1.5));
        Assert.Equal(((3 * 16) - (1.5 * 15)) / Math.Sqrt(31), data[0].Real, 1e-12);
        Assert.Equal(Models.A, data.Guess());
        Assert.True(Models.A.Fits(data.Rounded(3)));
    }

    [Fact]
    public void ADiscHoldsOneOfEachConjugatePair() =>
        Assert.Equal((13 + 1) / 2, Frequencies.Disc(new Shape(9, 9), 2).Count);
}
