namespace BinaryDft.Tests;

public class RunTests
{
    [Fact]
    public void ASliceStopsAtItsOwnBudgetAndChargesItsParent()
    {
        var run = Run.Start(new RunOptions { Budget = 100 });
        var slice = run.Slice(30);
        slice.Spend(30);
        Assert.True(slice.ShouldStop);
        Assert.False(run.ShouldStop);
        Assert.Equal(70, run.Slice(1000).Remaining);
    }

    [Fact]
    public void CancellingStopsEveryPart()
    {
        using var source = new CancellationTokenSource();
        var run = Run.Start(new RunOptions { Cancellation = source.Token });
        Run[] parts = [run, run.Slice(), run.Apart(10, graceSeconds: 5)];
        Assert.DoesNotContain(parts, part => part.ShouldStop);
        source.Cancel();
        Assert.All(parts, part => Assert.True(part.ShouldStop));
    }
}
