namespace BinaryDft.Tests;

public class TraceTests
{
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(5) };

    [Theory]
    [InlineData(3.7, 1.6, 0)]
    [InlineData(1.6, 0.6, 0)]
    [InlineData(21.3, 1.2, 0)]
    [InlineData(4.1, 1.0, 0.4)]
    public void AClosedEyeIsOpenedThroughManyBlocks(double pitch, double decay, double wander)
    {
        var shot = new Cable(pitch, decay, Noise: 0.01) { Wander = wander }.Send(1500, Seeds.Stream(1));

        var result = shot.Volts.RestoreTrace(pitch * 1.008, options: Patient);

        Assert.Equal((Status.Likely, shot.PieceLike(result.Vector)), (result.Status, result.Vector));
        Assert.InRange(result.Vector.Length, 1490, 1501);
        Assert.Equal(BlurKind.Exponential, result.Model.Blur);
        Assert.Equal(1, result.Model.Pitch / pitch, tolerance: 1e-3);
        Assert.Equal(1, result.Model.Width / (decay * pitch), tolerance: 0.12);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.8)]
    [InlineData(1.15)]
    [InlineData(2)]
    public void AWrongPitchIsNeverLikelyAndIsNamed(double factor)
    {
        var shot = new Cable(Pitch: 4, Decay: 0.7, Noise: 0.02).Send(300, Seeds.Stream(2));

        var result = shot.Volts.RestoreTrace(4 * factor, options: Patient);

        Assert.False(result.IsConfident, result.ToString());
        Assert.Contains("pitch", result.Advice);
    }

    [Fact]
    public void AnIdleStretchCannotBeCounted()
    {
        var volts = new Cable(Pitch: 4, Decay: 0.3, Noise: 0.02).Send(300, Seeds.Stream(3)).Volts;
        var random = Seeds.Stream(4);
        var idle = Enumerable.Range(0, 4 * 900).Select(_ => 0.07 * (random.NextDouble() - 0.5));
        double[] bursts = [.. volts, .. idle, .. volts];

        Assert.False(bursts.RestoreTrace(4, options: Patient).IsConfident);
    }
}
