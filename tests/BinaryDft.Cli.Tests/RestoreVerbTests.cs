using System.Globalization;
using System.Text.Json;
using BinaryDft.Tests;
using static System.FormattableString;

namespace BinaryDft.Cli.Tests;

public sealed class RestoreVerbTests : IDisposable
{
    private const string AcrossStripes = "--length 40 --line 0,8,161,8";

    private static readonly StripeShot Stripes = StripeShot.Of(
        StripeShot.RandomBits(40, Seeds.Stream(1)),
        pitch: 3,
        Lens.Disc(5),
        new Camera(),
        Seeds.Stream(2)
    );

    private readonly Scratch scratch = new();

    public RestoreVerbTests()
    {
        Stripes.Photo.Save(scratch["stripes.png"]);
        File.WriteAllText(scratch["list.txt"], "0.1\n0.9\n0.2\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void StripesComeBackAsJsonAndAsASharpPicture()
    {
        var call = Restore("stripes.png", $"{AcrossStripes} --json", "sharp.png");

        Assert.Equal(
            (0, "likely", Stripes.Truth.ToString()),
            (call.ExitCode, call.Text("status"), call.Text("vector"))
        );
        var doubts = call.Json.GetProperty("confidence").EnumerateArray().Select(sure => 1 - sure.GetDouble()).ToList();
        Assert.Equal(40, doubts.Count);
        Assert.Equal(doubts.Sum(), call.Json.GetProperty("expectedErrors").GetDouble(), tolerance: 1e-7);
        Assert.Equal(JsonValueKind.Null, call.Json.GetProperty("advice").ValueKind);
        var model = call.Json.GetProperty("model");
        Assert.Equal("disc", model.GetProperty("blur").GetString());
        Assert.Equal(5, model.GetProperty("width").GetDouble(), tolerance: 0.3);
        var sharp = ImageFile.Load(scratch["sharp.png"]);
        var cells = Enumerable.Range(0, sharp.Columns / 2).Select(cell => sharp[0, 2 * cell]);
        Assert.Equal(Stripes.Truth.ToString(), string.Concat(cells).Trim('0'));
    }

    [Fact]
    public void TheFlagsOfTheInstrumentAreHeld()
    {
        var call = Restore("stripes.png", $"{AcrossStripes} --kernel disc:5.1 --gamma 2.1 --noise 0.01 --json");

        double Held(string name) => Math.Round(call.Json.GetProperty("model").GetProperty(name).GetDouble(), 9);
        Assert.Equal((5.1, 2.1, 0.01), (Held("width"), Held("gamma"), Held("noise")));
    }

    [Fact]
    public void AWrongStatementIsBlamedAndExitsWithOne()
    {
        var call = Restore("stripes.png", $"{AcrossStripes} --kernel gaussian:0.3");

        Assert.Equal(1, call.ExitCode);
        Assert.Contains("not-found", call.Output);
        Assert.Contains("What was stated", call.Output);
    }

    [Fact]
    public void AnOscilloscopesFileIsReadFromStandardInput()
    {
        var shot = new Cable(Pitch: 4.3, Decay: 1.3, Noise: 0.01).Send(200, Seeds.Stream(3));
        var rows = shot.Volts.Select((volt, i) => Invariant($"{i * 1e-7:e6},{volt:F4}\n"));

        var call = Call.WithInput("Time (s),Channel 1 (V)\n" + string.Concat(rows), "restore", "-", "--pitch", "4.32");

        var bits = call.Output.Split(Environment.NewLine)[0];
        Assert.Equal(0, call.ExitCode);
        Assert.InRange(bits.Length, 190, 201);
        Assert.Contains(bits, shot.Sent.ToString());
    }

    [Fact]
    public void AGridIsWrittenAsAPicture()
    {
        var cells = Pictures.Uniform(9, 12, seed: 1);
        var shot = GridShot.Of(cells, pitch: 4, Lens.Disc(4), new Camera(), Seeds.Stream(4), slant: 0.1);
        shot.Photo.Save(scratch["grid.pgm"]);
        var numbers = shot.Corners.SelectMany(corner => (double[])[corner.X, corner.Y]);
        var corners = string.Join(',', numbers.Select(number => number.ToString("F1", CultureInfo.InvariantCulture)));

        var call = Restore("grid.pgm", $"--size 9x12 --corners {corners}", "cells.png");

        Assert.Equal((0, cells), (call.ExitCode, ImageFile.Load(scratch["cells.png"])));
    }

    [Theory]
    [InlineData("stripes.png", "--length 40", "--length needs --line")]
    [InlineData("stripes.png", "--line 0,8,161,8", "--line needs --length")]
    [InlineData("stripes.png", "--size 9x9", "--size needs --corners")]
    [InlineData("stripes.png", "--length 40 --line 0,8,161", "--line takes 4 numbers")]
    [InlineData("stripes.png", "--length 40 --line 0,8,x,8", "coordinate in --line")]
    [InlineData("stripes.png", "--length 40 --line -9,8,161,8", "off the picture")]
    [InlineData("stripes.png", "--length 40 --pitch 3", "not both")]
    [InlineData("stripes.png", "--pitch 3", "this is a picture")]
    [InlineData("stripes.png", "--kernel wobble", "--kernel must be")]
    [InlineData("stripes.png", "--kernel disc:-1", "width of the blur")]
    [InlineData("stripes.png", "--gamma 22", "gamma")]
    [InlineData("stripes.png", "--out answer.txt", "must end in .png")]
    [InlineData("list.txt", "--pitch 3 --out answer.png", "cannot end in .png")]
    [InlineData("list.txt", "--json", "needs --pitch")]
    [InlineData("list.txt", AcrossStripes, "--line is for a photograph")]
    public void AMistakeIsNamed(string file, string flags, string cause) => Restore(file, flags).AssertRefused(cause);

    [Fact]
    public void TheInputIsNeverReplaced() =>
        Restore("stripes.png", AcrossStripes, "stripes.png").AssertRefused("replace the input");

    private Call Restore(string file, string flags) => Call.Run(["restore", scratch[file], .. flags.Split(' ')]);

    private Call Restore(string file, string flags, string output) =>
        Call.Run(["restore", scratch[file], .. flags.Split(' '), "--out", scratch[output]]);
}
