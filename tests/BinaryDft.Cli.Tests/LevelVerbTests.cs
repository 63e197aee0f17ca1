using BinaryDft.Tests;

namespace BinaryDft.Cli.Tests;

public class LevelVerbTests
{
    [Theory]
    [InlineData("-3,1,3,3,-1,1,-3", "-3,-1,1,3", "-3,1,3,3,-1,1,-3")]
    [InlineData("0212011", "0..2", "0,2,1,2,0,1,1")]
    [InlineData("[0,2.5,1,1,0]", "0,1,2.5", "0,2.5,1,1,0")]
    public void ForwardPipesIntoInvert(string signal, string levels, string printed)
    {
        var call = Call.WithInput(
            Call.Line($"forward {signal} --levels {levels} --band 1 --digits 6").Output,
            "invert",
            "-"
        );
        Assert.Equal((0, printed), (call.ExitCode, call.Output.Split(Environment.NewLine)[0]));
    }

    [Fact]
    public void JsonHasValuesInPlaceOfTheVector()
    {
        var json = Call.WithInput(
            Call.Line("forward 1,0,1,2.5 --levels 0,1,2.5 --band 2").Output,
            "invert",
            "-",
            "--json"
        ).Json;
        Assert.Equal("null", json.GetProperty("vector").GetRawText());
        Assert.Equal("[1,0,1,2.5]", json.GetProperty("values").GetRawText());
        Assert.Equal("[[1,0,1,2.5]]", json.GetProperty("solutions").GetRawText());
    }

    [Theory]
    [InlineData("answer.png")]
    [InlineData("answer.csv")]
    public void AGreyPictureGoesInAndComesOut(string name)
    {
        using var scratch = new Scratch();
        var picture = scratch.Write("in.pgm", "P2 3 2 255 0 17 255 200 3 99\n");
        var spectrum = Call.Run("forward", picture, "--levels", "0..255", "--frequencies", "least").Output;
        Assert.Equal(0, Call.WithInput(spectrum, "invert", "-", "--out", scratch[name]).ExitCode);
        Assert.Equal([0, 17, 255, 200, 3, 99], LevelFile.Load(scratch[name], Levels.Range(0, 255)));
    }

    [Theory]
    [InlineData("forward 0,1,3 --levels 0,1,2 --band 1", "index 2 is 3, which is none of the levels 0,1,2")]
    [InlineData("forward 0,1,1 --levels 0,1,1 --band 1", "The level 1 is given twice")]
    [InlineData("forward 0,1,1 --levels 0,1,3.14159 --band 1 --digits 30", "levels that share a step")]
    [InlineData("invert data/model-a-L3-4-digits.csv --levels 0..70000", "at most 65536")]
    [InlineData("invert data/model-a-L3-4-digits.csv --levels 1,2,3", "add up to between 31 and 93")]
    [InlineData("invert data/model-a-L3-4-digits.csv --levels 0,1,2 --method box", "needs two levels")]
    public void BadInputIsNamed(string line, string cause) => Call.Line(line).AssertRefused(cause);
}
