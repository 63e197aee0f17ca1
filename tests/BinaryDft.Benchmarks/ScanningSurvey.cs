using System.Numerics;
using BinaryDft.Tests;
using MathNet.Numerics.IntegralTransforms;
using static System.FormattableString;
using Transform = MathNet.Numerics.IntegralTransforms.Fourier;

namespace BinaryDft.Benchmarks;

/// <summary>
/// The widest blur at which a simulated photograph of a code still scans: as it is, after a Wiener filter that is
/// given the true blur and gamma, and after a restoration that is given neither.
/// </summary>
internal static class ScanningSurvey
{
    private const string Number = "2001234567893";
    private const string Message = "Every cell is 0 or 1.";
    private const double Pitch = 4;

    /// <summary>A width counts when most of this many photographs scan.</summary>
    private const int Photographs = 3;

    private static readonly Camera Phone = new() { Gamma = 2.2, Noise = 2 };

    /// <summary>The Wiener filter tries each of these ratios of noise to signal, and any may succeed.</summary>
    private static readonly double[] NoiseRatios = [1e-1, 3e-2, 1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5];

    public static void Run()
    {
        Console.WriteLine("The widest blur that scans, in cells.\n\n| code | blur | alone | Wiener | restore |");
        foreach (var (code, shoot) in new (string, Func<Lens, Random, Shot>)[] { ("EAN-13", Barcode), ("QR", QrCode) })
        {
            Row($"{code} | disc, radius", step: 0.2, (width, random) => shoot(Lens.Disc(width * Pitch), random));
            Row($"{code} | Gaussian, σ", step: 0.1, (width, random) => shoot(Lens.Gaussian(width * Pitch), random));
        }
    }

    private static void Row(string name, double step, Func<double, Random, Shot> shoot)
    {
        var alone = Widest(shot => Scanner.Read(shot.Photo) == shot.Text);
        var wiener = Widest(shot => NoiseRatios.Any(ratio => Scanner.Read(Wiener(shot, ratio)) == shot.Text));
        var restored = Widest(shot => Scanner.Read(shot.Restore()) == shot.Text);
        Console.WriteLine(Invariant($"| {name} | {alone:F1} | {wiener:F1} | {restored:F1} |"));

        // The blur widens until two steps in a row fail.
        double Widest(Func<Shot, bool> scans)
        {
            var last = 0;
            for (var steps = 1; steps <= last + 2; steps++)
            {
                var shots = Enumerable.Range(0, Photographs).Select(seed => shoot(steps * step, Seeds.Stream(seed)));
                last = shots.Where(scans).Skip(Photographs / 2).Any() ? steps : last;
            }

            return last * step;
        }
    }

    private static Shot Barcode(Lens lens, Random random)
    {
        var bits = new BinaryVector(new ZXing.OneD.EAN13Writer().encode(Number).Select(isDark => isDark ? 1 : 0));
        var shot = StripeShot.Of(bits, Pitch, lens, Phone, random, margin: 14);
        return new Shot(Number, shot.Photo, lens, () => shot.Restore()) { Cleanest = MeanOfRows(shot.Photo) };
    }

    private static Shot QrCode(Lens lens, Random random)
    {
        var code = ZXing.QrCode.Internal.Encoder.encode(Message, ZXing.QrCode.Internal.ErrorCorrectionLevel.M).Matrix;
        var cells = new BinaryImage(code.Height, code.Width, (row, column) => code[column, row] == 1);
        var shot = GridShot.Of(cells, Pitch, lens, Phone, random, slant: 0.1);
        return new Shot(Message, shot.Photo, lens, () => shot.Restore());
    }

    /// <summary>A restoration averages along the stripes, so its rival may too.</summary>
    private static GreyImage MeanOfRows(GreyImage photo)
    {
        var rows = photo.Samples.Chunk(photo.Shape.Columns).ToList();
        double[] mean = [.. rows[0].Select((_, column) => rows.Average(row => row[column]))];
        return GreyImage.From(Grids.Of(photo.Shape, i => mean[i % mean.Length]));
    }

    /// <summary>The filter works on light, and wraps around, which the blank margins make harmless.</summary>
    private static GreyImage Wiener(Shot shot, double noiseRatio)
    {
        var size = shot.Photo.Shape;
        Complex[] light = [.. shot.Cleanest.Samples.Select(darkness => (Complex)Math.Pow(1 - darkness, Phone.Gamma))];
        var kernel = shot.Lens.Kernel();
        var side = kernel.GetLength(0);
        var gains = new Complex[size.Length];
        for (var i = 0; i < kernel.Length; i++)
        {
            var row = ((i / side) - (side / 2) + (side * size.Rows)) % size.Rows;
            var column = ((i % side) - (side / 2) + (side * size.Columns)) % size.Columns;
            gains[(row * size.Columns) + column] += kernel[i / side, i % side];
        }

        var filtered = Transformed(light, size, Transform.Forward)
            .Zip(Transformed(gains, size, Transform.Forward), (seen, gain) =>
                seen * Complex.Conjugate(gain) / (Math.Pow(gain.Magnitude, 2) + noiseRatio)
            );
        var sharp = Transformed([.. filtered], size, Transform.Inverse);
        return new GreyImage(size.Rows, size.Columns, sharp.Select(value => 1 - (value.Real / Phone.Paper)));
    }

    /// <summary>Transforms the rows and turns the picture, twice.</summary>
    private static Complex[] Transformed(Complex[] values, Shape size, Action<Complex[], FourierOptions> transform)
    {
        foreach (var length in (int[])[size.Columns, size.Rows])
        {
            var rows = values.Chunk(length).ToList();
            rows.ForEach(row => transform(row, FourierOptions.Matlab));
            values = [.. Enumerable.Range(0, length).SelectMany(column => rows.Select(row => row[column]))];
        }

        return values;
    }

    private sealed record Shot(string Text, GreyImage Photo, Lens Lens, Func<RestorationResult> Restore)
    {
        /// <summary>What the Wiener filter is given.</summary>
        public GreyImage Cleanest { get; init; } = Photo;
    }
}
