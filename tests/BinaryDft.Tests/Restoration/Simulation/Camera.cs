using MathNet.Numerics.Distributions;
using StbImageWriteSharp;

namespace BinaryDft.Tests;

/// <summary>Turns blurred ink into a photograph of 8 bits.</summary>
internal sealed record Camera
{
    public double Gamma { get; init; } = 2.2;

    /// <summary>The deviation of the noise, in grey levels.</summary>
    public double Noise { get; init; } = 2;

    /// <summary>The light from bare paper, as a share of what the sensor can take.</summary>
    public double Paper { get; init; } = 0.6;

    /// <summary>The share of that light which ink absorbs.</summary>
    public double Absorbed { get; init; } = 0.9;

    /// <summary>The share by which the light grows from the left edge to the right.</summary>
    public double Tilt { get; init; }

    /// <summary>The height of a spot of reflected light, as a share of the paper's.</summary>
    public double Glare { get; init; }

    /// <summary>The quality of a JPEG compression, or null for none.</summary>
    public int? Jpeg { get; init; }

    public GreyImage Expose(double[,] ink, Random random)
    {
        var rows = ink.GetLength(0);
        var columns = ink.GetLength(1);
        var glareRow = rows * double.Lerp(0.2, 0.8, random.NextDouble());
        var glareColumn = columns * double.Lerp(0.2, 0.8, random.NextDouble());
        var greys = new byte[rows, columns];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                var lamp = 1 + (Tilt * (((double)j / columns) - 0.5));
                var fromGlare = double.Hypot(i - glareRow, j - glareColumn) / (0.15 * columns);
                var light = (lamp * (1 - (Absorbed * ink[i, j]))) + (Glare * Math.Exp(-fromGlare * fromGlare));
                var grey = (255 * Math.Pow(Paper * light, 1 / Gamma)) + Normal.Sample(random, 0, Noise);
                greys[i, j] = (byte)Math.Clamp(Math.Round(grey), 0, 255);
            }
        }

        return Jpeg is { } quality ? Compressed(greys, quality) : GreyImage.FromBrightness(greys);
    }

    private static GreyImage Compressed(byte[,] greys, int quality)
    {
        using var file = new MemoryStream();
        byte[] bytes = [.. greys.Cast<byte>()];
        new ImageWriter().WriteJpg(bytes, greys.GetLength(1), greys.GetLength(0), ColorComponents.Grey, file, quality);
        file.Position = 0;
        return ImageFile.ReadGrey(file);
    }
}
