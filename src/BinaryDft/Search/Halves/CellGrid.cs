using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// The <see cref="Matcher"/>'s index for small radii: a hash table of occupied cells, behind a bitmap that turns most
/// look-ups away.
/// </summary>
internal sealed class CellGrid : IDisposable
{
    /// <summary>
    /// The work of filing a point, of looking one up, of each further cell, and of each pair that shares a cell.
    /// </summary>
    public const int BuildCost = 5,
        PointCost = 3,
        CellCost = 8,
        PairCost = 20;

    /// <summary>
    /// An entry, a bucket and 32 bits of the bitmap, in pooled arrays that may be twice as long as asked.
    /// </summary>
    public const int BytesPerPoint = 2 * (24 + 4 + 4);

    /// <summary>
    /// The work between two looks at the limits, and the work after which a crowded block pauses for one.
    /// </summary>
    private const int WorkAtOnce = 100_000,
        WorkOfCrowd = 1_000_000;

    /// <summary>The points that fit in a core's cache.</summary>
    private const int CachedPoints = 250_000;

    private const int BitsPerBucketLog2 = 5;

    private readonly Matcher matcher;
    private readonly GridLayout layout;
    private readonly int shift;
    private readonly int cacheFactor;
    private readonly uint[] occupied;
    private readonly int[] heads;
    private readonly Entry[] entries;
    private long work;

    public CellGrid(Matcher matcher, Matcher.Chunk chunk, GridLayout layout)
    {
        this.matcher = matcher;
        this.layout = layout;
        cacheFactor = CacheFactor(chunk.Count);
        int buckets = (int)BitOperations.RoundUpToPowerOf2((uint)chunk.Count);
        shift = 64 - BitsPerBucketLog2 - BitOperations.Log2((uint)buckets);
        occupied = ArrayPool<uint>.Shared.Rent(buckets);
        heads = ArrayPool<int>.Shared.Rent(buckets);
        entries = ArrayPool<Entry>.Shared.Rent(chunk.Count);
        Array.Clear(occupied, 0, buckets);
        Array.Fill(heads, -1, 0, buckets);
        File(chunk);
    }

    /// <summary>
    /// How much dearer each step becomes as an index of so many points outgrows the processor's caches.
    /// </summary>
    public static int CacheFactor(double points) => 2 + (int)Math.Min(6, points / CachedPoints);

    /// <summary>
    /// Looks up the streamed points in order, until the search is over or the work for each point passes the allowance.
    /// </summary>
    /// <returns>The first point not looked up.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SubsetId Stream(double allowance)
    {
        var streamed = matcher.Streamed;
        ulong[] rows = PackRows(streamed);
        var next = new SubsetId(0, 0);
        double credit = allowance * streamed.Count / 8;
        for (; next.Block < streamed.BlockCount && credit > 0 && !matcher.IsOver; work = 0)
        {
            while (next.Block < streamed.BlockCount && work < WorkAtOnce && matcher.Radius >= 0)
            {
                int length = streamed.RowsOf(next.Block);
                int row = LookUp(next, rows.AsSpan(0, length));
                work += PointCost * (row - next.Row);
                credit += allowance * (row - next.Row);
                next = row < length ? next with { Row = row } : new SubsetId(next.Block + 1, 0);
            }

            matcher.Run.Spend(cacheFactor * work);
            credit -= work;
        }

        return next;
    }

    public void Dispose()
    {
        ArrayPool<uint>.Shared.Return(occupied);
        ArrayPool<int>.Shared.Return(heads);
        ArrayPool<Entry>.Shared.Return(entries);
    }

    private static ulong Hash(ulong cell) => (cell ^ (cell >> 29)) * 0x9E3779B97F4A7C15;

    private ulong[] PackRows(SubsetSums list)
    {
        ulong[] rows = new ulong[list.RowCount];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = layout.Pack(list.Row(row));
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void File(Matcher.Chunk chunk)
    {
        var list = matcher.Indexed;
        ulong[] rows = PackRows(list);
        ulong cellMask = layout.CellMask;
        for (int block = chunk.First, count = 0; block < chunk.End; block++)
        {
            ulong start = layout.Pack(list.Block(block));
            int length = list.RowsOf(block);
            for (int row = 0; row < length; row++, count++)
            {
                ulong cell = (start + rows[row]) & cellMask;
                int bit = (int)(Hash(cell) >> shift),
                    bucket = bit >> BitsPerBucketLog2;
                occupied[bucket] |= 1u << bit;
                entries[count] = new Entry(cell, new SubsetId(block, row), heads[bucket]);
                heads[bucket] = count;
            }

            if (block % 256 == 255 && matcher.IsOver)
            {
                return;
            }
        }

        matcher.Run.Spend((long)cacheFactor * BuildCost * chunk.Count);
    }

    /// <summary>
    /// Looks up one block's points from a row on, pausing where cells are crowded, and returns the next row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LookUp(SubsetId first, ReadOnlySpan<ulong> rows)
    {
        ulong reach = layout.Margin(matcher.Radius);
        ulong start = layout.Pack(matcher.Streamed.Block(first.Block)) - reach;
        ulong cellMask = layout.CellMask,
            lowestBits = layout.LowestCellBits,
            cellBits = layout.CellBits;
        uint[] bitmap = occupied;
        for (int row = first.Row; row < rows.Length; row++)
        {
            // The ball overlaps the cells of its low and its high corner, and every mix of their lanes.
            ulong low = start + rows[row];
            ulong differing = low ^ (low + reach + reach),
                straddled = differing & lowestBits,
                lanes = 0;
            do
            {
                ulong cell = (low ^ (differing & (lanes * cellBits))) & cellMask;
                int bit = (int)(Hash(cell) >> shift);
                if ((bitmap[bit >> BitsPerBucketLog2] & (1u << bit)) != 0)
                {
                    OfferCell(cell, bit >> BitsPerBucketLog2, first with { Row = row });
                }

                lanes = (lanes - straddled) & straddled;
            } while (lanes != 0);

            if (work > WorkOfCrowd)
            {
                return row + 1;
            }
        }

        return rows.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferCell(ulong cell, int bucket, SubsetId streamed)
    {
        for (int at = heads[bucket]; at >= 0; at = entries[at].Next)
        {
            work += PairCost;
            if (entries[at].Cell == cell)
            {
                matcher.Offer(entries[at].Subset, streamed);
            }
        }
    }

    private readonly record struct Entry(ulong Cell, SubsetId Subset, int Next);
}
