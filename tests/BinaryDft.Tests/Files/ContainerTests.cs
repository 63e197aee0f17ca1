using System.IO.Compression;
using System.Text;

namespace BinaryDft.Tests;

public class ContainerTests
{
    private static readonly ReadOptions NumPy = new() { Shape = 31, Convention = Convention.NumPy };

    [Fact]
    public void TheSizeLimitHoldsAfterDecompression()
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i <= 256; i++)
            {
                entry.Write(megabyte);
            }
        }

        AssertRefused(packed.ToArray(), "limit of 256 MB");
    }

    [Theory]
    [InlineData("(99999999999,)", "limit")]
    [InlineData("(65536, 65536)", "limit")]
    [InlineData("(1000,)", "cut short")]
    [InlineData("(0,)", "no array")]
    public void AnArrayIsRefusedByTheSizeThatItClaims(string shape, string cause)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '<c16', 'fortran_order': False, 'shape': {shape}, }}\n");
        AssertRefused([0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. new byte[64]], cause);
    }

    [Theory]
    [InlineData("savetxt.txt.gz")]
    [InlineData("octave-struct.mat")]
    [InlineData("big-endian.npy")]
    [InlineData("with-frequencies.npz")]
    [InlineData("excel.xlsx")]
    public void AFileThatIsCutShortIsRefused(string name) =>
        AssertRefused(File.ReadAllBytes(Inputs.PathOf("Instruments", name))[..^30], "broken");

    [Theory]
    [InlineData("single.npy")]
    [InlineData("octave-struct.mat")]
    public void SinglePrecisionIsNotTakenForMore(string name)
    {
        var data = SpectrumFile.Load(Inputs.PathOf("Instruments", name), NumPy);
        Assert.True(Models.A.Fits(data));
        Assert.All(data.Coefficients.Skip(1), c => Assert.InRange(c.RealBound, 1e-6, 1e-5));
    }

    private static void AssertRefused(byte[] file, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => SpectrumFile.Decode(file, NumPy)).Message);
}
