using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;
using MathNet.Numerics;

namespace BinaryDft.Internal.Restoration.Optics;

/// <summary>
/// What a blur of scale 1 makes of a sharp edge, tabulated for each softness. Seen along a line, a disc is a
/// semicircle and a motion is a box.
/// </summary>
internal sealed class EdgeShapes
{
    public const int StepsPerUnit = 32;

    /// <summary>
    /// The table runs from −<see cref="Lead"/> to <see cref="Lag"/>, where an exponential has died away.
    /// </summary>
    public const int Lead = 5;

    public const int Lag = 8;

    public const int Length = ((Lead + Lag) * StepsPerUnit) + 1;

    private const int SoftnessSteps = 16;

    private static readonly Lazy<EdgeShapes>[] Standard =
    [
        new(() => new(z => SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2, canSoften: false)),
        new(() => new(z => DiscEdge(Math.Clamp(z, -1, 1)), canSoften: true)),
        new(() => new(z => Math.Clamp((z + 1) / 2, 0, 1), canSoften: true)),
        // Shifted so that the edge is half way up at 0, like the others.
        new(() => new(z => Math.Max(0, 1 - (Math.Exp(-z) / 2)), canSoften: true)),
    ];

    private readonly float[][] edges = new float[SoftnessSteps + 1][];
    private readonly float[][] skews = new float[SoftnessSteps + 1][];
    private readonly (int First, int Last)[] moving = new (int, int)[SoftnessSteps + 1];

    private EdgeShapes(Func<double, double> edge, bool canSoften)
    {
        const double Step = 1.0 / StepsPerUnit;
        var sharp = Polynomials.Tabulate(Length, i => edge((i * Step) - Lead));

        // A lopsided blur is (1 + skew × tanh z) times the even one.
        var tilt = new float[Length];
        for (var i = 1; i < Length; i++)
        {
            tilt[i] = tilt[i - 1] + ((sharp[i] - sharp[i - 1]) * MathF.Tanh((float)(((i - 0.5) * Step) - Lead)));
        }

        TensorPrimitives.MultiplyAdd(sharp, -tilt[^1], tilt, tilt);
        for (var row = 0; row <= SoftnessSteps; row++)
        {
            var deviation = canSoften ? (double)row * StepsPerUnit / SoftnessSteps : 0;
            edges[row] = Smoothing.Gaussian(sharp, deviation);
            skews[row] = Smoothing.Gaussian(tilt, deviation);
            moving[row] = MovingPart(edges[row]);
        }
    }

    public static EdgeShapes Of(BlurKind kind) => Standard[(int)kind].Value;

    /// <summary>The edge under measured weights, whose columns are summed. The longer side spans −1 to 1.</summary>
    public static EdgeShapes Of(double[,] weights)
    {
        var columns = weights.GetLength(1);
        var scale = Math.Max(weights.GetLength(0), columns) / 2.0;
        var sums = new double[columns];
        foreach (var (index, weight) in weights.Cast<double>().Index())
        {
            sums[index % columns] += weight;
        }

        var total = sums.Sum();
        return new(
            z => sums.Select((sum, j) => sum * Math.Clamp((z * scale) + (columns / 2.0) - j, 0, 1)).Sum() / total,
            canSoften: false
        );
    }

    /// <summary>The edge at one softness and skew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Edge At(double softness, double skew)
    {
        var row = Math.Min((int)(softness * SoftnessSteps), SoftnessSteps - 1);
        var share = (float)((softness * SoftnessSteps) - row);
        var (first, last) = moving[row + 1];
        var sharper = edges[row];
        var softer = edges[row + 1];
        var sharperTilt = skews[row];
        var softerTilt = skews[row + 1];
        var table = new Vector4[last - first + 1];
        for (var i = first; i <= last; i++)
        {
            var tilt = sharperTilt[i] + (share * (softerTilt[i] - sharperTilt[i]));
            var softening = softer[i] - sharper[i];
            var height = sharper[i] + (share * softening) + ((float)skew * tilt);
            table[i - first] = new Vector4(height, 0, softening * SoftnessSteps, tilt);
        }

        table[0] = Vector4.Zero;
        table[^1] = Vector4.UnitX;
        for (var i = 1; i < table.Length - 1; i++)
        {
            table[i].Y = (table[i + 1].X - table[i - 1].X) * (StepsPerUnit / 2);
        }

        return new Edge(table, ((float)first / StepsPerUnit) - Lead);
    }

    /// <summary>The part of the table outside which the edge is flat, to within the model's accuracy.</summary>
    private static (int First, int Last) MovingPart(float[] edge)
    {
        const float Flat = 4e-4f;
        var first = Array.FindIndex(edge, height => Math.Abs(height) > Flat);
        var last = Array.FindLastIndex(edge, height => Math.Abs(height - 1) > Flat);
        return (Math.Max(0, first - 1), Math.Min(Length - 1, last + 1));
    }

    private static double DiscEdge(double z) => 0.5 + (((z * Math.Sqrt(1 - (z * z))) + Math.Asin(z)) / Math.PI);
}
