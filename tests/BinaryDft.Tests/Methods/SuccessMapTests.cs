namespace BinaryDft.Tests;

public class SuccessMapTests
{
    [Fact]
    public void AReadersMethodIsComparedOnTheSameVectors()
    {
        var vectors = new Omega(61, 30).Samples(4, seed: 1).ToList();
        var map = SuccessMap.Of([new Sequential(), new JustGuess()], vectors, bands: [1, 12, 30], digits: [1, 6]);
        Assert.True(map.IsComplete);
        Assert.All(map.Cells.Where(cell => cell.Method == "guess"), cell =>
            Assert.Equal(vectors.Count(x => x.Spectrum(cell.Band).Rounded(cell.Digits).Guess() == x), cell.Recovered)
        );
        Assert.Equal((4, 4), (map["sequential", 12, 6].Recovered, map["sequential", 12, 6].Confident));
        Assert.Equal((0, 0), (map["sequential", 1, 1].Recovered, map["sequential", 1, 1].Confident));
        Assert.True(map["guess", 1, 1].Log10ChanceFits > 0);
    }

    [Fact]
    public void AStoppedSweepSaysSo()
    {
        var map = SuccessMap.Of(
            [new JustGuess()],
            [Models.A],
            [1],
            [4],
            new RunOptions { Cancellation = new CancellationToken(true) }
        );
        Assert.False(map.IsComplete);
        Assert.Equal(0, map.Cells.Single().Trials);
    }

    private sealed class JustGuess : IInversionMethod
    {
        public string Name => "guess";

        public Proposal Propose(Spectrum data, Run run) => new(data.Guess());
    }

    [Fact]
    public void WhatTheVerifierFindsIsNotTheMethodsSuccess()
    {
        // One digit lets neighbours fit, and the verifier goes from one of them to the closer vector that was hidden.
        var mended =
            from hidden in new Omega(24, 12).Samples(50, seed: 1)
            let data = hidden.Spectrum(3).Rounded(1)
            from y in data.Verify(hidden).Solutions
            where y != hidden && data.Verify(y).Vector == hidden
            select (hidden, y);
        var (x, other) = mended.First();

        var cells = SuccessMap.Of([new Fixed(other), new Fixed(x)], [x], [3], [1]).Cells;
        Assert.Equal([0, 1], cells.Select(cell => cell.Recovered));
    }

    private sealed class Fixed(BinaryVector answer) : IInversionMethod
    {
        public string Name => answer.ToString();

        public Proposal Propose(Spectrum data, Run run) => new(answer);
    }
}
