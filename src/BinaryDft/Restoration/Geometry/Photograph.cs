using System.Globalization;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>Reads a picture between its pixels. (0, 0) is the centre of the top left pixel.</summary>
internal sealed class Photograph(GreyImage image)
{
    private readonly IReadOnlyList<double> pixels = image.Samples;

    public int Rows { get; } = image.Shape.Rows;

    public int Columns { get; } = image.Shape.Columns;

    public bool Holds((double X, double Y) point) =>
        point.X >= -0.5 && point.X <= Columns - 0.5 && point.Y >= -0.5 && point.Y <= Rows - 0.5;

    /// <summary>Refuses a point that lies more than <paramref name="slack"/> pixels off the picture.</summary>
    public void RequireInside((double X, double Y) point, string what, double slack = 0)
    {
        var nearest = (X: Math.Clamp(point.X, -0.5, Columns - 0.5), Y: Math.Clamp(point.Y, -0.5, Rows - 0.5));
        if (!(double.Hypot(point.X - nearest.X, point.Y - nearest.Y) <= slack))
        {
            var range = string.Create(
                CultureInfo.InvariantCulture,
                $"X runs from 0 to {Columns - 1} and Y from 0 to {Rows - 1}"
            );
            throw Require.Failure($"The {what}, ({point.X}, {point.Y}), is off the picture, where {range}.");
        }
    }

    /// <summary>Bilinear interpolation, with the outermost pixels continued past the edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double x, double y)
    {
        x = x > 0 ? double.MinNative(x, Columns - 1) : 0;
        y = y > 0 ? double.MinNative(y, Rows - 1) : 0;
        var column = (int)x;
        var row = (int)y;
        var index = (row * Columns) + column;
        var right = column < Columns - 1 ? 1 : 0;
        var down = row < Rows - 1 ? Columns : 0;
        var upper = double.Lerp(pixels[index], pixels[index + right], x - column);
        var lower = double.Lerp(pixels[index + down], pixels[index + down + right], x - column);
        return double.Lerp(upper, lower, y - row);
    }
}
