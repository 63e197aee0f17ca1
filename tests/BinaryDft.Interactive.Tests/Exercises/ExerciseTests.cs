using System.Numerics;

namespace BinaryDft.Interactive.Tests;

public class ExerciseTests
{
    [Fact]
    public void NoAnswerGetsAHint()
    {
        var feedback = Exercise.Check("05.1", null);
        Assert.Null(feedback.Passed);
        Assert.Contains("Hint", feedback.Message);
        Assert.Contains("data-exercise=\"05.1\" data-outcome=\"unanswered\"", Card.Html(feedback));
    }

    [Fact]
    public void ALikelySlipIsRecognised()
    {
        static Feedback Check(Func<BigInteger, BigInteger, BigInteger> join) =>
            Exercise.Check("05.1", (int n, int r, int d) => join(new Omega(r, d).Size, new Omega(n - r, d).Size));
        Assert.True(Check(BigInteger.Add).Passed);
        Assert.False(Check(BigInteger.Multiply).Passed);
        Assert.Contains("pairs", Check(BigInteger.Multiply).Message);
    }

    [Fact]
    public void NumbersConvertOnlyWhenNothingIsLost()
    {
        Assert.True(Exercise.Check("05.2", 7.0).Passed);
        Assert.Contains("type int, and yours is of type double", Exercise.Check("05.2", 7.4).Message);
        Assert.Contains("type Func<Complex, int>", Exercise.Check("01.1", "seven").Message);
    }

    [Fact]
    public void AnAnswerThatThrowsIsOnlyWrong()
    {
        var feedback = Exercise.Check(
            "01.1",
            new Func<Complex, int>(_ => throw new InvalidOperationException("no idea"))
        );
        Assert.False(feedback.Passed);
        Assert.Contains("no idea", feedback.Message);
    }

    [Fact]
    public void AnAnswerThatLoopsIsEndedAndTheNextIsJudged()
    {
        Thread looping = null;
        int Endless(int band)
        {
            looping = Thread.CurrentThread;
            while (band >= 0)
            {
                band /= 2;
            }

            return band;
        }

        var feedback = Exercise.Check("09.1", new Func<int, int>(Endless));

        Assert.False(feedback.Passed);
        Assert.Contains("did not return", feedback.Message);
        Assert.True(looping.Join(TimeSpan.FromMinutes(1)), "The loop is still running.");
        Assert.True(Exercise.Check("09.1", (int band) => (2 * band * (band + 1)) + 1).Passed);
    }

    [Theory]
    [InlineData("05.9")]
    [InlineData("99.1")]
    [InlineData("[")]
    public void AnUnknownExerciseIsNamed(string id) =>
        Assert.Contains(id, Assert.Throws<ArgumentException>(() => Exercise.Check(id, 1)).Message);

    [Fact]
    public void AFalseClaimStopsTheCellAndQuotesItsCode() =>
        Assert.Contains(
            "Models.A.Popcount == 16",
            Assert.Throws<InvalidOperationException>(() => Claim.That(Models.A.Popcount == 16)).Message
        );

    [Theory]
    [InlineData(0.005, true, "✓ it reads")]
    [InlineData(0.02, true, "✓ it reads")]
    [InlineData(0.02, false, "○ The text describes noise == 0.005. After your change, it does not hold that it reads.")]
    public void AClaimAboutAnInvitedValueSaysWhatItFinds(double noise, bool holds, string shown) =>
        Assert.Equal(shown, Claim.Given(noise == 0.005, holds, "it reads").ToString());

    [Fact]
    public void AFalseClaimAboutTheOriginalValueStillStopsTheCell() =>
        Assert.Throws<InvalidOperationException>(() => Claim.Given(premise: true, holds: false, "it reads"));

    [Fact]
    public void TheExercisesOnLevelsTakeAnyRightAnswerAndNameEachSlip()
    {
        static Feedback Digits(Func<int, int, int, double> rule) => Exercise.Check("11.1", rule);
        static Feedback Twin(params double[] samples) =>
            Exercise.Check("11.2", new LevelSignal(Levels.Range(0, 2), samples));

        Assert.True(Digits((n, p, band) => Math.Ceiling(n * Math.Log10(p) / (2 * band))).Passed);
        Assert.Contains("imaginary part", Digits((n, p, band) => n * Math.Log10(p) / band).Message);
        Assert.True(Twin(1, 1, 0, 2, 0, 2, 2, 1, 0).Passed);
        Assert.Contains("another must fall", Twin(1, 2, 0, 2, 1, 2, 2, 2, 0).Message);
        Assert.Contains("itself", Twin(0, 2, 0, 1, 1, 2, 1, 2, 0).Message);
        Assert.True(Exercise.Check("11.3", Levels.Of(0, 1, 11)).Passed);
        Assert.True(Exercise.Check("11.3", Levels.Of(0, 1, Math.PI)).Passed);
        Assert.Contains("(0, 10, 0) and (9, 0, 1)", Exercise.Check("11.3", Levels.Of(0, 1, 10)).Message);
    }
}
