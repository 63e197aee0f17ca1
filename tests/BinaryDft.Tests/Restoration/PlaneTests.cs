namespace BinaryDft.Tests;

public class PlaneTests
{
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(5) };

    [Theory]
    [InlineData(BlurKind.Disc, 5.0)]
    [InlineData(BlurKind.Gaussian, 2.2)]
    [InlineData(BlurKind.Motion, 11.0)]
    public void ASlantedGridAndItsBlurComeBack(BlurKind kind, double width)
    {
        var lens = kind switch
        {
            BlurKind.Disc => Lens.Disc(width),
            BlurKind.Gaussian => Lens.Gaussian(width),
            _ => Lens.Motion(width, degrees: 30),
        };
        var cells = Pictures.Uniform(14, 19, seed: 1);
        var shot = GridShot.Of(cells, pitch: 4, lens, new Camera { Tilt = 0.2 }, Seeds.Stream(1), slant: 0.2);

        var result = shot.Restore(options: Patient);

        Assert.Equal((Status.Likely, cells, kind), (result.Status, result.Image, result.Model.Blur));
        Assert.Equal(width, result.Model.Width, tolerance: 0.08 * width);
        Assert.Equal(kind == BlurKind.Motion ? 30 : -1, result.Model.Angle ?? -1, tolerance: 3);
        Assert.All(result.Model.Outline.Zip(shot.Corners), corner =>
            Assert.InRange(double.Hypot(corner.First.X - corner.Second.X, corner.First.Y - corner.Second.Y), 0, 2.5)
        );
    }

    [Fact]
    public void AGridOfTheWrongSizeIsNeverLikely()
    {
        var cells = Pictures.Uniform(15, 15, seed: 2);
        var shot = GridShot.Of(cells, pitch: 4, Lens.Disc(3), new Camera(), Seeds.Stream(2), slant: 0.1);

        var result = shot.Photo.RestoreGrid(12, 12, shot.Corners, options: Patient);

        Assert.Equal(Status.NotFound, result.Status);
        Assert.Contains("rows and columns", result.Advice);
    }

    [Fact]
    public void SmoothShadesAreNotTakenForInk()
    {
        double Shade(int i) => 0.5 + (0.2 * Math.Sin(i % 40 / 6.0)) + (0.2 * Math.Cos(i / 40 / 5.0));
        var clouds = new GreyImage(40, 40, Enumerable.Range(0, 1600).Select(Shade));

        Assert.False(clouds.Restore(options: Patient).IsConfident);
    }
}
