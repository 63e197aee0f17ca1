using System.Numerics;

namespace BinaryDft.Tests;

public class SpectrumTests
{
    public static TheoryData<string, Func<object>> Nonsense =>
        new()
        {
            { "band", () => Models.A.Spectrum(16) },
            { "band", () => Models.A.Spectrum(-1) },
            { "digits", () => Models.A.Spectrum(1).Rounded(0) },
            { "noise", () => Models.A.Spectrum(1).Noisy(-1, seed: 0) },
            { "tolerance", () => Models.A.Spectrum(1).WithTolerance(double.NaN) },
            { "norm", () => Models.A.Chi(Models.A, 1, norm: 0.5) },
            { "levels", () => new Levels(1, 1) },
            { "length", () => new Shape(1) },
            { "limit", () => new Shape((1 << 24) + 1) },
            { "limit", () => new Shape(2049, 2) },
            { "length", () => Models.B.Chi(Models.A.Spectrum(1)) },
            { "frequency 31", () => Models.A.Spectrum([31]) },
            { "NaN", () => new Spectrum(31, [new(1, double.NaN)], Convention.Paper) },
            { "at least one", () => new Spectrum(31, [], Convention.Paper) },
            { "disagree", () => new Spectrum(31, [new(1, new(1, 1)), new(-1, new(1, 1))], Convention.Paper) },
            { "popcount of 40", () => new Spectrum(31, [new(0, 40)], Convention.Paper).Invert() },
            {
                "time limit",
                () =>
                    new RunOptions { TimeLimit = TimeSpan.Zero }
            },
        };

    [Theory]
    [MemberData(nameof(Nonsense))]
    public void NonsenseIsNamed(string cause, Func<object> attempt) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(attempt).Message);

    [Fact]
    public void RoundingKeepsSignificantDigitsAndRecordsHalfAUnit()
    {
        var c = Models.A.Spectrum(1).Rounded(4).Coefficients[1];
        Assert.Equal(new Complex(-1.633, -0.5997), c.Value);
        Assert.Equal(5e-4, c.RealBound, 1e-15);
        Assert.Equal(5e-5, c.ImaginaryBound, 1e-15);
    }

    [Fact]
    public void AVectorFitsItsOwnRoundedAndNoisyData()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var x = new Omega(20 + (seed % 30), seed % 21).Sample(seed);
            var data = x.Spectrum(1 + (seed % 10), (Convention)(seed % 5));
            Assert.True(x.Fits(data.Rounded(1 + (seed % 17))));
            Assert.True(x.Fits(data.Noisy(0.1, seed).Rounded(3)));
            Assert.False(x.Flip(0).Fits(data.Rounded(4)));
        }
    }

    [Fact]
    public void NoiseHasTheStatedSizeAndRepeatsFromItsSeed()
    {
        var x = new Omega(4001, 2000).Sample(1);
        var noisy = x.Spectrum(2000).Noisy(0.3, seed: 5);
        Assert.Equal(0.3 * Math.Sqrt(2), x.Chi(noisy), 0.02);
        Assert.Equal(noisy.Coefficients, x.Spectrum(2000).Noisy(0.3, seed: 5).Coefficients);
        Assert.False(x.Fits(noisy.WithNoise(0.25)));
    }

    [Fact]
    public void TheNoiseRuleCutsAtOneInABillion() =>
        Assert.Equal(-2 * Math.Log(1e-9), Models.A.Spectrum(1).WithNoise(1).Problem.Uncertainty.RadiusSquared, 1e-4);

    [Fact]
    public void AToleranceReplacesTheRounding()
    {
        var data = Models.A.Spectrum(3).Rounded(2);
        var chi = Models.A.Chi(data, norm: 1);
        Assert.True(Models.A.Fits(data.WithTolerance(chi * 1.01, norm: 1)));
        Assert.False(Models.A.Fits(data.WithTolerance(chi * 0.99, norm: 1)));
    }

    [Theory]
    [InlineData(15, 0, 0.5, 15, 15)]
    [InlineData(15.1, 0.05, 0, 15, 15)]
    [InlineData(15.1, 0.5, 0, 13, 18)]
    [InlineData(15.1, 0, 0.5, 13, 18)]
    public void CoefficientZeroAllowsARangeOfPopcounts(
        double value,
        double ownNoise,
        double commonNoise,
        int least,
        int most
    )
    {
        var range = new Spectrum(31, [new(0, value) { Noise = ownNoise }, new(1, 0)], Convention.Paper)
            .WithNoise(commonNoise)
            .Problem.Popcount;
        Assert.Equal((least, most), (range.Least, range.Most));
    }
}
