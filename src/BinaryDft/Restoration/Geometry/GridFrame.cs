using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>
/// Where a grid of cells lies in a photograph. Cell (r, c) covers u from c to c + 1 and v from r to r + 1.
/// </summary>
internal sealed class GridFrame
{
    /// <summary>Twice the side of the largest QR code.</summary>
    private const int LongestSide = 360;

    private readonly Homography map;

    public GridFrame(Photograph photograph, Shape size, IReadOnlyList<(double X, double Y)> corners)
    {
        Require.Between(size.Rows, 3, LongestSide, "number of rows");
        Require.Between(size.Columns, 3, LongestSide, "number of columns");
        Require.That(corners.Count == 4, corners, $"A grid has 4 corners, not {corners.Count}.");
        RequireClockwise(corners);
        Photograph = photograph;
        Size = size;
        map = new Homography(corners);
        var middle = At(size.Columns / 2.0, size.Rows / 2.0);
        var right = At((size.Columns / 2.0) + 1, size.Rows / 2.0);
        var below = At(size.Columns / 2.0, (size.Rows / 2.0) + 1);
        Axes = new CellAxes((right.X - middle.X, right.Y - middle.Y), (below.X - middle.X, below.Y - middle.Y));
        foreach (var (index, corner) in corners.Index())
        {
            photograph.RequireInside(corner, $"corner {index + 1} of the grid", slack: Axes.Narrowest / 2);
        }

        if (Axes.Narrowest < 1)
        {
            throw Require.Failure(
                $"The corners leave {Axes.Narrowest:g2} pixels for each cell of a {size} grid, which needs at least 1."
            );
        }
    }

    public Photograph Photograph { get; }

    public Shape Size { get; }

    /// <summary>The shape of a cell in the middle of the grid.</summary>
    public CellAxes Axes { get; }

    public (double X, double Y) At(double u, double v) => map.At(u / Size.Columns, v / Size.Rows);

    /// <summary>The pixels along the middle of the grid.</summary>
    public float[] MiddleRow()
    {
        var count = (int)(Size.Columns * Axes.Width);
        return Polynomials.Tabulate(count, i =>
        {
            var (x, y) = map.At((double)i / count, 0.5);
            return Photograph.At(Math.Round(x), Math.Round(y));
        });
    }

    /// <summary>The corners of the grid when it is widened by some cells on each side.</summary>
    public (double U, double V)[] Corners(double margin) =>
        [
            (-margin, -margin),
            (Size.Columns + margin, -margin),
            (Size.Columns + margin, Size.Rows + margin),
            (-margin, Size.Rows + margin),
        ];

    private static void RequireClockwise(IReadOnlyList<(double X, double Y)> corners)
    {
        var turns = new double[corners.Count];
        for (var i = 0; i < turns.Length; i++)
        {
            var from = corners[i];
            var at = corners[(i + 1) % 4];
            var to = corners[(i + 2) % 4];
            turns[i] = Homography.Cross((at.X - from.X, at.Y - from.Y), (to.X - at.X, to.Y - at.Y));
        }

        const string Order = "Give them clockwise from the grid's top left.";
        Require.That(!turns.All(turn => turn < 0), turns, $"The corners run anticlockwise. {Order}");
        Require.That(turns.All(turn => turn > 0), turns, $"The corners are crossed, or do not span a grid. {Order}");
    }
}
