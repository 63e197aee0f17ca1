namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// The lattice of the points (x | w₁·a₁x, w₂·a₂x, …) for integer vectors x, linear measures aⱼ and weights wⱼ that may
/// reach 10¹⁶. The weights are raised a few bits at a time, with a reduction after each rise, so the basis never
/// spans more than doubles can hold and no step needs long numbers.
/// </summary>
internal sealed class MeasuredLattice
{
    /// <summary>The factor of one rise: five bits, which a triangle in doubles bears with a wide margin.</summary>
    private const double Rise = 32;

    /// <summary>LLL makes this many passes on a triangle before it is rebuilt from the integers.</summary>
    private const int Passes = 16;

    private readonly ExactMeasure[] measures;
    private readonly double[] fullWeights;
    private readonly double[][] directions;
    private double ceiling = 0.25;
    private bool isReduced = true;

    /// <summary>
    /// The lattice of all integer vectors of this <paramref name="length"/>, or of those that sum to zero.
    /// </summary>
    public MeasuredLattice(int length, bool sumsToZero, ExactMeasure[] measures, double[] weights)
    {
        Length = length;
        this.measures = measures;
        fullWeights = weights;
        var vectors = RowMath.NewRows(sumsToZero ? length - 1 : length, length);
        for (var i = 0; i < vectors.Length; i++)
        {
            vectors[i][i] = 1;
            if (sumsToZero)
            {
                vectors[i][i + 1] = -1;
            }
        }

        Basis = new LatticeBasis(vectors);
        directions = RowMath.NewRows(vectors.Length, length + measures.Length);
    }

    /// <summary>The number of entries of x.</summary>
    public int Length { get; }

    /// <summary>The basis, reduced for the weights reached so far.</summary>
    public LatticeBasis Basis { get; }

    /// <summary>
    /// Whether the weights can rise no further: they are all in full, or the vectors have grown too long.
    /// </summary>
    public bool IsFullyWeighted { get; private set; }

    /// <summary>The weight that a measure has reached.</summary>
    public double Weight(int measure) => Math.Min(fullWeights[measure], ceiling);

    /// <summary>Room for one point of the space that the lattice lies in.</summary>
    public double[] NewPoint() => RowMath.NewRow(Length + measures.Length);

    /// <summary>
    /// Raises the weights one step and LLL-reduces the basis for them. If that is cut short, the next call finishes it
    /// instead.
    /// </summary>
    public void RaiseWeights(WorkMeter meter)
    {
        ceiling *= isReduced ? Rise : 1;
        bool isMeasurable;
        do
        {
            Orthogonalize(meter);
            isReduced = Lll.Reduce(Basis, Passes, meter);
            isMeasurable = Basis.Vectors.All(vector =>
                Rise * Math.Sqrt(Length * RowMath.Dot(vector, vector)) < ExactMeasure.LargestSum
            );
        } while (!isReduced && isMeasurable && !meter.ShouldStop);
        IsFullyWeighted = !isMeasurable || (isReduced && fullWeights.All(weight => weight <= ceiling));
    }

    /// <summary>
    /// Rebuilds the basis's triangle from its integers, by modified Gram–Schmidt. <see cref="Project"/> needs it after
    /// any reduction.
    /// </summary>
    public void Orthogonalize(WorkMeter meter)
    {
        for (var i = 0; i < Basis.Rank; i++)
        {
            double[] point = directions[i],
                vector = Basis.Vectors[i];
            vector.AsSpan(0, Length).CopyTo(point);
            for (var j = 0; j < measures.Length; j++)
            {
                point[Length + j] = Weight(j) * measures[j].Excess(vector, 0);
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

    /// <summary>What <see cref="Project"/> costs on the whole basis.</summary>
    public long ProjectionWork => Basis.Rank * (20 + ((Length + measures.Length) / 3));

    /// <summary>
    /// Takes from <paramref name="point"/> its <paramref name="coordinates"/> along the first Gram–Schmidt directions,
    /// and gives the squared length of what is left.
    /// </summary>
    public double Project(double[] point, Span<double> coordinates)
    {
        for (var j = 0; j < coordinates.Length; j++)
        {
            coordinates[j] = RowMath.Dot(point, directions[j]);
            RowMath.AddScaled(point, -coordinates[j], directions[j], point.Length);
        }

        return RowMath.Dot(point, point);
    }
}
