using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>
/// A grid and its margin seen square on, finely enough to be read between the points. The photograph is read once,
/// however large its cells are, and the fit then moves the samples about in this.
/// </summary>
internal sealed class RectifiedGrid
{
    /// <summary>The samples along each side of a cell.</summary>
    public const int Phases = 2;

    private const int PointsPerCell = 6;

    /// <summary>The blank ground that is fitted too, in cells, where the photograph has that much.</summary>
    private const int WidestMargin = 2;

    /// <summary>Room, in cells, for the fit to move the corners.</summary>
    private const int Slack = 2;

    private readonly float[] points;
    private readonly int stride;
    private readonly int height;

    public RectifiedGrid(GridFrame frame)
    {
        Frame = frame;
        Margin = WidestMargin;
        while (Margin > 0 && !frame.Corners(Margin - 0.5).All(at => frame.Photograph.Holds(frame.At(at.U, at.V))))
        {
            Margin--;
        }

        stride = (Columns + (2 * Slack)) * PointsPerCell;
        height = (Rows + (2 * Slack)) * PointsPerCell;
        var looks = (int)Math.Ceiling(frame.Axes.Pitch / PointsPerCell);
        var fine = Polynomials.Tabulate(stride * height, i => Mean(i % stride, i / stride, looks));
        points = Smoothing.Nearby(fine, stride, PointsPerCell / Phases / 2);
    }

    public GridFrame Frame { get; }

    public int Margin { get; }

    /// <summary>The rows of cells, with the margin.</summary>
    public int Rows => Frame.Size.Rows + (2 * Margin);

    public int Columns => Frame.Size.Columns + (2 * Margin);

    /// <summary>The deviation, in cells, of the blur that averaging and interpolation add.</summary>
    public double Aperture => Math.Sqrt((1.0 / (12 * Phases * Phases)) + (1 / (6 * Math.Pow(Frame.Axes.Pitch, 2))));

    /// <summary>The samples, row by row, when each truly lies so many cells past where the corners put it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Samples(float[] across, float[] down)
    {
        var samples = new float[across.Length];
        var i = 0;
        for (var row = 0; row < Rows * Phases; row++)
        {
            for (var column = 0; column < Columns * Phases; column++, i++)
            {
                var x = Math.Clamp(PointOf(column, across[i]), 0, stride - 1.01f);
                var y = Math.Clamp(PointOf(row, down[i]), 0, height - 1.01f);
                var at = ((int)y * stride) + (int)x;
                var upper = float.Lerp(points[at], points[at + 1], x - (int)x);
                var lower = float.Lerp(points[at + stride], points[at + stride + 1], x - (int)x);
                samples[i] = float.Lerp(upper, lower, y - (int)y);
            }
        }

        return samples;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float PointOf(int sample, float shift) =>
        ((((sample + 0.5f) / Phases) - shift + Slack) * PointsPerCell) - 0.5f;

    private double Mean(int column, int row, int looks)
    {
        var sum = 0.0;
        for (var look = 0; look < looks * looks; look++)
        {
            var u = ((column + (((look % looks) + 0.5) / looks)) / PointsPerCell) - Slack - Margin;
            var v = ((row + (((look / looks) + 0.5) / looks)) / PointsPerCell) - Slack - Margin;
            var (x, y) = Frame.At(u, v);
            sum += Frame.Photograph.At(x, y);
        }

        return sum / (looks * looks);
    }
}
