namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>
/// Grows a decoded patch into the whole image: a column at a time into a strip around it, then a row at a time.
/// Each search looks ahead and keeps only its first pixels, since the last have few decided neighbours and are often
/// wrong.
/// </summary>
internal sealed class ImageGrowth
{
    /// <summary>The most paths. Beside decided pixels a few are enough, and this is for the hard spots.</summary>
    private const int Width = 1 << 13;

    /// <summary>
    /// The columns that the strip looks ahead, and the number of places around a row from which it may be opened.
    /// Empirical.
    /// </summary>
    private const int ColumnsAhead = 5,
        Openings = 7;

    /// <summary>How often one row may fail and send the growth back to the row before.</summary>
    private const int MostRetries = 4;

    private readonly GaussianPixels model;
    private readonly Run run;
    private readonly int height;
    private readonly int breadth;
    private readonly int stride;
    private readonly PixelBeam strip;
    private readonly PixelBeam rowOpening;
    private readonly PixelBeam rowOnward;

    /// <summary>Prepares windows of the patch's size.</summary>
    public ImageGrowth(GaussianPixels model, int height, int breadth, Run run)
    {
        this.model = model;
        this.height = height;
        this.breadth = breadth;
        this.run = run;
        stride = Math.Max(1, breadth / 3);
        var pixels = PixelWindow.Rectangle(height, breadth);
        var above = (height - 1) * breadth;
        PixelBeam Beam(IEnumerable<(int, int)> order, int known) =>
            new(model, new PixelWindow(model, [.. order], known, run), Width);
        strip = Beam(
            pixels.OrderBy(p => p.Column).ThenBy(p => Math.Abs(p.Row - (height / 2))),
            height * (breadth - Lookahead)
        );
        rowOpening = Beam(
            pixels.OrderBy(p => p.Row).ThenBy(p => Math.Abs(p.Column - ((stride - 1) / 2.0) - stride)),
            above
        );
        rowOnward = Beam(pixels, Math.Min(above + stride, pixels.Length - 1));
    }

    private int Lookahead => Math.Min(breadth, ColumnsAhead);

    /// <summary>Fills in the image around the patch at this corner. Returns false when it loses the way.</summary>
    public bool Grow(byte[] pixels, int top, int left)
    {
        for (var step = Lookahead; step < model.Columns - breadth + Lookahead; step++)
        {
            if (!Extend(strip, pixels, top, left + step, height))
            {
                return false;
            }
        }

        int shift = 1,
            furthest = 1,
            retries = 0;
        while (shift <= model.Rows - height)
        {
            run.Report("Growing the image", (double)(height + shift) / model.Rows);
            if (GrowRow(pixels, top + shift, retries * (1 + (model.Columns / Openings))))
            {
                shift++;
                retries = shift > furthest ? 0 : retries;
                furthest = Math.Max(furthest, shift);
            }
            else if (++retries > MostRetries)
            {
                return false;
            }
            else
            {
                // A wrong stretch of one row may show only in the next. Opened elsewhere, the row comes out
                // differently.
                shift = Math.Max(1, furthest - retries);
            }
        }

        return true;
    }

    private bool GrowRow(byte[] pixels, int top, int left)
    {
        var found = Extend(rowOpening, pixels, top, left, stride);

        // Once around and over the opening again, which now has decided pixels on its left.
        for (var shift = stride; found && breadth > 1 && shift < model.Columns + stride; shift += stride)
        {
            found = Extend(rowOnward, pixels, top, left + shift, stride);
        }

        return found;
    }

    private bool Extend(PixelBeam beam, byte[] pixels, int top, int left, int kept)
    {
        if (run.ShouldStop)
        {
            return false;
        }

        var found = beam.Search(pixels, top, left, long.MaxValue, run);
        run.Spend(beam.Work);
        if (found)
        {
            beam.Commit(pixels, top, left, kept);
        }

        return found;
    }
}
