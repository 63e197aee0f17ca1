namespace BinaryDft.Tests;

public class BoxTests
{
    [Theory]
    [InlineData(1999, 20, 20, 24)]
    [InlineData(1999, 10, 30, 10)]
    [InlineData(256, 8, 2, 9)]
    public void PulsesComeBackWithACertificate(int length, int pulses, int shortest, int band)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var x = new Omega(length, length * 9 / 20).SamplePulses(pulses, seed, shortest);
            var data = x.Spectrum(
                band,
                seed % 2 == 0 ? Convention.Paper : Convention.MathNet,
                seed < 2 ? null : new Levels(3, -1)
            );
            var proposal = Propose(data);
            Assert.Equal(x, proposal.Candidates[0]);
            Assert.True(Certificate.Proves(data.Problem, x, proposal.Proof.Certificate));
        }
    }

    [Fact]
    public void OneCoarseCoefficientGivesAPulseThatFitsAndNoCertificate()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var data = new Omega(199, 99).SamplePulses(1, seed).Spectrum(1).Rounded(2);
            var proposal = Propose(data);
            Assert.True(proposal.Candidates[0].Fits(data));
            Assert.False(Certificate.Proves(data.Problem, proposal.Candidates[0], proposal.Proof.Certificate));
        }
    }

    [Fact]
    public void ACodeComesBackFromAFewPercentWithACertificate()
    {
        var image = Pictures.Code(199, 29, 6, seed: 1);
        var data = image.Spectrum(22).Rounded(7);
        var proposal = Propose(data);
        Assert.Equal(image.Bits, proposal.Candidates[0]);
        Assert.True(Certificate.Holds(data.Problem, image.Bits, proposal.Proof.Certificate));
    }

    [Fact]
    public void TheSmoothnessBiasCarriesACodePastTheBox()
    {
        var image = Pictures.Code(101, 15, 6, seed: 1);
        var data = image.Spectrum(9).Rounded(6);
        Assert.Equal(image.Bits, Propose(data).Candidates[0]);

        // Without the bias, as many iterations as the method ever takes leave it short.
        var equations = new Equations(data.Problem, parallel: false);
        var dual = new EntropyDual(equations);
        var direction = new QuasiNewtonDirection(equations.Count);
        _ = Enumerable.Range(0, BoxSearch.UsualIterations).All(_ => dual.Step(direction));
        var bits = new double[data.Length];
        Assert.False(equations.FitOf(bits, equations.Roughen(dual.Field, 0, bits)).Fits);
    }

    [Fact]
    public void ItTakesADiscWithNoPopcountAndABlurWithNoise()
    {
        var (image, blur) = (Pictures.Code(64, 9, 6, seed: 2), Blur.Gaussian(2.5));
        Assert.Equal(
            image.Bits,
            Propose(image.Spectrum(Frequencies.Disc(image.Shape, 10).Skip(1)).Noisy(0.2, seed: 1)).Candidates[0]
        );
        Assert.Equal(image.Bits, Propose(blur.Spectrum(blur.Apply(image, 0.002, seed: 1), 0.002)).Candidates[0]);
    }

    [Fact]
    public void UniformBitsComeBackFromAnyThreeFifthsOfTheSpectrum()
    {
        var (image, random) = (Pictures.Uniform(30, 37, seed: 3), new Random(1));
        var data = image.Spectrum(Frequencies.Band(image.Shape, 18).Where(_ => random.NextDouble() < 0.6)).Rounded(6);
        Assert.Equal(image.Bits, Propose(data).Candidates[0]);
    }

    [Theory]
    [InlineData(1, 199, 29)]
    [InlineData(1, 2000, 1)]
    [InlineData(64, 64, 16)]
    public void ItGivesUpSoonOnUniformBitsFromANarrowBand(int rows, int columns, int band)
    {
        var (data, run) = (Pictures.Uniform(rows, columns, seed: 1).Spectrum(band), Run.Start());
        var x = new Box().Propose(data, run).Candidates[0];
        Assert.False(x.Fits(data));
        Assert.Equal(data.Popcount, x.Popcount);
        Assert.InRange(run.Spent, 1, 2000L * data.Length);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(12, 0)]
    [InlineData(5, 1e3)]
    [InlineData(5, 1e90)]
    public void ExtremeDataGiveAVectorOfTheRightPopcount(int popcount, double first)
    {
        var data = new Spectrum(12, [new(0, popcount), new(1, first)], Convention.Paper);
        Assert.Equal(popcount, Propose(data).Candidates[0].Popcount);
    }

    [Fact]
    public void APopcountAloneGivesAVectorThatFits() =>
        Assert.Equal(15, Propose(Models.A.Spectrum(0)).Candidates[0].Popcount);

    [Fact]
    public void ItStopsAtItsLimits()
    {
        var data = Pictures.Code(101, 15, 6, seed: 1).Spectrum(8);
        int Iterations(int most, RunOptions options) =>
            new BoxSearch(data.Problem, most, Run.Start(options)).Solve().Iterations;
        Assert.Equal(5, Iterations(5, new()));
        Assert.Equal(0, Iterations(100, new() { Cancellation = new CancellationToken(canceled: true) }));
        Assert.Equal(1, Iterations(100, new() { Budget = 1 }));
        Assert.Contains(
            "memory",
            Assert.Throws<ArgumentException>(() => Propose(data, new RunOptions { MemoryLimit = 1 << 20 })).Message
        );
    }

    [Fact]
    public void AnIterationAllocatesNothingAndIsTheSameOnAnyNumberOfCores()
    {
        var data = Pictures.Code(150, 20, 6, seed: 1).Spectrum(16).Problem;
        (double[] Weights, long Bytes) Iterate(bool parallel)
        {
            var equations = new Equations(data, parallel);
            var (dual, direction) = (new EntropyDual(equations), new QuasiNewtonDirection(equations.Count));
            dual.Step(direction);
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 20; i++)
            {
                dual.Step(direction);
            }

            return (dual.Weights, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        var alone = Iterate(parallel: false);
        Assert.Equal(0, alone.Bytes);
        Assert.Equal(alone.Weights, Iterate(parallel: true).Weights);
    }

    [Fact]
    public void PolishMendsStrayBits()
    {
        var image = Pictures.Code(48, 7, 6, seed: 4);
        var equations = new Equations(image.Spectrum(10).Problem, parallel: false);
        var bits = image.Bits.Flip(0, 500, 1201, 2303).Samples();
        new Polish(equations).Mend(bits, Run.Start());
        Assert.Equal(image.Bits, equations.ToVector(bits));
    }

    [Fact]
    public void TheLookOfTheDataTellsPulsesAndPicturesFromUniformBits()
    {
        for (var seed = 0; seed < 5; seed++)
        {
            Assert.True(DataLook.IsSmooth(new Omega(199, 90).SamplePulses(15, seed).Spectrum(29).Problem));
            Assert.True(DataLook.IsSmooth(Pictures.Code(64, 9, 6, seed).Spectrum(8).Noisy(3, seed).Problem));
            Assert.False(DataLook.IsSmooth(new Omega(1999, 300).Sample(seed).Spectrum(200).Problem));
            Assert.False(DataLook.IsSmooth(Pictures.Uniform(64, 64, seed).Spectrum(32).Noisy(10, seed).Problem));
        }
    }

    private static Proposal Propose(Spectrum data, RunOptions options = null) =>
        new Box().Propose(data, Run.Start(options));
}
