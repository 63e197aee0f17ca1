namespace BinaryDft.Tests;

public class SignalTests
{
    [Theory]
    [InlineData(9, 0)]
    [InlineData(9, 4)]
    [InlineData(8, 8)]
    public void OmegaListsEachVectorOnce(int length, int popcount)
    {
        var omega = new Omega(length, popcount);
        var expected = Oracle
            .AllVectors(length)
            .Where(x => x.Sum() == popcount)
            .Select(x => x.ToString())
            .OrderDescending(StringComparer.Ordinal)
            .ToList();
        Assert.Equal(expected, omega.Enumerate().Select(x => x.ToString()));
        Assert.Equal(expected.Count, omega.Size);
    }

    [Fact]
    public void OmegaHasThePapersSize() => Assert.Equal(4_537_567_650, new Omega(35, 17).Size);

    [Fact]
    public void SamplesAreUniformAndRepeat()
    {
        var omega = new Omega(6, 3);
        var counts = omega.Samples(10_000, seed: 1).CountBy(x => x).Select(pair => pair.Value).ToList();
        Assert.Equal(20, counts.Count);
        Assert.All(counts, count => Assert.InRange(count, 420, 580));
        Assert.Equal(omega.Samples(5, seed: 2), omega.Samples(9, seed: 2).Take(5));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(15, 1)]
    [InlineData(9, 10)]
    public void PulseSamplesHaveTheirPulses(int pulses, int shortest)
    {
        var x = new Omega(199, 90).SamplePulses(pulses, seed: 3, shortest);
        Assert.Equal((199, 90, pulses), (x.Length, x.Popcount, x.PulseCount));
    }

    [Fact]
    public void RougheningBreaksTiesToTheLowerIndex() =>
        Assert.Equal("01101", BinaryVector.Roughen([0.1, 0.5, 0.5, 0.5, 0.9], 3).ToString());

    [Fact]
    public void FlipsAndTurnsLeaveTheOriginal()
    {
        var x = BinaryVector.Parse("1100 0");
        Assert.Equal(
            ["01010", "00110", "10001", "11000"],
            new[] { x.Flip(0, 3), x.Rotate(2), x.Rotate(-1), x }.Select(v => v.ToString())
        );
        Assert.Equal(1, x.DistanceTo(x.Flip(0, 3)));
    }

    [Fact]
    public void ParsingPointsAtTheCharacter() =>
        Assert.Contains("character 3 is '2'", Assert.Throws<FormatException>(() => BinaryVector.Parse("012")).Message);

    [Fact]
    public void AnImageIsItsBitsRowByRow() =>
        Assert.Equal("010\n001", new BinaryImage(2, 3, (row, column) => column == row + 1).ToString());
}
