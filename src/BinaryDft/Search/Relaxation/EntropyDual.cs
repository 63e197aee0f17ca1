using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// Finds the point of the box [0, 1]ᴺ with the most entropy that matches the data, by minimising the convex dual
/// D(c) = Σₙ log(1 + e^{tₙ}) − c·b + ½ Σ σ²c², where t = Aᵀc + h is a polynomial on the known frequencies plus an
/// optional bias. The point is x = 1/(1 + e^{−t}) and the gradient is its residual, so a step costs one transform each
/// way. When only one corner of the box matches, c grows without bound, and the signs of t are that corner and its
/// certificate.
/// </summary>
internal sealed class EntropyDual
{
    /// <summary>Beyond this size of t, x is 0 or 1 to double precision.</summary>
    private const double Saturated = 36;

    /// <summary>
    /// Samples summed together. A product of one factor up to 2 for every second sample stays finite.
    /// </summary>
    private const int Block = 1024;

    /// <summary>A line search that has doubled or divided its step so often has met round-off.</summary>
    private const int MostTrials = 40;

    /// <summary>
    /// Wolfe's curvature condition, at its usual value for quasi-Newton methods: the slope must fall to this share.
    /// </summary>
    private const double Flattened = 0.9;

    /// <summary>A secant step stays this share of the bracket away from its ends.</summary>
    private const double Safeguard = 0.1;

    /// <summary>An empty row can match nothing. This variance keeps its weight at zero.</summary>
    private const double Unmatched = 1e30;

    private readonly Equations equations;
    private readonly double[] direction;
    private readonly double[] fieldDirection;
    private readonly (double Sum, double Slope, double Spread)[] blocks;
    private readonly Action<int> evaluateBlock;
    private double[] trialField;
    private double trialStep;

    public EntropyDual(Equations equations)
    {
        this.equations = equations;
        var length = Spans.Padded(equations.Data.Length);
        var rows = equations.Count;
        Field = new double[length];
        trialField = new double[length];
        fieldDirection = new double[length];
        Point = new double[length];
        Weights = new double[rows];
        Gradient = new double[rows];
        direction = new double[rows];

        Variance =
        [
            .. Enumerable.Range(0, rows).Select(row => equations.IsEmpty(row) ? Unmatched : equations.Variance(row)),
        ];
        Field.AsSpan(equations.Data.Length).Fill(-2 * Saturated);
        blocks = new (double, double, double)[(length + Block - 1) / Block];
        evaluateBlock = EvaluateBlock;
        Refresh();
    }

    /// <summary>c.</summary>
    public double[] Weights { get; }

    /// <summary>t, padded to whole vectors. After adding a bias to it, call <see cref="Refresh"/>.</summary>
    public double[] Field { get; private set; }

    /// <summary>x, padded likewise.</summary>
    public double[] Point { get; }

    public double[] Gradient { get; }

    /// <summary>σ² of each row.</summary>
    public double[] Variance { get; }

    /// <summary>D(c). With no bias it is at least the entropy less χ²/2 of every point of the box.</summary>
    public double Value { get; private set; }

    /// <summary>Σ x(1 − x): about a quarter of the number of undecided bits.</summary>
    public double Spread { get; private set; }

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>Brings the point, the value and the gradient up to date with the field.</summary>
    public void Refresh()
    {
        Value = Evaluate(0).Sum + Penalty().Value;
        UpdateGradient();
    }

    /// <summary>Takes one step downhill. Returns false when round-off leaves none to take.</summary>
    public bool Step(IDirection chooser)
    {
        chooser.Choose(this, direction);
        var start = Spans.Dot(direction, Gradient);
        if (!(start < 0 && double.IsFinite(start)))
        {
            return false;
        }

        equations.Transform.Synthesize(direction, fieldDirection);
        Work += equations.Transform.Work + chooser.Work;
        if (SearchLine(start) is not var (step, value))
        {
            Refresh();
            return false;
        }

        (Field, trialField) = (trialField, Field);
        Value = value;
        Spans.AddScaled(Weights, step, direction);
        UpdateGradient();
        chooser.Learn(this, step, direction);
        return true;
    }

    /// <summary>
    /// A step at which the slope has flattened. The field is linear in c, so a trial needs no transform.
    /// </summary>
    private (double Step, double Value)? SearchLine(double start)
    {
        var penalty = Penalty();
        double step = 1,
            low = 0,
            lowSlope = start,
            high = double.PositiveInfinity,
            highSlope = 0;
        for (var trial = 0; trial < MostTrials; trial++)
        {
            var (sum, slope) = Evaluate(step);
            var value = sum + penalty.Value + (step * (penalty.Slope + (step * penalty.Curvature / 2)));
            slope += penalty.Slope + (step * penalty.Curvature);
            if (Math.Abs(slope) <= -Flattened * start && (slope < 0 || value <= Value))
            {
                return (step, value);
            }

            if (slope < 0)
            {
                low = step;
                lowSlope = slope;
            }
            else
            {
                high = step;
                highSlope = slope;
            }
            step = double.IsInfinity(high)
                ? 2 * step
                : low + ((high - low) * Math.Clamp(lowSlope / (lowSlope - highSlope), Safeguard, 1 - Safeguard));
        }

        return null;
    }

    /// <summary>½ Σ σ²c² − c·b, with its first two derivatives along the direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Value, double Slope, double Curvature) Penalty()
    {
        double value = 0,
            slope = 0,
            curvature = 0;
        double[] b = equations.Value,
            c = Weights,
            variance = Variance,
            d = direction;
        for (var row = 0; row < b.Length; row++)
        {
            var pull = variance[row] * c[row];
            value += c[row] * ((pull / 2) - b[row]);
            slope += d[row] * (pull - b[row]);
            curvature += d[row] * d[row] * variance[row];
        }

        return (value, slope, curvature);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateGradient()
    {
        equations.Transform.Analyze(Point, Gradient);
        double[] b = equations.Value,
            c = Weights,
            variance = Variance,
            gradient = Gradient;
        for (var row = 0; row < b.Length; row++)
        {
            gradient[row] += (variance[row] * c[row]) - b[row];
        }

        Work += equations.Transform.Work + (3L * b.Length);
    }

    private (double Sum, double Slope) Evaluate(double step)
    {
        trialStep = step;
        equations.Crew.For(blocks.Length, evaluateBlock);
        double sum = 0,
            slope = 0,
            spread = 0;
        foreach (var block in blocks)
        {
            sum = sum + block.Sum;
            slope = slope + block.Slope;
            spread = spread + block.Spread;
        }

        Spread = spread;
        Work += 100 + (2L * Point.Length);
        return (sum, slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateBlock(int block)
    {
        var range = (block * Block)..Math.Min(Point.Length, (block + 1) * Block);
        Span<Vector<double>> field = Spans.Vectors(Field.AsSpan(range)),
            along = Spans.Vectors(fieldDirection.AsSpan(range));
        Span<Vector<double>> trial = Spans.Vectors(trialField.AsSpan(range)),
            point = Spans.Vectors(Point.AsSpan(range));
        Vector<double> one = Vector<double>.One,
            limit = new(Saturated),
            step = new(trialStep);
        Vector<double> sum = default,
            slope = default,
            spread = default,
            product = one;
        for (var i = 0; i < field.Length; i++)
        {
            var t = trial[i] = Vector.MultiplyAddEstimate(step, along[i], field[i]);
            Vector<double> size = Vector.Abs(t),
                lesser = default;
            if (Vector.LessThanAny(size, limit))
            {
                // log(1 + eᵗ) = max(t, 0) + log(1 + e^{−|t|}), and one logarithm serves the whole block.
                var small = Vector.Exp(-Vector.MinNative(size, limit));
                product *= one + small;
                lesser = small / (one + small);
                spread += lesser * (one - lesser);
            }

            var x = point[i] = Vector.ConditionalSelect(
                Vector.GreaterThan(t, Vector<double>.Zero),
                one - lesser,
                lesser
            );
            sum += t + size;
            slope = Vector.MultiplyAddEstimate(x, along[i], slope);
        }

        blocks[block] = (
            (Vector.Sum(sum) / 2) + Vector.Sum(Vector.Log(product)),
            Vector.Sum(slope),
            Vector.Sum(spread)
        );
    }
}
