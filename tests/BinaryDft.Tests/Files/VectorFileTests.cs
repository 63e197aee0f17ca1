namespace BinaryDft.Tests;

public class VectorFileTests
{
    public static TheoryData<string> ToolOutputs => Inputs.Names("Vectors");

    [Theory]
    [MemberData(nameof(ToolOutputs))]
    public void ReadsWhatAToolWrote(string name) =>
        Assert.Equal(Models.A, VectorFile.Load(Inputs.PathOf("Vectors", name)));

    [Theory]
    [InlineData("\uFEFF011010\r\n")]
    [InlineData("0\n1\n1\n0\n\n1\n0")]
    [InlineData("Vector of run 3\n# length: 6\n0110 10")]
    [InlineData("\"011010\"")]
    [InlineData("0,1,1,0,1,0")]
    [InlineData("0 1 1 0 1 0")]
    [InlineData("bit\n0.0\n1.0\n1.0\n0.0\n1.0\n0.0")]
    [InlineData("1,0\n2,1\n3,1\n4,0\n5,1\n6,0")]
    [InlineData("5\t0\n0\t0\n2\t1\n1\t1\n4\t1\n3\t0")]
    [InlineData("Bit;Position;Note\n0,0;1;a\n1,0;2;\n1,0;3;\n0,0;4;\n1,0;5;\n0,0;6;")]
    [InlineData("n,x\n1,0\n2,1\n3,1\n4,0\n5,1\n6,0")]
    [InlineData("1 2 3 4 5 6\n0 1 1 0 1 0")]
    [InlineData("position,1,2,3,4,5,6\nbit,0,1,1,0,1,0")]
    [InlineData("{0, 1, 1, 0, 1, 0}")]
    [InlineData("x = [0; 1; 1; 0; 1; 0];")]
    [InlineData("6-element BitVector:\n 0\n 1\n 1\n 0\n 1\n 0")]
    [InlineData("x =\n\n  1×6 logical array\n\n   0   1   1   0   1   0")]
    [InlineData("FALSE\nTRUE\nTRUE\nFALSE\nTRUE\nFALSE")]
    [InlineData("# levels: -1,1\n-1 1 1 -1 1 -1")]
    public void ReadsASpelling(string text) => Assert.Equal("011010", VectorFile.Parse(text).ToString());

    [Fact]
    public void PositionsTenAndElevenAreNotBits()
    {
        var text = string.Join('\n', Enumerable.Range(1, 11).Select(n => $"{n} {n % 2}"));
        Assert.Equal("10101010101", VectorFile.Parse(text).ToString());
    }

    [Theory]
    [InlineData("0\n1\n2\n", "line 3: '2' is not a bit")]
    [InlineData("0\n1\n10\n1\n0", "line 3: '10' is not a bit")]
    [InlineData("1 -1 1", "--levels")]
    [InlineData("0110\n01l0\n0110", "line 2")]
    [InlineData("01101O0110", "line 1")]
    [InlineData("0,1,,1", "missing")]
    [InlineData("O,1,1,0,1", "'O'")]
    [InlineData("1,0\n2,1\n4,1", "line 3: position 4")]
    [InlineData("0 1 1\n1 0 1\n1 1 0", "not a vector")]
    [InlineData("# length: 5\n0110", "there are 4 bits")]
    [InlineData("# binarydft spectrum 1\nm,re,im\n0,1,0", "spectrum file")]
    [InlineData("1", "at least 2")]
    [InlineData("", "empty")]
    public void RefusesWithTheCause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => VectorFile.Parse(text)).Message);

    [Fact]
    public void RefusesPastTheLimits()
    {
        Assert.Contains(
            "limit",
            Assert.Throws<FormatException>(() => VectorFile.Parse(new string('1', (1 << 24) + 1))).Message
        );
        using var scratch = new Scratch();
        using (var file = File.Create(scratch["huge.txt"]))
        {
            file.SetLength((256 << 20) + 1);
        }

        Assert.Contains(
            "limit of 256 MB",
            Assert.Throws<FormatException>(() => VectorFile.Load(scratch["huge.txt"])).Message
        );
    }

    [Fact]
    public void ReadsSamplesByPosition()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            [0.25, -0.5, 1e-3],
            VectorFile.LoadSamples(scratch.Write("scan.csv", "n;intensity\n2;-0,5\n1;0,25\n3;1E-3"))
        );
    }
}
