using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>
/// All that is known before a search: real equations in the samples, their <see cref="Uncertainty"/>, and the
/// <see cref="Prior"/>. Coefficient i is Σ_j x_j e^{+2πi·Phase(i, j)/N}, of heights and with no scale. Coefficient
/// 0 is not among them; it is <see cref="Popcount"/>. The arrays hold "parts": 2i is the real part of coefficient i and
/// 2i + 1 its imaginary part. They are shared, and nobody writes to them.
/// </summary>
/// <remarks>
/// The convention's origin is kept, since moving it would turn each value in the plane and its rounding box with it.
/// </remarks>
internal sealed record Problem
{
    /// <summary>The largest level, in steps: the round-off of the user's DFT grows with it.</summary>
    private readonly double height;
    private readonly Tolerance? tolerance;

    /// <summary>The problem of coefficients that are in order, one of each conjugate pair.</summary>
    public Problem(
        Shape shape,
        IReadOnlyList<Coefficient> coefficients,
        Convention convention,
        Levels levels,
        Tolerance? tolerance = null,
        LongValues? longValues = null
    )
    {
        var step = levels.Step * convention.Scale(shape.Length);
        Shape = shape;
        Levels = levels;
        Origin = convention.Origin();
        Unit = Math.Abs(step);
        Popcount = PopcountRange.Of(shape, coefficients, convention, levels, tolerance);
        Prior = Prior.Of(Alphabet, Length, Popcount);
        height = Math.Max(1, levels.Size / Math.Abs(levels.Step));
        this.tolerance = tolerance is null ? null : new Tolerance(tolerance.Epsilon / Unit, tolerance.Norm);

        var skipped = coefficients[0].IsMean ? 1 : 0;
        Frequencies = new Frequency[coefficients.Count - skipped];
        Value = new double[Parts];
        var errors = new PartError[Parts];
        for (var i = 0; i < Count; i++)
        {
            var c = coefficients[i + skipped];
            var value = convention.Signed(c.Value);
            Frequencies[i] = c.Frequency;
            Value[2 * i] = value.Real / step;
            Value[(2 * i) + 1] = value.Imaginary / step;
            errors[2 * i] = new(c.RealBound / Unit, c.Noise / Unit, RoundOffAt(c.Frequency));
            errors[(2 * i) + 1] = errors[2 * i] with { Rounding = c.ImaginaryBound / Unit };
        }

        Uncertainty = Uncertainty.Of(errors, Popcount, this.tolerance);
        Long = longValues is null
            ? null
            : new LongParts(this, longValues, new LongDft(shape, convention, levels, longValues.Digits));
    }

    public Shape Shape { get; }

    public int Length => Shape.Length;

    /// <summary>The levels in the signal's own units. The equations know only their <see cref="Alphabet"/>.</summary>
    public Levels Levels { get; }

    public Alphabet Alphabet => Levels.Alphabet;

    /// <summary>The number that the convention gives to the first position on each axis: 0 or 1.</summary>
    public int Origin { get; }

    /// <summary>What a difference of 1 here amounts to in the spectrum's own units.</summary>
    public double Unit { get; }

    public PopcountRange Popcount { get; private init; }

    public Prior Prior { get; }

    public Uncertainty Uncertainty { get; private init; }

    /// <summary>The known frequencies but 0, one of each conjugate pair.</summary>
    public Frequency[] Frequencies { get; private init; }

    public int Count => Frequencies.Length;

    public int Parts => 2 * Count;

    /// <summary>The number of real equations that the coefficients give.</summary>
    public int Dimensions => Parts - Enumerable.Range(0, Count).Count(IsReal);

    /// <summary>The measured value of each part.</summary>
    public double[] Value { get; private init; }

    /// <summary>The parts with all their digits, if they have more than doubles hold.</summary>
    public LongParts? Long { get; private init; }

    /// <summary>The signal with level number <paramref name="levelAt"/>(0), (1), … at its positions.</summary>
    public ISignal Signal(Func<int, int> levelAt) => LevelSignal.OfNumbers(Shape, Levels, levelAt).Searched;

    /// <summary>The measured value of coefficient i.</summary>
    public Complex Coefficient(int i) => new(Value[2 * i], Value[(2 * i) + 1]);

    /// <summary>
    /// Whether coefficient i is its own conjugate, so that its imaginary part says nothing about the bits.
    /// </summary>
    public bool IsReal(int i) => BinaryDft.Frequencies.IsReal(Shape, Frequencies[i]);

    /// <summary>The expected squared error of coefficient i.</summary>
    public double ErrorVariance(int i) =>
        Math.Pow(Uncertainty.Deviation[2 * i], 2) + Math.Pow(Uncertainty.Deviation[(2 * i) + 1], 2);

    /// <summary>
    /// A part's standard deviation if a careful DFT made it. For weighing a search, never for ruling a vector out.
    /// </summary>
    public double CarefulDeviation(int part) =>
        Math.Sqrt(
            Uncertainty.StatedVariance(part)
                + (
                    ErrorBounds.Ulp
                    * ErrorBounds.Ulp
                    * ((Alphabet.Largest * Alphabet.Largest * Length / 8.0) + (Value[part] * Value[part] / 12))
                )
        );

    /// <summary>The natural logarithm of the <see cref="CarefulDeviation"/>, with all the digits counted.</summary>
    public double LogCarefulDeviation(int part) => Long?.LogCarefulDeviation[part] ?? Math.Log(CarefulDeviation(part));

    /// <summary>The natural logarithm of a part's <see cref="PartError.Bound"/>, with all the digits counted.</summary>
    public double LogBound(int part) => Long?.LogBound[part] ?? Math.Log(Uncertainty.Errors[part].Bound);

    /// <summary>The natural logarithm of the factor by which long numbers narrow a part's bound.</summary>
    public double LogNarrowing(int part) =>
        Long is null ? 0 : LogBound(part) - Math.Log(Uncertainty.Errors[part].Bound);

    /// <summary>A part with all its digits. The imaginary part of a coefficient that is always real is 0.</summary>
    public FixedPoint Precisely(int part) =>
        part % 2 == 1 && IsReal(part / 2) ? default : Long?.Value[part] ?? FixedPoint.Of(Value[part]);

    /// <summary>
    /// The matrix of the equations, correctly rounded: entry [position][part] is what a 1 there adds to the part.
    /// </summary>
    public double[][] Terms()
    {
        var roots = UnitRoots.Of(Length);
        var terms = new double[Length][];
        for (var position = 0; position < Length; position++)
        {
            var term = terms[position] = new double[Parts];
            for (var i = 0; i < Count; i++)
            {
                var root = roots[BinaryDft.Frequencies.Phase(Shape, Frequencies[i], position, Origin)];
                term[2 * i] = root.Real;
                term[(2 * i) + 1] = root.Imaginary;
            }
        }

        return terms;
    }

    /// <summary>
    /// The same values with noise σ on top of each part's deviation, and a popcount that need not be whole.
    /// </summary>
    public Problem WithMoreNoise(double sigma)
    {
        var errors = Array.ConvertAll(Uncertainty.Deviation, deviation => new PartError(
            0,
            double.Hypot(deviation, sigma),
            0
        ));
        return this with
        {
            Uncertainty = Uncertainty.Of(errors, Popcount, null),
            Popcount = Popcount with { IsPossible = true },
            Long = null,
        };
    }

    /// <summary>
    /// The problem with exact coefficients added, or put in place of its own. They are in its units and origin.
    /// </summary>
    public Problem WithExact(IEnumerable<Coefficient> exact)
    {
        var added = exact.Select(c => HalfPlane.Fold(Shape, c)).Select(c => (c, Index: -1));
        var own = Frequencies.Select((f, i) => (c: new Coefficient(f, Coefficient(i)), Index: i));
        var all = added.Concat(own).DistinctBy(row => row.c.Frequency).OrderBy(row => row.c, HalfPlane.Order).ToArray();
        var errors = all.SelectMany(row =>
            row.Index < 0
                ? Enumerable.Repeat(new PartError(0, 0, RoundOffAt(row.c.Frequency)), 2)
                : Uncertainty.Errors.Skip(2 * row.Index).Take(2)
        );
        return this with
        {
            Frequencies = [.. all.Select(row => row.c.Frequency)],
            Value = [.. all.SelectMany(row => new[] { row.c.Value.Real, row.c.Value.Imaginary })],
            Uncertainty = Uncertainty.Of([.. errors], Popcount, tolerance),
            Long = null,
        };
    }

    /// <summary>Whether exactly the same vectors fit both problems, because both state the same things.</summary>
    public bool IsSameAs(Problem other) =>
        ReferenceEquals(this, other)
        || (
            (Shape, Origin, Popcount, tolerance) == (other.Shape, other.Origin, other.Popcount, other.tolerance)
            && (Levels == other.Levels || (Levels.AreTwo && other.Levels.AreTwo))
            && Frequencies.SequenceEqual(other.Frequencies)
            && Value.SequenceEqual(other.Value)
            && LongParts.AreSame(Long, other.Long)
            && Uncertainty.Errors.SequenceEqual(other.Uncertainty.Errors)
        );

    private double RoundOffAt(Frequency f) => height * ErrorBounds.OfDft(Shape, Math.Abs(f.K) + Math.Abs(f.L));
}
