namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>The steps, in pixels, from one cell to the next along a row and down a column.</summary>
internal sealed record CellAxes((double X, double Y) Across, (double X, double Y) Down)
{
    public static CellAxes Pixels { get; } = new((1, 0), (0, 1));

    public double Width => double.Hypot(Across.X, Across.Y);

    public double Height => double.Hypot(Down.X, Down.Y);

    /// <summary>The side of a square with a cell's area.</summary>
    public double Pitch => Math.Sqrt(Math.Abs(Homography.Cross(Across, Down)));

    /// <summary>The least distance between opposite sides of a cell.</summary>
    public double Narrowest => Pitch * Pitch / Math.Max(Width, Height);
}
