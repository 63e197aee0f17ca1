using System.Numerics;
using BinaryDft.Internal.Hosting;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    /// <summary>A vector on the unit circle, bit n at e^{2πimn/N}, with some of its polygons joined up.</summary>
    /// <param name="title">The finding.</param>
    /// <param name="x">The vector. Its coefficient m is the sum of the points of its 1s.</param>
    /// <param name="polygons">The polygons to draw, such as <c>x.Polygons()</c>.</param>
    /// <param name="frequency">m. At a multiple of its order, a polygon collapses to one point.</param>
    public static GenericChart Polygons(string title, BinaryVector x, IEnumerable<Polygon> polygons, int frequency = 1)
    {
        Complex Point(int index) => OnCircle(index, frequency, x.Length);
        IEnumerable<Curve> Outline(Polygon polygon)
        {
            var name = polygon.IsFull ? "full" : "empty";
            var ink = polygon.IsFull ? Ink.Answer : Ink.Wrong;
            Complex[] corners = [.. polygon.Vertices.Select(Point)];
            yield return Curve
                .Of($"{name} {polygon.Order}-gon", [.. corners, corners[0]])
                .As(polygon.IsFull ? Mark.Line : Mark.Dashed)
                .In(ink);
            yield return Curve.Of("", corners).As(Mark.Rings).In(ink);
        }

        return Plane(
            title,
            [
                Curve.Of("0s", x.Zeros.Select(Point)).In(Ink.Muted),
                Curve.Of("1s", x.Ones.Select(Point)).In(Ink.Answer),
                .. polygons.SelectMany(Outline),
            ]
        );
    }

    /// <summary>
    /// The paper's Fig. 3: the difference z = x − y on the unit circle, bit n at e^{2πimn/N}. The two vectors agree at
    /// coefficient m when the points of the +1s have the same sum as those of the −1s.
    /// </summary>
    public static GenericChart Difference(string title, BinaryVector x, BinaryVector y, int frequency)
    {
        if (x.Length != y.Length)
        {
            throw new ArgumentException($"The lengths {x.Length} and {y.Length} differ.", nameof(y));
        }

        var points = Enumerable.Range(0, x.Length).ToLookup(i => x[i] - y[i], i => OnCircle(i, frequency, x.Length));
        Curve Outline(int sign)
        {
            var corners = points[sign].OrderBy(point => point.Phase).ToList();
            return Curve.Of("", corners.Concat(corners.Take(1))).As(Mark.Dashed);
        }

        return Plane(
            title,
            Curve.Of("z = 0", points[0]).In(Ink.Muted),
            Outline(1).In(Ink.Answer),
            Outline(-1).In(Ink.Wrong),
            Curve.Of("z = +1", points[1]).As(Mark.Rings).In(Ink.Answer),
            Curve.Of("z = −1", points[-1]).In(Ink.Wrong)
        );
    }

    private static Complex OnCircle(int index, int frequency, int length) =>
        HostHook.UnitRoot((index + 1L) * frequency, length);
}
