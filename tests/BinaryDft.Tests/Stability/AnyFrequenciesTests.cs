namespace BinaryDft.Tests;

public class AnyFrequenciesTests
{
    [Fact]
    public void TwinsAndKappaAgreeWithEnumeration()
    {
        var random = new Random(1);
        var withTwins = 0;
        for (var trial = 0; trial < 300; trial++)
        {
            var n = random.Next(2, 16);
            var omega = new Omega(n, random.Next(1, n));
            var x = omega.Sample(trial);
            int[] known =
            [
                .. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(1, (n / 2) + 1)).Distinct(),
            ];
            Frequency[] frequencies = [.. known];
            var distances = omega.Enumerate().Where(y => y != x).ToDictionary(y => y, y => PlainChi(x, y, known));
            var expected = distances.Keys.Where(y => distances[y] < 1e-9).ToHashSet();

            var twins = x.Twins(frequencies);

            Assert.Equal(expected.Count, twins.Count);
            Assert.Equal(expected, twins.Enumerate().ToHashSet());
            Assert.Equal(expected, distances.Keys.Where(y => x.IsIndistinguishableFrom(y, frequencies)).ToHashSet());
            Assert.Equal(distances.Values.Min(), x.NearestNeighbour(frequencies).Chi, 1e-12);
            withTwins += Math.Sign(expected.Count);
        }

        Assert.InRange(withTwins, 30, 270);
    }

    [Fact]
    public void CoefficientThreePartsTheTwinsOfModelBWithoutCoefficientTwo()
    {
        Assert.StartsWith("2 twins at m = 1, 4,", Models.B.Twins([4, 1]).Reason);
        Assert.Equal(0, Models.B.Twins([1, 3]).Count);
        Assert.Null(Models.B.PrecisionNeeded([1, 4]).Digits);

        var digits = Models.B.PrecisionNeeded([1, 3]).Digits.Value;
        Assert.Equal(Status.Unique, Models.B.Spectrum([0, 1, 3]).Rounded(digits).Invert(new Exhaustive()).Status);
    }

    [Fact]
    public void RepeatsConjugatesAndZeroAddNothing() =>
        Assert.Equal(Models.A.NearestNeighbour(band: 2), Models.A.NearestNeighbour([0, 2, -1, 30, 2]));

    [Theory]
    [InlineData(0, "besides 0")]
    [InlineData(31, "31 does not exist")]
    public void ASetThatSaysNothingIsRefused(int frequency, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Models.A.Twins([frequency])).Message);

    [Fact]
    public void ASweepTakesSetsOfFrequenciesAndItsFileNamesThem()
    {
        var omega = new Omega(15, 7);
        var sweep = KappaSweep.Of(
            [omega],
            [
                [1, 3],
                [1, 2, 3],
            ],
            samples: 10
        );

        Assert.Equal(omega.Samples(10, seed: 0).Select(x => x.NearestNeighbour([1, 3]).Chi), sweep.Points[0].Kappas);
        Assert.Same(sweep.Points[1], sweep[omega, 3]);

        using var scratch = new Scratch();
        sweep.Save(scratch["kappa.csv"]);
        Assert.Equal(
            ["frequencies", "1 3", "1 2 3"],
            File.ReadLines(scratch["kappa.csv"]).Select(row => row.Split(',')[^1])
        );
    }

    private static double PlainChi(BinaryVector x, BinaryVector y, int[] known) =>
        Math.Sqrt(known.Average(m => Math.Pow((Oracle.Coefficient(x, m) - Oracle.Coefficient(y, m)).Magnitude, 2)));
}
