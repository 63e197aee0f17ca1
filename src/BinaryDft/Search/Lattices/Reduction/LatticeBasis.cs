using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// A lattice basis b₀, b₁, … held twice: exactly, as integer vectors, and in floating point, as coordinates along its
/// own Gram–Schmidt directions, which form a lower triangle. Reduction decides on the triangle and applies each step to
/// both. Round-off only distorts the lattice a little; <see cref="MeasuredLattice"/> rebuilds the triangle from the
/// integers.
/// </summary>
internal sealed class LatticeBasis
{
    /// <summary>
    /// A coordinate counts as reduced up to this share of its height: a little over ½, so that ties do not cycle.
    /// </summary>
    public const double SizeBound = 0.505;

    private readonly double[] remainder;
    private long work;

    /// <summary>
    /// The basis of the given integer vectors, made by <see cref="RowMath.NewRow"/>. The caller fills in the triangle.
    /// </summary>
    public LatticeBasis(double[][] vectors)
    {
        Vectors = vectors;
        Triangle = RowMath.NewRows(vectors.Length, vectors.Length);
        Heights = new double[vectors.Length];
        remainder = RowMath.NewRow(vectors.Length);
    }

    /// <summary>The number of vectors.</summary>
    public int Rank => Heights.Length;

    /// <summary>The integer vectors. Doubles hold them exactly and multiply faster than 64-bit integers do.</summary>
    public double[][] Vectors { get; }

    /// <summary>
    /// Entry [i][j] is the coordinate of bᵢ along the j-th Gram–Schmidt direction, and zero for j &gt; i.
    /// </summary>
    public double[][] Triangle { get; }

    /// <summary>
    /// The diagonal of the triangle: ‖bᵢ*‖, the height of bᵢ above the span of the vectors before it.
    /// </summary>
    public double[] Heights { get; }

    /// <summary>Hands over the count of work, in the units of <see cref="Run"/>, and starts it afresh.</summary>
    public long TakeWork()
    {
        var taken = work;
        work = 0;
        return taken;
    }

    /// <summary>
    /// Subtracts from b_<paramref name="row"/> the nearest multiples of the vectors from <paramref name="first"/> up to
    /// it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SizeReduce(int row, int first)
    {
        var coordinates = Triangle[row];
        var heights = Heights;
        for (var j = row - 1; j >= first; j--)
        {
            if (Math.Abs(coordinates[j]) > SizeBound * heights[j])
            {
                Add(row, -Math.Round(coordinates[j] / heights[j]), j);
            }
        }

        work += row - first;
    }

    /// <summary>
    /// Seysen's reduction, which keeps the heights and makes both the basis and its inverse small. Size reduction does
    /// only the first: the shifted high-order differences that a low band favours are size-reduced with an inverse near
    /// 10²⁰.
    /// </summary>
    public void Condition() => Condition(0, Rank);

    /// <summary>
    /// Exchanges b_<paramref name="row"/> with the vector before it, and restores the triangle by a reflection.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Swap(int row)
    {
        var risen = Triangle[row];
        (Triangle[row - 1], Triangle[row]) = (risen, Triangle[row - 1]);
        (Vectors[row - 1], Vectors[row]) = (Vectors[row], Vectors[row - 1]);
        double along = risen[row - 1],
            above = risen[row];
        var height = Math.Sqrt((along * along) + (above * above));
        RowMath.Reflect(Triangle.AsSpan(row), row - 1, along / height, above / height);
        risen[row - 1] = height;
        risen[row] = 0;
        Heights[row - 1] = height;
        Heights[row] = Triangle[row][row];
        work += 40 + Rank - row;
    }

    /// <summary>
    /// Makes Σ zᵢb_(first+i), divided by the greatest common divisor of the zᵢ, the vector at <paramref name="first"/>.
    /// Euclid's algorithm on neighbouring <paramref name="multiples"/>, which it uses up, keeps the rows a basis
    /// throughout.
    /// </summary>
    public void Insert(int first, Span<double> multiples)
    {
        for (var i = multiples.Length - 1; i > 0; i--)
        {
            while (multiples[i] != 0)
            {
                var quotient = Math.Round(multiples[i - 1] / multiples[i]);
                if (quotient != 0)
                {
                    Add(first + i, quotient, first + i - 1);
                }

                Swap(first + i);
                (multiples[i - 1], multiples[i]) = (multiples[i], multiples[i - 1] - (quotient * multiples[i]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Condition(int from, int to)
    {
        if (to - from < 2)
        {
            return;
        }

        var middle = (from + to) / 2;
        Condition(from, middle);
        Condition(middle, to);
        for (var row = middle; row < to; row++)
        {
            // Write the row's part in the first half as a real combination of those vectors, and take the rounded one
            // away.
            Triangle[row].AsSpan(from, middle - from).CopyTo(remainder.AsSpan(from));
            for (var j = middle - 1; j >= from; j--)
            {
                var share = remainder[j] / Heights[j];
                RowMath.AddScaled(remainder, -share, Triangle[j], from, j);
                if (Math.Abs(share) > SizeBound)
                {
                    Add(row, -Math.Round(share), j);
                }
            }
        }

        work += (to - middle) * (middle - from) * (12 + ((middle - from) / 8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int row, double multiple, int earlier)
    {
        var vector = Vectors[row];
        RowMath.AddScaled(Triangle[row], multiple, Triangle[earlier], earlier + 1);
        RowMath.AddScaled(vector, multiple, Vectors[earlier], vector.Length);
        work += 12 + ((earlier + vector.Length) / 6);
    }
}
