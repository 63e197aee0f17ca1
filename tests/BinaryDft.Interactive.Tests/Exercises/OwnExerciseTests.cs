namespace BinaryDft.Interactive.Tests;

public sealed class OwnExerciseTests
{
    [Fact]
    public void AnExerciseOfOnesOwnIsJudgedLikeOurs()
    {
        Assert.Contains("Exercise.Define", Assert.Throws<ArgumentException>(() => Exercise.Check("own", 1)).Message);

        Exercise.Define<int?>("own", "A divisor.", n => 12 % n == 0 ? Feedback.Right("Yes.") : Feedback.Wrong("No."));

        Assert.EndsWith("Hint: A divisor.", Exercise.Check("own", null).Message);
        Assert.Equal("Exercise own: right. Yes.", Exercise.Check("own", 4.0).ToString());
        Assert.Equal("Exercise own: not yet. No.", Exercise.Check("own", 5).ToString());
        Assert.Contains("of type int, and yours is of type string", Exercise.Check("own", "4").Message);
        Assert.Contains("threw DivideByZeroException", Exercise.Check("own", 0).Message);
    }

    [Fact]
    public void RunningTheDefinitionAgainReplacesItAndItsWordsStayText()
    {
        Exercise.Define<Func<int, int>>("<again>", "", _ => Feedback.Wrong("Never."));
        Exercise.Define<Func<int, int>>("<again>", "", twice => Feedback.Right($"<i>{twice(4)}</i>"));

        var card = Card.Html(Exercise.Check("<again>", (int x) => 2 * x));

        Assert.Contains("&lt;i&gt;8&lt;/i&gt;", card);
        Assert.DoesNotContain("<again>", card);
    }
}
