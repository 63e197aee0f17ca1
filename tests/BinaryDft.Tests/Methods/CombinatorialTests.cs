using System.Numerics;

namespace BinaryDft.Tests;

public class CombinatorialTests
{
    private static readonly double[] Norms = [1, 2, 3.5, double.PositiveInfinity];

    [Theory]
    [InlineData("a", 1, 8, 7)]
    [InlineData("b", 3, 4, 8)]
    [InlineData("c", 1, 8, 8)]
    [InlineData("c", 5, 4, 4)]
    public void RecoversThePapersModelsAtTheirKnownDepths(string model, int band, int digits, int depth)
    {
        var x =
            model == "a" ? Models.A
            : model == "b" ? Models.B
            : Models.C;
        var search = new Combinatorial().Search(x.Spectrum(band).Rounded(digits));
        Assert.Equal(
            (x, depth, depth, CombinatorialStop.Fit),
            (search.Vector, search.Depth, search.DepthSearched, search.Stop)
        );
    }

    [Fact]
    public void TunedAndPlainAgreeOnEverySetting()
    {
        var stops = new HashSet<CombinatorialStop>();
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var length = random.Next(3, 23);
            var x = new Omega(length, random.Next(length + 1)).Sample(seed);
            var exact = x.Spectrum(
                random.Next(1, (length / 2) + 1),
                (Convention)random.Next(5),
                seed % 7 == 0 ? new Levels(3, -2) : null
            );
            var data = Spoil(exact, random);
            var tuned = new Combinatorial
            {
                MaxDepth = random.Next(9),
                Norm = Norms[random.Next(4)],
                StopAtFit = random.Next(3) > 0,
            };
            var (fast, slow) = (tuned.Search(data), (tuned with { Plain = true }).Search(data));
            Assert.Equal(
                (seed, slow.Vector, slow.Chi, slow.DepthSearched, slow.Stop),
                (seed, fast.Vector, fast.Chi, fast.DepthSearched, fast.Stop)
            );
            Assert.Equal(slow.Fits, fast.Fits);
            stops.Add(fast.Stop);
        }

        Assert.Equal([CombinatorialStop.Fit, CombinatorialStop.MaxDepth], stops.Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(double.PositiveInfinity)]
    public void WithNoFitItReturnsTheLeastChiOfAllDepths(double norm)
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var space = new Omega(13, 6);
            var (band, depth) = (1 + (seed % 3), 1 + (seed % 4));
            var data = space.Sample(seed).Spectrum(band).Noisy(0.4, seed).WithTolerance(0);
            double Chi(BinaryVector y)
            {
                var gaps = Enumerable
                    .Range(1, band)
                    .Select(m => (Oracle.Coefficient(y, m) - data[m]).Magnitude)
                    .ToList();
                return double.IsInfinity(norm)
                    ? gaps.Max()
                    : Math.Pow(gaps.Average(gap => Math.Pow(gap, norm)), 1 / norm);
            }

            var search = new Combinatorial { MaxDepth = depth, Norm = norm }.Search(data);
            Assert.Equal(space.Enumerate().Where(y => y.DistanceTo(search.Guess) <= depth).Min(Chi), search.Chi, 1e-12);
            Assert.Equal(Chi(search.Vector), search.Chi, 1e-12);
            Assert.Equal(CombinatorialStop.MaxDepth, search.Stop);
        }
    }

    [Fact]
    public void AGuessThatFitsEndsTheSearchAtDepthZero()
    {
        var search = new Combinatorial().Search(Models.A.Spectrum(15));
        Assert.Equal((Models.A, 0, CombinatorialStop.Fit), (search.Vector, search.DepthSearched, search.Stop));
    }

    [Fact]
    public void OnlyASearchOfEveryShellIsComplete()
    {
        var data = Models.B.Spectrum(1).Rounded(8);
        var all = new Combinatorial { MaxDepth = 16, StopAtFit = false }.Propose(data, Run.Start());
        Assert.True(all.IsComplete);
        Assert.Equal(3, all.Candidates.Count);
        Assert.Contains(Models.B, all.Candidates);
        Assert.False(
            new Combinatorial { MaxDepth = 16 }
                .Propose(data, Run.Start())
                .IsComplete
        );
        Assert.False(
            new Combinatorial { MaxDepth = 15, StopAtFit = false }
                .Propose(data, Run.Start())
                .IsComplete
        );
        Assert.False(
            new Combinatorial { StopAtFit = false }
                .Propose(new Omega(16, 8).Sample(1).Spectrum(1).WithTolerance(2), Run.Start())
                .IsComplete
        );
    }

    [Fact]
    public void FindsTheClosestVectorUnderNoiseThatWasNotStated()
    {
        var x = new Omega(45, 22).Sample(3);
        var search = new Combinatorial { MaxDepth = 7 }.Search(x.Spectrum(10).Noisy(0.01, 1).WithNoise(0));
        Assert.Equal((x, CombinatorialStop.MaxDepth), (search.Vector, search.Stop));
        Assert.Empty(search.Fits);
    }

    [Fact]
    public void SearchesVectorsLongerThanAWord()
    {
        var search = new Combinatorial().Search(Models.Pulses199.Spectrum(48).Rounded(6));
        Assert.Equal(Models.Pulses199, search.Vector);
        Assert.InRange(search.Depth, 1, 4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ABudgetOrACancellationLeavesTheBestSoFar(bool plain)
    {
        var (method, data) = (new Combinatorial { Plain = plain }, new Omega(101, 50).Sample(1).Spectrum(1));
        var search = method.Search(data, new RunOptions { Budget = 2_000_000 });
        Assert.Equal(CombinatorialStop.Interrupted, search.Stop);
        Assert.True(search.Chi < search.Guess.Chi(data));
        Assert.Equal(search.Vector, method.Search(data, new RunOptions { Budget = 2_000_000 }).Vector);

        var cancelled = method.Search(data, new RunOptions { Cancellation = new CancellationToken(canceled: true) });
        Assert.Equal((cancelled.Guess, CombinatorialStop.Interrupted), (cancelled.Vector, cancelled.Stop));
    }

    [Fact]
    public void StopsBeforeTablesThatWouldPassTheMemoryLimit()
    {
        var search = new Combinatorial().Search(
            new Omega(2000, 1000).Sample(1).Spectrum(100),
            new RunOptions { MemoryLimit = 1 << 20 }
        );
        Assert.Equal((0, CombinatorialStop.MemoryLimit), (search.DepthSearched, search.Stop));
    }

    [Fact]
    public void RefusesWhatItCannotSearch()
    {
        Assert.Contains(
            "popcount",
            Assert.Throws<ArgumentException>(() => new Combinatorial().Search(Models.A.Spectrum([1, 2]))).Message
        );
        Assert.Contains("depth", Assert.Throws<ArgumentException>(() => new Combinatorial { MaxDepth = -1 }).Message);
        Assert.Contains("norm", Assert.Throws<ArgumentException>(() => new Combinatorial { Norm = 0.5 }).Message);
    }

    [Fact]
    public void ComplexityCountsTheShells()
    {
        Assert.Equal(new BigInteger(1_672_982_363_638_321), Combinatorial.Complexity(new Omega(61, 30), 10));
        Assert.Equal(2.967, (double)Combinatorial.Complexity(new Omega(199, 90), 8) / 1e22, 3);
        Assert.Equal(new Omega(35, 17).Size - 1, Combinatorial.Complexity(new Omega(35, 17), 99));
    }

    [Fact]
    public void GuessDistanceMeasuresTheSeededSamples()
    {
        var space = new Omega(61, 30);
        var distances = space
            .Samples(600, seed: 4)
            .Select(x => (double)Oracle.OnesMissedByLowPass(x, band: 3))
            .ToList();
        var sampled = GuessDistance.Of(space, 3, 600, new RunOptions { Seed = 4 });
        Assert.Equal(distances, sampled.Distances.Select(distance => (double)distance));
        Assert.Equal(distances.Average(), sampled.Mean, 1e-12);
        Assert.Equal(
            Math.Sqrt(distances.Sum(a => distances.Sum(b => (a - b) * (a - b))) / 2) / 600,
            sampled.Deviation,
            1e-9
        );
        Assert.InRange(GuessDistance.Of(space, 3, 100_000, new RunOptions { Budget = 1 }).Distances.Count, 1, 1000);
    }

    /// <summary>Data under each rule of fit, with one fit, many, or none.</summary>
    private static Spectrum Spoil(Spectrum exact, Random random) =>
        random.Next(7) switch
        {
            0 => exact,
            1 => exact.Rounded(random.Next(1, 6)),
            2 => exact.Noisy(0.2 * random.NextDouble(), random.Next()),
            3 => exact.Noisy(random.NextDouble(), random.Next()).WithNoise(0),
            4 => exact.Noisy(0.01, random.Next()).WithNoise(0),
            5 => exact.Noisy(0.1, random.Next()).WithTolerance(random.NextDouble(), Norms[random.Next(4)]),
            _ => new Spectrum(
                exact.Shape,
                exact
                    .Noisy(0.05, random.Next())
                    .Coefficients.Select(c => c with { Noise = c.Noise * Math.Pow(30, (2 * random.NextDouble()) - 1) }),
                exact.Convention,
                exact.Levels
            ),
        };
}
