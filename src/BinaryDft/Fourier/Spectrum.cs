using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using MathNet.Numerics.Distributions;

namespace BinaryDft;

/// <summary>
/// Some DFT coefficients of an unknown vector or image, with the uncertainty of each: the data of an inverse problem.
/// Values stay in the convention and levels they came in. Of a conjugate pair, one is kept.
/// </summary>
public sealed class Spectrum
{
    private readonly Coefficient[] coefficients;

    /// <summary>
    /// A spectrum of any frequencies, in any order. Both halves of a conjugate pair may be given if they agree.
    /// </summary>
    public Spectrum(Shape shape, IEnumerable<Coefficient> coefficients, Convention convention, Levels? levels = null)
    {
        Shape = shape;
        Convention = Conventions.Check(convention);
        Levels = levels ?? Levels.Binary;
        this.coefficients = HalfPlane.Collect(shape, coefficients, Convention, Levels);
    }

    /// <summary>A copy of <paramref name="source"/> with other coefficients, which are in order already.</summary>
    private Spectrum(Spectrum source, Coefficient[] coefficients, Tolerance? tolerance)
    {
        Shape = source.Shape;
        Convention = source.Convention;
        Levels = source.Levels;
        PopcountOrigin = source.PopcountOrigin;
        Blur = source.Blur;
        Tolerance = tolerance;
        this.coefficients = coefficients;
    }

    /// <summary>The length of the vector, or the size of the image.</summary>
    public Shape Shape { get; }

    /// <summary>N, the number of unknown samples.</summary>
    public int Length => Shape.Length;

    /// <summary>The convention that the values are in.</summary>
    public Convention Convention { get; }

    /// <summary>The values that a sample may take: those that stand for 0 and 1, or more.</summary>
    public Levels Levels { get; }

    /// <summary>The paper's test of a fit. When set, it replaces the coefficients' own uncertainty.</summary>
    public Tolerance? Tolerance { get; }

    /// <summary>The known coefficients, by rising frequency.</summary>
    public IReadOnlyList<Coefficient> Coefficients => coefficients.AsReadOnly();

    /// <summary>L, the highest known frequency.</summary>
    public int Band => coefficients.Max(c => c.Frequency.Band);

    /// <summary>r, when there are two levels and coefficient 0 allows just one whole number.</summary>
    public int? Popcount => Levels.AreTwo ? PopcountRange.Exact : null;

    /// <summary>
    /// The significant digits of the values, if there are more than doubles hold; otherwise null.
    /// <see cref="Coefficients"/> then has the nearest doubles, and <see cref="Written"/> all the digits.
    /// </summary>
    public int? LongDigits => Long?.Digits;

    /// <summary>The values in full. A stated noise or tolerance drops them.</summary>
    internal LongValues? Long { get; private init; }

    /// <summary>Whether a stated noise covers coefficient 0.</summary>
    internal PopcountOrigin PopcountOrigin { get; init; }

    /// <summary>
    /// Whether a noise is stated and yet coefficient 0 is taken as exact: by a version-1 header, by
    /// "# popcount: exact", or by <see cref="WithNoise"/>. No check can see if that is wrong.
    /// </summary>
    internal bool PopcountIsAssumedExact =>
        PopcountOrigin == PopcountOrigin.AssumedExact
        && coefficients[0] is { IsMean: true, Noise: 0 }
        && coefficients.Any(c => c.Noise > 0)
        && PopcountRange is { IsNoisy: false } or { Reach: not null };

    /// <summary>The blur that was divided out, if the data came from blurred samples.</summary>
    internal Blur? Blur { get; init; }

    /// <summary>Room for the model of these data, so that it is worked out once.</summary>
    internal object? Posed { get; set; }

    private PopcountRange PopcountRange => PopcountRange.Of(Shape, coefficients, Convention, Levels, Tolerance);

    /// <summary>
    /// A known coefficient, or the conjugate of one: <c>data[1]</c>, <c>data[-1]</c>, <c>data[new(2, 3)]</c>.
    /// </summary>
    public Complex this[Frequency frequency]
    {
        get
        {
            var (kept, conjugated) = Frequencies.Fold(Shape, frequency);
            var index = Array.BinarySearch(coefficients, new Coefficient(kept, 0), HalfPlane.Order);
            var value =
                index >= 0
                    ? coefficients[index].Value
                    : throw Require.Failure($"The spectrum does not hold coefficient {frequency}.");
            return conjugated ? Complex.Conjugate(value) : value;
        }
    }

    /// <summary>The parts of a known coefficient, or of the conjugate of one, as text with all their digits.</summary>
    public (string Real, string Imaginary) Written(Frequency frequency)
    {
        var nearest = this[frequency];
        if (Long is null)
        {
            return (Digits.Text(nearest.Real), Digits.Text(nearest.Imaginary));
        }

        var (kept, conjugated) = Frequencies.Fold(Shape, frequency);
        var (real, imaginary) = conjugated ? Long[kept].Conjugate : Long[kept];
        return (real.ToString(), imaginary.ToString());
    }

    /// <summary>
    /// Rounds every part to so many significant digits and records the error that allows. Coefficient 0 stays as it is.
    /// </summary>
    public Spectrum Rounded(int digits)
    {
        if (LongFor(digits) is { } full)
        {
            LongValue Round(LongValue value) => new(value.Real.Rounded(digits), value.Imaginary.Rounded(digits));
            var rounded = full.All.Select(c => (c.Frequency, c.Frequency == default ? c.Value : Round(c.Value)));
            return WithLong(new LongValues(Shape, rounded, Math.Min(digits, full.Digits)));
        }

        return Map(c =>
        {
            var re = Digits.Round(c.Value.Real, digits);
            var im = Digits.Round(c.Value.Imaginary, digits);
            return c with
            {
                Value = new Complex(re.Value, im.Value),
                RealBound = c.RealBound + re.Bound,
                ImaginaryBound = c.ImaginaryBound + im.Bound,
            };
        });
    }

    /// <summary>
    /// Adds Gaussian noise of standard deviation σ to every part and records it. Coefficient 0 stays as it is.
    /// </summary>
    public Spectrum Noisy(double sigma, int seed)
    {
        Require.NotNegative(sigma, "noise");
        // Not stream 0, which draws the vector itself when a lesson uses one seed for both.
        var random = Seeds.Stream(seed, -1);
        return Map(c =>
            c with
            {
                Value = c.Value + (sigma * new Complex(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1))),
                Noise = double.Hypot(c.Noise, sigma),
            }
        );
    }

    /// <summary>The same values, stated to be good to so many significant digits.</summary>
    public Spectrum WithDigits(int digits)
    {
        if (LongFor(digits) is { } full)
        {
            return WithLong(new LongValues(Shape, full.All, Math.Min(digits, full.Digits)));
        }

        return Map(c =>
            c with
            {
                RealBound = Digits.Round(c.Value.Real, digits).Bound,
                ImaginaryBound = Digits.Round(c.Value.Imaginary, digits).Bound,
            }
        );
    }

    /// <summary>
    /// The same values, stated to carry noise σ on every part in place of any noise or tolerance stated before.
    /// Coefficient 0 gets it too if it was read from another program's file, and otherwise stays as it is.
    /// </summary>
    public Spectrum WithNoise(double sigma)
    {
        Require.NotNegative(sigma, "noise");
        var coversMean = PopcountOrigin == PopcountOrigin.Measured;
        var restated = Array.ConvertAll(coefficients, c => c.IsMean && !coversMean ? c : c with { Noise = sigma });
        return new(this, restated, null)
        {
            PopcountOrigin = coversMean ? PopcountOrigin.Measured : PopcountOrigin.AssumedExact,
        };
    }

    /// <summary>The same values, to be fitted by the paper's test χ_p ≤ ε.</summary>
    public Spectrum WithTolerance(double epsilon, double norm = 2) =>
        new(this, coefficients, new Tolerance(epsilon, norm));

    /// <summary>
    /// Only the coefficients that pass a test: <c>data.Where(c => c.Frequency.M != 0)</c> forgets the popcount.
    /// </summary>
    public Spectrum Where(Func<Coefficient, bool> keep)
    {
        var kept = HalfPlane.Collect(Shape, coefficients.Where(keep), Convention, Levels);
        var fewer = new Spectrum(this, kept, Tolerance);
        return Long is null
            ? fewer
            : fewer.WithLong(new LongValues(Shape, kept.Select(c => (c.Frequency, Long[c.Frequency])), Long.Digits));
    }

    /// <summary>A one-line description.</summary>
    public override string ToString() =>
        $"{coefficients.Length} coefficients up to band {Band}, "
        + $"{(Shape.IsImage ? "size" : "length")} {Shape}, {Convention.Name()} convention"
        + (Levels.AreTwo ? "" : $", levels {Levels.Text}");

    /// <summary>The spectrum with these values at its own frequencies.</summary>
    internal Spectrum WithLong(LongValues values) =>
        new(this, Array.ConvertAll(coefficients, c => values.InDoubles(c.Frequency)), null) { Long = values };

    /// <summary>The long values, if so many digits need them.</summary>
    private LongValues? LongFor(int digits) =>
        Digits.Check(digits) <= Digits.OfDouble
            ? null
            : Long
                ?? throw Require.Failure(
                    $"These values are doubles, so the number of digits must be from 1 to {Digits.OfDouble}, "
                        + $"not {digits}. For more, compute them with x.Spectrum(band, digits: {digits})."
                );

    private Spectrum Map(Func<Coefficient, Coefficient> change) =>
        new(this, Array.ConvertAll(coefficients, c => c.IsMean ? c : change(c)), Tolerance);
}
