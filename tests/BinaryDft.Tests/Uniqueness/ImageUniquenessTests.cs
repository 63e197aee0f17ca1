namespace BinaryDft.Tests;

public class ImageUniquenessTests
{
    [Theory]
    [InlineData(7, 11, 1)]
    [InlineData(17, 17, 4)]
    [InlineData(29, 29, 5)]
    public void KnownSizesNeedTheirKnownBands(int rows, int columns, int band) =>
        Assert.Equal(band, new Shape(rows, columns).IntegerBand().Band);

    [Fact]
    public void TheBandIsTheWidestThatAnyClassNeeds()
    {
        for (var rows = 1; rows <= 12; rows++)
        {
            for (var columns = rows == 1 ? 2 : 1; columns <= 12; columns++)
            {
                var n = rows * columns;
                int[] units =
                [
                    .. Enumerable.Range(1, n).Where(u => System.Numerics.BigInteger.GreatestCommonDivisor(u, n).IsOne),
                ];
                static int Size(int frequency, int period) =>
                    Math.Min(frequency % period, period - (frequency % period));
                var expected = Enumerable
                    .Range(0, n)
                    .Max(f => units.Min(u => Math.Max(Size(f / columns * u, rows), Size(f % columns * u, columns))));
                Assert.Equal(expected, new Shape(rows, columns).IntegerBand().Band);
            }
        }
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(3, 3)]
    [InlineData(2, 5)]
    public void NoTwoBinaryImagesShareThatBand(int rows, int columns)
    {
        var known = Frequencies.Band(new Shape(rows, columns), new Shape(rows, columns).IntegerBand().Band.Value);
        string Key(BinaryVector x) =>
            string.Join(
                ' ',
                known
                    .Select(f => Oracle.Coefficient(x, rows, f.K, f.L, Convention.Paper))
                    .Select(c => ((long)Math.Round(c.Real * 1e6), (long)Math.Round(c.Imaginary * 1e6)))
            );
        Assert.Equal(1 << (rows * columns), Oracle.AllVectors(rows * columns).Select(Key).Distinct().Count());
    }
}
