namespace BinaryDft.Tests;

/// <summary>
/// Pins behaviour across a change that should alter nothing. With BINARYDFT_FINGERPRINTS=FILE, the first run writes the
/// fingerprints of 3,000 problems there, and later runs compare with them. They depend on the processor's vector width,
/// so none are kept.
/// </summary>
public class FingerprintTests
{
    [Fact]
    public void SeededProblemsGiveTheSameAnswersVerdictsAndWork()
    {
        var file = Environment.GetEnvironmentVariable("BINARYDFT_FINGERPRINTS");
        string[] Take() =>
            [.. Enumerable.Range(0, file is null ? 42 : 3000).AsParallel().AsOrdered().Select(Fingerprints.Of)];
        var before = File.Exists(file) ? File.ReadAllLines(file) : Take();
        if (file is not null)
        {
            File.WriteAllLines(file, before);
        }

        Assert.Equal(before, Take());
    }
}
