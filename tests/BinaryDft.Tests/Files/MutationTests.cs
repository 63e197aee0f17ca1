using System.IO.Compression;
using System.Text;

namespace BinaryDft.Tests;

/// <summary>A damaged file gives a result or a <see cref="FormatException"/>, and nothing else.</summary>
public class MutationTests
{
    private const int MutantsOfEachFile = 60;

    private static readonly ReadOptions NumPy = new() { Shape = 31, Convention = Convention.NumPy };

    [Theory]
    [InlineData("Spectra")]
    [InlineData("Cases")]
    [InlineData("Instruments")]
    public void DamagedSpectraAreReadOrRefused(string folder) =>
        Mutate(folder, bytes => SpectrumFile.Decode(bytes, NumPy));

    [Fact]
    public void DamagedFrequenciesAreReadOrRefused() =>
        Mutate("Instruments", bytes => SpectrumFile.Decode(bytes, NumPy with { Shape = 64, FrequencyStep = 125 }));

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

    /// <summary>A sound zip archive with one damaged entry, which gets past the checksums to its reader.</summary>
    private static byte[] MutatedInside(byte[] original, Random random)
    {
        var copy = new MemoryStream();
        copy.Write(original);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        using (var entry = archive.Entries[random.Next(archive.Entries.Count)].Open())
        {
            var content = new byte[entry.Length];
            entry.ReadExactly(content);
            entry.SetLength(0);
            entry.Write(Inputs.Mutated(content, random));
        }

        return copy.ToArray();
    }

    private static void Mutate(string folder, Func<byte[], object> read)
    {
        var random = new Random(1);
        var refused = 0;
        foreach (var original in Inputs.Paths(folder).Select(File.ReadAllBytes))
        {
            for (var trial = 0; trial < MutantsOfEachFile; trial++)
            {
                var isArchive = original is [(byte)'P', (byte)'K', ..];
                var mutant =
                    isArchive && trial % 2 == 0 ? MutatedInside(original, random) : Inputs.Mutated(original, random);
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
