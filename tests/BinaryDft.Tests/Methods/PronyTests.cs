namespace BinaryDft.Tests;

public class PronyTests
{
    [Theory]
    [InlineData(2000, 8, 16)]
    [InlineData(2000, 8, 8)]
    [InlineData(2003, 1995, 8)]
    [InlineData(3001, 20, 40)]
    public void AutoRecoversAFewOnesOrZeros(int length, int ones, int band)
    {
        foreach (var x in new Omega(length, ones).Samples(3, seed: 1))
        {
            var result = x.Spectrum(band, Convention.NumPy, new Levels(2, -1)).Invert();
            Assert.True(result.IsConfident, result.ToString());
            Assert.Equal(x, result.Vector);
        }
    }

    [Theory]
    [InlineData(Convention.Paper)]
    [InlineData(Convention.MathNet)]
    public void SeparatesNeighboursAtBothEnds(Convention convention)
    {
        var x = new BinaryVector(new int[3000]).Flip([0, 1, 700, 702, 703, 2999]);
        Assert.Equal([x], Propose(x.Spectrum(band: 12, convention)));
    }

    [Fact]
    public void BearsNoise()
    {
        var x = new BinaryVector(new int[2000]).Flip([13, 300, 720, 1100, 1150, 1800]);
        Assert.Equal([x], Propose(x.Spectrum(band: 30).Noisy(sigma: 0.01, seed: 1)));
    }

    [Fact]
    public void FindsTheEdgesOfPulsesWithNoPopcount()
    {
        for (var pulses = 1; pulses <= 8; pulses++)
        {
            var x = new Omega(10_000, 3000).SamplePulses(pulses, seed: pulses);
            Assert.Equal([x], Propose(x.Spectrum(band: (2 * pulses) + 2).Where(c => !c.IsMean)));
        }
    }

    [Fact]
    public void EndsCleanlyOnAnySmallVector()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 1000; trial++)
        {
            var length = random.Next(2, 25);
            var x = new Omega(length, random.Next(length + 1)).Sample(trial);
            var band = random.Next(1, (length / 2) + 1);
            var found = Propose(x.Spectrum(band));
            if (Math.Min(x.Popcount, length - x.Popcount) is var few && few > 0 && few <= band && 2 * band < length)
            {
                Assert.Equal([x], found);
            }
        }
    }

    [Fact]
    public void StaysOutOfTheWayOfOtherData()
    {
        var x = new Omega(199, 99).Sample(seed: 1);
        Assert.Equal(double.PositiveInfinity, new Prony().ExpectedWork(x.Spectrum(band: 20)));
        Assert.Contains("no gap", Assert.Throws<ArgumentException>(() => Propose(x.Spectrum([0, 2, 3]))).Message);
    }

    private static IReadOnlyList<BinaryVector> Propose(Spectrum data) =>
        new Prony().Propose(data, Run.Start()).Candidates;
}
