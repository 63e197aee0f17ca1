using System.Numerics.Tensors;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;
using BinaryDft.Internal.Signals;
using MathNet.Numerics.LinearAlgebra.Double;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// No lens is exactly a disc or a bell. Once the pixels are nearly right they are a test chart, from which least
/// squares gives every weight of the blur.
/// </summary>
internal static class FreeKernel
{
    /// <summary>The work grows as the fourth power of the reach.</summary>
    private const int FarthestReach = 8;

    /// <summary>With fewer samples than this for each weight, a kernel would explain wrong pixels too.</summary>
    private const int SamplesPerWeight = 3;

    /// <summary>How far a weight is expected to differ from its kind's, as a share of the largest.</summary>
    private const double Leeway = 0.1;

    /// <summary>
    /// The ridge that keeps the equations solvable in single precision, as a share of their diagonal.
    /// </summary>
    private const double Damping = 1e-5;

    /// <summary>The kernel that best suits a trial's pixels.</summary>
    /// <param name="scene">A part of a picture.</param>
    /// <param name="trial">The pixels and the instrument, whose blur is the starting point.</param>
    /// <param name="reach">How far from its centre the kernel goes.</param>
    public static double[,] Fit(PlaneScene scene, Trial trial, int reach)
    {
        var side = (2 * reach) + 1;
        var kernel = new Spot(trial.Instrument, scene.Layout.Sampling).Kernels(reach)[0];
        var weights = scene.SeenCoverage(trial.Instrument, scene.LightOf(trial.Instrument)).Weights;
        var residual = scene.Residual(trial.Instrument, trial.Ink);
        var views = new float[kernel.Length][];
        for (var k = 0; k < views.Length; k++)
        {
            views[k] = Shifted(trial.Ink, scene.Layout, (k / side) - reach, (k % side) - reach);
            TensorPrimitives.Multiply(views[k], weights, views[k]);
        }

        var stiffness = trial.Variance / Math.Pow(Leeway * kernel.Max(), 2);
        stiffness += Damping * views.Max(view => TensorPrimitives.SumOfSquares(view));
        var normal = DenseMatrix.CreateDiagonal(views.Length, views.Length, stiffness);
        for (var j = 0; j < views.Length; j++)
        {
            for (var k = 0; k <= j; k++)
            {
                normal[k, j] = normal[j, k] += TensorPrimitives.Dot(views[j], views[k]);
            }
        }

        var pull = DenseVector.Create(views.Length, k => TensorPrimitives.Dot(views[k], residual));
        var change = normal.Cholesky().Solve(pull);

        // A kernel gathers from its neighbours, and the picture of a point is that turned about.
        return Grids.Of(new Shape(side, side), i => kernel[^(i + 1)] + change[kernel.Length - 1 - i]);
    }

    /// <summary>The reach that holds an instrument's blur, or null if that means too many weights.</summary>
    public static int? ReachOf(Instrument instrument, PlaneLayout layout)
    {
        var reach = new Spot(instrument, layout.Sampling).Reach;
        var weights = ((2 * reach) + 1) * ((2 * reach) + 1);
        return reach <= FarthestReach && layout.SampleCount >= SamplesPerWeight * weights ? reach : null;
    }

    /// <summary>The pixel at an offset from each sample.</summary>
    private static float[] Shifted(float[] ink, PlaneLayout layout, int down, int across)
    {
        var inked = new Tile(-layout.Outset, -layout.Outset, ink.Length / layout.InkColumns, layout.InkColumns);
        return new Tile(down, across, layout.Rows, layout.Columns).Cut(ink, inked);
    }
}
