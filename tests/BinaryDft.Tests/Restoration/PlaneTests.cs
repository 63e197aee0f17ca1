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

    [Theory]
    [InlineData(12)]
    [InlineData(5)]
    [InlineData(3)]
    public void AGridOfTheWrongSizeIsNeverLikely(int side)
    {
        var cells = Pictures.Uniform(15, 15, seed: 2);
        var shot = GridShot.Of(cells, pitch: 4, Lens.Disc(3), new Camera(), Seeds.Stream(2), slant: 0.1);

        var result = shot.Photo.RestoreGrid(side, side, shot.Corners, options: Patient);

        Assert.Equal(Status.NotFound, result.Status);
        Assert.Contains("rows and columns", result.Advice);
    }

    [Fact]
    public void ACropOfSeveralTilesComesBackFarBetterThanByAThreshold()
    {
        var camera = new Camera { Noise = 0.5, Tilt = 0.3 };
        var shot = PictureShot.Of(48, 340, Lens.Disc(3), camera, Seeds.Stream(3));
        var reports = new Reports();

        var result = shot.Photo.Restore(options: Patient with { Progress = reports });

        int Wrong(BinaryImage image) => image.Bits.Zip(shot.Truth.Bits).Count(pair => pair.First != pair.Second);
        var byThreshold = Enumerable.Range(20, 40).Min(level => Wrong(shot.Photo.Threshold(level / 100.0)));
        Assert.InRange(Wrong(result.Image), 0, byThreshold / 20);
        Assert.NotEqual(Status.NotFound, result.Status);
        Assert.Equal(BlurKind.Disc, result.Model.Blur);
        Assert.Equal(3, result.Model.Width, tolerance: 0.1);
        Assert.Contains(reports.Heard, report => report.BestPicture() is { Rows: 48 });
    }

    [Fact]
    public void AMeasuredKernelKeepsItsOrientation()
    {
        var lens = Lens.Ghost(1.1);
        var shot = PictureShot.Of(40, 40, lens, new Camera { Noise = 0.3 }, Seeds.Stream(4));

        var result = shot.Photo.Restore(new RestoreOptions { Kernel = lens.Kernel() }, Patient);

        Assert.InRange(result.Vector.Zip(shot.Truth.Bits).Count(pair => pair.First != pair.Second), 0, 4);
    }

    [Fact]
    public void ABlurOfNoKnownKindIsLearntFromThePicture()
    {
        var shot = PictureShot.Of(56, 56, Lens.Ring(3), new Camera { Noise = 0.3 }, Seeds.Stream(5));

        var result = shot.Photo.Restore(options: Patient);

        Assert.InRange(result.Vector.Zip(shot.Truth.Bits).Count(pair => pair.First != pair.Second), 0, 4);
        Assert.InRange(result.Model.Misfit, 0, 0.5 / 255);
    }

    [Fact]
    public void ATinyCropIsNeverLikely()
    {
        var shot = PictureShot.Of(40, 40, Lens.Disc(3), new Camera { Noise = 0.5 }, Seeds.Stream(6));
        var ink = shot.Truth.Bits.Ones.First(pixel => pixel / 40 is > 10 and < 30 && pixel % 40 is > 10 and < 30);
        var crop = Grids.Of(new Shape(8, 8), i => shot.Photo[(ink / 40) + (i / 8) - 4, (ink % 40) + (i % 8) - 4]);

        var result = GreyImage.From(crop).Restore(options: Patient);

        Assert.False(result.IsConfident);
        Assert.InRange(result.Model.Misfit, 0.1 / 255, 1);
    }

    [Fact]
    public void SmoothShadesAreNotTakenForInk()
    {
        double Shade(int i) => 0.5 + (0.2 * Math.Sin(i % 40 / 6.0)) + (0.2 * Math.Cos(i / 40 / 5.0));
        var clouds = new GreyImage(40, 40, Enumerable.Range(0, 1600).Select(Shade));

        Assert.False(clouds.Restore(options: Patient).IsConfident);
    }

    private sealed class Reports : IProgress<ProgressReport>
    {
        public System.Collections.Concurrent.ConcurrentQueue<ProgressReport> Heard { get; } = new();

        public void Report(ProgressReport value) => Heard.Enqueue(value);
    }
}
