using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>
/// Some pixels in the order of decoding, the first of them already known, with the best linear prediction of each of
/// the others from all before it. The covariance is the same everywhere, so one window serves at every place in the
/// image.
/// </summary>
internal sealed class PixelWindow
{
    public PixelWindow(GaussianPixels model, (int Row, int Column)[] offsets, int known, Run run)
    {
        Offsets = offsets;
        Known = known;
        Errors = new double[offsets.Length - known][];
        var factor = new CholeskyFactor(offsets.Length);
        var missing = 0.0;
        for (var k = 0; k < offsets.Length && !run.IsInterrupted; k++)
        {
            var row = factor.Row(k);
            for (var j = 0; j <= k; j++)
            {
                row[j] = model.Covariance(offsets[k], offsets[j]);
            }

            factor.Eliminate(k, model.LeastVariance);
            if (k >= known)
            {
                var error = Errors[k - known] = new double[k + 1];
                error[k] = 1;
                factor.SolveUpper(error);
                missing += (model.Prior.Entropy / Math.Log(2)) - Math.Log2(Math.Sqrt(model.Prior.Variance) / row[k]);
                Shortfall = Math.Max(Shortfall, missing);
            }
        }

        Recovers = missing < 0;
        run.Spend(2 * CholeskyFactor.Work(offsets.Length));
    }

    public (int Row, int Column)[] Offsets { get; }

    public int Known { get; }

    /// <summary>
    /// For each unknown pixel, the weights on (pixel − mean), up to and with itself, that give its prediction error in
    /// standard deviations. An interrupted run leaves them unfinished.
    /// </summary>
    public double[][] Errors { get; }

    /// <summary>
    /// The most bits by which the data fall short of the pixels at any point: about log₂ of the beam that a typical
    /// start needs.
    /// </summary>
    public double Shortfall { get; }

    /// <summary>Whether the data have made up the shortfall by the last pixel.</summary>
    public bool Recovers { get; }

    /// <summary>The offsets of a rectangle from its top left corner, row by row.</summary>
    public static (int Row, int Column)[] Rectangle(int height, int breadth) =>
        [.. Enumerable.Range(0, height * breadth).Select(n => Math.DivRem(n, breadth))];
}
