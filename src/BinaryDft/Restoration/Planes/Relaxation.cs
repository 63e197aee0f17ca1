using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// Lets each cell lie anywhere from 0 to 1, where the best fit can be found by descent, and then pushes the cells
/// apart, more and more, until each is 0 or 1. The surest cells settle first and help to decide the rest.
/// </summary>
internal static class Relaxation
{
    /// <summary>The share of the steps that pass before the push begins.</summary>
    private const float Unpushed = 0.25f;

    /// <summary>
    /// The push grows geometrically between these shares of a cell's stiffness. At 1, no cell can stay grey.
    /// </summary>
    private const float FirstPush = 0.003f;

    private const float LastPush = 0.3f;

    /// <param name="energy">What to make small.</param>
    /// <param name="cells">The start, and then the result, rounded.</param>
    /// <param name="ceiling">1 for each cell that is unknown, and 0 for each that is blank.</param>
    /// <param name="steps">The number of steps of Nesterov's accelerated descent.</param>
    /// <param name="run">Ends the descent early.</param>
    public static void Solve(PlaneEnergy energy, float[] cells, float[] ceiling, int steps, Run run)
    {
        var rate = 1 / energy.Stiffness;
        var stiffness = energy.CellStiffness + (8 * energy.Smoothness);
        var gradient = energy.Canvas.Blank();
        float[] ahead = [.. cells];
        for (var step = 0; step < steps && !run.IsInterrupted; step++)
        {
            var progress = (((float)step / steps) - Unpushed) / (1 - Unpushed);
            var push = progress < 0 ? 0 : stiffness * FirstPush * MathF.Pow(LastPush / FirstPush, progress);
            energy.Gradient(ahead, gradient);
            Step(energy.Canvas, cells, ahead, gradient, ceiling, rate, push, momentum: step / (step + 3f));
        }

        Ink.Rounded(cells).CopyTo(cells, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Step(
        Canvas canvas,
        float[] cells,
        float[] ahead,
        float[] gradient,
        float[] ceiling,
        float rate,
        float push,
        float momentum
    )
    {
        var middle = new Vector<float>(Ink.Undecided);
        for (var i = canvas.Start; i < canvas.Start + canvas.Count; i += Vector<float>.Count)
        {
            var from = new Vector<float>(ahead, i);
            var moved = from - (rate * (new Vector<float>(gradient, i) - (push * (from - middle))));
            var next = Vector.ClampNative(moved, Vector<float>.Zero, new Vector<float>(ceiling, i));
            (next + (momentum * (next - new Vector<float>(cells, i)))).CopyTo(ahead, i);
            next.CopyTo(cells, i);
        }
    }
}
