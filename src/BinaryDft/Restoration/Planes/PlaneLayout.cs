using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>The cells of a plane, and their samples.</summary>
/// <param name="Rows">The rows of cells that are sampled.</param>
/// <param name="Columns">Their columns.</param>
/// <param name="Outset">
/// How far past them the unknown cells go: positive for a crop, and negative for a grid inside its blank margin.
/// </param>
/// <param name="Sampling">How each cell is sampled.</param>
internal sealed record PlaneLayout(int Rows, int Columns, int Outset, Sampling Sampling)
{
    public int Phases => Sampling.Phases;

    /// <summary>The samples in one row.</summary>
    public int Width => Columns * Phases;

    public int SampleCount => Rows * Phases * Width;

    /// <summary>The unknown cells in one row.</summary>
    public int InkColumns => Columns + (2 * Outset);

    /// <summary>
    /// Whether the cells are pixels of a drawing, which resemble their neighbours, as a code's do not.
    /// </summary>
    public bool IsPicture => Phases == 1;

    /// <summary>A canvas for each sample of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[][] Split(float[] samples, Canvas canvas)
    {
        var phases = new float[Phases * Phases][];
        for (var phase = 0; phase < phases.Length; phase++)
        {
            phases[phase] = canvas.Blank();
            for (var row = 0; row < Rows; row++)
            {
                var cells = phases[phase].AsSpan(canvas.IndexOf(row, 0), Columns);
                var first = FirstSample(row, phase);
                for (int column = 0, step = Phases; column < cells.Length; column++)
                {
                    cells[column] = samples[first + (column * step)];
                }
            }
        }

        return phases;
    }

    /// <summary>The samples that kernels make of the cells, row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Blur(float[] cells, Canvas canvas, float[][] kernels)
    {
        var samples = new float[SampleCount];
        var blurred = canvas.Blank();
        var scratch = canvas.Blank();
        for (var phase = 0; phase < kernels.Length; phase++)
        {
            new Stencil(canvas, kernels[phase]).Gather(cells, blurred, scratch);
            for (var row = 0; row < Rows; row++)
            {
                var values = blurred.AsSpan(canvas.IndexOf(row, 0), Columns);
                var first = FirstSample(row, phase);
                for (int column = 0, step = Phases; column < values.Length; column++)
                {
                    samples[first + (column * step)] = values[column];
                }
            }
        }

        return samples;
    }

    private int FirstSample(int row, int phase) => (((row * Phases) + (phase / Phases)) * Width) + (phase % Phases);
}
