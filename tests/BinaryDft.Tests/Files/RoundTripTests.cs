using System.Globalization;
using System.Numerics;

namespace BinaryDft.Tests;

public class RoundTripTests
{
    // Given by their values, so that no transform or random stream can change what the frozen files must hold.
    private static readonly Coefficient[] Values =
    [
        new(0, 15),
        new(1, new Complex(-1.633229028546927, -0.5996994314187082)),
        new(3, new Complex(2.5e-9, 0)),
    ];

    private static readonly Dictionary<string, Spectrum> Frozen = new()
    {
        ["exact.csv"] = new(31, Values, Convention.Paper),
        ["rounded.csv"] = new Spectrum(31, Values, Convention.NumPy).Rounded(4),
        ["one-digit.csv"] = new Spectrum(31, Values, Convention.Matlab).Rounded(1),
        ["noise-and-levels.csv"] = new Spectrum(31, Values, Convention.MathNet, new Levels(-1, 1.5)).WithNoise(0.01),
        ["tolerance.csv"] = new Spectrum(31, Values, Convention.Mathematica).WithTolerance(
            1e-5,
            double.PositiveInfinity
        ),
        ["columns.csv"] = new(
            31,
            Values.Select((c, i) => c with { Noise = 0.25 * (i + 1), RealBound = 0.001, ImaginaryBound = 0.125 * i }),
            Convention.Paper
        ),
        ["image.csv"] = new Spectrum(
            new Shape(7, 11),
            [Values[0], Values[1] with { Frequency = new(-2, 3) }],
            Convention.Paper
        ).WithTolerance(0.5, 1.5),
    };

    public static TheoryData<string> FrozenNames => [.. Frozen.Keys];

    [Theory]
    [MemberData(nameof(FrozenNames))]
    public void VersionOneSpectraReadAndWriteAsTheyAlwaysHave(string name)
    {
        var path = Inputs.PathOf("Version1", name);
        AssertSame(Frozen[name], SpectrumFile.Load(path));
        Assert.Equal(File.ReadAllText(path), SpectrumFile.Format(Frozen[name]));
    }

    [Fact]
    public void VersionOneVectorsAndPicturesReadAsTheyAlwaysHave()
    {
        Assert.Equal(Models.A, VectorFile.Load(Inputs.PathOf("Version1", "vector.txt")));
        foreach (var name in (string[])["image.png", "image.pbm", "image.pgm"])
        {
            Assert.Equal(ImageFileTests.Pattern, ImageFile.Load(Inputs.PathOf("Version1", name)));
        }
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void AnySpectrumReadsBackBitForBitInAnyCulture(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            var random = new Random(culture.Sum(letter => letter));
            for (var trial = 0; trial < 100; trial++)
            {
                var data = RandomSpectrum(random);
                AssertSame(data, SpectrumFile.Parse(SpectrumFile.Format(data)));
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void PrecisionThatWasReadOffForeignTextSurvivesASave()
    {
        using var scratch = new Scratch();
        var data = SpectrumFile.Load(
            Inputs.PathOf("Spectra", "numpy-polar.txt"),
            new ReadOptions { Shape = 31, Convention = Convention.NumPy }
        );
        data.Save(scratch["saved.csv"]);
        AssertSame(data, SpectrumFile.Load(scratch["saved.csv"]));
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNothingElse()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("data.csv", "old");
        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("The disk is full.");
            }));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void SavingKeepsALinkAndThePermissions()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("private.txt", "old");
        var link = scratch["link.txt"];
        if (OperatingSystem.IsWindows())
        {
            Models.A.Save(path);
        }
        else
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            File.CreateSymbolicLink(link, path);
            Models.A.Save(link);
            Assert.Equal(
                (path, UnixFileMode.UserRead | UnixFileMode.UserWrite),
                (new FileInfo(link).LinkTarget, File.GetUnixFileMode(path))
            );
        }

        Assert.Equal(Models.A + "\n", File.ReadAllText(path));
    }

    private static Spectrum RandomSpectrum(Random random)
    {
        var rows = random.Next(1, 6);
        var columns = random.Next(2, 40);
        var density = random.Next(5) / 4.0;
        var image = new BinaryImage(rows, columns, (_, _) => random.NextDouble() < density);
        var convention = (Convention)random.Next(5);
        var levels = random.Next(2) == 0 ? null : new Levels(-random.NextDouble(), 1e3 * random.NextDouble());
        var band = random.Next(columns / 2) + 1;
        var data = rows == 1 ? image.Bits.Spectrum(band, convention, levels) : image.Spectrum(band, convention, levels);
        for (var step = random.Next(4); step > 0; step--)
        {
            data = random.Next(5) switch
            {
                0 => data.Rounded(random.Next(1, 18)),
                1 => data.Noisy(random.NextDouble(), random.Next()),
                2 => data.WithTolerance(random.NextDouble(), 1 + random.Next(3)),
                3 => data.Where(c => c.Frequency.L == band || random.Next(2) == 0),
                _ => new Spectrum(
                    data.Shape,
                    data.Coefficients.Select(c => c with { Noise = random.NextDouble() }),
                    convention,
                    levels
                ),
            };
        }

        return data;
    }

    private static void AssertSame(Spectrum expected, Spectrum actual)
    {
        static (Frequency, long, long, double, double, double) Bits(Coefficient c) =>
            (
                c.Frequency,
                BitConverter.DoubleToInt64Bits(c.Value.Real),
                BitConverter.DoubleToInt64Bits(c.Value.Imaginary),
                c.RealBound,
                c.ImaginaryBound,
                c.Noise
            );
        Assert.Equal(
            (expected.Shape, expected.Convention, expected.Levels, expected.Tolerance),
            (actual.Shape, actual.Convention, actual.Levels, actual.Tolerance)
        );
        Assert.Equal(expected.Coefficients.Select(Bits), actual.Coefficients.Select(Bits));
    }
}
