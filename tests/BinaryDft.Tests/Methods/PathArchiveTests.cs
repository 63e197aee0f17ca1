namespace BinaryDft.Tests;

public class PathArchiveTests
{
    private const ulong Recent = 0xABCD;

    [Theory]
    [InlineData(3, 1)]
    [InlineData(20, 0)]
    public void OfTwoPathsWithOneFutureTheCheaperGoesOnAndACloseLoserIsARival(float behind, int rivals)
    {
        var (archive, beam) = TwoPaths(older: (0b01, 0b10), costs: (behind, 0), order: 64);

        Assert.Equal(1, beam.Count);
        Assert.Equal(Bits(0b10, Recent), archive.Read(beam.Paths[0], steps: 128));
        Assert.Equal(Enumerable.Repeat(Bits(0b01, Recent), rivals), archive.Rivals(beam.Paths[0], steps: 128));
    }

    [Fact]
    public void PathsThatThePredictorTellsApartBothGoOn()
    {
        var (archive, beam) = TwoPaths(older: (0b01, 0b10), costs: (3, 0), order: 65);

        Assert.Equal(2, beam.Count);
        Assert.Equal(Bits(0b01, Recent), archive.Read(beam.Paths[0], steps: 128));
    }

    [Fact]
    public void BitsThatAreNotFiledYetComeFromThePathItself()
    {
        var (archive, beam) = TwoPaths(older: (5, 6), costs: (0, 1), order: 64);
        beam.Paths[0].Word0 = (Recent << 3) | 0b110;

        Assert.Equal([.. Bits(5, Recent), 1, 1, 0], archive.Read(beam.Paths[0], steps: 131));
    }

    private static byte[] Bits(params ulong[] words) =>
        [.. string.Concat(words.Select(word => $"{word:B64}")).Select(digit => (byte)(digit - '0'))];

    /// <summary>Two paths of two words each, which differ in the older word only.</summary>
    private static (PathArchive Archive, Beam Beam) TwoPaths((ulong, ulong) older, (float, float) costs, int order)
    {
        var archive = new PathArchive(order);
        var beam = new Beam(width: 2, Models.A.Spectrum(1).Problem.Prior);
        beam.Extend([], tapsWillLast: false, offset: 0.5, variance: 1);
        (beam.Paths[0].Word0, beam.Paths[1].Word0) = older;
        (beam.Paths[0].Cost, beam.Paths[1].Cost) = costs;
        archive.Store(beam, merge: false);
        foreach (ref var path in beam.Paths)
        {
            path.Word1 = path.Word0;
            path.Word0 = Recent;
        }

        archive.Store(beam, merge: true);
        return (archive, beam);
    }
}
