using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

/// <summary>The README and the manual, as they stand in the checkout.</summary>
public sealed class ManualTests
{
    private static readonly string Root = Tool.Checkout.Root;

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "data/README.md",
            .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Fact]
    public async Task TheExamplesRunAndTheReadmePrintsWhatItSays()
    {
        using var scratch = new ScratchFolder();
        var course = new CourseFolder(scratch.Folder);
        using var kernel = (
            await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience)
        ).StartStdio(course.Notebooks);
        async Task<string> PrintedBy(string code)
        {
            var events = await kernel.RunAsync(code, Tool.Patience);
            Assert.True(events[^1].Succeeded, $"{code}\n{events[^1].Body}");
            return string.Concat(
                events
                    .Where(happened => happened.Type == "StandardOutputValueProduced")
                    .Select(happened => (string)happened.Body["formattedValues"][0]["value"])
            );
        }

        await PrintedBy(Samples.Setup);
        var example = Assert.Single(Blocks("README.md", "csharp"));
        var promised = Regex.Matches(example, @"WriteLine.*// (.*)").Select(match => match.Groups[1].Value.Trim());
        Assert.Equal(
            promised,
            (await PrintedBy(example)).Split(
                '\n',
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            )
        );

        Assert.NotEmpty(Blocks("docs/api.md", "csharp"));
        foreach (
            var block in Blocks("docs/api.md", "csharp")
                .Concat(Blocks("docs/restore.md", "csharp"))
                .Concat(Blocks("docs/levels.md", "csharp"))
        )
        {
            await PrintedBy(block);
        }
    }

    [Fact]
    public async Task TheCommandsOfTheManualSucceed()
    {
        using var scratch = new ScratchFolder();
        new CourseFolder(scratch.Folder).LayOut(CourseFolder.Carried);
        var commands = Blocks("docs/commands.md", "")
            .Concat(Blocks("docs/restore.md", ""))
            .Concat(Blocks("docs/levels.md", ""))
            .SelectMany(block => block.Split('\n'))
            .Where(line => line.StartsWith("binarydft ", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(commands);
        foreach (var command in commands)
        {
            await Tool.SucceedAsync(Tool.Command(scratch.Folder, command.Split(' ')[1..]));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsSomewhere(string page)
    {
        var path = Path.Combine(Root, page);
        Assert.All(Regex.Matches(File.ReadAllText(path), @"\]\((?!https:)([^)#]*)(?:#([^)]*))?\)"), link =>
        {
            var target =
                link.Groups[1].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value);
            Assert.True(Path.Exists(target), $"There is no {link.Groups[1].Value}.");
            if (link.Groups[2].Success)
            {
                var headings = File.ReadLines(target)
                    .Where(line => line.StartsWith('#'))
                    .Select(line => Regex.Replace(line.TrimStart('#', ' '), @"[^\w -]", ""));
                Assert.Contains(
                    link.Groups[2].Value,
                    headings.Select(heading => heading.Replace(' ', '-').ToLowerInvariant())
                );
            }
        });
    }

    private static List<string> Blocks(string page, string language) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Path.Combine(Root, page)),
                    @"^```(\w*)\n(.*?)\n```",
                    RegexOptions.Multiline | RegexOptions.Singleline
                )
                .Where(block => block.Groups[1].Value == language)
                .Select(block => block.Groups[2].Value),
        ];
}
