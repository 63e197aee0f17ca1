using System.Numerics;
using BinaryDft.Internal.Files.Images;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Hosting;

/// <summary>
/// All that the notebook host, BinaryDft.Interactive, may use beyond the public API. A test fails if it uses any other
/// internal, so the rest of the library can be reshaped with only this class to keep working.
/// </summary>
internal static class HostHook
{
    /// <summary>The significant digits that a double can hold.</summary>
    public const int MostDigits = Digits.OfDouble;

    /// <summary>
    /// Gives every computation that starts from now on the host's stop button and progress display, so that a cell need
    /// pass neither.
    /// </summary>
    /// <param name="join">
    /// Called as each computation starts, on its thread. It gives the token that makes the computation return its best
    /// so far, and where to report progress unless the caller's <see cref="RunOptions"/> say otherwise. It may throw,
    /// to keep the computation from starting.
    /// </param>
    public static void Supervise(Func<(CancellationToken Stop, IProgress<ProgressReport>? Progress)> join) =>
        Run.Ambient = join;

    /// <summary>A run with the default limits, for calling <see cref="IInversionMethod.Propose"/> directly.</summary>
    public static Run StartRun() => Run.Start();

    /// <summary>The verdict as the command line spells it, such as <c>not-found</c>.</summary>
    public static string StatusName(InversionResult result) => result.StatusName;

    /// <summary>The same for a restoration.</summary>
    public static string StatusName(RestorationResult result) => result.StatusName;

    /// <summary>
    /// The samples that were fitted and the model's values, row by row, and each column's place in cells.
    /// </summary>
    public static (double[] Samples, double[] Fitted, float[] Places) FitOf(RestorationResult result) =>
        (result.View.InUserUnits(result.View.Samples), result.View.InUserUnits(result.View.Fitted), result.View.Places);

    /// <summary>The fitted blur with its centre in the middle, and the pixels or samples between its weights.</summary>
    public static (float[][] Weights, double Step) BlurOf(RestorationResult result) =>
        (result.View.Blur, result.View.BlurStep * result.Model.Pitch);

    /// <summary>The point that lies a share of the way across and down a grid, which is seen in perspective.</summary>
    public static (double X, double Y) PointWithin(
        IReadOnlyList<(double X, double Y)> corners,
        double across,
        double down
    ) => new Homography(corners).At(across, down);

    /// <summary>The shape of a photograph, which may be larger than that of an image to invert.</summary>
    public static Shape ShapeOfPhotograph(int rows, int columns) => Shape.OfPhotograph(rows, columns);

    /// <summary>The convention as files and the command line spell it, such as <c>numpy-forward</c>.</summary>
    public static string ConventionName(Convention convention) => convention.Name();

    /// <summary>Whether this is coefficient 0, which counts the ones.</summary>
    public static bool IsMean(Coefficient coefficient) => coefficient.IsMean;

    /// <summary>
    /// Whether a frequency is its own conjugate, so that its coefficient is one real number and not two.
    /// </summary>
    public static bool IsReal(Shape shape, Frequency frequency) => Frequencies.IsReal(shape, frequency);

    /// <summary>The bits, one a byte, without a copy.</summary>
    public static ReadOnlySpan<byte> BitsOf(BinaryVector vector) => vector.Bits;

    /// <summary>exp(2πi·power/order), the very number that the transforms use.</summary>
    public static Complex UnitRoot(long power, int order) => UnitRoots.Of(order)[NumberTheory.Mod(power, order)];

    /// <summary>A PNG file of a grey picture, whose brightness is given row by row from 0 to 255.</summary>
    public static byte[] GreyPng(int rows, int columns, byte[] brightness) => Png.Encode(rows, columns, brightness);

    /// <summary>The ink that a value of these levels has in a picture: 0 is white and 1 is black.</summary>
    public static Func<double, double> InkOf(Levels levels) => Shades.Of(levels).InkOf;
}
