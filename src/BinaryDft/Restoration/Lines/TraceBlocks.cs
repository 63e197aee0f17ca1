using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// A trace cut into overlapping blocks of equal length. Each is short enough for its clock to be a quartic and its
/// levels quadratics, so both may drift along the trace, and the work grows with the length and no faster.
/// </summary>
internal sealed class TraceBlocks
{
    public const int BlockCells = 112;

    private const int OverlapCells = 24;

    /// <summary>Unknown cells beyond each end of a block, whose blur reaches into it.</summary>
    private const int SpareCells = 16;

    private const double SamplesPerCell = 3;

    private readonly LineSamples line;
    private readonly RestoreOptions stated;
    private readonly float[][] shapes;
    private readonly int length;

    public TraceBlocks(float[] samples, double pitch, RestoreOptions stated)
    {
        this.stated = stated;
        var binning = Math.Max(1, (int)(pitch / SamplesPerCell));
        var values = Smoothing.Binned(samples, binning);
        var tone = new Tone(stated.Levels ?? new Levels(samples.Min(), samples.Max()), IsPhotograph: false);
        line = new LineSamples(values, tone, binning, stated.Kernel is { } weights ? EdgeShapes.Of(weights) : null);
        Pitch = pitch / binning;
        length = Math.Min(values.Length, (int)(BlockCells * Pitch));
        shapes = Polynomials.AlongLine(length);
        Count = 1 + (int)Math.Ceiling((values.Length - length) / ((BlockCells - OverlapCells) * Pitch));
    }

    public LineSamples Line => line;

    /// <summary>The stated pitch, in the samples of <see cref="Line"/>.</summary>
    public double Pitch { get; }

    public int Count { get; }

    public int StartOf(int block) => (int)((long)block * (line.Values.Length - length) / Math.Max(1, Count - 1));

    /// <summary>The block with the most going on, in its quietest quarter, among some spread along the trace.</summary>
    public int Busiest()
    {
        const int Looks = 64;
        var lag = (int)Math.Ceiling(Pitch);
        double Activity(float[] part) => part.Zip(part.Skip(lag), (left, right) => Math.Abs(right - left)).Sum();
        return Enumerable
            .Range(0, Math.Min(Looks, Count))
            .Select(look => (int)((long)look * Count / Math.Min(Looks, Count)))
            .MaxBy(block => ValuesOf(block).Chunk((length + 3) / 4).Min(Activity));
    }

    public LineScene SceneOf(int block, Instrument? pilot)
    {
        var cells = (length - 1) / Pitch;
        var unknown = new int?[(int)cells + (2 * SpareCells)];
        return new LineScene(
            line with
            {
                Values = ValuesOf(block),
            },
            TraceStarts.Expect(stated, cells, pilot),
            unknown,
            shapes
        );
    }

    private float[] ValuesOf(int block) => line.Values.AsSpan(StartOf(block), length).ToArray();
}
