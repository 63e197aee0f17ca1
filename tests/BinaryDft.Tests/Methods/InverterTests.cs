namespace BinaryDft.Tests;

public class InverterTests
{
    /// <summary>The verdict on 2¹⁹ bits is left 0.16 s, or 0.42 s if the data are coarse.</summary>
    [Theory]
    [InlineData(8, 0.15, true)]
    [InlineData(2, 0.4, true)]
    [InlineData(2, 600, false)]
    public void ALongVectorsSearchLeavesTimeForTheVerdict(int digits, double seconds, bool stopsAtOnce)
    {
        var data = new Omega(1 << 19, 1 << 18).Sample(seed: 1).Spectrum(1000).Rounded(digits);
        var search = new Watching();
        data.Invert(search, new RunOptions { TimeLimit = TimeSpan.FromSeconds(seconds) });
        Assert.Equal(stopsAtOnce, search.WasToldToStop);
    }

    private sealed class Watching : IInversionMethod
    {
        public string Name => "watching";

        public bool? WasToldToStop { get; private set; }

        public Proposal Propose(Spectrum data, Run run)
        {
            WasToldToStop = run.ShouldStop;
            return new(data.Guess());
        }
    }
}
