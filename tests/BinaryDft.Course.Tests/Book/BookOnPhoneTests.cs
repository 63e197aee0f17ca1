using PuppeteerSharp;

namespace BinaryDft.Course.Tests;

public sealed class BookOnPhoneTests
{
    private const int Width = 360;

    /// <summary>The smallest type of the prose, the code and the cards. Formulas have smaller indices.</summary>
    private const string SmallestType = """
        Math.min(...[...document.querySelectorAll("main *:not(svg *, .math *, sub, sup)")]
            .filter(part => part.checkVisibility() && [...part.childNodes].some(node => node.nodeValue?.trim()))
            .map(part => parseFloat(getComputedStyle(part).fontSize)))
        """;

    [OptionalFact]
    public async Task TypeIsReadableAndThePageIsNoWiderThanTheScreen()
    {
        using var scratch = new ScratchFolder();
        var lesson = Notebook.Load(CourseFolder.Carried.Select(["01"])[0]);
        new BookFolder(scratch.Folder).Write([lesson], CourseFolder.Carried);
        await using var browser = await Browser.StartAsync();
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = Width, Height = 740 });

        await browser.OpenAsync(scratch.PathOf(lesson.Name + ".html"));

        Assert.InRange(await browser.Page.EvaluateExpressionAsync<double>(SmallestType), 13, 17);
        Assert.Equal(Width, await browser.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
    }
}
