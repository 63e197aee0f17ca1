namespace BinaryDft.Tests;

public class NonConvexTests
{
    private static readonly Spectrum Hard = new Omega(41, 20).Sample(seed: 5).Spectrum(4).Rounded(8);

    [Fact]
    public void ThePapersExampleComesBackFromFourDigits()
    {
        var search = new NonConvex().Search(Models.Pulses199.Spectrum(29).Rounded(4).WithTolerance(0.002));
        Assert.Equal(Models.Pulses199, search.Vector);
        Assert.True(search.StoppedEarly);
        Assert.InRange(search.Chi, 0, 0.002);
    }

    [Theory]
    [InlineData(JumpOrigin.LeastCost, 41, 2)]
    [InlineData(JumpOrigin.LeastChi, 41, 1)]
    [InlineData(JumpOrigin.Guess, 40, double.PositiveInfinity)]
    [InlineData(JumpOrigin.Latest, 40, 2)]
    public void TheTunedWalkIsThePlainOne(JumpOrigin origin, int length, double norm)
    {
        var settings = new NonConvex
        {
            Origin = origin,
            Norm = norm,
            MaxMinima = 40,
            JumpInterval = 5,
        };
        for (var seed = 0; seed < 3; seed++)
        {
            var data = new Omega(length, 18).Sample(seed).Spectrum(5).Rounded(8);
            var (tuned, plain) = (
                settings.Search(data, new RunOptions { Seed = seed }),
                new PlainNonConvex(settings, data).Search(seed)
            );
            AssertSameWalk(plain, tuned);
        }
    }

    [Fact]
    public void TheFallbackGetsAHastyDescentToAMinimum()
    {
        var hasty = new NonConvex
        {
            Precision = 0.05,
            GradientTolerance = 0.05,
            MaxMinima = 20,
            Origin = JumpOrigin.Guess,
            JumpLength = 3,
        };
        var (rescued, unaided) = (hasty.Search(Hard), (hasty with { GradientTolerance = 10 }).Search(Hard));
        AssertSameWalk(new PlainNonConvex(hasty, Hard).Search(0), rescued);
        Assert.Contains(rescued.Minima.Zip(unaided.Minima), pair =>
            pair.First.IsVerified && pair.First.Steps > pair.Second.Steps && pair.First.Cost < pair.Second.Cost
        );
    }

    [Fact]
    public void AMinimumThatFailsTheCheckIsMarkedAndTheWalkGoesOn()
    {
        var search = new NonConvex
        {
            Precision = 0.5,
            GradientTolerance = 1e-14,
            MaxMinima = 3,
        }.Search(Hard);
        Assert.Equal([false, false, false], search.Minima.Select(minimum => minimum.IsVerified));
    }

    [Fact]
    public void EachStepGoesAgainstTheGradientToTheCostOfTheNext()
    {
        var steps = new NonConvex { MaxMinima = 1 }
            .Search(Hard)
            .FirstDescent;
        Assert.Equal(Hard.LowPass().Sum(v => Math.Pow(v * (v - 1), 2)), steps[0].Cost, 1e-12);
        Assert.All(steps.Zip(steps.Skip(1)), pair =>
        {
            Assert.True(pair.First.Alpha < 0);
            Assert.Equal(pair.Second.Cost, pair.First.CostAt(pair.First.Alpha), 1e-12);
        });
    }

    [Theory]
    [InlineData(-5, -3, -1, -1)]
    [InlineData(-1, 0.5, 9, -1)]
    [InlineData(-9, -0.5, 1, 1)]
    [InlineData(1, 2, 30, 1)]
    [InlineData(-3e5, -2e5, -1e-7, -1e-7)]
    public void OfThreeRootsTheLineSearchNeverCrossesTheMaximum(
        double first,
        double second,
        double third,
        double expected
    )
    {
        var step = new DescentStep(
            0,
            -first * second * third,
            (first * second) + (first * third) + (second * third),
            -(first + second + third),
            1
        );
        Assert.Equal(1, step.Alpha / expected, 1e-6);
    }

    [Fact]
    public void ASingleRootIsTheStep() => Assert.Equal(-2, new DescentStep(0, 2, 1, 2, 1).Alpha, 1e-12);

    [Fact]
    public void JumpsGrowAndStartOverPastTheRootOfTheLength()
    {
        var search = new NonConvex
        {
            MaxMinima = 9,
            JumpLength = 2,
            JumpIncrement = 2,
            JumpInterval = 2,
        }.Search(Hard);
        Assert.Equal([0, 2, 4, 4, 6, 6, 2, 2, 4], search.Minima.Select(minimum => minimum.JumpLength));
        Assert.False(search.StoppedEarly);
        Assert.Equal(search.Minima.Min(minimum => minimum.Chi), search.Vector.Chi(Hard), 1e-10);
    }

    [Fact]
    public void TheSearchCanStopOnTheCost()
    {
        var first = new NonConvex { MaxMinima = 1 }
            .Search(Hard)
            .Minima[0]
            .Cost;
        var search = new NonConvex { StopCost = 0.9 * first }.Search(Hard);
        Assert.True(search.StoppedEarly);
        Assert.Equal(search.Minima[^1], Assert.Single(search.Minima, minimum => minimum.Cost <= 0.9 * first));
    }

    [Fact]
    public void ABudgetEndsTheWalkAtTheSameMinimumEveryTime()
    {
        var (data, options) = (
            new Omega(199, 99).Sample(seed: 1).Spectrum(29),
            new RunOptions { Budget = 10_000_000, Seed = 4 }
        );
        var search = new NonConvex().Search(data, options);
        Assert.InRange(search.Minima.Count, 10, 1000);
        Assert.Equal(search.Minima, new NonConvex().Search(data, options).Minima);
        Assert.NotEqual(search.Minima, new NonConvex().Search(data, options with { Seed = 5 }).Minima);
    }

    [Fact]
    public void ItTakesAFullSpectrumAMissingPopcountAndAnImage()
    {
        var (pulses, image) = (
            new Omega(64, 30).SamplePulses(3, seed: 1, shortest: 5),
            Pictures.Code(16, 3, 4, seed: 1)
        );
        Assert.Equal(Models.A, new NonConvex().Search(Models.A.Spectrum(15)).Vector);
        Assert.Equal(pulses, new NonConvex().Search(pulses.Spectrum(12).Where(c => c.Frequency.M != 0)).Vector);
        Assert.Equal(image.Bits, new NonConvex().Search(image.Spectrum(4)).Vector);
    }

    [Fact]
    public void ACancelledSearchStillAnswers()
    {
        var search = new NonConvex().Search(
            Hard,
            new RunOptions { Cancellation = new CancellationToken(canceled: true) }
        );
        Assert.Single(search.Minima);
        Assert.Equal(20, search.Vector.Popcount);
    }

    [Fact]
    public void SettingsThatMakeNoSenseAreNamed()
    {
        Assert.Contains(
            "jump length",
            Assert.Throws<ArgumentException>(() => new NonConvex { JumpLength = 0 }).Message
        );
        Assert.Contains("minima", Assert.Throws<ArgumentException>(() => new NonConvex { MaxMinima = 0 }).Message);
        Assert.Contains(
            "origin",
            Assert.Throws<ArgumentException>(() => new NonConvex { Origin = (JumpOrigin)9 }).Message
        );
    }

    private static void AssertSameWalk(NonConvexSearch plain, NonConvexSearch tuned)
    {
        Assert.Equal(
            (plain.Vector, plain.StoppedEarly, plain.Minima.Count),
            (tuned.Vector, tuned.StoppedEarly, tuned.Minima.Count)
        );
        Assert.Equal(plain.FirstDescent[0].Alpha, tuned.FirstDescent[0].Alpha, 1e-9);
        Assert.All(plain.Minima.Zip(tuned.Minima), pair =>
        {
            Assert.Equal(pair.First.Cost, pair.Second.Cost, 1e-5);
            Assert.Equal(pair.First.Chi, pair.Second.Chi, 1e-9);
            Assert.Equal(
                (pair.First.JumpLength, pair.First.IsVerified),
                (pair.Second.JumpLength, pair.Second.IsVerified)
            );
        });
    }
}
