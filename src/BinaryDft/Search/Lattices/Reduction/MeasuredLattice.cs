using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// The lattice of the points (x | w₁·a₁x, w₂·a₂x, …) for integer vectors x, linear measures aⱼ and weights wⱼ of any
/// size. The weights are raised a few bits at a time, with a reduction after each rise, so the basis never spans more
/// than doubles can hold and no step needs long numbers.
/// </summary>
internal sealed class MeasuredLattice
{
    /// <summary>
    /// The most that the heights may fall along the basis before a rise. At 30 times as much, the round-off of a
    /// triangle in doubles keeps LLL from ending.
    /// </summary>
    public const double SteepestFall = 1 << 26;

    /// <summary>
    /// The bits of one rise. A triangle in doubles bears the least with a wide margin. Few measures disturb the basis
    /// little, so they share a larger rise, which saves rebuilding the triangle.
    /// </summary>
    private const int LeastRise = 5,
        LargestRise = 12,
        SharedRise = 24;

    /// <summary>LLL makes this many passes on a triangle before it is rebuilt from the integers.</summary>
    private const int Passes = 16;

    /// <summary>Doubles hold every integer up to this.</summary>
    private const double LargestExact = 1L << 53;

    /// <summary>A multiple times a vector's length may reach this, for an error of a thousandth of a height.</summary>
    private const double SafeProduct = LargestExact / 1024;

    private readonly ExactMeasure[] measures;
    private readonly double[] fullWeightBits;
    private readonly double[][] directions;
    private readonly double[] norms;
    private double ceilingBits = -2;
    private double rise = LeastRise;
    private bool isReduced = true;

    /// <summary>
    /// The lattice that the <paramref name="vectors"/> span, each of this <paramref name="length"/> and made by
    /// <see cref="RowMath.NewRow"/>. Weights are given by their binary logarithms.
    /// </summary>
    public MeasuredLattice(int length, double[][] vectors, ExactMeasure[] measures, double[] weightBits)
    {
        Length = length;
        this.measures = measures;
        fullWeightBits = weightBits;
        Basis = new LatticeBasis(vectors);
        norms = new double[vectors.Length];
        directions = RowMath.NewRows(vectors.Length, length + measures.Length);
    }

    /// <summary>The number of entries of x.</summary>
    public int Length { get; }

    /// <summary>The basis, reduced for the weights reached so far.</summary>
    public LatticeBasis Basis { get; }

    /// <summary>
    /// Whether the weights can rise no further: they are all in full, or the basis is too long or too steep.
    /// </summary>
    public bool IsFullyWeighted { get; private set; }

    /// <summary>What <see cref="Project"/> costs on the whole basis.</summary>
    public long ProjectionWork => Basis.Rank * (20 + ((Length + measures.Length) / 3));

    /// <summary>The binary logarithm of the weight that a measure has reached.</summary>
    public double WeightBits(int measure) => Math.Min(fullWeightBits[measure], ceilingBits);

    /// <summary>Room for one point of the space that the lattice lies in.</summary>
    public double[] NewPoint() => RowMath.NewRow(Length + measures.Length);

    /// <summary>
    /// Raises the weights one step and LLL-reduces the basis for them. If that is cut short, the next call finishes it
    /// instead.
    /// </summary>
    public void RaiseWeights(WorkMeter meter)
    {
        ceilingBits += isReduced ? rise : 0;
        do
        {
            Orthogonalize(meter);
            isReduced = Lll.Reduce(Basis, Passes, meter);
        } while (!isReduced && Room() > LeastRise && !meter.ShouldStop);

        PlanRise();
    }

    /// <summary>Decides on the next rise. A basis that BKZ has flattened may bear one that it did not before.</summary>
    public void PlanRise()
    {
        var room = Room();
        rise = Math.Floor(
            Math.Min(room, Math.Clamp(SharedRise / Math.Max(1, measures.Length), LeastRise, LargestRise))
        );
        var isAtEnd = fullWeightBits.All(bits => bits <= ceilingBits);
        var isSteep = Basis.Heights.Max() > SteepestFall * Basis.Heights[^1];
        IsFullyWeighted = !(room > LeastRise) || (isReduced && (isAtEnd || isSteep));
    }

    /// <summary>
    /// Rebuilds the basis's triangle from its integers, by modified Gram–Schmidt. <see cref="Project"/> needs it after
    /// any reduction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Orthogonalize(WorkMeter meter)
    {
        for (var i = 0; i < Basis.Rank; i++)
        {
            double[] point = directions[i],
                vector = Basis.Vectors[i];
            vector.AsSpan(0, Length).CopyTo(point);
            norms[i] = Math.Sqrt(RowMath.Dot(vector, vector));
            for (var j = 0; j < measures.Length; j++)
            {
                point[Length + j] = measures[j].Excess(vector, [], WeightBits(j));
            }

            var height = Math.Sqrt(Project(point, Basis.Triangle[i].AsSpan(0, i)));
            Basis.Triangle[i][i] = Basis.Heights[i] = height;
            for (var j = 0; j < point.Length; j++)
            {
                point[j] /= height;
            }
        }

        meter.Spend(Basis.Rank * ((ProjectionWork / 2) + (measures.Length * Length)));
    }

    /// <summary>
    /// Takes from <paramref name="point"/> its <paramref name="coordinates"/> along the first Gram–Schmidt directions,
    /// and gives the squared length of what is left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Project(double[] point, Span<double> coordinates)
    {
        for (var j = 0; j < coordinates.Length; j++)
        {
            coordinates[j] = RowMath.Dot(point, directions[j]);
            RowMath.AddScaled(point, -coordinates[j], directions[j], point.Length);
        }

        return RowMath.Dot(point, point);
    }

    /// <summary>
    /// The integer vector of the lattice point that Babai's nearest-plane rule gives for a <paramref name="point"/>,
    /// which is used up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Near(double[] point, WorkMeter meter)
    {
        var coordinates = RowMath.NewRow(Basis.Rank);
        var multiples = new double[Basis.Rank];
        Project(point, coordinates.AsSpan(0, Basis.Rank));
        for (var i = Basis.Rank - 1; i >= 0; i--)
        {
            multiples[i] = Math.Round(coordinates[i] / Basis.Heights[i]);
            RowMath.AddScaled(coordinates, -multiples[i], Basis.Triangle[i], i + 1);
        }

        var vector = RowMath.NewRow(Length);
        Combine(multiples, vector);
        meter.Spend(2 * ProjectionWork);
        return vector;
    }

    /// <summary>
    /// Moves a <paramref name="point"/> by a lattice vector, whose integer part it gives, so that the multiples which
    /// lead to it are small. Huge ones would magnify the round-off of the triangle. Most points need no move.
    /// </summary>
    public double[] BringNear(double[] point, WorkMeter meter)
    {
        if (Math.Sqrt(RowMath.Dot(point, point)) * norms.Max() < SafeProduct * Basis.Heights.Min())
        {
            return RowMath.NewRow(Length);
        }

        var vector = Near([.. point], meter);
        RowMath.AddScaled(point, -1, vector, Length);
        for (var j = 0; j < measures.Length; j++)
        {
            point[Length + j] -= measures[j].Excess(vector, [], WeightBits(j));
        }

        return vector;
    }

    /// <summary>Writes the sum of these multiples of the basis's integer vectors, as last orthogonalized.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(ReadOnlySpan<double> multiples, double[] sum)
    {
        Array.Clear(sum);
        var largestTerms = 0.0;
        for (var i = 0; i < multiples.Length; i++)
        {
            RowMath.AddScaled(sum, multiples[i], Basis.Vectors[i], Length);
            largestTerms += Math.Abs(multiples[i]) * norms[i];
        }

        // In a steep basis huge terms cancel to a small sum, which doubles lose and wrapping integers keep.
        for (var n = 0; n < Length && largestTerms > LargestExact; n++)
        {
            long entry = 0;
            for (var i = 0; i < multiples.Length; i++)
            {
                entry = unchecked(entry + ((long)multiples[i] * (long)Basis.Vectors[i][n]));
            }

            sum[n] = entry;
        }
    }

    /// <summary>The bits by which the vectors may grow and still be measured exactly.</summary>
    private double Room() =>
        ExactMeasure.SumBits - (Math.Log2(Length * Basis.Vectors.Max(vector => RowMath.Dot(vector, vector))) / 2);
}
