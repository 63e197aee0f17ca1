using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>
/// The profile of stripes along a line, a sample for each pixel. Each is the mean of a short stretch along its stripe,
/// at the slant that gives the sharpest profile.
/// </summary>
internal sealed class ScanLine
{
    /// <summary>The stretch reaches 5 pixels to each side, or 3 cells if that is more.</summary>
    private const int LeastReach = 5;

    private const double ReachInCells = 3;
    private const int MostRows = 15;

    /// <summary>
    /// Slants are tried up to 45° from square, in steps that move the stretch's end by a fifth of a cell.
    /// </summary>
    private const int SlantSteps = 15;

    private readonly Photograph photograph;
    private readonly (double X, double Y) from;
    private readonly (double X, double Y) along;
    private readonly int count;

    public ScanLine(Photograph photograph, (double X, double Y) from, (double X, double Y) to, int cells)
    {
        photograph.RequireInside(from, "start of the line");
        photograph.RequireInside(to, "end of the line");
        var length = double.Hypot(to.X - from.X, to.Y - from.Y);
        if (length < cells)
        {
            throw Require.Failure(
                $"The line is {length:0.#} pixels long: too short for {cells} cells of a pixel or more."
            );
        }

        this.photograph = photograph;
        this.from = from;
        along = ((to.X - from.X) / length, (to.Y - from.Y) / length);
        count = (int)length + 1;
        var pitch = length / (cells + 10);
        var reach = (int)Math.Max(LeastReach, ReachInCells * pitch);
        while (reach > 0 && !Fits(reach))
        {
            reach--;
        }

        var rows = Math.Min(reach, MostRows);
        var slant = Enumerable
            .Range(-SlantSteps, (2 * SlantSteps) + 1)
            .Select(step => (double)step / SlantSteps)
            .MaxBy(slant => Sharpness(Profile(slant, reach, Math.Min(rows, LeastReach)), (int)Math.Ceiling(pitch)));
        Samples = Profile(slant, reach, rows);
        Averaged = (2 * rows) + 1;
    }

    public float[] Samples { get; }

    /// <summary>The number of pixels behind each sample.</summary>
    public int Averaged { get; }

    /// <summary>The point at a distance along the line, and a distance to its side.</summary>
    public (double X, double Y) PointAt(double distance, double aside = 0) =>
        (from.X + (distance * along.X) - (aside * along.Y), from.Y + (distance * along.Y) + (aside * along.X));

    private static double Sharpness(float[] profile, int lag) =>
        profile.Zip(profile.Skip(lag), (left, right) => (double)(right - left) * (right - left)).Sum();

    private bool Fits(int reach) =>
        photograph.Holds(PointAt(count / 4.0, reach))
        && photograph.Holds(PointAt(count / 4.0, -reach))
        && photograph.Holds(PointAt(count * 3 / 4.0, reach))
        && photograph.Holds(PointAt(count * 3 / 4.0, -reach));

    private float[] Profile(double slant, int reach, int rows) => Polynomials.Tabulate(count, i =>
        {
            var sum = 0.0;
            for (var row = -rows; row <= rows; row++)
            {
                var aside = (double)row * reach / Math.Max(rows, 1);
                var (x, y) = PointAt(i + (slant * aside), aside);
                sum += photograph.At(x, y);
            }

            return sum / ((2 * rows) + 1);
        });
}
