using System.Text.Json;
using BinaryDft.Tests;

namespace BinaryDft.Cli.Tests;

public class VerbTests
{
    private const string ModelA = "data/model-a-L3-4-digits.csv";

    [Theory]
    [InlineData("--digits 5 --convention mathematica")]
    [InlineData("--noise 0.01 --seed 4 --levels -1,1 --convention numpy")]
    public void ForwardPipesIntoInvertWithNoFlags(string flags)
    {
        var spectrum = Call.Line($"forward {Models.A} --band 8 {flags}").Output;
        var call = Call.WithInput(spectrum, "invert", "-");
        Assert.Equal((0, Models.A.ToString()), (call.ExitCode, call.Output.Split(Environment.NewLine)[0]));
    }

    [Fact]
    public void ForwardGivesTheCoefficientsOfThePaper() =>
        Assert.EndsWith(
            "m,re,im\n0,15,0\n1,-1.633229,-0.59969943\n",
            Call.WithInput(Models.A.ToString(), "forward", "-", "--band", "1", "--digits", "8").Output
        );

    [Theory]
    [InlineData(101, "--band 1 --digits 40")]
    [InlineData(210, "--frequencies least --digits 45 --convention mathnet")]
    [InlineData(67, "--frequencies 0,5,-9,20..22 --digits 8")]
    public void ForwardGivesLongNumbersAndAnyFrequencies(int length, string flags)
    {
        var x = new Omega(length, length / 2).Sample(seed: 1).ToString();
        var call = Call.WithInput(Call.Line($"forward {x} {flags}").Output, "invert", "-", "--json");
        Assert.Equal((0, x), (call.ExitCode, call.Text("vector")));
    }

    [Fact]
    public void ForwardTakesAPicturesFrequenciesInPairs()
    {
        var text = Call.Run("forward", Call.Beside("data/rings.png"), "--frequencies", "(0, 0) (-2, 1); 3,0").Output;
        Assert.Equal(
            [new(0, 0), new(3, 0), new(-2, 1)],
            SpectrumFile.Parse(text).Coefficients.Select(c => c.Frequency)
        );
    }

    [Theory]
    [InlineData("forward 10110", "--band or --frequencies")]
    [InlineData("forward 10110 --band 1 --frequencies 1", "not both")]
    [InlineData("forward 10110 --frequencies 1,x", "frequency must be")]
    [InlineData("forward 10110 --frequencies 0..2000000000", "does not exist")]
    [InlineData("forward 10110 --frequencies 2..1", "must rise")]
    [InlineData("forward data/rings.png --frequencies 1,2,3", "pairs")]
    [InlineData("forward 10110 --band 1 --digits 1001", "1000")]
    [InlineData("forward 10110 --band 1 --digits 30 --noise 0.1", "at most 17")]
    public void ForwardRefusesFrequenciesAndDigitsThatItCannotGive(string line, string cause) =>
        Call.Line(line).AssertRefused(cause);

    [Fact]
    public void NoiseRepeatsFromItsSeed()
    {
        static string Noisy(int seed) => Call.Line($"forward 1,0,1,1,0 --band 2 --noise 0.1 --seed {seed}").Output;
        Assert.Equal(Noisy(1), Noisy(1));
        Assert.NotEqual(Noisy(1), Noisy(2));
    }

    [Fact]
    public void APictureGoesThroughADiscOfItsSpectrumAndBack()
    {
        using var scratch = new Scratch();
        var picture = Call.Beside("data/rings.png");
        Assert.Equal(0, Call.Run("forward", picture, "--band", "13", "--disc", "--out", scratch["disc.csv"]).ExitCode);
        Assert.All(SpectrumFile.Load(scratch["disc.csv"]).Coefficients, c =>
            Assert.InRange(double.Hypot(c.Frequency.K, c.Frequency.L), 0, 13)
        );
        Assert.Equal(0, Call.Run("invert", scratch["disc.csv"], "--out", scratch["found.png"]).ExitCode);
        Assert.Equal(ImageFile.Load(picture), ImageFile.Load(scratch["found.png"]));
    }

    [Theory]
    [InlineData("--method combinatorial --depth 4", "not-found")]
    [InlineData("--method combinatorial --depth 5 --norm inf", "likely")]
    [InlineData("--method combinatorial --depth 15 --all-depths", "unique")]
    [InlineData("--method nonconvex --jumps 0 --jump-from guess", "not-found")]
    [InlineData("--tolerance 0.2 --norm 1", "ambiguous")]
    [InlineData("--tolerance 1e-9", "inconsistent")]
    public void SettingsReachTheMethodAndTheVerdictSetsTheExitCode(string flags, string status)
    {
        var call = Call.Line($"invert {ModelA} --json {flags}");
        Assert.Equal((status, status is "unique" or "likely" ? 0 : 1), (call.Text("status"), call.ExitCode));
    }

    [Theory]
    [InlineData("1,4..5", "twins: 2 twins at m = 1, 4, 5,")]
    [InlineData("1,3", "twins: No twin at m = 1, 3:")]
    public void AnalyzeTakesAnyFrequencies(string frequencies, string twins) =>
        Assert.Contains(twins, Call.Line($"analyze data/model-b.txt --frequencies {frequencies}").Output);

    [Fact]
    public void AnalyzeGivesTheReferenceValues()
    {
        var models = JsonDocument.Parse(File.ReadAllText(Call.Beside("models.json"))).RootElement.GetProperty("models");
        var model = models[1];
        var found = Call.Line("analyze data/model-b.txt --band 1 --json");
        Assert.Equal(
            model.GetProperty("bands")[0].GetProperty("twins").EnumerateArray().Select(twin => twin.GetString()),
            found.Texts("twins")
        );
        Assert.Equal(
            (2, 0, 3),
            (
                found.Json.GetProperty("twinCount").GetInt32(),
                found.Json.GetProperty("kappa").GetDouble(),
                found.Json.GetProperty("uniqueBand").GetInt32()
            )
        );

        model = models[0].GetProperty("bands")[1];
        found = Call.Line("analyze data/model-a.txt --band 2 --json");
        Assert.Equal(model.GetProperty("kappa").GetDouble(), found.Json.GetProperty("kappa").GetDouble(), 1e-9);
        Assert.Equal(model.GetProperty("nearest").GetString(), found.Text("nearest"));
    }

    [Fact]
    public void AnalyzeGivesNullForWhatIsOutOfReach()
    {
        var call = Call.Line("analyze data/pulses-199.txt --band 1 --time-limit 0.2 --json");
        Assert.Equal(
            (0, JsonValueKind.Null, 0),
            (call.ExitCode, call.Json.GetProperty("kappa").ValueKind, call.Json.GetProperty("twinCount").GetInt32())
        );
    }

    [Fact]
    public void OutputReplacesAnOldAnswerButNeverTheInput()
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Call.Beside(ModelA));
        var input = scratch.Write("in.csv", text);
        var answer = scratch.Write("answer.txt", "old");
        Call.Run("invert", input, "--out", Path.Combine(scratch.Folder, ".", "in.csv"))
            .AssertRefused("replace the input");
        Call.Run("invert", input, "--out", answer, "--band", "9").AssertRefused("band");
        Assert.Equal((text, "old"), (File.ReadAllText(input), File.ReadAllText(answer)));
        Assert.Equal(0, Call.Run("invert", input, "--out", answer).ExitCode);
        Assert.Equal(Models.A, VectorFile.Load(answer));
    }

    [Theory]
    [InlineData("transform 0110", "transform")]
    [InlineData("forward 0110", "--band")]
    [InlineData("forward 0110 --band 3", "band")]
    [InlineData("forward 0110 --band one", "--band")]
    [InlineData("forward 0110 --band 1.5", "--band")]
    [InlineData("forward 01x0 --band 1", "character 3")]
    [InlineData("forward 1 --band 0", "length")]
    [InlineData("forward 0110 --band 1 --digits 0", "digits")]
    [InlineData("forward 0110 --band 1 --noise -1", "noise")]
    [InlineData("forward 0110 --band 1 --noise NaN", "--noise")]
    [InlineData("forward 0110 --band 1 --levels 1,1", "levels")]
    [InlineData("forward 0110 --band 1 --convention french", "french")]
    [InlineData("forward 0110 --band 1 --out data/missing/a.csv", "folder does not exist")]
    [InlineData("forward 0110 --band 1 --out lesson.ipynb", "notebook")]
    [InlineData($"forward {ModelA} --band 1", "spectrum file")]
    [InlineData("analyze 0110 --band 0", "band")]
    [InlineData("analyze 0110", "--band or --frequencies")]
    [InlineData("analyze 0110 --frequencies 0", "besides 0")]
    [InlineData("analyze 0110 --band 1 --frequencies 1", "not both")]
    [InlineData("analyze data/rings.png --band 1", "not an image")]
    [InlineData("invert @nothing.csv", "no file '@nothing.csv'")]
    [InlineData("invert data/other-tools", "folder")]
    [InlineData("invert -", "empty")]
    [InlineData("invert data/rings.png", "--kernel")]
    [InlineData("invert data/rings-blurred.png --kernel gaussian:2", "--noise")]
    [InlineData("invert data/rings-blurred.png --kernel gauss --noise 0", "--kernel must be")]
    [InlineData("invert data/rings-L10-6-digits.csv --out a.txt", ".png")]
    [InlineData($"invert {ModelA} --colour", "--colour")]
    [InlineData($"invert {ModelA} --length 99999999999", "limit")]
    [InlineData($"invert {ModelA} --length 12", "popcount")]
    [InlineData($"invert {ModelA} --band -1", "band")]
    [InlineData($"invert {ModelA} --method magic", "magic")]
    [InlineData($"invert {ModelA} --depth 3", "--method combinatorial")]
    [InlineData($"invert {ModelA} --time-limit 0", "--time-limit")]
    [InlineData($"invert {ModelA} --norm 0.5", "norm")]
    [InlineData($"invert {ModelA} --digits 4 --noise 0.1", "not both")]
    public void BadInputGetsAMessageAndExitCodeTwo(string line, string cause) => Call.Line(line).AssertRefused(cause);

    [Fact]
    public void HelpNamesEveryMethodAndConvention()
    {
        var help = Call.Run("invert", "--help");
        Assert.Equal(0, help.ExitCode);
        Assert.All([.. Catalogue.All.Select(method => method.Name), .. Conventions.Names.Split(", ")], name =>
            Assert.Contains(name, help.Output)
        );
    }
}
