namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Joins overlapping blocks in the middle of each overlap. Both blocks say where that sample lies among their cells,
/// which tells how their numbers correspond.
/// </summary>
internal sealed class StitchedTrace
{
    /// <summary>Clocks that disagree by more than this, in cells, may have gained or lost a bit between them.</summary>
    private const double PhaseTolerance = 0.3;

    /// <summary>The cells on each side of a seam on which the blocks must agree.</summary>
    private const int Compared = 4;

    /// <summary>An end bit is settled when it is wrong less often than this.</summary>
    private const double Settled = 1e-4;

    private readonly List<float> ink = [];
    private readonly List<double> doubts = [];

    /// <param name="blocks">The blocks, in order.</param>
    /// <param name="reach">The most cells to drop at each end for being unsettled.</param>
    public StitchedTrace(TraceBlock[] blocks, int reach)
    {
        Places = new float[blocks[^1].End];
        Residual = new float[Places.Length];
        var cell = InnerCell(blocks[0], blocks[0].Places[0], direction: 1, reach);
        var sample = 0;
        foreach (var (block, next) in blocks.Zip(blocks.Skip(1)))
        {
            var seam = (next.Start + block.End) / 2;
            var cut = Math.Clamp((int)block.PlaceOf(seam), cell, block.Ink.Length);
            Append(block, cell..cut, sample..seam);
            var offset = next.PlaceOf(seam) - block.PlaceOf(seam);
            cell = Math.Clamp(cut + (int)Math.Round(offset), 0, next.Ink.Length);
            sample = seam;
            if (
                Math.Abs(offset - Math.Round(offset)) > PhaseTolerance
                || !Around(block, cut).SequenceEqual(Around(next, cell))
            )
            {
                doubts[^1] = 0.5;
                BrokenSeams++;
            }
        }

        var last = InnerCell(blocks[^1], blocks[^1].Places[^1], direction: -1, reach);
        Append(blocks[^1], cell..Math.Max(cell, last + 1), sample..Places.Length);
    }

    public float[] Ink => [.. ink];

    public double[] Doubts => [.. doubts];

    /// <summary>The place of each sample among the bits.</summary>
    public float[] Places { get; }

    public float[] Residual { get; }

    public int BrokenSeams { get; }

    private static IEnumerable<float> Around(TraceBlock block, int cell) =>
        block.Ink.Skip(cell - Compared).Take(2 * Compared);

    /// <summary>
    /// The outermost cell that the samples settle, going inwards from the place of the outermost sample.
    /// </summary>
    private static int InnerCell(TraceBlock block, float place, int direction, int reach)
    {
        var outermost = Math.Clamp((int)(place + (0.5 * direction)), 0, block.Ink.Length - 1);
        var inner = outermost;
        for (var step = 1; step <= reach; step++)
        {
            var cell = Math.Clamp(outermost + ((step - 1) * direction), 0, block.Ink.Length - 1);
            inner = block.Doubts[cell] > Settled ? outermost + (step * direction) : inner;
        }

        return inner;
    }

    private void Append(TraceBlock block, Range cells, Range samples)
    {
        for (var i = samples.Start.Value; i < samples.End.Value; i++)
        {
            Places[i] = block.PlaceOf(i) - cells.Start.Value + ink.Count;
            Residual[i] = block.Residual[i - block.Start];
        }

        ink.AddRange(block.Ink.AsSpan(cells));
        doubts.AddRange(block.Doubts.AsSpan(cells));
    }
}
