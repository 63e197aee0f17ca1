namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>The perspective map from the unit square to four corners, given clockwise from the top left.</summary>
internal sealed class Homography
{
    private readonly (double X, double Y) origin;
    private readonly (double X, double Y) across;
    private readonly (double X, double Y) down;
    private readonly double depthAcross;
    private readonly double depthDown;

    /// <summary>The closed form of P. Heckbert, Fundamentals of Texture Mapping and Image Warping (1989).</summary>
    public Homography(IReadOnlyList<(double X, double Y)> corners)
    {
        var a = corners[0];
        var b = corners[1];
        var c = corners[2];
        var d = corners[3];
        var skew = (X: a.X - b.X + c.X - d.X, Y: a.Y - b.Y + c.Y - d.Y);
        var right = (X: b.X - c.X, Y: b.Y - c.Y);
        var bottom = (X: d.X - c.X, Y: d.Y - c.Y);
        depthAcross = Cross(skew, bottom) / Cross(right, bottom);
        depthDown = Cross(right, skew) / Cross(right, bottom);
        origin = a;
        across = (b.X - a.X + (depthAcross * b.X), b.Y - a.Y + (depthAcross * b.Y));
        down = (d.X - a.X + (depthDown * d.X), d.Y - a.Y + (depthDown * d.Y));
    }

    public static double Cross((double X, double Y) first, (double X, double Y) second) =>
        (first.X * second.Y) - (first.Y * second.X);

    public (double X, double Y) At(double u, double v)
    {
        var depth = 1 + (depthAcross * u) + (depthDown * v);
        return ((origin.X + (across.X * u) + (down.X * v)) / depth, (origin.Y + (across.Y * u) + (down.Y * v)) / depth);
    }
}
