using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>
/// An immutable grid of real samples, such as a blurred picture. As in a <see cref="BinaryImage"/>, 0 is white and 1 is
/// black.
/// </summary>
public sealed class GreyImage
{
    private readonly double[] samples;

    /// <summary>An image from its samples, row by row.</summary>
    public GreyImage(int rows, int columns, IEnumerable<double> samples)
    {
        Shape = Shape.OfPhotograph(rows, columns);
        this.samples = [.. samples.Take(Shape.Length + 1).Select(sample => Require.Finite(sample, "value of a pixel"))];
        if (this.samples.Length != Shape.Length)
        {
            var given = this.samples.Length < Shape.Length ? "fewer" : "more";
            throw Require.Failure($"A {Shape} image has {Shape.Length} samples, but {given} were given.");
        }
    }

    /// <summary>Takes over finite samples, which the caller must not change afterwards.</summary>
    internal GreyImage(Shape shape, double[] samples)
    {
        Shape = shape;
        this.samples = samples;
    }

    /// <summary>The rows and columns.</summary>
    public Shape Shape { get; }

    /// <summary>The samples, row by row.</summary>
    public IReadOnlyList<double> Samples => samples.AsReadOnly();

    /// <summary>
    /// The distance between the grey levels that the samples were rounded to: 1/255 for eight bits, and 0 if they
    /// were not rounded. A picture from a file has its file's. Undoing a blur counts it as noise.
    /// </summary>
    public double RoundingStep
    {
        get;
        init => field = Require.NotNegative(value, "rounding step");
    }

    /// <summary>The standard deviation of the rounding, which is even over one step.</summary>
    internal double Rounding => RoundingStep / Math.Sqrt(12);

    /// <summary>The sample at a row and a column, both counted from 0.</summary>
    public double this[int row, int column] =>
        samples[
            (Require.Between(row, 0, Shape.Rows - 1, "row") * Shape.Columns)
                + Require.Between(column, 0, Shape.Columns - 1, "column")
        ];

    /// <summary>The image of an array indexed by row and column.</summary>
    /// <param name="samples">The samples as they stand: 0 is white and 1 is black.</param>
    /// <param name="roundingStep">The <see cref="RoundingStep"/>, if they were rounded.</param>
    public static GreyImage From(double[,] samples, double roundingStep = 0) =>
        new(samples.GetLength(0), samples.GetLength(1), Grids.RowByRow(samples)) { RoundingStep = roundingStep };

    /// <summary>
    /// The image of 8-bit grey levels, indexed by row and column, where 0 is black and 255 is white. It is what a
    /// picture file of them would give, rounding included.
    /// </summary>
    public static GreyImage FromBrightness(byte[,] greys)
    {
        const double White = byte.MaxValue;
        var samples = Grids.RowByRow(greys).Select(grey => 1 - (grey / White));
        return new(greys.GetLength(0), greys.GetLength(1), samples) { RoundingStep = 1 / White };
    }

    /// <summary>A new array of the samples, indexed by row and column.</summary>
    public double[,] ToArray() => Grids.Of(Shape, i => samples[i]);

    /// <summary>The image with a 1 wherever this one is darker than <paramref name="level"/>.</summary>
    public BinaryImage Threshold(double level = 0.5)
    {
        Require.Finite(level, "threshold");
        Shape.WithinImageLimit();
        return new BinaryImage(
            Shape.Rows,
            Shape.Columns,
            BinaryVector.Wrap(Array.ConvertAll(samples, sample => (byte)(sample > level ? 1 : 0)))
        );
    }

    /// <summary>A one-line description.</summary>
    public override string ToString() => $"grey image of size {Shape}";

    /// <summary>The picture with the values that its shades stand for.</summary>
    internal GreyImage InUnitsOf(Shades shades) =>
        new(Shape, Array.ConvertAll(samples, shades.ValueOf))
        {
            RoundingStep = RoundingStep * Math.Abs(shades.Black - shades.White),
        };
}
