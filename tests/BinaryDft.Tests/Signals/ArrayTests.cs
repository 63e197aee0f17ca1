namespace BinaryDft.Tests;

public class ArrayTests
{
    [Fact]
    public void VectorsComeFromAndGoToArrays()
    {
        var x = BinaryVector.Parse("0110");
        Assert.Equal(x, BinaryVector.From([false, true, true, false]));
        Assert.Equal(x, BinaryVector.From(new byte[] { 0, 1, 1, 0 }));
        Assert.Equal([false, true, true, false], x.ToBools());
        x.ToBytes()[0] = 1;
        Assert.Equal([0, 1, 1, 0], x.ToBytes());
        Assert.Contains(
            "255",
            Assert.Throws<ArgumentException>(() => BinaryVector.From(new byte[] { 0, 255 })).Message
        );
    }

    [Fact]
    public void ImagesComeFromAndGoToArraysByRowAndColumn()
    {
        var image = BinaryImage.From(
            new[,]
            {
                { 1, 1, 0 },
                { 0, 0, 1 },
            }
        );
        Assert.Equal("110\n001", image.ToString());
        Assert.True(image.ToBools()[1, 2]);
        Assert.Equal(image, BinaryImage.From(image.ToBools()));
        Assert.Equal(image, BinaryImage.From(image.ToBytes()));
        double[,] greys =
        {
            { 0.1, 0.2, 0.3 },
            { 0.4, 0.5, 0.6 },
        };
        Assert.Equal(0.4, GreyImage.From(greys)[1, 0]);
        Assert.Equal(greys, GreyImage.From(greys).ToArray());
    }

    [Fact]
    public void EightBitSamplesGiveTheSameSpectrumFromAnArrayAsFromAFile()
    {
        var greys = new byte[5, 6];
        var raster = new byte[greys.Length];
        new Random(1).NextBytes(raster);
        Buffer.BlockCopy(raster, 0, greys, 0, raster.Length);
        var fromFile = ImageFile.ReadGrey(new MemoryStream([.. "P5 6 5 255\n"u8, .. raster]));
        var blur = Blur.Gaussian(0.7);
        var expected = blur.Spectrum(fromFile, noise: 0).Coefficients;
        Assert.InRange(expected[0].Noise, 0.006, 0.0065);
        Assert.Equal(expected, blur.Spectrum(GreyImage.FromBrightness(greys), noise: 0).Coefficients);
        Assert.Equal(expected, blur.Spectrum(GreyImage.From(fromFile.ToArray(), 1 / 255.0), noise: 0).Coefficients);
    }

    [Fact]
    public void APhotographIsReadButNotInvertedWhole()
    {
        byte[] file = [.. "P5 3000 2 255\n"u8, .. new byte[6000]];
        var photograph = ImageFile.ReadGrey(new MemoryStream(file));
        Assert.Equal(1, photograph[1, 2999]);
        Assert.Contains("2048", Assert.Throws<FormatException>(() => ImageFile.Read(new MemoryStream(file))).Message);
        Assert.Contains(
            "2048",
            Assert.Throws<ArgumentException>(() => Blur.Gaussian(1).Spectrum(photograph, 0)).Message
        );
    }
}
