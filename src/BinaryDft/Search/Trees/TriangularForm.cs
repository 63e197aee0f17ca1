using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Trees;

/// <summary>
/// The squared distance as a sum of squares that each bring in one more bit. Every binary y has (y_i − ½)² = ¼, so
/// adding λ_i (y_i − ½)² adds a constant, as does any square of the popcount when that is known. The sum then has full
/// rank, and its QR factors give ‖A·y − t‖² + <see cref="Added"/> = <see cref="Floor"/> + ‖R·y − c‖² for any λ > 0.
/// </summary>
internal sealed class TriangularForm
{
    /// <param name="equations">A and t.</param>
    /// <param name="lambda">The least λ_i.</param>
    /// <param name="slopes">
    /// Those of <see cref="HullGap"/>. They raise λ_i to where the real minimum is the hull's, which keeps far data
    /// cheap.
    /// </param>
    public TriangularForm(BitEquations equations, double lambda, double[] slopes)
    {
        var n = equations.Length;
        var dimensions = equations.Dimensions;
        var popcount = equations.Least;
        var weight = popcount == equations.Most ? 4 * equations.TermSize : 0;
        double[] sorted = [.. slopes.Order()];
        var threshold = weight > 0 ? (sorted[Math.Max(popcount - 1, 0)] + sorted[Math.Min(popcount, n - 1)]) / 2 : 0;
        var shift = weight > 0 ? threshold / weight : 0;
        Added = shift * shift;

        var columns = new double[n][];
        double[] target = [.. equations.Target, (weight * popcount) + shift, .. new double[n]];
        for (var i = 0; i < n; i++)
        {
            var root = Math.Sqrt(lambda + (2 * Math.Abs(slopes[i] - threshold)));
            columns[i] = [.. equations.Terms[i], weight, .. new double[n]];
            columns[i][dimensions + 1 + i] = root;
            target[dimensions + 1 + i] = root / 2;
            Added += root * root / 4;
        }

        RoundOff = equations.RoundOffOf(Vectors.Norm(target) + columns.Sum(column => Vectors.Norm(column)));
        Positions = [.. Enumerable.Range(0, n)];
        Columns = [.. Positions.Select(_ => new double[n])];
        Target = new double[n];
        Factor(columns, target);
        Floor = Vectors.Dot(target, target);
    }

    /// <summary>The position of the bit at each level. The search decides the last level first.</summary>
    public int[] Positions { get; }

    /// <summary>The columns of R, by level. Column k ends at entry k.</summary>
    public double[][] Columns { get; }

    /// <summary>c.</summary>
    public double[] Target { get; }

    public double Added { get; }

    public double Floor { get; }

    private double RoundOff { get; }

    /// <summary>
    /// The most that <see cref="Floor"/> + ‖R·y − c‖² can be, as computed, for a vector within the radius.
    /// </summary>
    public double Limit(double radius) =>
        radius < 0 ? -1 : Math.Pow(Math.Sqrt((radius * radius) + Added) + RoundOff, 2);

    /// <summary>
    /// Modified Gram–Schmidt, shortest column first. The bits decided last then span the least volume, and so can make
    /// up for the least of the earlier ones' errors: for a low band they form an arc.
    /// </summary>
    private void Factor(double[][] columns, double[] target)
    {
        var squares = Array.ConvertAll(columns, column => Vectors.Dot(column, column));
        for (var level = 0; level < columns.Length; level++)
        {
            var shortest = level;
            for (var other = level + 1; other < columns.Length; other++)
            {
                shortest = squares[other] < squares[shortest] / NearestVectors.JustAboveOne ? other : shortest;
            }

            (columns[level], columns[shortest]) = (columns[shortest], columns[level]);
            (Columns[level], Columns[shortest]) = (Columns[shortest], Columns[level]);
            (Positions[level], Positions[shortest]) = (Positions[shortest], Positions[level]);
            var pivot = columns[level];
            var length = Vectors.Norm(columns[level]);
            double Remove(double[] column)
            {
                var along = Vectors.Dot(pivot, column) / length;
                Vectors.AddScaled(column, -along / length, pivot);
                return along;
            }

            Columns[level][level] = length;
            Target[level] = Remove(target);
            for (var other = level + 1; other < columns.Length; other++)
            {
                Columns[other][level] = Remove(columns[other]);
                squares[other] = Vectors.Dot(columns[other], columns[other]);
            }
        }
    }
}
