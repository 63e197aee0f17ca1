using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// A lattice whose closest point to the data gives the likeliest integer vector. Its measures are parts of
/// Σ x[i,j]·exp(2πi(ki/rows + lj/columns)), counted from 0, each weighted by (deviation of an entry)/σ. It depends on
/// the frequencies and their errors, not on the data. It serves many views of the data, and each is a fresh chance for
/// a pruned search of one reduced basis.
/// </summary>
internal abstract class FourierLattice
{
    /// <summary>
    /// The data's errors add a χ² variable to the distance. It stays below its mean plus five deviations, plus ten for
    /// few degrees.
    /// </summary>
    private const double TailDeviations = 5,
        TailOfFew = 10;

    private readonly int sliceCount;
    private readonly double[][] cosines;
    private readonly double[][] sines;
    private readonly UnitRoots roots;

    protected FourierLattice(LatticePlan plan, double variance)
    {
        Plan = plan;
        Variance = variance;
        roots = UnitRoots.Of(Length);
        sliceCount = ExactMeasure.SlicesFor(
            plan.Waves.Max(wave => WeightBitsFor(Math.Min(wave.LogRealError, wave.LogImaginaryError)))
        );
        var exact = LongRoots.Of(Length, ExactMeasure.Places(sliceCount));
        cosines = [.. Enumerable.Range(0, Length).Select(turn => ExactMeasure.Slice(exact.Cos(turn), sliceCount))];
        sines = [.. Enumerable.Range(0, Length).Select(turn => ExactMeasure.Slice(exact.Sin(turn), sliceCount))];
        Parts = [.. plan.Waves.SelectMany(wave => new[] { Cosine(wave, Length), Measure(sines, wave, Length) })];
    }

    /// <summary>The lattice itself.</summary>
    public abstract MeasuredLattice Measured { get; }

    /// <summary>The variance of each coordinate of the way from the answer to the data.</summary>
    public double Variance { get; }

    /// <summary>The number of views.</summary>
    public abstract int Views { get; }

    protected LatticePlan Plan { get; }

    /// <summary>The number of entries of the vector that is sought.</summary>
    protected int Length => Plan.Shape.Length;

    /// <summary>The real and the imaginary part of each wave, in turn, as measures of the whole vector.</summary>
    protected ExactMeasure[] Parts { get; }

    /// <summary>What the coefficients of a vector lack of the data, each part times its present weight.</summary>
    public Complex[] Residuals(LatticeTarget target, double[] vector)
    {
        var values = target.SlicedValues(sliceCount);
        double Lack(int part) => -Parts[part].Excess(vector, values[part], WeightBitsOfPart(part));
        return [.. Plan.Waves.Select((_, j) => new Complex(Lack(2 * j), Lack((2 * j) + 1)))];
    }

    /// <summary>A bound on the squared distance from the answer to the data, along the lattice's span.</summary>
    public abstract double Radius(LatticeTarget target, Complex[] residuals);

    /// <summary>Moves the anchor to a lattice point near the data.</summary>
    public abstract void MoveAnchor(LatticeTarget target, WorkMeter meter);

    /// <summary>
    /// The way from the anchor's lattice point to the data, as seen in a view. It takes the anchor's
    /// <see cref="Residuals"/>, and the expected value of each entry.
    /// </summary>
    public abstract double[] Offset(LatticeTarget target, Complex[] residuals, Func<int, double> mean, int view);

    /// <summary>What a step from the anchor leads to in a view; null if an entry is out of bounds.</summary>
    public abstract int[]? Entries(LatticeTarget target, double[] step, int view);

    /// <summary>The binary logarithm of the weight that one of the <see cref="Parts"/> has reached.</summary>
    protected abstract double WeightBitsOfPart(int part);

    /// <summary>
    /// The binary logarithm of the full weight of a measure with this error. Digits that would make the basis too long
    /// to be measured are left out, since they would only take memory.
    /// </summary>
    protected double WeightBitsFor(double logError) =>
        Math.Min(
            ((0.5 * Math.Log(Variance)) - logError) / Math.Log(2),
            ExactMeasure.SumBits * (1 + ((double)Length / Plan.Waves.Length))
        );

    /// <summary>The most that the errors of so many measures add to a squared distance.</summary>
    protected double ErrorTail(int measures) =>
        Variance * (measures + (TailDeviations * Math.Sqrt(2 * measures)) + TailOfFew);

    /// <summary>The real part of a wave, as a measure of the first so many entries.</summary>
    protected ExactMeasure Cosine(LatticeWave wave, int entries) => Measure(cosines, wave, entries);

    /// <summary>What a 1 at place <paramref name="n"/> adds to the coefficient of wave <paramref name="j"/>.</summary>
    protected Complex Term(int j, int n) => roots[Turn(Plan.Waves[j], n)];

    private ExactMeasure Measure(double[][] table, LatticeWave wave, int entries) =>
        new([.. Enumerable.Range(0, entries).Select(n => table[Turn(wave, n)])]);

    private int Turn(LatticeWave wave, int n) => Frequencies.Phase(Plan.Shape, wave.Frequency, n, origin: 0);
}
