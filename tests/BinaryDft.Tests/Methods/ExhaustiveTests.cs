using System.Numerics;

namespace BinaryDft.Tests;

public class ExhaustiveTests
{
    [Fact]
    public void FindsEveryFitOrTheClosestForAnyKindOfData()
    {
        var outcomes = new HashSet<int>();
        for (var trial = 0; trial < 240; trial++)
        {
            var data = RandomData(trial);
            var problem = data.Problem;
            var all = Oracle
                .AllVectors(data.Length)
                .Where(y => y.Popcount >= problem.Popcount.Least && y.Popcount <= problem.Popcount.Most)
                .ToDictionary(y => y, y => Fit.Of(problem, y));
            var fits = all.Keys.Where(y => all[y].Fits).ToHashSet();
            var proposal = new Exhaustive().Propose(data, Run.Start());
            outcomes.Add(fits.Count > Candidates.Most ? -1 : Math.Min(fits.Count, 2));
            Assert.Equal(fits.Count <= Candidates.Most, proposal.IsComplete);
            Assert.Equal(Math.Min(fits.Count, Candidates.Most), proposal.Candidates.Distinct().Count(fits.Contains));
            if (fits.Count == 0)
            {
                var closest = all.Values.Min(fit => fit.Distance);
                Assert.Equal(closest, all[proposal.Candidates[0]].Distance, 1e-9 * (1 + closest));
            }
        }

        Assert.Equal([-1, 0, 1, 2], outcomes.Order());
    }

    [Theory]
    [InlineData(40, 20, 1, 17)]
    [InlineData(37, 18, 4, 4)]
    [InlineData(59, 29, 12, 6)]
    [InlineData(199, 4, 1, 12)]
    [InlineData(199, 196, 1, 12)]
    public void ListsThePlantedVectorAndItsTwins(int n, int r, int band, int digits)
    {
        var x = new Omega(n, r).Sample(seed: 2);
        var proposal = new Exhaustive().Propose(x.Spectrum(band).Rounded(digits), Run.Start());
        var twins = x.Twins(band).Enumerate().Append(x).ToHashSet();
        Assert.Equal(twins.Count <= Candidates.Most, proposal.IsComplete);
        Assert.Equal(Math.Min(twins.Count, Candidates.Most), proposal.Candidates.Count);
        Assert.Subset(twins, proposal.Candidates.ToHashSet());
    }

    /// <summary>Billions of vectors share coefficient 10 of length 40, whether it fits or not.</summary>
    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, 0.3)]
    [InlineData(1, 100)]
    [InlineData(3, 1e60)]
    public void CrowdsAndFarDataStayWithinASmallBudget(int m, double error)
    {
        var exact = new Omega(40, 20).Sample(seed: 1).Spectrum([0, m]);
        var data = new Spectrum(40, [new(0, 20), new(m, exact[m] + error)], Convention.Paper);
        var run = Run.Start(new RunOptions { Budget = 2_000_000_000 });
        var proposal = new Exhaustive().Propose(data, run);
        Assert.Equal(error > 0, proposal.IsComplete);
        Assert.InRange(proposal.Candidates[0].Chi(data), 0, error + 1e-9);
        Assert.False(run.ShouldStop);
    }

    [Fact]
    public void ASearchThatIsCutShortProvesNothing()
    {
        var data = Models.C.Spectrum(1).Rounded(8);
        var (whole, estimate) = (Run.Start(), new Exhaustive().ExpectedWork(data));
        Assert.True(new Exhaustive().Propose(data, whole).IsComplete);
        Assert.InRange(estimate / whole.Spent, 1 / 3.0, 3);
        Assert.False(new Exhaustive().Propose(data, Run.Start(new RunOptions { Budget = whole.Spent / 2 })).IsComplete);
        Assert.False(new Exhaustive().Propose(Models.Pulses199.Spectrum(1), Run.Start()).IsComplete);
    }

    private static Spectrum RandomData(int seed)
    {
        var random = new Random(seed);
        var shape = seed % 5 == 0 ? new Shape(random.Next(2, 4), random.Next(2, 5)) : new Shape(random.Next(2, 13));
        var image = new BinaryImage(
            shape.Rows,
            shape.Columns,
            new Omega(shape.Length, random.Next(shape.Length + 1)).Sample(seed)
        );
        var known = Frequencies.Band(shape, shape.FullBand).Skip(1).OrderBy(_ => random.Next()).Take(random.Next(1, 4));
        var exact = image.Spectrum(seed % 3 == 0 ? known : known.Append(0), (Convention)random.Next(4));
        var size = Math.Pow(10, random.Next(-4, 1));
        return (seed % 7) switch
        {
            0 => exact,
            1 => exact.Rounded(random.Next(1, 4)),
            2 => exact.Noisy(size, seed),
            3 => exact.Noisy(3 * size, seed).WithNoise(0),
            4 => exact.Noisy(size, seed).WithTolerance(size, seed % 2 == 0 ? 1 : double.PositiveInfinity),
            5 => exact.Noisy(size, seed).WithNoise(size / 10),
            _ => new Spectrum(
                shape,
                exact.Coefficients.Select(c =>
                    c with
                    {
                        Value = c.Value + new Complex(0.01, 0),
                        Noise = 0.4 * random.NextDouble(),
                    }
                ),
                exact.Convention
            ),
        };
    }
}
