using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier.Bands;

/// <summary>
/// A <see cref="BandTransform"/> by products with tables of cosines and sines, one axis at a time.
/// Folding the grid about both axes splits it into four quarters (even or odd along each) that need only one table an
/// axis.
/// </summary>
internal sealed class MatrixBandTransform : BandTransform
{
    private const int RowsAPiece = 16;

    private readonly Axis down;
    private readonly Axis across;
    private readonly Quarter[] quarters;
    private readonly Action<int> foldRows;
    private readonly Action<int> sumRows;
    private readonly Action<int> unfoldRows;
    private double[] grid = [];

    public MatrixBandTransform(Shape shape, Frequency[] frequencies, int origin, Crew crew)
        : base(shape, origin, crew)
    {
        down = new Axis(Rows, [.. frequencies.Select(f => f.K)]);
        across = new Axis(Columns, [.. frequencies.Select(f => f.L)]);

        // A vector has nothing odd along its single row.
        quarters = [.. Enumerable.Range(0, Rows > 1 ? 4 : 2).Select(q => new Quarter(down, q / 2, across, q % 2))];
        foldRows = FoldRows;
        sumRows = SumRows;
        unfoldRows = UnfoldRows;
        Work = Estimate(shape, frequencies);
    }

    public override long Work { get; }

    private int Pieces => (down.Half + RowsAPiece - 1) / RowsAPiece;

    /// <summary>The <see cref="Work"/> that such a transform would have.</summary>
    public static long Estimate(Shape shape, Frequency[] frequencies)
    {
        long down = Sizes(frequencies.Select(f => f.K), shape.Rows).Length,
            across = Sizes(frequencies.Select(f => f.L), shape.Columns).Length;
        var products = (shape.Length * across) + (2 * shape.Rows * down * across);

        // Many rows share each table entry. A single row goes at the speed of the cache that holds the tables.
        var perNanosecond = products switch
        {
            _ when shape.Rows >= 8 => 18,
            < 32_768 => 8,
            < 524_288 => 3,
            _ => 1,
        };
        return 100 + (products / perNanosecond) + shape.Length + (6L * frequencies.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Analyze(double[] signal, Span<double> parts)
    {
        grid = signal;
        Crew.For(Pieces, foldRows);
        Crew.For(quarters.Length, sumRows);
        Panel cc = quarters[0].Sums,
            cs = quarters[1].Sums;
        for (var m = 0; m < down.Slot.Length; m++)
        {
            int i = down.Slot[m],
                j = across.Slot[m];
            double re = cc[i, j],
                im = across.Sign[m] * cs[i, j];
            if (Rows > 1)
            {
                re -= down.Sign[m] * across.Sign[m] * quarters[3].Sums[i, j];
                im += down.Sign[m] * quarters[2].Sums[i, j];
            }

            parts[2 * m] = re;
            parts[(2 * m) + 1] = im;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Synthesize(ReadOnlySpan<double> parts, double[] signal)
    {
        foreach (var quarter in quarters)
        {
            quarter.Sums.Clear();
        }

        Panel cc = quarters[0].Sums,
            cs = quarters[1].Sums;
        for (var m = 0; m < down.Slot.Length; m++)
        {
            int i = down.Slot[m],
                j = across.Slot[m];
            double re = parts[2 * m],
                im = parts[(2 * m) + 1];
            cc[i, j] += re;
            cs[i, j] += across.Sign[m] * im;
            if (Rows > 1)
            {
                quarters[2].Sums[i, j] += down.Sign[m] * im;
                quarters[3].Sums[i, j] -= down.Sign[m] * across.Sign[m] * re;
            }
        }

        grid = signal;
        Crew.For(Pieces, unfoldRows);
    }

    /// <summary>Splits a row into its even and odd halves. An entry that is its own mirror image counts once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fold(int number, Span<double> even, Span<double> odd)
    {
        var row = Row(grid, number);
        even[0] = row[Origin * (Columns - 1)];
        odd[0] = 0;
        row = row.Slice(1 - Origin, Columns - 1);
        for (int j = 0, mirror = row.Length - 1; j <= mirror; j++, mirror--)
        {
            even[j + 1] = j < mirror ? row[j] + row[mirror] : row[j];
            odd[j + 1] = row[j] - row[mirror];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Unfold(int number, ReadOnlySpan<double> even, ReadOnlySpan<double> odd)
    {
        var row = Row(grid, number);
        row[Origin * (Columns - 1)] = even[0];
        row = row.Slice(1 - Origin, Columns - 1);
        for (int j = 0, mirror = row.Length - 1; j <= mirror; j++, mirror--)
        {
            row[j] = even[j + 1] + odd[j + 1];
            row[mirror] = even[j + 1] - odd[j + 1];
        }
    }

    private (int From, int To) RowsOf(int piece) => (piece * RowsAPiece, Math.Min(down.Half, (piece + 1) * RowsAPiece));

    private bool HasMirror(int row) => row > 0 && 2 * row < Rows;

    private void MixWithMirror(int row)
    {
        Spans.SumAndDifference(quarters[0].Folded.Row(row), quarters[2].Folded.Row(row));
        Spans.SumAndDifference(quarters[1].Folded.Row(row), quarters[3].Folded.Row(row));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FoldRows(int piece)
    {
        var (from, to) = RowsOf(piece);
        for (var i = from; i < to; i++)
        {
            Fold(i, quarters[0].Folded.Row(i), quarters[1].Folded.Row(i));
            if (HasMirror(i))
            {
                Fold(Rows - i, quarters[2].Folded.Row(i), quarters[3].Folded.Row(i));
                MixWithMirror(i);
            }
        }

        foreach (var quarter in quarters)
        {
            quarter.Halfway.SetProduct(quarter.Folded, quarter.Across.ByPosition, from, to);
        }
    }

    private void SumRows(int index)
    {
        var quarter = quarters[index];
        quarter.Sums.SetProduct(quarter.Down.ByFrequency, quarter.Halfway, 0, quarter.Sums.Rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UnfoldRows(int piece)
    {
        var (from, to) = RowsOf(piece);
        foreach (var quarter in quarters)
        {
            quarter.Halfway.SetProduct(quarter.Down.ByPosition, quarter.Sums, from, to);
            quarter.Folded.SetProduct(quarter.Halfway, quarter.Across.ByFrequency, from, to);
        }

        for (var i = from; i < to; i++)
        {
            if (HasMirror(i))
            {
                MixWithMirror(i);
                Unfold(Rows - i, quarters[2].Folded.Row(i), quarters[3].Folded.Row(i));
            }

            Unfold(i, quarters[0].Folded.Row(i), quarters[1].Folded.Row(i));
        }
    }

    private sealed record Table(Panel ByPosition, Panel ByFrequency);

    /// <summary>The cosine and sine tables of one axis, and where each coefficient stands in them.</summary>
    private sealed class Axis
    {
        public Axis(int length, int[] frequencies)
        {
            var distinct = Sizes(frequencies, length);
            Half = (length / 2) + 1;
            Slot =
            [
                .. frequencies.Select(f => Array.BinarySearch(distinct, Math.Abs(NumberTheory.Centred(f, length)))),
            ];
            Sign = [.. frequencies.Select(f => NumberTheory.Centred(f, length) < 0 ? -1.0 : 1.0)];
            Table Tabulate(Func<double, double> wave)
            {
                var values = Enumerable
                    .Range(0, length)
                    .Select(n => wave(2.0 * NumberTheory.Centred(n, length) / length))
                    .ToArray();
                var table = new Panel(Half, distinct.Length, (n, slot) => values[(long)n * distinct[slot] % length]);
                return new(table, table.Transposed());
            }

            Tables = [Tabulate(double.CosPi), Tabulate(double.SinPi)];
        }

        public int Half { get; }

        public int[] Slot { get; }

        public double[] Sign { get; }

        public Table[] Tables { get; }
    }

    private sealed class Quarter(Axis down, int oddDown, Axis across, int oddAcross)
    {
        public Table Down { get; } = down.Tables[oddDown];

        public Table Across { get; } = across.Tables[oddAcross];

        public Panel Folded { get; } = new(down.Half, across.Half);

        public Panel Halfway { get; } = new(down.Half, across.Tables[0].ByFrequency.Rows);

        public Panel Sums { get; } = new(down.Tables[0].ByFrequency.Rows, across.Tables[0].ByFrequency.Rows);
    }
}
