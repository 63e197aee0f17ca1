using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using MathNet.Numerics;

namespace BinaryDft.Internal.Restoration.Optics;

/// <summary>How a plane of cells is sampled.</summary>
/// <param name="Axes">The shape of a cell in the picture.</param>
/// <param name="Phases">The samples along each side of a cell.</param>
/// <param name="Aperture">The deviation, in cells, of a blur that the sampling itself adds.</param>
/// <param name="Weights">A stated kernel, or null.</param>
internal sealed record Sampling(CellAxes Axes, int Phases, double Aperture, double[,]? Weights);

/// <summary>
/// A blur in two dimensions. It is drawn on a fine raster with soft edges, so that it changes smoothly with its width,
/// and then summed over each cell.
/// </summary>
internal sealed class Spot
{
    /// <summary>No blur is modelled as reaching past this many cells.</summary>
    public const int FarthestReach = 20;

    /// <summary>Raster points along a cell. It is odd, so that they lie evenly about each pixel's centre.</summary>
    private const int Fine = 5;

    /// <summary>
    /// The deviations of a Gaussian, and the scales of an exponential, that hold all but about 0.1% and 1%.
    /// </summary>
    private const double GaussianReach = 3.4;

    private const double ExponentialReach = 6.5;

    private readonly Sampling sampling;
    private readonly float[] raster;
    private readonly int half;
    private readonly double softening;

    public Spot(Instrument instrument, Sampling sampling)
    {
        this.sampling = sampling;
        softening = Softening(instrument, sampling);
        var extent = Extent(instrument, sampling) / sampling.Axes.Narrowest;
        half =
            instrument.Kind == BlurKind.Gaussian ? 0 : (int)Math.Min((extent * Fine) + 2, (FarthestReach + 0.5) * Fine);
        raster = Draw(instrument);
        var skirt = GaussianReach * double.Hypot(softening / sampling.Axes.Narrowest, sampling.Aperture);
        var farthestSample = 0.5 - (0.5 / sampling.Phases);
        Reach = (int)
            Math.Clamp(
                double.Hypot(extent, skirt) + (0.5 * Math.Min(extent, skirt)) + farthestSample + 0.6,
                1,
                FarthestReach
            );
    }

    /// <summary>The farthest cell that a sample sees.</summary>
    public int Reach { get; }

    /// <summary>The largest scale, in pixels, whose blur stays within <paramref name="cells"/> cells.</summary>
    public static double WidestScale(BlurKind kind, Sampling sampling, int cells) =>
        cells
        * sampling.Axes.Narrowest
        / kind switch
        {
            BlurKind.Gaussian => GaussianReach,
            BlurKind.Exponential => ExponentialReach,
            _ => 1,
        };

    /// <summary>
    /// For each sample of a cell, row by row, the share that it sees of every cell within <paramref name="reach"/>.
    /// </summary>
    public float[][] Kernels(int reach, double shiftAcross = 0, double shiftDown = 0)
    {
        var phases = sampling.Phases;
        float[][] Footprints(double shift, double cellSize) =>
            [
                .. Enumerable
                    .Range(0, phases)
                    .Select(phase => Footprint(((phase + 0.5) / phases) - 0.5 + shift, cellSize, reach)),
            ];
        var across = Footprints(shiftAcross, sampling.Axes.Width);
        var down = Footprints(shiftDown, sampling.Axes.Height);
        return [.. Enumerable.Range(0, phases * phases).Select(i => Sum(across[i % phases], down[i / phases], reach))];
    }

    /// <summary>The deviation, in pixels, of the Gaussian part.</summary>
    private static double Softening(Instrument instrument, Sampling sampling)
    {
        if (instrument.Kind != BlurKind.Gaussian)
        {
            return instrument.Scale * instrument[Quantity.Softness];
        }

        // Where a cell is a pixel, its own square is part of the bell, as it is in Blur.Gaussian.
        var square = sampling.Phases == 1 ? 1 / 12.0 : 0;
        var variance = instrument.Scale * instrument.Scale;
        return Math.Sqrt(Math.Max(variance - square, variance / 2));
    }

    /// <summary>The radius, in pixels, of the rest.</summary>
    private static double Extent(Instrument instrument, Sampling sampling) =>
        instrument.Kind switch
        {
            BlurKind.Gaussian => 0,
            BlurKind.Exponential => ExponentialReach * instrument.Scale,
            BlurKind.Weights when sampling.Phases > 1 => Math.Sqrt(2) * instrument.Scale,
            _ => instrument.Scale,
        };

    private static double Weight(double[,] weights, double x, double y)
    {
        var row = (int)Math.Floor(y + (weights.GetLength(0) / 2.0));
        var column = (int)Math.Floor(x + (weights.GetLength(1) / 2.0));
        var isInside = row >= 0 && row < weights.GetLength(0) && column >= 0 && column < weights.GetLength(1);
        return isInside ? weights[row, column] : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Draw(Instrument instrument)
    {
        var (across, down) = sampling.Axes;
        var step = sampling.Axes.Pitch / Fine;
        var scale = instrument.Scale;
        var (sin, cos) = Math.SinCos(instrument[Quantity.Angle]);
        var values = new float[((2 * half) + 1) * ((2 * half) + 1)];
        var i = 0;
        for (var row = -half; row <= half; row++)
        {
            for (var column = -half; column <= half; column++)
            {
                var x = ((column * across.X) + (row * down.X)) / Fine;
                var y = ((column * across.Y) + (row * down.Y)) / Fine;
                values[i++] = (float)(
                    instrument.Kind switch
                    {
                        BlurKind.Disc => Math.Clamp(((scale - Math.Sqrt((x * x) + (y * y))) / step) + 0.5, 0, 1),
                        BlurKind.Motion => Math.Clamp(((scale - Math.Abs((x * cos) + (y * sin))) / step) + 0.5, 0, 1)
                            * Math.Clamp(1 - (Math.Abs((y * cos) - (x * sin)) / step), 0, 1),
                        BlurKind.Exponential => Math.Exp(-Math.Sqrt((x * x) + (y * y)) / scale),
                        BlurKind.Weights => Weight(sampling.Weights!, x, y),
                        _ => 1,
                    }
                );
            }
        }

        return values;
    }

    /// <summary>
    /// A softened cell as seen from a sample at <paramref name="place"/>, at every raster point in range.
    /// </summary>
    private float[] Footprint(double place, double cellSize, int reach)
    {
        const double Sharpest = 0.02;
        var width = Math.Sqrt(2) * Math.Max(Sharpest, double.Hypot(softening / cellSize, sampling.Aperture));
        var middle = (reach * Fine) + half;
        return Polynomials.Tabulate((2 * middle) + 1, i =>
        {
            var distance = Math.Abs(place - ((double)(i - middle) / Fine));
            return distance - 0.5 > 4 * width
                ? 0
                : (SpecialFunctions.Erf((distance + 0.5) / width) - SpecialFunctions.Erf((distance - 0.5) / width)) / 2;
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Sum(float[] across, float[] down, int reach)
    {
        var side = (2 * reach) + 1;
        var points = (2 * half) + 1;
        var kernel = new float[side * side];
        var line = new float[points];
        for (var row = 0; row < side; row++)
        {
            Array.Clear(line);
            for (var point = 0; point < points; point++)
            {
                if (down[(row * Fine) + point] is var weight and not 0)
                {
                    TensorPrimitives.MultiplyAdd(raster.AsSpan(point * points, points), weight, line, line);
                }
            }

            for (var column = 0; column < side; column++)
            {
                kernel[(row * side) + column] = TensorPrimitives.Dot(line, across.AsSpan(column * Fine, points));
            }
        }

        TensorPrimitives.Divide(kernel, Math.Max(TensorPrimitives.Sum(kernel), float.Epsilon), kernel);
        return kernel;
    }
}
