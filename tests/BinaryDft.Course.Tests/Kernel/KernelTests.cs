using System.Text.Json;
using System.Text.Json.Nodes;
using BinaryDft.Jupyter;

namespace BinaryDft.Course.Tests;

/// <summary>
/// A <c>lab</c>, and the kernel of a new notebook that lies far from <c>setup.dib</c> and has imported it.
/// </summary>
public sealed class StudentsKernel : IAsyncLifetime, IDisposable
{
    internal OfflineLab Offline { get; } = new();

    internal JupyterKernel Kernel { get; private set; }

    /// <summary>What the kernel said to a cell that was run too soon.</summary>
    internal Answer BeforeSetUp { get; private set; }

    internal Answer SetUp { get; private set; }

    public async Task InitializeAsync()
    {
        await Offline.InitializeAsync();
        Directory.CreateDirectory(Path.Combine(Offline.Root, "my work", "week 1"));
        Kernel = await JupyterKernel.StartAsync(Offline.Lab, "my work/week 1");
        BeforeSetUp = await Kernel.ExecuteAsync("Models.A");
        SetUp = await Kernel.ExecuteAsync(Samples.Setup);
        await Kernel.ExecuteAsync($"{Samples.LongSearch}\nvar data = Models.A.Spectrum(2);");
    }

    public async Task DisposeAsync()
    {
        if (Kernel is not null)
        {
            await Kernel.DisposeAsync();
        }
    }

    public void Dispose() => Offline.Dispose();
}

[CollectionDefinition(nameof(StudentsKernel))]
public sealed class SharedKernel : ICollectionFixture<StudentsKernel>;

[Collection(nameof(StudentsKernel))]
public sealed class KernelTests(StudentsKernel student)
{
    private JupyterKernel Kernel => student.Kernel;

    // A notebook has a compiler of its own, which must also respect the priority of overloads.
    [Fact]
    public async Task ACellReadsABareZeroAsTheConvention() =>
        Assert.Contains("Paper", await Kernel.RunAsync("Models.A.Spectrum(3, 0).Convention.ToString()"));

    [Fact]
    public void OneQuietLineLoadsTheLibraryInAnyFolderOfTheCourse()
    {
        Assert.Equal("ok", student.SetUp.Status);
        Assert.All(student.SetUp.Outputs, output =>
            Assert.Equal("<div data-binarydft-plumbing></div>", (string)output.Content["data"]["text/html"])
        );
    }

    [Fact]
    public async Task ACellThatIsRunTooSoonNamesTheSetUpLine()
    {
        Assert.Contains(Samples.Setup, student.BeforeSetUp.ErrorLines[^1]);
        Assert.Contains("CS0103", Assert.Single((await Kernel.ExecuteAsync("misspelt")).ErrorLines));
    }

    [Theory]
    [InlineData("data.Inv", "data.Invert")]
    [InlineData("var s = \"𝜒\";\nvar t = \"𝜒\"; data.inv", "var s = \"𝜒\";\nvar t = \"𝜒\"; data.Invert")]
    [InlineData("new List<int>().SelectM", "new List<int>().SelectMany")]
    [InlineData("new NonConve", "new NonConvex")]
    [InlineData("#!imp", "#!import")]
    public async Task TabInsertsJustTheName(string typed, string completed)
    {
        var reply = await Kernel.AskAsync("complete_request", typed);

        var kept = string.Concat(typed.EnumerateRunes().Take((int)reply["cursor_start"]));
        Assert.Equal(completed, kept + (string)reply["matches"][0]);
        Assert.Equal(typed.EnumerateRunes().Count(), (int)reply["cursor_end"]);
    }

    [Fact]
    public async Task TabOffersNoNameThatWouldNotCompile()
    {
        var reply = await Kernel.AskAsync("complete_request", "new Combinatori");

        var offered = reply["matches"].Deserialize<string[]>();
        Assert.Contains("Combinatorial", offered);

        // This one is Math.NET's, and needs a using line.
        Assert.DoesNotContain("Combinatorics", offered);
    }

    [Theory]
    [InlineData("data.Invert")]
    [InlineData("data.Invert(")]
    [InlineData("data.Invert(new Box(), ")]
    public async Task ShiftTabShowsTheSignatureAndTheSummary(string typed)
    {
        var reply = await Kernel.AskAsync("inspect_request", typed);

        Assert.Matches(
            @"InversionResult Spectrum\.Invert\(.*RunOptions.*\n\nRecovers ",
            (string)reply["data"]["text/plain"]
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("unheardOf")]
    public async Task ShiftTabOnNothingIsAnswered(string typed) =>
        Assert.False((bool)(await Kernel.AskAsync("inspect_request", typed))["found"]);

    [Fact]
    public async Task StopShowsTheBestSoFarAndDropsTheQueuedCells()
    {
        var search = await Kernel.QueueAsync("Search()");
        var queued = await Kernel.QueueAsync("remembered = 0;");
        await Kernel.UntilAsync(() => search.Outputs.Count > 1);

        await Kernel.PressStopAsync();

        Assert.Equal("aborted", (await Kernel.EndOfAsync(queued)).Status);
        Assert.Matches($"(?s)execute_result .*{Models.A}.*best so far", search.ToString());
        Assert.Contains("<pre>42</pre>", await Kernel.RunAsync("remembered"));
    }

    [Theory]
    [InlineData("1 +")]
    [InlineData("Claim.That(false)")]
    public async Task AnErrorDropsTheQueuedCells(string failing)
    {
        // The first cell keeps the kernel busy until the other two are queued, however slow this computer is.
        var gate = Path.Combine(student.Offline.Root, Path.GetRandomFileName());
        await Kernel.QueueAsync(WaitingFor(gate));
        var failed = await Kernel.QueueAsync(failing);
        var queued = await Kernel.QueueAsync("remembered = 0;");
        Disk.Write(gate, "");

        Assert.Equal("aborted", (await Kernel.EndOfAsync(queued)).Status);
        Assert.Equal("error", failed.Status);
        Assert.Contains("<pre>42</pre>", await Kernel.RunAsync("remembered"));
    }

    [Fact]
    public async Task ALoopThatCannotBeStoppedSaysWhatToDo()
    {
        var gate = Path.Combine(student.Offline.Root, Path.GetRandomFileName());
        var loop = await Kernel.QueueAsync($"Console.Write(\"begun\");\n{WaitingFor(gate)}");
        await Kernel.UntilAsync(() => loop.Outputs.Count > 0);

        await Kernel.PressStopAsync();

        await Kernel.UntilAsync(() => loop.Outputs.Count > 1);
        Assert.Matches("has not stopped.*Restart Kernel", loop.ToString());

        // If the loop does end, the advice goes away.
        Disk.Write(gate, "");
        var (type, content) = (await Kernel.EndOfAsync(loop)).Outputs[^1];
        Assert.Equal(("update_display_data", ""), (type, (string)content["data"]["text/plain"]));
    }

    [Theory]
    [InlineData("SpectrumFile.Load(\"absent.csv\")", "absent.csv")]
    [InlineData("Models.A.Spectrum(-1)", "band must be")]
    [InlineData("await Task.Run(() => BinaryVector.Parse(\"012\"))", "character 3")]
    [InlineData("Claim.That(1 > 2)", "does not hold: 1 > 2")]
    [InlineData("Exercise.Check(\"none\", 1)", "no exercise 'none'")]
    [InlineData("#!import absent.dib", "absent.dib")]
    public async Task OurOwnErrorsAreASentence(string code, string words)
    {
        var sentence = Assert.Single((await Kernel.ExecuteAsync(code)).ErrorLines);

        Assert.Contains(words, sentence);
        Assert.DoesNotMatch("Exception|Parameter", sentence);
    }

    [Fact]
    public async Task TheStudentsOwnErrorKeepsItsOwnStack()
    {
        var answer = await Kernel.ExecuteAsync("int Inverse(int x) => 1 / x;\nInverse(0)");

        Assert.Collection(
            answer.ErrorLines,
            heading => Assert.Contains("DivideByZeroException", heading),
            frame => Assert.Contains("Inverse(", frame)
        );
    }

    [Fact]
    public async Task AKernelThatDiesGivesItsOwnWordsAndANewOneGoesOn()
    {
        await using var doomed = await JupyterKernel.StartAsync(student.Offline.Lab);

        var crash = await doomed.ExecuteAsync("int Deep(int x) => Deep(x + 1) + 1;\nDeep(0)");

        Assert.Matches("(?s)Stack overflow.*Deep.*no variables", string.Join('\n', crash.ErrorLines));
        Assert.Contains("<pre>42</pre>", await doomed.RunAsync("6 * 7"));
    }

    [LinuxFact]
    public async Task ItListensOnJupytersFivePortsAndNoOther()
    {
        var printed = await Kernel.ExecuteAsync("Console.Write(Environment.ProcessId);");
        var engine = (string)printed.Outputs[0].Content["text"];
        var front = File.ReadLines($"/proc/{engine}/status")
            .First(line => line.StartsWith("PPid", StringComparison.Ordinal))
            .Split('\t')[1];
        var arguments = File.ReadAllText($"/proc/{front}/cmdline").Split('\0');
        var connection = Connection.Read(arguments.Single(part => part.EndsWith(".json", StringComparison.Ordinal)));

        Assert.Equal(connection.Ports.Order(), ListeningPorts(front).Order());
        Assert.Empty(ListeningPorts(engine));
    }

    [Fact]
    public async Task StopArrivesAsAMessage()
    {
        var lab = student.Offline.Lab;
        var entry = JsonNode.Parse(await lab.Client.GetStringAsync(lab.Address("api/kernelspecs/.net-csharp")));

        Assert.Equal("message", (string)entry["spec"]["interrupt_mode"]);
    }

    private static string WaitingFor(string file) =>
        $"while (!System.IO.File.Exists(@\"{file}\")) System.Threading.Thread.Sleep(20);";

    private static IEnumerable<int> ListeningPorts(string process)
    {
        const string Listening = "0A";
        var open = new DirectoryInfo($"/proc/{process}/fd")
            .GetFileSystemInfos()
            .Select(file => file.LinkTarget)
            .ToList();
        return Directory
            .GetFiles("/proc/net", "tcp*")
            .SelectMany(table => File.ReadLines(table).Skip(1))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(columns => columns[3] == Listening && open.Contains($"socket:[{columns[9]}]"))
            .Select(columns => Convert.ToInt32(columns[1].Split(':')[1], 16));
    }
}
