using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>A known frequency (k, l), with the standard error of each part of its coefficient.</summary>
internal readonly record struct LatticeWave(Frequency Frequency, double RealSigma, double ImaginarySigma);

/// <summary>
/// The lattice whose closest point to the data is the likeliest integer vector: the measures are the real and imaginary
/// parts of Σ x[i,j]·exp(2πi(ki/rows + lj/columns)), counted from 0, each weighted by (deviation of an entry)/σ.
/// It depends on the frequencies and their errors, not on the data. It also looks the same after a circular shift or a
/// reflection of x, so each of these views of the data is a fresh chance for a pruned search of one reduced basis.
/// </summary>
internal sealed class FourierLattice
{
    /// <summary>
    /// The data's errors add a χ² variable to the distance. It stays below its mean plus five deviations, plus ten for
    /// few degrees.
    /// </summary>
    private const double TailDeviations = 5,
        TailOfFew = 10;

    private readonly int rows;
    private readonly int columns;
    private readonly LatticeWave[] waves;
    private readonly UnitRoots roots;
    private readonly ExactMeasure[] measures;

    /// <summary>The lattice for entries of the given <paramref name="variance"/>.</summary>
    public FourierLattice(Shape shape, LatticeWave[] waves, double variance, bool sumIsKnown)
    {
        rows = shape.Rows;
        columns = shape.Columns;
        this.waves = waves;
        Variance = variance;
        var length = shape.Length;
        roots = UnitRoots.Of(length);
        measures =
        [
            .. waves.SelectMany(wave =>
            {
                var terms = Enumerable.Range(0, length).Select(n => roots.Exact(Turn(wave, n))).ToArray();
                return new ExactMeasure[]
                {
                    new([.. terms.Select(term => term.Cos)]),
                    new([.. terms.Select(term => term.Sin)]),
                };
            }),
        ];

        // A shift mixes the two parts of a coefficient, so they must share the larger error: worth it unless more bits
        // are lost than views gained.
        var lost = waves.Sum(wave => Math.Abs(Math.Log(wave.RealSigma / wave.ImaginarySigma)));
        var shifts = lost <= Math.Log(length);
        Views = shifts ? 2 * length : 2;
        var sigmas = waves.SelectMany(wave =>
            shifts
                ? Enumerable.Repeat(Math.Max(wave.RealSigma, wave.ImaginarySigma), 2)
                : [wave.RealSigma, wave.ImaginarySigma]
        );
        Measured = new MeasuredLattice(
            length,
            sumIsKnown,
            measures,
            [.. sigmas.Select(sigma => Math.Sqrt(variance) / sigma)]
        );
    }

    /// <summary>The lattice itself.</summary>
    public MeasuredLattice Measured { get; }

    /// <summary>The variance of an entry, and so of each coordinate of the way from the answer to the data.</summary>
    public double Variance { get; }

    /// <summary>The number of shifts and reflections that leave the lattice as it is. View 0 changes nothing.</summary>
    public int Views { get; }

    /// <summary>An upper bound on the squared distance from the answer to the data.</summary>
    public double Radius(LatticeTarget target) =>
        target.Spread + (Variance * (measures.Length + (TailDeviations * Math.Sqrt(2 * measures.Length)) + TailOfFew));

    /// <summary>What the anchor's coefficients lack of the data.</summary>
    public Complex[] Residuals(LatticeTarget target) =>
        [
            .. Enumerable
                .Range(0, waves.Length)
                .Select(j =>
                    -new Complex(
                        measures[2 * j].Excess(target.Anchor, target.Values[2 * j]),
                        measures[(2 * j) + 1].Excess(target.Anchor, target.Values[(2 * j) + 1])
                    )
                ),
        ];

    /// <summary>The way from the anchor's lattice point to the data, as seen in a <paramref name="view"/>.</summary>
    public double[] Offset(LatticeTarget target, Complex[] residuals, int view)
    {
        var point = Measured.NewPoint();
        for (var n = 0; n < Measured.Length; n++)
        {
            point[Place(n, view)] = target.Mean - target.Anchor[n];
        }

        for (var j = 0; j < waves.Length; j++)
        {
            var turned =
                roots[Turn(waves[j], view / 2)] * (view % 2 == 0 ? residuals[j] : Complex.Conjugate(residuals[j]));
            point[Measured.Length + (2 * j)] = Measured.Weight(2 * j) * turned.Real;
            point[Measured.Length + (2 * j) + 1] = Measured.Weight((2 * j) + 1) * turned.Imaginary;
        }

        return point;
    }

    /// <summary>
    /// Where entry <paramref name="n"/> stands in a view: odd views reflect, and then view/2 is the place of entry 0.
    /// </summary>
    public int Place(int n, int view)
    {
        var shift = view / 2;
        var sign = view % 2 == 0 ? 1 : -1;
        var row = ((shift / columns) + (sign * (n / columns)) + rows) % rows;
        var column = ((shift % columns) + (sign * (n % columns)) + columns) % columns;
        return (row * columns) + column;
    }

    private int Turn(LatticeWave wave, int n) =>
        NumberTheory.Mod(
            (wave.Frequency.K * (n / columns) * columns) + (wave.Frequency.L * (n % columns) * rows),
            rows * columns
        );
}
