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
        Complex Point(int index) => HostHook.UnitRoot((index + 1L) * frequency, x.Length);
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
}
