using System.Net;
using System.Numerics;

namespace BinaryDft.Interactive.Tests;

public class CardTests
{
    private const string Tagged = "<img src=x> & co";

    [Fact]
    public void ASpectrumsCardShowsLongNumbersInFull()
    {
        var data = Models.A.Spectrum(band: 15, digits: 400);
        var html = SignalCards.Html(data);

        Assert.Contains(data.Written(1).Imaginary, html);
        Assert.Contains("good to 400 digits", html);
        Assert.DoesNotContain(data.Written(2).Real, html);
    }

    [Fact]
    public void AResultOfMoreLevelsShowsItsValuesAndItsTwin()
    {
        var result = new LevelSignal(Levels.Of(-1, 0, 1), [-1, 1, -1, 0, 0, 1, 0, 1, -1]).Spectrum(2).Invert();
        var html = WebUtility.HtmlDecode(Card.Html(result));

        Assert.Contains("−1 1 −1 0 0 1 0 1 −1", html);
        Assert.Contains("0 0 −1 1 −1 1 1 0 −1", html);
        Assert.Contains("1 other vector found to fit", html);
        Assert.Contains("Levels: −1, 0 and 1.", WebUtility.HtmlDecode(Card.Html(result.Data)));
    }

    [Fact]
    public void EveryListedTypeHasACardThatStaysShort()
    {
        var x = new Omega(1 << 20, 1 << 19).Sample(1);
        var data = new Spectrum(
            x.Length,
            Enumerable.Range(1, 20_000).Select(m => new Coefficient(m, m)),
            Convention.Paper
        );
        BinaryVector[] many = [.. new Omega(1999, 1000).Samples(20, seed: 1)];
        object[] values =
        [
            x,
            new BinaryImage(1024, 1024, (row, column) => row > column),
            LevelSignal.Random(Levels.Range(0, 255), 100_000, seed: 1),
            new GreyImage(2, 2, [0, 0.3, 0.6, 1]),
            data,
            many[0].Spectrum(1).WithTolerance(1000).Invert(new Offering("many", many)),
            Blur.Gaussian(1)
                .Apply(new BinaryImage(200, 200, (row, column) => row > column), noise: 0.01)
                .Restore(options: new RunOptions { Budget = 1 }),
            Claim.That(x.Length > 1),
            Exercise.Check("01.1", null),
            Table.Of(Enumerable.Range(0, int.MaxValue).Select(i => new { i })),
        ];
        Assert.Equal(Card.Types, values.Select(value => value.GetType()));
        Assert.All(values, value => Assert.InRange(Card.Html(value).Length, 50, 40_000));
        Assert.All(values, value => Assert.InRange(Card.Text(value).Length, 5, 2_000));
    }

    [Fact]
    public void AResultLeadsWithItsVerdictAndListsItsRivals()
    {
        var twin = BinaryVector.Parse("000100110010100111001100100110111");
        var result = Models.B.Spectrum(1).Rounded(8).Invert(new Offering("both", Models.B, twin));
        var html = WebUtility.HtmlDecode(Card.Html(result));
        Assert.All(
            [
                $"<b>Ambiguous.</b> {result.Explanation}",
                Models.B.ToString(),
                twin.ToString(),
                result.Advice,
                "found to fit",
            ],
            part => Assert.Contains(part, html)
        );
        Assert.Contains("does not fit", Card.Html(result.Data.Invert(new Offering("wrong", Models.B.Rotate(9)))));
    }

    [Fact]
    public void ASpectrumShowsItsValuesAndTheirUncertainty()
    {
        var html = WebUtility.HtmlDecode(Card.Html(Models.A.Spectrum(1).Rounded(4)));
        Assert.All(["2 coefficients of 31 bits", "9.7%", "−1.633<", "−0.5997<", "± 0.0005", "paper"], part =>
            Assert.Contains(part, html)
        );
    }

    [Fact]
    public void TextStaysText()
    {
        var result = Models.A.Spectrum(5).Invert(new Offering(Tagged, Models.A));
        string[] cards =
        [
            Card.Html(result),
            Card.Html(Table.Of(new { File = Tagged })),
            Card.Html(Claim.That(true, Tagged)),
            Card.Progress(new ProgressReport(Tagged, 0.5)),
        ];
        Assert.All(cards, html => Assert.DoesNotContain(Tagged, html));
        Assert.All(cards, html => Assert.Contains(WebUtility.HtmlEncode(Tagged), html));
    }

    [Fact]
    public void ATableHasReadableHeadingsAndValues() =>
        Assert.Equal(
            " N  wrong bits         z     status  list\n31     0.01235  1 − 0.5i  not found  1, 2",
            Table
                .Of(
                    new
                    {
                        N = 31,
                        WrongBits = 0.0123456,
                        z = new Complex(1, -0.5),
                        Status = Status.NotFound,
                        List = Enumerable.Range(1, 2),
                    }
                )
                .ToString()
        );

    [Theory]
    [InlineData(0, "0")]
    [InlineData(-1234.56, "−1,235")]
    [InlineData(0.99996, "1")]
    [InlineData(6.646e-5, "6.646 × 10⁻⁵")]
    [InlineData(1e22, "1 × 10²²")]
    [InlineData(double.NaN, "–")]
    public void NumbersAreShort(double value, string text) => Assert.Equal(text, Words.Number(value));

    [Fact]
    public void AWholeNumberPastTheRangeOfADoubleIsShort() =>
        Assert.Equal("3 × 10⁴⁰⁰", Words.Value(3 * BigInteger.Pow(10, 400)));
}
