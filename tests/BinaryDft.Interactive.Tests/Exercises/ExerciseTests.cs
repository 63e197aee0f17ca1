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
}
