using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace BinaryDft;

/// <summary>Where a spectrum's uncertainty comes from, and so which test decides a fit.</summary>
internal enum FitRule
{
    /// <summary>Every part is within its bound.</summary>
    Rounding,

    /// <summary>χ² is below its 10⁻⁹ tail.</summary>
    Noise,

    /// <summary>χ_p ≤ ε.</summary>
    Tolerance,
}

/// <summary>
/// A spectrum as real equations in the bits: coefficient i is Σ_j x_j e^{+2πi·Phase(i, j)/N}, with levels 0 and 1 and
/// no scale. Coefficient 0 is not among them; it is <see cref="Popcount"/>. The arrays hold "parts": 2i is the real
/// part of coefficient i and 2i + 1 its imaginary part. They are shared, and nobody writes to them.
/// </summary>
/// <remarks>
/// The convention's origin is kept, since moving it would turn each value in the plane and its rounding box with it.
/// </remarks>
internal sealed class Measurements
{
    /// <summary>A Gaussian strays this many σ from its mean with probability 10⁻⁹.</summary>
    public const double TailSigmas = 6.11;

    /// <summary>The gap between 1 and the next double.</summary>
    public const double Ulp = 1.0 / (1L << 52);

    private readonly double[] statedVariance;

    public Measurements(Spectrum data)
    {
        (Shape, Origin) = (data.Shape, data.Convention.Origin());
        Popcount = PopcountRange.Of(data);
        var step = data.Levels.Step * data.Convention.Scale(Length);
        Unit = Math.Abs(step);
        var known = data.Coefficients.Where(c => !c.IsMean).ToArray();
        Frequencies = Array.ConvertAll(known, c => c.Frequency);
        Rule =
            data.Tolerance is not null ? FitRule.Tolerance
            : known.Any(c => c.Noise > 0) ? FitRule.Noise
            : FitRule.Rounding;
        (Value, Bound, Sigma, statedVariance) = (
            new double[Parts],
            new double[Parts],
            new double[Parts],
            new double[Parts]
        );

        var size = Math.Max(
            1,
            Math.Max(Math.Abs(data.Levels.Zero), Math.Abs(data.Levels.One)) / Math.Abs(data.Levels.Step)
        );
        double RoundOffAt(Frequency f) => size * RoundOff(Shape, Math.Abs(f.K) + Math.Abs(f.L));
        if (data.Tolerance is { } tolerance)
        {
            (Epsilon, Norm) = (
                (tolerance.Epsilon / Unit) + (2 * Frequencies.Select(RoundOffAt).DefaultIfEmpty(Ulp).Max()),
                tolerance.Norm
            );
        }

        for (var part = 0; part < Parts; part++)
        {
            var c = known[part / 2];
            var value = data.Convention.Signed(c.Value);
            Value[part] = (part % 2 == 0 ? value.Real : value.Imaginary) / step;
            double rounding = (part % 2 == 0 ? c.RealBound : c.ImaginaryBound) / Unit,
                noise = c.Noise / Unit;
            Bound[part] = rounding + RoundOffAt(c.Frequency);
            var byTolerance = Rule == FitRule.Tolerance;
            Sigma[part] = byTolerance ? Epsilon / 2 : Math.Sqrt((noise * noise) + (Bound[part] * Bound[part] / 3));
            statedVariance[part] = byTolerance ? Epsilon * Epsilon / 4 : (noise * noise) + (rounding * rounding / 3);
        }

        // A popcount with a noise of its own is a term of the misfit under every rule.
        var ofPopcount = Popcount.IsNoisy
            ? Math.Pow(Math.Max(Popcount.Most - Popcount.Value, Popcount.Value - Popcount.Least) / Popcount.Sigma, 2)
            : 0;
        RadiusSquared = Rule switch
        {
            FitRule.Rounding => (3.0 * Parts) + ofPopcount,
            FitRule.Noise => ChiSquaredTail(Parts + (Popcount.IsNoisy ? 1 : 0)),
            _ => (4 * Math.Pow(Count, Math.Max(1, 2 / Norm))) + ofPopcount,
        };
    }

    public Shape Shape { get; }

    public int Length => Shape.Length;

    /// <summary>The number that the convention gives to the first position on each axis: 0 or 1.</summary>
    public int Origin { get; }

    /// <summary>What a difference of 1 here amounts to in the spectrum's own units.</summary>
    public double Unit { get; }

    public PopcountRange Popcount { get; }

    public FitRule Rule { get; }

    /// <summary>The known frequencies but 0, one of each conjugate pair.</summary>
    public Frequency[] Frequencies { get; }

    public int Count => Frequencies.Length;

    public int Parts => 2 * Count;

    /// <summary>The measured value of each part.</summary>
    public double[] Value { get; }

    /// <summary>Each part's rounding bound plus the allowance for round-off.</summary>
    public double[] Bound { get; }

    /// <summary>Each part's standard deviation, from every source. Always above zero.</summary>
    public double[] Sigma { get; }

    /// <summary>Under any rule, a vector that fits has Σ (residual / <see cref="Sigma"/>)² of at most this.</summary>
    public double RadiusSquared { get; }

    /// <summary>ε under <see cref="FitRule.Tolerance"/>, round-off included.</summary>
    public double Epsilon { get; }

    /// <summary>The p of χ_p: the tolerance's, or 2.</summary>
    public double Norm { get; } = 2;

    /// <summary>The error of even a naive double-precision DFT at frequency m.</summary>
    public static double RoundOff(Shape shape, int m) =>
        Ulp * Math.Sqrt(shape.Length) * ((shape.Length / 8.0) + 8 + (2 * Math.PI * m));

    /// <summary>The measured value of coefficient i.</summary>
    public Complex Coefficient(int i) => new(Value[2 * i], Value[(2 * i) + 1]);

    /// <summary>
    /// Whether coefficient i is its own conjugate, so that its imaginary part says nothing about the bits.
    /// </summary>
    public bool IsReal(int i) => BinaryDft.Frequencies.IsReal(Shape, Frequencies[i]);

    /// <summary>The largest residual that a fitting vector can have in one part.</summary>
    public double Reach(int part) =>
        Rule switch
        {
            FitRule.Rounding => Bound[part],
            FitRule.Noise => Sigma[part] * Math.Sqrt(RadiusSquared),
            _ => Epsilon * Math.Pow(Count, 1 / Norm),
        };

    /// <summary>
    /// A part's standard deviation if a careful DFT made it. For weighing a search, never for ruling a vector out.
    /// </summary>
    public double TightSigma(int part) =>
        Math.Sqrt(statedVariance[part] + (Ulp * Ulp * ((Length / 8.0) + (Value[part] * Value[part] / 12))));

    /// <summary>
    /// The t, from 0 to N − 1, of the term e^{2πit/N} that a 1 at <paramref name="position"/> adds to coefficient i.
    /// </summary>
    public int Phase(int i, int position) => BinaryDft.Frequencies.Phase(Shape, Frequencies[i], position, Origin);

    /// <summary>
    /// The matrix of the equations, correctly rounded: entry [position · Parts + part] is what a 1 there adds to the
    /// part.
    /// </summary>
    public double[] Terms()
    {
        var roots = UnitRoots.Of(Length);
        var terms = new double[checked(Length * Parts)];
        for (var position = 0; position < Length; position++)
        {
            for (var i = 0; i < Count; i++)
            {
                var root = roots[Phase(i, position)];
                (terms[(position * Parts) + (2 * i)], terms[(position * Parts) + (2 * i) + 1]) = (
                    root.Real,
                    root.Imaginary
                );
            }
        }

        return terms;
    }

    /// <summary>
    /// Coefficient i as <see cref="GridFft.Forward"/> of the bits has it, in bin
    /// <see cref="BinaryDft.Frequencies.Bin"/>.
    /// </summary>
    public Complex FftValue(int i) => Complex.Conjugate(Coefficient(i)) * UnitRoots.Of(Length)[Phase(i, 0)];

    /// <summary>
    /// The χ² that is passed with probability 10⁻⁹; by Wilson and Hilferty's cube root for many degrees of freedom.
    /// </summary>
    private static double ChiSquaredTail(int degrees)
    {
        var spread = 2.0 / (9 * degrees);
        var estimate = degrees * Math.Pow(1 - spread + (5.9978 * Math.Sqrt(spread)), 3);
        return degrees > 2000
            ? estimate
            : Brent.FindRoot(
                x => Math.Log(SpecialFunctions.GammaUpperRegularized(degrees / 2.0, x / 2) / 1e-9),
                0.7 * estimate,
                1.1 * estimate,
                1e-6
            );
    }
}
