using System.Text.Json;

namespace BinaryDft.Cli.Tests;

public class ExampleTests
{
    private static readonly Dictionary<string, JsonElement> Cases = CasesIn("Cases")
        .Concat(CasesIn("Instruments"))
        .ToDictionary();

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    public static TheoryData<string> Spectra => NamesIn("data", "*-digits.csv");

    public static TheoryData<string> OtherTools => NamesIn("data/other-tools", "*");

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void EachCaseGivesItsVectorOrItsRefusal(string name)
    {
        var expected = Cases[name];
        var file = name.Split(' ')[0];
        var call = Call.Run(["invert", Call.Beside(file), "--json", .. ArgumentsOf(expected)]);
        if (expected.TryGetProperty("refusal", out var cause))
        {
            (call with { Error = call.Error.Replace(file, "") }).AssertRefused(cause.GetString());
        }
        else if (expected.TryGetProperty("doubt", out _) && call.ExitCode != 0)
        {
            Assert.Matches("^(ambiguous|not-found)$", call.Text("status"));
        }
        else
        {
            Assert.Equal((0, expected.GetProperty("vector").GetString()), (call.ExitCode, call.Text("vector")));
        }
    }

    [Theory]
    [MemberData(nameof(Spectra))]
    public void EachExampleSpectrumIsWhatForwardWritesAndInvertsToItsSource(string name)
    {
        var parts = name.Split("-L");
        var settings = parts[1].Split('-');
        var isImage = parts[0] == "rings";
        var source = Call.Beside($"data/{parts[0]}.{(isImage ? "png" : "txt")}");
        Assert.Equal(
            File.ReadAllText(Call.Beside("data/" + name)),
            Call.Run("forward", source, "--band", settings[0], "--digits", settings[1]).Output
        );

        var call = Call.Line($"invert data/{name} --json");
        var hasTwins = name.StartsWith("model-b-L1", StringComparison.Ordinal);
        Assert.Contains(
            (isImage ? ImageFile.Load(source).Bits : VectorFile.Load(source)).ToString(),
            call.Texts("solutions")
        );
        Assert.Equal(hasTwins ? (1, 3) : (0, 1), (call.ExitCode, call.Texts("solutions").Length));
    }

    [Theory]
    [MemberData(nameof(OtherTools))]
    public void EachOtherToolsFileInvertsToModelA(string name)
    {
        var call = Call.Line($"invert data/other-tools/{name} --length 31 --convention numpy --json");
        Assert.Equal(("unique", Models.A.ToString()), (call.Text("status"), call.Text("vector")));
    }

    [Fact]
    public void TheBlurredSamplesInvert()
    {
        var call = Call.Line("invert data/pulses-199-blurred.csv --kernel data/kernel.txt --noise 0.02 --json");
        Assert.Equal((0, Models.Pulses199.ToString()), (call.ExitCode, call.Text("vector")));
    }

    [Fact]
    public void TheBlurredPictureInverts()
    {
        var call = Call.Line(
            "invert data/rings-blurred.png --kernel gaussian:2.5 --noise 0.002 --levels 0.1,0.9 --json"
        );
        Assert.Equal(
            (0, ImageFile.Load(Call.Beside("data/rings.png")).Bits.ToString()),
            (call.ExitCode, call.Text("vector"))
        );
    }

    private static IEnumerable<string> ArgumentsOf(JsonElement entry) =>
        entry.GetProperty("args").EnumerateArray().Select(word => word.GetString());

    private static IEnumerable<(string, JsonElement)> CasesIn(string folder) =>
        JsonDocument
            .Parse(File.ReadAllText(Call.Beside($"{folder}/expected.json")))
            .RootElement.EnumerateArray()
            .Select(entry => ($"{folder}/{entry.GetProperty("file")} {string.Join(' ', ArgumentsOf(entry))}", entry));

    private static TheoryData<string> NamesIn(string folder, string pattern) =>
        [.. Directory.GetFiles(Call.Beside(folder), pattern).Select(Path.GetFileName)];
}
