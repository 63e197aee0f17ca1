using System.Globalization;
using static System.FormattableString;

namespace BinaryDft.Tests;

public class SpectrumPrecisionTests
{
    private static readonly ReadOptions Paper = new() { Shape = 1 << 20, Convention = Convention.Paper };

    [Theory]
    [InlineData("1,-12.34,0.005678", null, 5e-3, 5e-7)]
    [InlineData("1,-12.345,0.006", null, 5e-4, 5e-4)]
    [InlineData("1,-1.5,0.25\n2,1.2345,0.12345", null, 5e-5, 5e-6)]
    [InlineData("1,1.2e+02,0\n2,3.4,0.0056", null, 5, 5e-5)]
    [InlineData("1,-1.2000,3.0000D-02", null, 5e-5, 5e-7)]
    [InlineData("1,-1.721000000085,0.258699999986", 4, 5e-4, 5e-5)]
    public void BoundsFollowTheMostDigitsAndTheMostDecimals(string rows, int? digits, double real, double imaginary)
    {
        var c = SpectrumFile.Parse("m,re,im\n0,15.000000000,0\n" + rows, Paper with { Digits = digits }).Coefficients[
            1
        ];
        Assert.Equal(real, c.RealBound, real * 1e-9);
        Assert.Equal(imaginary, c.ImaginaryBound, imaginary * 1e-9);
    }

    [Theory]
    [InlineData("0,524288,0\n1,1.2e+02,-35", null, 524288, 524288)]
    [InlineData("0,5.24288e+05,0\n1,120.1,-35.2", 2, 524288, 524288)]
    [InlineData("0,5.243e+05,0\n1,120.1,-35.21", null, 524250, 524350)]
    [InlineData("0,1e+03,0\n1,120.12345,-35.2", null, 1000, 1000)]
    [InlineData("0,15,0", null, 15, 15)]
    public void CoefficientZeroHasTheTighterOfItsOwnDigitsAndTheFiles(string rows, int? digits, int least, int most)
    {
        var popcount = SpectrumFile.Parse("m,re,im\n" + rows, Paper with { Digits = digits }).Problem.Popcount;
        Assert.Equal((least, most, true), (popcount.Least, popcount.Most, popcount.IsPossible));
    }

    [Fact]
    public void APaddedCoefficientZeroInAScaledConventionKeepsItsRounding()
    {
        var options = new ReadOptions
        {
            Shape = 31,
            Convention = Convention.MathNet,
            Digits = 4,
        };
        var popcount = SpectrumFile
            .Parse("m,re,im\n0,2.69400000,0\n1,-0.30900000,0.04646000", options)
            .Problem.Popcount;
        Assert.True(popcount.Allows(15));
    }

    [Fact]
    public void TheTrueVectorFitsWhateverTheFormatOfItsNumbers()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var x = new BinaryVector(Enumerable.Range(0, random.Next(8, 70)).Select(_ => random.Next(2)));
            var format = Invariant($"{"GFE"[random.Next(3)]}{random.Next(2, 18)}");
            var polar = random.Next(3) == 0;
            var convention = (Convention)random.Next(5);
            string Text(double value) => value.ToString(format, CultureInfo.InvariantCulture);
            var rows = Enumerable
                .Range(0, 5)
                .Select(m => Oracle.Coefficient(x, 1, 0, m, convention))
                .Select(c => polar ? $"{Text(c.Magnitude)},{Text(c.Phase)}" : $"{Text(c.Real)},{Text(c.Imaginary)}");
            var text = (polar ? "mag,phase (rad)\n" : "re,im\n") + string.Join('\n', rows);
            var data = SpectrumFile.Parse(text, new ReadOptions { Shape = x.Length, Convention = convention });
            Assert.True(Fit.Of(data.Problem, x).Fits, $"{x} in {convention}:\n{text}");
        }
    }

    [Fact]
    public void ANumberIsReadToTheNearestDouble()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var number = random.NextDouble() * Math.Pow(10, random.Next(-20, 20));
            var text = number.ToString($"{"GFE"[random.Next(3)]}{random.Next(1, 18)}", CultureInfo.InvariantCulture);
            Assert.Equal(text.Length, ValueScanner.Scan(text, decimalComma: false, out var value));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value.Real.Value);
        }
    }

    [Fact]
    public void TheQuickBoundIsThatOfThePrintedNumber()
    {
        var random = new Random(1);
        double[] edges = [0, 1, 1e-5, 9.5, 9.99, 0.099999999, 1000];
        var values = Enumerable.Range(0, 5000).Select(_ => -Math.Pow(10, (40 * random.NextDouble()) - 20));
        foreach (var value in edges.Concat(values))
        {
            var digits = random.Next(1, 10);
            Assert.Equal(Digits.Round(value, digits).Bound, Digits.Bound(value, digits));
        }
    }

    [Fact]
    public void OptionsOverrideTheHeader()
    {
        const string Text =
            "# length: 2000000011\n# convention: paper\n# tolerance: 0.5\n# levels: 2,3\n"
            + "m,re,im,noise\n0,15,0,2\n1,-1.5,0.25,3";
        var data = SpectrumFile.Parse(
            Text,
            new ReadOptions
            {
                Shape = 31,
                Convention = Convention.NumPy,
                Noise = 0.1,
                Levels = Levels.Binary,
            }
        );
        Assert.Equal(
            (31, Convention.NumPy, Levels.Binary, null),
            (data.Length, data.Convention, data.Levels, data.Tolerance)
        );
        Assert.Equal([2, 0.1], data.Coefficients.Select(c => c.Noise));
    }

    [Fact]
    public void NoiseAndToleranceLetConjugatesDiffer()
    {
        const string Text = "m,re,im\n-1,-1.5100,-0.2500\n1,-1.5000,0.2500";
        Assert.Equal(new(-1.5, 0.25), SpectrumFile.Parse(Text, Paper with { Noise = 0.01 })[1]);
        Assert.Equal(new(-1.5, 0.25), SpectrumFile.Parse(Text, Paper with { Tolerance = new(0.01) })[1]);
    }
}
