using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;
using MathNet.Numerics.Distributions;

namespace BinaryDft;

/// <summary>
/// A known circular blur, y = h ∗ x + noise, of a vector or an image.
/// <see cref="Apply(BinaryVector, double, int, Levels?)"/> simulates it, and
/// <see cref="Spectrum(IReadOnlyList{double}, double, Levels?)"/> turns blurred samples into data that can be inverted.
/// </summary>
public sealed class Blur
{
    /// <summary>
    /// A frequency is dropped when its noise is this many times the size that a random vector's coefficient has.
    /// </summary>
    private const double Drowned = 2;

    private readonly Func<Shape, double[]> kernelOn;

    private Blur(Func<Shape, double[]> kernelOn) => this.kernelOn = kernelOn;

    /// <summary>
    /// Whether the kernel was given as lopsided weights with no centre, so that its middle is only a guess.
    /// </summary>
    internal bool CentreIsAssumed { get; private init; }

    /// <summary>
    /// Weights e^{−d²/2w²} at a distance of d samples, scaled to sum to 1; on both axes for an image.
    /// </summary>
    /// <param name="width">w, the standard deviation in samples.</param>
    public static Blur Gaussian(double width)
    {
        Require.Positive(width, "width of the blur");
        return new(shape => BlurKernel.Gaussian(shape, width));
    }

    /// <summary>The mean of an odd number of neighbouring samples; of a square of that side for an image.</summary>
    public static Blur MovingAverage(int width)
    {
        Require.That(
            width > 0 && width % 2 == 1,
            width,
            $"The width of a moving average must be odd and above zero, so that it has a centre, not {width}."
        );
        return new(shape => BlurKernel.MovingAverage(shape, width));
    }

    /// <summary>
    /// Any kernel, not rescaled: y[n] = Σ_j weights[j]·x[n − (j − centre)]. On an image it runs along the rows.
    /// </summary>
    /// <param name="weights">The response to a single 1.</param>
    /// <param name="centre">
    /// The index, from 0, of the weight that stays in place. By default the middle one; a kernel of even length,
    /// or as long as the signal, must state it, since a wrong centre shifts the answer unseen.
    /// </param>
    public static Blur FromWeights(IEnumerable<double> weights, int? centre = null) =>
        FromGrid([.. weights.Take(Limits.Length + 1)], 1, centre is { } column ? (0, column) : null);

    /// <summary>
    /// Any kernel for an image, by row and column. The centre is as in
    /// <see cref="FromWeights(IEnumerable{double}, int?)"/>.
    /// </summary>
    public static Blur FromWeights(double[,] weights, (int Row, int Column)? centre = null) =>
        FromGrid([.. weights.Cast<double>()], weights.GetLength(0), centre);

    /// <summary>
    /// The blurred samples of a vector, with Gaussian noise of standard deviation <paramref name="noise"/> on each.
    /// </summary>
    public double[] Apply(BinaryVector x, double noise = 0, int seed = 0, Levels? levels = null) =>
        Apply(x.Length, x.Samples(levels), noise, seed);

    /// <summary>
    /// The blurred image, with Gaussian noise of standard deviation <paramref name="noise"/> on each pixel.
    /// </summary>
    public GreyImage Apply(BinaryImage image, double noise = 0, int seed = 0, Levels? levels = null) =>
        new(image.Rows, image.Columns, Apply(image.Shape, image.Bits.Samples(levels), noise, seed));

    /// <summary>
    /// The blurred samples of a vector or image of any levels, row by row and in its own units, with Gaussian noise of
    /// standard deviation <paramref name="noise"/> on each.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The type of the signal tells the overloads apart.")]
    public double[] Apply(LevelSignal x, double noise = 0, int seed = 0) => Apply(x.Shape, [.. x], noise, seed);

    /// <summary>
    /// The spectrum of the vector behind blurred samples, in NumPy's convention: x̃_m = ỹ_m / h̃_m, with noise σ·√(N/2)
    /// / |h̃_m| on each part. The frequencies that the blur drowns in noise are left out, and the popcount is as noisy
    /// as the rest.
    /// </summary>
    /// <param name="samples">The blurred samples.</param>
    /// <param name="noise">σ, the standard deviation of the noise on each sample.</param>
    /// <param name="levels">The values before the blur: those that stand for 0 and 1, or more.</param>
    public Spectrum Spectrum(IReadOnlyList<double> samples, double noise, Levels? levels = null) =>
        Divide(samples.Count, samples, noise, levels);

    /// <summary>
    /// The spectrum of the image behind a blurred picture, as for a vector. The picture's rounding,
    /// <see cref="GreyImage.RoundingStep"/>, adds to the noise.
    /// </summary>
    public Spectrum Spectrum(GreyImage picture, double noise, Levels? levels = null)
    {
        if (levels is { AreTwo: false })
        {
            picture = SampleScale.IsFromFile(picture) ? picture.InUnitsOf(Shades.Of(levels)) : picture;
        }
        else
        {
            SampleScale.CheckPicture(picture, levels ?? Levels.Binary, noise);
        }

        var total = double.Hypot(Require.NotNegative(noise, "noise"), picture.Rounding);
        return Divide(picture.Shape.WithinImageLimit(), picture.Samples, total, levels);
    }

    private static Blur FromGrid(double[] weights, int rows, (int Row, int Column)? centre)
    {
        if (!weights.All(double.IsFinite) || weights.All(weight => weight == 0))
        {
            throw Require.Failure($"A kernel needs finite weights, and at least one that is not zero.");
        }

        return new(shape => BlurKernel.Placed(shape, weights, rows, centre))
        {
            CentreIsAssumed = centre is null && !weights.SequenceEqual(Enumerable.Reverse(weights)),
        };
    }

    private static Complex[] Transform(Shape shape, IEnumerable<double> values)
    {
        Complex[] grid = [.. values.Select(value => (Complex)Require.Finite(value, "value of a sample"))];
        GridFft.For(shape.Rows, shape.Columns).Forward(grid);
        return grid;
    }

    private double[] Apply(Shape shape, double[] signal, double noise, int seed)
    {
        Require.NotNegative(noise, "noise");
        var grid = Transform(shape, signal);
        var response = Transform(shape, kernelOn(shape));
        for (var bin = 0; bin < grid.Length; bin++)
        {
            grid[bin] *= response[bin];
        }

        GridFft.For(shape.Rows, shape.Columns).Inverse(grid);

        // Not stream 0, which draws the vector itself when a lesson uses one seed for both.
        var random = Seeds.Stream(seed, -1);
        return Array.ConvertAll(grid, value => value.Real + (noise * Normal.Sample(random, 0, 1)));
    }

    private Spectrum Divide(Shape shape, IReadOnlyList<double> samples, double noise, Levels? levels)
    {
        levels ??= Levels.Binary;
        var kernel = kernelOn(shape);
        var measured = Transform(shape, samples);
        var response = Transform(shape, kernel);

        SampleScale.Check(samples, kernel, levels, noise);

        // Even noiseless samples carry round-off, which a small response magnifies like any noise.
        var root = Math.Sqrt(shape.Length);
        var roundOff = ErrorBounds.Ulp * (8 + root) * levels.Size * kernel.Sum(Math.Abs);
        var sigma = double.Hypot(Require.NotNegative(noise, "noise"), roundOff);
        var coefficients = new List<Coefficient>();
        foreach (var frequency in Frequencies.Band(shape, shape.FullBand))
        {
            // Random samples have a standard deviation of up to half their span, and are transformed like the noise.
            var bin = Frequencies.Bin(shape, frequency);
            var perSample = sigma / response[bin].Magnitude;
            if (perSample <= Drowned * Math.Abs(levels.Last - levels.Zero) / 2)
            {
                // A coefficient that is its own conjugate takes all of its noise in the real part.
                var value = measured[bin] / response[bin];
                var isReal = Frequencies.IsReal(shape, frequency);
                coefficients.Add(
                    new Coefficient(frequency, isReal ? value.Real : value)
                    {
                        Noise = perSample * root * (isReal ? 1 : Math.Sqrt(0.5)),
                    }
                );
            }
        }

        return coefficients.Count > 0
            ? new Spectrum(shape, coefficients, Convention.NumPy, levels) { Blur = this }
            : throw Require.Failure(
                $"The noise {noise} drowns every frequency that the blur passes, " + $"for levels {levels.InWords}."
            );
    }
}
