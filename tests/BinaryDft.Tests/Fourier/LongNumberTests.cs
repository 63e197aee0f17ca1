using System.Globalization;
using System.Text.RegularExpressions;

namespace BinaryDft.Tests;

/// <summary>The long numbers written out here were computed with Python's mpmath.</summary>
public class LongNumberTests
{
    private const string Header = "# length: 31\n# convention: paper\nm,re,im\n0,15,0\n";

    [Fact]
    public void TheTransformIsCorrectlyRounded()
    {
        Assert.Equal(
            (
                "-3.2310436447978497567983096088329434523823181627497",
                "-0.061486387967911906235178913922481395905916107589137"
            ),
            Models.A.Spectrum(band: 3, digits: 50).Written(3)
        );

        var scaled = Models.A.Spectrum([0, 3], digits: 50, Convention.MathNet, new Levels(0.1, 0.3));
        Assert.Equal(("1.0955923423633268943525411265613920024163225678445", "0"), scaled.Written(0));
        Assert.Equal(
            (
                "-0.096521603451495474243825589993812962593060501489746",
                "0.064490040866907286432912415544293444406440501381481"
            ),
            scaled.Written(-3)
        );

        var image = new BinaryImage(4, 6, new BinaryVector(Models.A.Take(24)));
        Assert.Equal(
            ("-0.5000000000000000000000000000000000000000", "0.1339745962155613532362768292470638165286"),
            image.Spectrum(band: 1, digits: 40).Written(new(1, -1))
        );
    }

    [Fact]
    public void FewerDigitsAreARoundingOfMore()
    {
        var full = Models.C.Spectrum(band: 4, digits: 1000);
        Assert.Equal(1000, full.LongDigits);
        foreach (var digits in new[] { 6, 18, 330, 900 })
        {
            Assert.Equal(
                SpectrumFile.Format(Models.C.Spectrum(band: 4, digits)),
                SpectrumFile.Format(full.Rounded(digits))
            );
        }

        Assert.All(full.Coefficients, c => Assert.Equal(Models.C.Spectrum(band: 4)[c.Frequency], c.Value));
        Assert.Null(full.Noisy(1e-3, seed: 1).LongDigits);
        Assert.Equal(full.Written(2), full.Where(c => c.Frequency.M == 2).Written(2));
    }

    [Fact]
    public void EveryFormReadsBackAndFitsItsOwnSignal()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            // Small and even sizes have coefficients that are whole, zero or real.
            var image = Pictures.Uniform(random.Next(1, 5), random.Next(2, 9), trial);
            var convention = random.GetItems(Enum.GetValues<Convention>(), 1)[0];
            var levels = random.GetItems([Levels.Binary, new(1, -1), new(0.3, 2.5e-9), new(0, 4e30)], 1)[0];
            var digits = random.GetItems([18, 19, 40, 400, 1000], 1)[0];
            var data = image.Spectrum(image.Shape.FullBand, digits, convention, levels);
            var text = SpectrumFile.Format(data);
            var read = SpectrumFile.Parse(text);

            Assert.StartsWith("# binarydft spectrum 2", text);
            Assert.Equal(text, SpectrumFile.Format(read));
            Assert.Equal(data.Coefficients, read.Coefficients);
            Assert.True(image.Bits.Fits(read), text);
        }
    }

    [Theory]
    [InlineData(101, 40)]
    [InlineData(199, 85)]
    [InlineData(61, 1000)]
    public void OneCoefficientWithEnoughDigitsGivesTheVector(int length, int digits)
    {
        var x = new Omega(length, length / 2).Sample(seed: 1);
        var result = x.Spectrum(band: 1, digits).Invert();
        Assert.Equal((Status.Likely, x), (result.Status, result.Vector));
    }

    [Fact]
    public void OneLongCoefficientOfEachClassGivesAnImageThatDoublesDoNot()
    {
        var image = Pictures.Uniform(43, 43, seed: 1);
        var least = Frequencies.OnePerClass(image.Shape);
        var inDoubles = image.Spectrum(least).Invert(new RunOptions { Budget = 100_000_000 });
        var result = image.Spectrum(least, DigitsAdvised(inDoubles)).Invert();

        Assert.False(inDoubles.IsConfident);
        Assert.Equal((Status.Likely, image), (result.Status, result.Image));
    }

    [Theory]
    [InlineData(131, 1, 6)]
    [InlineData(131, 1, 17)]
    [InlineData(151, 1, 28)]
    public void FollowingTheAdviceSettlesIt(int length, int band, int digits)
    {
        var x = new Omega(length, length / 2).Sample(seed: 2);
        var first = x.Spectrum(band, digits).Invert(new RunOptions { Budget = 50_000_000 });
        var second = x.Spectrum(band, DigitsAdvised(first)).Invert();

        Assert.False(first.IsConfident);
        Assert.Equal((Status.Likely, x), (second.Status, second.Vector));
    }

    [Fact]
    public void ReadsTheNaiveSumOfAnotherProgram()
    {
        // At mp.dps = 40, with no guard digits of its own.
        const string Text =
            "# length: 101\n# convention: numpy\n54\n"
            + "(2.614337851554494526250144289650006299967 + 4.749715083494285298617804577132569099957j)\n";
        var result = SpectrumFile.Parse(Text).Invert();

        Assert.Equal(Status.Likely, result.Status);
        Assert.Equal(
            "01111000010010100001100111010011011010000110110101010101010100010101010011111001111001011111110111100",
            result.Vector.ToString()
        );
    }

    [Theory]
    [InlineData("-1.633229028546926864e+00,-5.996994314187080732e-01", null)]
    [InlineData("-1.633229028546926864251531696937,-0.599699431418708073238121869508", null)]
    [InlineData("-1.633229028546926900000000000000,-0.599699431418708070000000000000", null)]
    [InlineData("-1.63322902854692745861116265349011200669338,-0.599699431418708235760027525085291699724621", 20)]
    [InlineData("-1.63322902854692745900827407935103489113075,-0.599699431418708235609786080469385606539323", 35)]
    [InlineData("-1.633229028546927459008274000000,-0.599699431418708235609786100000", 25)]
    [InlineData("-16.33229028546927459008274D-1,-5.996994314187082356097861*^-1", 25)]
    public void NumbersThatAreOnlyPrintedLongKeepTheirOwnPrecision(string parts, int? digits)
    {
        var data = SpectrumFile.Parse($"{Header}1,{parts}\n");
        Assert.Equal(digits, data.LongDigits);
        Assert.True(Models.A.Fits(data));
    }

    [Fact]
    public void TheVerifierSeesAWrongDigitFarBeyondDoubles()
    {
        var (real, imaginary) = Models.A.Spectrum(band: 1, digits: 600).Written(1);
        var spoiled = real[..500] + (real[500] == '1' ? '2' : '1') + real[501..];
        var data = SpectrumFile.Parse($"{Header}1,{spoiled},{imaginary}\n");

        Assert.Equal(Status.Inconsistent, data.Invert().Status);
        Assert.Equal(Status.Unique, data.WithDigits(490).Invert().Status);
    }

    [Fact]
    public void WrongLastDigitsGetTheAdviceToStateFewer()
    {
        var x = new Omega(101, 50).Sample(seed: 3);
        var text = SpectrumFile.Format(x.Spectrum(band: 1, digits: 60));
        var data = SpectrumFile.Parse(text[..^16] + "111111111111111\n");
        var first = data.Invert();
        var advised = int.Parse(
            Regex.Match(first.Advice, @"--digits (\d+)").Groups[1].Value,
            CultureInfo.InvariantCulture
        );
        var second = data.WithDigits(advised).Invert();

        Assert.Equal((Status.NotFound, x), (first.Status, first.Vector));
        Assert.InRange(advised, 43, 46);
        Assert.Equal((Status.Likely, x), (second.Status, second.Vector));
    }

    [Fact]
    public void EachDigitOfEachPartDividesTheChanceFitsByTen()
    {
        var x = new Omega(199, 99).Sample(seed: 1);
        Assert.Equal(-1000, x.Spectrum(1, digits: 540).Log10ChanceFits() - x.Spectrum(1, 40).Log10ChanceFits(), 1e-6);
        Assert.InRange(x.Spectrum(1, digits: 18).Log10ChanceFits() - x.Spectrum(1).Log10ChanceFits(), -3, -2);
    }

    [Fact]
    public void ABareZeroOrDefaultIsTheConventionAndNotTheDigits()
    {
        var x = new Omega(35, 17).Sample(seed: 1);
        var image = new BinaryImage(5, 7, x);
        Assert.Equal(x.Spectrum(3).Coefficients, x.Spectrum(3, 0).Coefficients);
        Assert.Equal(x.Spectrum([1, 5]).Coefficients, x.Spectrum([1, 5], 0).Coefficients);
        Assert.Equal(image.Spectrum(2).Coefficients, image.Spectrum(2, 0).Coefficients);
        var band = Frequencies.Band(image.Shape, 1);
        Assert.Equal(image.Spectrum(band).Coefficients, image.Spectrum(band, default).Coefficients);
    }

    [Fact]
    public void RefusesDigitsThatItCannotGive()
    {
        static string Message(Func<Spectrum> make) => Assert.Throws<ArgumentException>(make).Message;
        Assert.Contains("1000", Message(() => Models.A.Spectrum(band: 1, digits: 1001)));
        Assert.Contains("x.Spectrum(band, digits: 30)", Message(() => Models.A.Spectrum(band: 1).Rounded(30)));
        Assert.Contains("65536", Message(() => new Omega(70_000, 9).Sample(1).Spectrum(band: 1, digits: 30)));
        Assert.Contains("coefficients", Message(() => new Omega(9000, 9).Sample(1).Spectrum(band: 2000, digits: 30)));
    }

    private static int DigitsAdvised(InversionResult result) =>
        int.Parse(
            Regex.Match(result.Advice, @"(\d+) significant digits").Groups[1].Value,
            CultureInfo.InvariantCulture
        );
}
