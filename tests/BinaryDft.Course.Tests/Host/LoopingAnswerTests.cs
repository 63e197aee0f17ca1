namespace BinaryDft.Course.Tests;

[Collection(nameof(StudentsKernel))]
public sealed class LoopingAnswerTests(StudentsKernel student)
{
    [Fact]
    public async Task ItIsToldThatItDidNotReturnAndTheLessonGoesOn()
    {
        var looped = await student.Kernel.ExecuteAsync(
            """
            Func<int, int> listedFor = L => { while (L >= 0) L /= 2; return L; };
            Exercise.Check("09.1", listedFor)
            """
        );
        var mended = await student.Kernel.ExecuteAsync(
            """
            listedFor = L => 2 * L * (L + 1) + 1;
            Exercise.Check("09.1", listedFor)
            """
        );

        Assert.Equal("ok", looped.Status);
        Assert.Contains("did not return", (string)looped.Outputs.Single().Content["data"]["text/html"]);
        Assert.Contains("data-outcome=\"passed\"", (string)mended.Outputs.Single().Content["data"]["text/html"]);
    }
}
