namespace BinaryDft.Tests;

public class StripeTests
{
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(5) };

    [Theory]
    [InlineData(BlurKind.Disc, 6.0)]
    [InlineData(BlurKind.Gaussian, 2.7)]
    [InlineData(BlurKind.Motion, 10.0)]
    public void TheBitsAndTheInstrumentComeBack(BlurKind kind, double width)
    {
        var lens = kind switch
        {
            BlurKind.Disc => Lens.Disc(width),
            BlurKind.Gaussian => Lens.Gaussian(width),
            _ => Lens.Motion(width, degrees: 0),
        };
        var shot = Shot(lens, new Camera { Noise = 2, Tilt = 0.2 });

        var result = shot.Restore(options: Patient);

        Assert.Equal((Status.Likely, shot.Truth), (result.Status, result.Vector));
        var model = result.Model;
        Assert.Equal(kind, model.Blur);
        Assert.Equal(width, model.Width, tolerance: 0.05 * width);
        Assert.Equal(3, model.Pitch, tolerance: 0.01);
        Assert.Equal(2.2, model.Gamma, tolerance: 0.25);
        Assert.Equal(2 / 255.0, model.Noise, tolerance: 0.4 / 255);
        Assert.Equal(1 - Math.Pow(0.6, 1 / 2.2), model.Levels.Zero, tolerance: 0.01);
        Assert.InRange(model.Unevenness, 0.1, 0.2);
        Assert.Equal(21.5, model.Outline[0].X, tolerance: 1);
        Assert.Equal(21.5 + (3 * 60), model.Outline[1].X, tolerance: 1);
    }

    [Fact]
    public void WhatIsStatedIsHeld()
    {
        var shot = Shot(Lens.Disc(5), new Camera { Gamma = 1 });
        var known = new RestoreOptions
        {
            Blur = BlurKind.Disc,
            Width = 5.1,
            Gamma = 1,
            Noise = 0.009,
            Levels = new Levels(0.4, 0.94),
        };

        var result = shot.Restore(known, Patient);

        var model = result.Model;
        Assert.Equal(shot.Truth, result.Vector);
        Assert.Equal((BlurKind.Disc, 1, 0.009, known.Levels), (model.Blur, model.Gamma, model.Noise, model.Levels));
        Assert.Equal(5.1, model.Width, precision: 9);
    }

    [Fact]
    public void AMeasuredKernelServesWhereNoKindDoes()
    {
        var lens = Lens.Ghost(2.4);
        var shot = Shot(lens, new Camera { Noise = 1 });

        var result = shot.Restore(new RestoreOptions { Kernel = lens.Kernel() }, Patient);

        Assert.Equal((Status.Likely, shot.Truth, BlurKind.Weights), (result.Status, result.Vector, result.Model.Blur));
        Assert.InRange(result.Model.Misfit, 0, 0.7 / 255);
    }

    [Theory]
    [InlineData(5, 1e-6)]
    [InlineData(200, -90)]
    public void SamplesInAnyUnitsTakeTheMarginForZero(double zero, double step)
    {
        var shot = Shot(Lens.Gaussian(2), new Camera { Gamma = 1, Noise = 1 });
        var row = shot.Photo.Samples.Take(shot.Photo.Shape.Columns);
        double[] samples = [.. row.Select(darkness => zero + (step * (darkness - 0.4) / 0.54))];

        var result = samples.RestoreStripes(shot.Truth.Length, options: Patient);

        Assert.Equal((Status.Likely, shot.Truth), (result.Status, result.Vector));
        Assert.Equal(1, (result.Model.Levels.One - zero) / step, tolerance: 0.03);
    }

    [Fact]
    public void ALineMayRunBackwardsAndDownThePicture()
    {
        var shot = Shot(Lens.Disc(4), new Camera());
        var rows = shot.Photo.Shape.Columns;
        var columns = shot.Photo.Shape.Rows;
        var turned = GreyImage.From(Grids.Of(new Shape(rows, columns), i => shot.Photo[i % columns, i / columns]));

        var result = turned.RestoreStripes(shot.Truth.Length, (6, rows - 1), (10, 0), options: Patient);

        Assert.Equal(shot.Truth.Reverse(), result.Vector);
    }

    [Theory]
    [InlineData(12, "cells")]
    [InlineData(52, "cells")]
    [InlineData(58, "try 60")]
    [InlineData(59, "try 60")]
    [InlineData(61, "try 60")]
    [InlineData(120, "cells")]
    public void AWrongCountIsNeverLikely(int count, string advice)
    {
        var photo = Shot(Lens.Disc(4), new Camera()).Photo;

        var result = photo.RestoreStripes(count, (0, 8), (photo.Shape.Columns - 1, 8), options: Patient);

        Assert.False(result.IsConfident, result.ToString());
        Assert.Contains(advice, result.Advice);
    }

    [Fact]
    public void BlankPaperInUnevenLightIsCalledBlank()
    {
        var paper = new Camera { Tilt = 0.3 }.Expose(new double[16, 100], Seeds.Stream(8));

        var result = paper.RestoreStripes(30, (0, 8), (99, 8), options: Patient);

        Assert.False(result.IsConfident);
        Assert.Contains("looks blank", result.Advice);
    }

    private static StripeShot Shot(Lens lens, Camera camera)
    {
        var random = Seeds.Stream(7);
        return StripeShot.Of(StripeShot.RandomBits(60, random), pitch: 3, lens, camera, random, bend: 0.02);
    }
}
