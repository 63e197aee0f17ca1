using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra.Double;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>
/// Fits bits and instrument by turns: the best bits for the instrument, then one Gauss–Newton step of the instrument
/// for those bits. A full optimiser would be wasted here, since the next turn changes the bits.
/// </summary>
internal static class InstrumentFit
{
    /// <summary>No fit counts as closer than a thousandth of the contrast, which is the model's own accuracy.</summary>
    public const double LeastVariance = 1e-6;

    private const double GammaStep = 0.02;

    /// <summary>A step that makes the fit worse is tried again at these lengths.</summary>
    private static readonly double[] StepLengths = [1, 0.3];

    public static Trial Begin(this Scene scene, Instrument instrument, Trial? like = null)
    {
        var light = scene.LightOf(scene.Confine(instrument));
        return scene.Refit(instrument, scene.Decode(instrument, light, like), light);
    }

    /// <summary>Takes turns until the fit stops improving, or <paramref name="turns"/> are taken.</summary>
    public static Trial Settle(this Scene scene, Trial trial, int turns)
    {
        const double NegligibleNats = 0.2;
        var best = trial;
        var earlier = trial;
        var failures = 0;
        for (var turn = 0; turn < turns && failures < scene.Patience; turn++)
        {
            var momentum = failures == 0 ? scene.Momentum : 0;
            var next = scene.Begin(trial.Instrument.Beyond(earlier.Instrument, momentum), trial);
            var isSettled = momentum == 0 && Ink.AreEqual(next.Ink, trial.Ink);
            var isBetter = next.Cost < best.Cost - NegligibleNats;
            failures = isBetter ? 0 : failures + (isSettled ? scene.Patience : 1);
            best = next.Cost < best.Cost ? next : best;
            earlier = trial;
            trial = next;
        }

        return best;
    }

    /// <summary>One step of the instrument towards the best for these bits.</summary>
    public static Trial Refit(this Scene scene, Instrument instrument, float[] ink, Light? light = null)
    {
        light ??= scene.LightOf(instrument);
        var coverage = scene.Cover(instrument, ink, withSlopes: true);
        var residual = Residual(scene, instrument, light, coverage.Values);
        var start = Score(scene, instrument, ink, residual);
        var step = GaussNewtonStep(scene, start, light, coverage, residual);
        foreach (var length in StepLengths)
        {
            var moved = instrument.Copy();
            foreach (var (term, change) in step)
            {
                moved[term.Quantity, term.Order] += length * change;
            }

            var trial = Score(scene, scene.Confine(moved), ink, scene.Residual(moved, ink));
            if (trial.Cost < start.Cost)
            {
                return trial;
            }
        }

        return start;
    }

    /// <summary>Each sample less the model, with the span of the tone's anchors as the unit.</summary>
    public static float[] Residual(this Scene scene, Instrument instrument, float[] ink) =>
        Residual(scene, instrument, scene.LightOf(instrument), scene.Cover(instrument, ink, withSlopes: false).Values);

    /// <summary>The light of a 1 less that of a 0, at each sample.</summary>
    public static float[] Contrast(this Scene scene, Instrument instrument)
    {
        const float Faintest = 0.02f;
        var contrast = instrument.Field(Quantity.One, scene.Shapes);
        TensorPrimitives.Subtract(contrast, instrument.Field(Quantity.Zero, scene.Shapes), contrast);
        TensorPrimitives.Max(contrast, Faintest, contrast);
        return contrast;
    }

    /// <summary>The coverage that each sample shows, and the weight of an error in it.</summary>
    public static Light SeenCoverage(this Scene scene, Instrument instrument, Light light)
    {
        var contrast = scene.Contrast(instrument);
        var seen = instrument.Field(Quantity.Zero, scene.Shapes);
        TensorPrimitives.Subtract(light.Values, seen, seen);
        TensorPrimitives.Divide(seen, contrast, seen);
        return new Light(seen, Product(contrast, light.Weights));
    }

    private static float[] Residual(Scene scene, Instrument instrument, Light light, float[] coverage)
    {
        var (residual, weights) = scene.SeenCoverage(instrument, light);
        TensorPrimitives.Subtract(residual, coverage, residual);
        TensorPrimitives.Multiply(residual, weights, residual);
        return residual;
    }

    /// <summary>With the noise unknown, the likelihood of n independent errors goes as variance^(−n/2).</summary>
    private static Trial Score(Scene scene, Instrument instrument, float[] ink, float[] residual)
    {
        var variance = (TensorPrimitives.SumOfSquares(residual) / residual.Length) + LeastVariance;
        var cost = (0.5 * scene.Independent * Math.Log(variance)) + scene.Expected.Surprise(instrument);
        return new Trial(
            instrument,
            ink,
            variance,
            double.IsFinite(cost) ? cost + scene.Surprise(ink) : double.MaxValue
        );
    }

    private static (Term Term, double Change)[] GaussNewtonStep(
        Scene scene,
        Trial trial,
        Light light,
        Coverage coverage,
        float[] residual
    )
    {
        // Levenberg's damping, at a size that only matters to terms which the samples cannot tell apart.
        const double Damping = 1e-4;
        var slopes = ModelSlopes(scene, trial.Instrument, light, coverage, residual);
        var terms = scene.Expected.Terms.Where(term => slopes.ContainsKey(term.Quantity)).ToArray();
        var columns = Array.ConvertAll(terms, term => Product(slopes[term.Quantity], scene.Shapes[term.Order]));
        if (terms.Length == 0)
        {
            return [];
        }

        var errorVariance = trial.Variance * residual.Length / scene.Independent;
        var normal = new DenseMatrix(terms.Length);
        var pull = new DenseVector(terms.Length);
        for (var j = 0; j < terms.Length; j++)
        {
            for (var k = 0; k <= j; k++)
            {
                var product = TensorPrimitives.Dot(columns[j], columns[k]);
                normal.At(j, k, product);
                normal.At(k, j, product);
            }

            var term = terms[j];
            var stiffness = errorVariance / (term.Leeway * term.Leeway);
            normal[j, j] = (normal[j, j] * (1 + Damping)) + stiffness;
            pull[j] = TensorPrimitives.Dot(columns[j], residual) - (stiffness * term.Deviation(trial.Instrument));
        }

        var isSolvable = double.IsFinite(normal.Trace()) && double.IsFinite(pull.Sum());
        return isSolvable ? [.. terms.Zip(normal.Cholesky().Solve(pull))] : [];
    }

    /// <summary>By how much each residual falls when a quantity rises by 1 at that sample.</summary>
    private static Dictionary<Quantity, float[]> ModelSlopes(
        Scene scene,
        Instrument instrument,
        Light light,
        Coverage coverage,
        float[] residual
    )
    {
        var gain = Product(scene.Contrast(instrument), light.Weights);
        var slopes = coverage.Slopes.ToDictionary(slope => slope.Key, slope => Product(slope.Value, gain));
        slopes[Quantity.One] = Product(coverage.Values, light.Weights);
        slopes[Quantity.Zero] = new float[residual.Length];
        TensorPrimitives.Subtract(light.Weights, slopes[Quantity.One], slopes[Quantity.Zero]);
        if (scene.Expected.Gamma is null)
        {
            var steeper = scene.Tone.ToLight(scene.Samples(instrument), instrument[Quantity.Gamma] + GammaStep);
            var change = Residual(scene, instrument, steeper, coverage.Values);
            TensorPrimitives.Subtract(residual, change, change);
            TensorPrimitives.Divide(change, (float)GammaStep, change);
            slopes[Quantity.Gamma] = change;
        }

        return slopes;
    }

    private static float[] Product(float[] left, float[] right)
    {
        var product = GC.AllocateUninitializedArray<float>(left.Length);
        TensorPrimitives.Multiply(left, right, product);
        return product;
    }
}
