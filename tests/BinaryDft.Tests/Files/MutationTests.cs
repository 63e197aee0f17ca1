using System.Text;

namespace BinaryDft.Tests;

/// <summary>A damaged file gives a result or a <see cref="FormatException"/>, and nothing else.</summary>
public class MutationTests
{
    private const int MutantsOfEachFile = 60;

    [Theory]
    [InlineData("Spectra")]
    [InlineData("Cases")]
    [InlineData("Instruments")]
    public void DamagedSpectraAreReadOrRefused(string folder) =>
        Mutate(folder, bytes =>
            SpectrumFile.Decode(bytes, new ReadOptions { Shape = 31, Convention = Convention.NumPy })
        );

    [Fact]
    public void DamagedFrequenciesAreReadOrRefused() => Mutate("Instruments", bytes => SpectrumFile.Decode(
                bytes,
                new ReadOptions
                {
                    Shape = 64,
                    Convention = Convention.NumPy,
                    FrequencyStep = 125,
                }
            ));

    [Fact]
    public void DamagedSamplesAreReadOrRefused() => Mutate("Instruments", bytes => SampleFile.Read(bytes));

    [Fact]
    public void DamagedHeadersAreReadOrRefused() =>
        Mutate("Version1", bytes => SpectrumFile.Parse(TextDecoder.Decode(bytes)));

    [Theory]
    [InlineData("Vectors")]
    [InlineData("Cases")]
    public void DamagedVectorsAreReadOrRefused(string folder) =>
        Mutate(folder, bytes => VectorFile.Decode(bytes, levels: null));

    [Fact]
    public void DamagedPicturesAreReadOrRefused() => Mutate("Pictures", bytes => ImageFile.Decode(bytes));

    private static void Mutate(string folder, Func<byte[], object> read)
    {
        var (random, refused) = (new Random(1), 0);
        foreach (var original in Inputs.Paths(folder).Select(File.ReadAllBytes))
        {
            for (var trial = 0; trial < MutantsOfEachFile; trial++)
            {
                var mutant = Inputs.Mutated(original, random);
                var error = Record.Exception(() => read(mutant));
                if (error is not (null or FormatException))
                {
                    Assert.Fail($"{Encoding.UTF8.GetString(mutant)}\n{error}");
                }

                refused += error is null ? 0 : 1;
            }
        }

        Assert.True(refused > MutantsOfEachFile);
    }
}
