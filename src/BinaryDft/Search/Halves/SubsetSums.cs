using MathNet.Numerics;

namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// The points offset + Σ terms, one for each way to choose <see cref="Size"/> of the terms. The list is never laid out:
/// a subset is split into its last terms (a block) and its first terms (a row), and both tables are about the square
/// root of the list's length. Block b goes with rows 0 .. <see cref="RowsOf"/>(b) − 1.
/// </summary>
internal sealed class SubsetSums
{
    private readonly Table blocks;
    private readonly Table rows;
    private readonly int[] rowsOfBlock;

    /// <param name="terms">The terms, each as long as <paramref name="offset"/>.</param>
    /// <param name="size">How many terms a subset holds, from 0 to all.</param>
    /// <param name="offset">Added to every sum.</param>
    public SubsetSums(ReadOnlySpan<double[]> terms, int size, double[] offset)
    {
        int count = terms.Length;
        int low = RowSize(count, size);
        Size = size;
        Dimensions = offset.Length;
        rows = new Table(terms, 0, count - (size - low), low, new double[Dimensions]);
        blocks = new Table(terms, low, count, size - low, offset);

        // Rows are in colexicographic order, so those that end before a block's first term come first.
        int[] rowsBefore = new int[count - (size - low) + 1];
        for (int term = low; term < rowsBefore.Length; term++)
        {
            rowsBefore[term] = (int)Choose(term, low);
        }

        rowsOfBlock = new int[blocks.Count];
        for (int block = 0; block < blocks.Count; block++)
        {
            rowsOfBlock[block] = size == low ? rows.Count : rowsBefore[blocks.Members(block)[0]];
            Count += rowsOfBlock[block];
        }

        Variance = VarianceOfSums(terms, size, Dimensions);
    }

    /// <summary>The number of terms in each subset.</summary>
    public int Size { get; }

    public int Dimensions { get; }

    /// <summary>The number of subsets.</summary>
    public long Count { get; }

    /// <summary>The variance of each coordinate over the list.</summary>
    public double[] Variance { get; }

    public int BlockCount => blocks.Count;

    public int RowCount => rows.Count;

    /// <summary>
    /// The number of subsets of <paramref name="size"/> out of <paramref name="count"/>, as a double so that it cannot
    /// overflow.
    /// </summary>
    public static double Choose(int count, int size) => SpecialFunctions.Binomial(count, size);

    /// <summary>The bytes that the constructor would allocate.</summary>
    public static double Bytes(int count, int size, int dimensions) =>
        TableLengths(count, size, RowSize(count, size)) * ((8.0 * dimensions) + (4.0 * size) + 12);

    public int RowsOf(int block) => rowsOfBlock[block];

    public ReadOnlySpan<double> Block(int block) => blocks.Sum(block);

    public ReadOnlySpan<double> Row(int row) => rows.Sum(row);

    /// <summary>Writes the point of one subset.</summary>
    public void Point(SubsetId subset, Span<double> point)
    {
        ReadOnlySpan<double> block = Block(subset.Block),
            row = Row(subset.Row);
        for (int j = 0; j < block.Length; j++)
        {
            point[j] = block[j] + row[j];
        }
    }

    /// <summary>Writes the indices of one subset's terms, ascending.</summary>
    public void Members(SubsetId subset, Span<int> members)
    {
        var first = rows.Members(subset.Row);
        first.CopyTo(members);
        blocks.Members(subset.Block).CopyTo(members[first.Length..]);
    }

    private static double TableLengths(int count, int size, int low) =>
        Choose(count - (size - low), low) + Choose(count - low, size - low);

    /// <summary>The split with the smallest tables; of two alike, the one with the longer runs of rows.</summary>
    private static int RowSize(int count, int size)
    {
        int low = size;
        while (low > 1 && TableLengths(count, size, low - 1) < TableLengths(count, size, low))
        {
            low--;
        }

        return low;
    }

    /// <summary>
    /// The variance of each coordinate of the sum of <paramref name="size"/> terms drawn without replacement.
    /// </summary>
    public static double[] VarianceOfSums(ReadOnlySpan<double[]> terms, int size, int dimensions)
    {
        int count = terms.Length;
        double[] variance = new double[dimensions];
        for (int j = 0; j < dimensions && count > 1; j++)
        {
            double sum = 0,
                squares = 0;
            foreach (double[] term in terms)
            {
                sum += term[j];
                squares += term[j] * term[j];
            }

            double ofOneTerm = Math.Max(0, (squares - (sum * sum / count)) / count);
            variance[j] = ofOneTerm * size * (count - size) / (count - 1);
        }

        return variance;
    }

    /// <summary>Every subset of one size out of a range of terms, in colexicographic order, with its sum.</summary>
    private sealed class Table
    {
        private readonly int size;
        private readonly int dimensions;
        private readonly int[] members;
        private readonly double[] sums;

        public Table(ReadOnlySpan<double[]> terms, int start, int end, int size, double[] offset)
        {
            this.size = size;
            dimensions = offset.Length;
            Count = checked((int)Choose(end - start, size));
            members = new int[checked(Count * size)];
            sums = new double[checked(Count * dimensions)];

            // partial[i] is the offset plus the chosen terms from the i-th on; a step redoes only those that changed.
            int[] chosen = [.. Enumerable.Range(start, size), end];
            double[] partial = new double[(size + 1) * dimensions];
            offset.CopyTo(partial, size * dimensions);
            for (int entry = 0, changed = size - 1; entry < Count; entry++)
            {
                for (int i = changed; i >= 0; i--)
                {
                    double[] term = terms[chosen[i]];
                    for (int j = 0, at = i * dimensions; j < term.Length; j++, at++)
                    {
                        partial[at] = partial[at + dimensions] + term[j];
                    }
                }

                chosen.AsSpan(0, size).CopyTo(members.AsSpan(entry * size));
                partial.AsSpan(0, dimensions).CopyTo(sums.AsSpan(entry * dimensions));
                for (changed = 0; changed < size - 1 && chosen[changed] + 1 == chosen[changed + 1]; changed++)
                {
                    chosen[changed] = start + changed;
                }

                chosen[changed]++;
            }
        }

        public int Count { get; }

        public ReadOnlySpan<int> Members(int entry) => members.AsSpan(entry * size, size);

        public ReadOnlySpan<double> Sum(int entry) => sums.AsSpan(entry * dimensions, dimensions);
    }
}

/// <summary>Names one entry of a <see cref="SubsetSums"/>.</summary>
internal readonly record struct SubsetId(int Block, int Row);
