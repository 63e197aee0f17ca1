using System.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// The FFT of a grid stored row by row. A vector is a grid of one row. Each thread needs its own plan.
/// </summary>
internal sealed class GridFft(int rows, int columns)
{
    private const int LargestKept = 1 << 18;

    [ThreadStatic]
    private static GridFft? lastUsed;

    private readonly Fft across = new(columns);
    private readonly Fft down = new(rows);
    private readonly Complex[] column = new Complex[rows];

    /// <summary>
    /// A plan for one transform on this thread. Small plans are kept for the next call; large ones are not.
    /// </summary>
    public static GridFft For(int rows, int columns)
    {
        if (lastUsed is { } plan && plan.down.Length == rows && plan.across.Length == columns)
        {
            return plan;
        }

        plan = new GridFft(rows, columns);
        lastUsed = Math.Max(rows, columns) <= LargestKept ? plan : null;
        return plan;
    }

    /// <inheritdoc cref="Fft.Forward"/>
    public void Forward(Span<Complex> grid) => Transform(grid, static (plan, line) => plan.Forward(line));

    /// <inheritdoc cref="Fft.Inverse"/>
    public void Inverse(Span<Complex> grid) => Transform(grid, static (plan, line) => plan.Inverse(line));

    private void Transform(Span<Complex> grid, Action<Fft, Span<Complex>> transform)
    {
        for (var i = 0; i < rows; i++)
        {
            transform(across, grid.Slice(i * columns, columns));
        }

        for (var j = 0; rows > 1 && j < columns; j++)
        {
            for (var i = 0; i < rows; i++)
            {
                column[i] = grid[(i * columns) + j];
            }

            transform(down, column);
            for (var i = 0; i < rows; i++)
            {
                grid[(i * columns) + j] = column[i];
            }
        }
    }
}
