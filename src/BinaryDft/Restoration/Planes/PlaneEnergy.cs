using System.Numerics.Tensors;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// What the cells x of a plane should make small: ½‖Ax − seen‖² + ½·smoothness·Σ (x_p − x_q)², where A blurs and
/// samples, and the sum is over pairs of the eight neighbours. It holds scratch space, so it serves one thread.
/// </summary>
internal sealed class PlaneEnergy
{
    private readonly Stencil[] blurs;
    private readonly Stencil[] spreads;
    private readonly Stencil? roughness;
    private readonly float[][] seen;
    private readonly float[] observed;
    private readonly float[] error;
    private readonly float[] scratch;

    /// <param name="canvas">The layout, whose border is the kernels' reach.</param>
    /// <param name="kernels">The kernel of each sample of a cell.</param>
    /// <param name="seen">The coverage that each of those samples shows, on the canvas.</param>
    /// <param name="smoothness">The cost of a pair of neighbours that differ, twice over.</param>
    public PlaneEnergy(Canvas canvas, float[][] kernels, float[][] seen, float smoothness)
    {
        Canvas = canvas;
        Kernels = kernels;
        Smoothness = smoothness;
        this.seen = seen;
        blurs = Array.ConvertAll(kernels, kernel => new Stencil(canvas, kernel));
        spreads = Array.ConvertAll(blurs, blur => blur.Transposed());
        roughness =
            smoothness > 0 ? new Stencil(canvas, Polynomials.Tabulate(9, i => smoothness * (i == 4 ? 8 : -1))) : null;
        observed = canvas.Filled(0, 1);
        error = canvas.Blank();
        scratch = canvas.Blank();
    }

    public Canvas Canvas { get; }

    public float[][] Kernels { get; }

    public float Smoothness { get; }

    /// <summary>The largest curvature in any direction. That of the eight neighbours' differences is 12.</summary>
    public float Stiffness =>
        Kernels.Sum(kernel => MathF.Pow(TensorPrimitives.SumOfMagnitudes(kernel), 2)) + (12 * Smoothness);

    /// <summary>The curvature along one inner cell, from the samples alone.</summary>
    public float CellStiffness => Kernels.Sum(kernel => TensorPrimitives.SumOfSquares(kernel));

    public void Gradient(float[] cells, float[] gradient)
    {
        Array.Clear(gradient);
        for (var phase = 0; phase < blurs.Length; phase++)
        {
            blurs[phase].Gather(cells, error, scratch);
            var part = error.AsSpan(Canvas.Start, Canvas.Count + Canvas.Overrun);
            TensorPrimitives.Subtract(part, seen[phase].AsSpan(Canvas.Start, part.Length), part);
            TensorPrimitives.Multiply(part, observed.AsSpan(Canvas.Start, part.Length), part);
            spreads[phase].AddAll(error, gradient, scratch);
        }

        roughness?.AddAll(cells, gradient, scratch);
    }
}
