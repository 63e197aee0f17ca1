using System.Text.Json.Nodes;
using BinaryDft.Internal.Hosting;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    /// <summary>
    /// A photograph that shows the coordinates of the pixel under the pointer, for finding a line or corners.
    /// </summary>
    /// <param name="title">The finding.</param>
    /// <param name="photo">The photograph. A large one is drawn coarsely, but keeps its coordinates.</param>
    /// <param name="outline">
    /// The two ends of a line or the four corners of a grid, such as <see cref="FittedModel.Outline"/>, to draw on top.
    /// </param>
    /// <param name="grid">The rows and columns of cells to draw within four corners.</param>
    /// <param name="window">The part to show, in pixels: a close look at a large photograph.</param>
    /// <exception cref="ArgumentException">The outline has another length, or the window is empty.</exception>
    public static GenericChart Photograph(
        string title,
        GreyImage photo,
        IReadOnlyList<(double X, double Y)>? outline = null,
        Shape? grid = null,
        (int Left, int Top, int Right, int Bottom)? window = null
    )
    {
        outline ??= [];
        if (grid is null ? outline.Count is not (0 or 2 or 4) : outline.Count != 4)
        {
            throw new ArgumentException($"A line has 2 ends and a grid has 4 corners, not {outline.Count}.");
        }

        var (left, top, right, bottom) = window ?? (0, 0, int.MaxValue, int.MaxValue);
        left = Math.Max(left, 0);
        top = Math.Max(top, 0);
        var rows = Math.Min(bottom, photo.Shape.Rows - 1) - top + 1;
        var columns = Math.Min(right, photo.Shape.Columns - 1) - left + 1;
        if (rows < 1 || columns < 1)
        {
            throw new ArgumentException($"The window {window} holds no pixel of this {photo}.");
        }

        var sketch = new Sketch(title, "X", "Y") { Height = Math.Clamp(680 * rows / columns, 90, 400) };
        sketch.Data.Add(PhotographTrace(photo, left, top, HostHook.ShapeOfPhotograph(rows, columns)));
        LayOutAsPicture(sketch);
        if (grid is { } cells)
        {
            sketch.Data.Add(GridLines(outline, cells));
        }

        if (outline.Count > 0)
        {
            sketch.Data.Add(OutlineTrace(outline));
        }

        return sketch.ToChart();
    }

    /// <summary>Square pixels, with Y running down.</summary>
    private static void LayOutAsPicture(Sketch sketch)
    {
        sketch.Layout["yaxis"]!["autorange"] = "reversed";
        sketch.Layout["yaxis"]!["scaleanchor"] = "x";
        foreach (var axis in (string[])["xaxis", "yaxis"])
        {
            sketch.Layout[axis]!["constrain"] = "domain";
            sketch.Layout[axis]!["showgrid"] = false;
        }
    }

    private static JsonObject PhotographTrace(GreyImage photo, int left, int top, Shape size)
    {
        var shrink = Pictures.Shrink(size);
        var picture = Traces.Named("image", "");
        picture.Remove("showlegend");
        picture["source"] = Pictures.Grey(size, (row, column) => photo[top + row, left + column]);
        picture["x0"] = left + ((shrink - 1) / 2.0);
        picture["y0"] = top + ((shrink - 1) / 2.0);
        picture["dx"] = shrink;
        picture["dy"] = shrink;
        picture["hovertemplate"] = "(%{x:.0f}, %{y:.0f})<extra></extra>";
        return picture;
    }

    /// <summary>The first point is the largest, since it says which way the bits are read.</summary>
    private static JsonObject OutlineTrace(IReadOnlyList<(double X, double Y)> outline)
    {
        (double X, double Y)[] path = outline.Count == 4 ? [.. outline, outline[0]] : [.. outline];
        var trace = Traces.Of(Curve.Of("", path, at => at.X, at => at.Y).In(Ink.Data), Mark.Line, 0);
        trace["marker"]!["size"] = Traces.Numbers(path.Select((_, i) => i == 0 ? 14.0 : 7));
        trace["hoverinfo"] = "skip";
        return trace;
    }

    private static JsonObject GridLines(IReadOnlyList<(double X, double Y)> corners, Shape cells)
    {
        var gap = (double.NaN, double.NaN);
        (double X, double Y) At(double across, double down) => HostHook.PointWithin(corners, across, down);
        IEnumerable<double> Inner(int count) => Enumerable.Range(1, count - 1).Select(i => (double)i / count);
        (double X, double Y)[] path =
        [
            .. Inner(cells.Columns).SelectMany(across => ((double, double)[])[At(across, 0), At(across, 1), gap]),
            .. Inner(cells.Rows).SelectMany(down => ((double, double)[])[At(0, down), At(1, down), gap]),
        ];
        var trace = Traces.Of(Curve.Of("", path, at => at.X, at => at.Y).In(Ink.Data), Mark.Line, 0);
        trace["mode"] = "lines";
        trace["line"]!["width"] = 0.6;
        trace["hoverinfo"] = "skip";
        return trace;
    }
}
