using System.Diagnostics.CodeAnalysis;
using BinaryDft.Internal.Restoration;
using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Lines;
using BinaryDft.Internal.Restoration.Planes;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Recovers bits from what an instrument gave, and works out the instrument too: its blur, levels, noise, gamma and
/// exact positions. Nothing wraps around. In a picture (0, 0) is the centre of the top left pixel, X runs to the right,
/// and dark is 1.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads extend different types, so none can clash.")]
public static class Restorer
{
    /// <summary>Reads the stripes that a line crosses, such as a barcode's.</summary>
    /// <param name="photo">The photograph.</param>
    /// <param name="count">The number of cells, from the first dark one to the last.</param>
    /// <param name="from">The start of the line, in the blank margin.</param>
    /// <param name="to">Its end, in the other margin.</param>
    /// <param name="known">What is known of the instrument.</param>
    /// <param name="options">The limits and seed.</param>
    public static RestorationResult RestoreStripes(
        this GreyImage photo,
        int count,
        (double X, double Y) from,
        (double X, double Y) to,
        RestoreOptions? known = null,
        RunOptions? options = null
    ) =>
        Restore(known, options, (stated, run) =>
            new StripeReader(CheckCells(count), stated, run).Read(new ScanLine(new Photograph(photo), from, to, count))
        );

    /// <summary>Reads stripes from samples that begin and end in the blank margin, whose level stands for 0.</summary>
    /// <param name="samples">The samples, evenly spaced.</param>
    /// <param name="count">The number of cells, from the first 1 to the last.</param>
    /// <param name="known">What is known of the instrument.</param>
    /// <param name="options">The limits and seed.</param>
    public static RestorationResult RestoreStripes(
        this IReadOnlyList<double> samples,
        int count,
        RestoreOptions? known = null,
        RunOptions? options = null
    ) =>
        RestoreList(samples, known, options, (values, stated, run) =>
            new StripeReader(CheckCells(count), stated, run).Read(values)
        );

    /// <summary>Reads a trace cut from a stream: every bit that the samples settle, the higher level being 1.</summary>
    /// <param name="samples">The samples, evenly spaced.</param>
    /// <param name="pitch">The samples in one bit, to within 1%.</param>
    /// <param name="known">What is known of the instrument.</param>
    /// <param name="options">The limits and seed.</param>
    public static RestorationResult RestoreTrace(
        this IReadOnlyList<double> samples,
        double pitch,
        RestoreOptions? known = null,
        RunOptions? options = null
    ) =>
        RestoreList(samples, known, options, (values, stated, run) =>
            new TraceReader(values, pitch, stated, run).Read()
        );

    /// <summary>Reads a grid of cells on a blank ground, such as a QR code.</summary>
    /// <param name="photo">The photograph.</param>
    /// <param name="rows">The rows of cells.</param>
    /// <param name="columns">The columns of cells.</param>
    /// <param name="corners">The grid's four corners, to within about half a cell, clockwise from its top left.</param>
    /// <param name="known">What is known of the instrument.</param>
    /// <param name="options">The limits and seed.</param>
    public static RestorationResult RestoreGrid(
        this GreyImage photo,
        int rows,
        int columns,
        IReadOnlyList<(double X, double Y)> corners,
        RestoreOptions? known = null,
        RunOptions? options = null
    ) =>
        Restore(known, options, (stated, run) =>
            GridReader.Read(new GridFrame(new Photograph(photo), new Shape(rows, columns), corners), stated, run)
        );

    /// <summary>Reads a picture of ink on paper, cropped anywhere, as one bit for each pixel.</summary>
    /// <param name="picture">The picture.</param>
    /// <param name="known">What is known of the instrument.</param>
    /// <param name="options">The limits and seed.</param>
    public static RestorationResult Restore(
        this GreyImage picture,
        RestoreOptions? known = null,
        RunOptions? options = null
    ) => Restore(known, options, (stated, run) => PictureReader.Read(picture, stated, run));

    /// <summary>The best picture so far while a grid or a picture is being restored; otherwise null.</summary>
    /// <param name="report">A report to <see cref="RunOptions.Progress"/>.</param>
    public static BinaryImage? BestPicture(this ProgressReport report) => report.Best as BinaryImage;

    private static RestorationResult Restore(
        RestoreOptions? known,
        RunOptions? options,
        Func<RestoreOptions, Run, Reading> read
    )
    {
        var stated = StatedChecks.Checked(known ?? new RestoreOptions());
        var run = Run.Start(options);
        var reading = read(stated, run);
        return new RestorationResult(reading, Judgement.Of(reading, stated), run.Elapsed);
    }

    private static RestorationResult RestoreList(
        IReadOnlyList<double> samples,
        RestoreOptions? known,
        RunOptions? options,
        Func<float[], RestoreOptions, Run, Reading> read
    ) => Restore(known, options, (stated, run) =>
        {
            var units = new SampleUnits(samples, stated);
            return units.Restore(read(units.Values, units.Stated, run));
        });

    private static int CheckCells(int count) => Require.Between(count, 3, StripeReader.MostCells, "number of cells");
}
