using MathNet.Numerics.LinearAlgebra;

namespace BinaryDft.Tests;

public class SequentialTests
{
    [Theory]
    [InlineData(199, 90, 29, 2, 0)]
    [InlineData(199, 99, 15, 17, 0)]
    [InlineData(199, 20, 15, 6, 0)]
    [InlineData(200, 170, 25, 17, 0.02)]
    [InlineData(64, 32, 32, 3, 0.3)]
    [InlineData(1999, 999, 200, 17, 0.03)]
    [InlineData(10_007, 5003, 750, 17, 0)]
    [InlineData(30_000, 15_000, 4500, 4, 0)]
    public void RecoversAUniformVector(int length, int popcount, int band, int digits, double noise)
    {
        var x = new Omega(length, popcount).Sample(seed: band);
        Assert.Equal(
            x,
            x.Spectrum(band, Convention.NumPy).Noisy(noise, seed: 1).Rounded(digits).Invert(new Sequential()).Vector
        );
    }

    [Fact]
    public void AnyStretchOfTheSpectrumWillDoWithoutThePopcount()
    {
        var x = new Omega(199, 99).Sample(seed: 2);
        var data = x.Spectrum(
            Enumerable.Range(60, 30).Where(m => m != 70).Select(m => (Frequency)m),
            Convention.Mathematica,
            new Levels(-1, 1)
        );
        Assert.Equal(x, data.Rounded(5).Invert(new Sequential()).Vector);
    }

    [Theory]
    [InlineData(199, 29, 0.1)]
    [InlineData(199, 15, 1e-4)]
    [InlineData(1000, 150, 0.01)]
    public void UnstatedNoiseIsFoundAndNotCalledAFit(int length, int band, double noise)
    {
        var x = new Omega(length, length / 2).Sample(seed: 3);
        var result = x.Spectrum(band).Noisy(noise, seed: 3).WithNoise(0).Invert(new Sequential());
        Assert.Equal((Status.NotFound, x), (result.Status, result.Vector));
        Assert.InRange(result.ImpliedNoise!.Value, 0.6 * noise, 1.4 * noise);
    }

    [Fact]
    public void PredictionErrorsAreTheCholeskyPivotsOfThePosteriorCovariance()
    {
        const int N = 24;
        var data = new Omega(N, 12).Sample(seed: 1).Spectrum([0, 1, 2, 5, 12]).WithNoise(0.5);
        var rows = Matrix<double>.Build.DenseOfRows(
            from m in new[] { 1, 2, 5, 12 }
            from turn in m == 12 ? new[] { 0.0 } : [0, Math.PI / 2]
            select Enumerable
                .Range(0, N)
                .Select(n => Math.Cos((2 * Math.PI * m * n / N) - turn) / (m == 12 ? 0.5 * Math.Sqrt(2) : 0.5))
        );
        var precision =
            (4 * Matrix<double>.Build.DenseIdentity(N))
            + rows.TransposeThisAndMultiply(rows)
            + Matrix<double>.Build.Dense(N, N, 1e6);
        var pivots = precision.Inverse().Cholesky().Factor.Diagonal();
        var trace = new Sequential { MaxBeam = 4096 }.Trace(data);
        Assert.Equal(pivots.Take(N - 1), trace.Take(N - 1).Select(step => step.PredictionError), (a, b) =>
            Math.Abs(a - b) < 1e-4
        );
    }

    [Fact]
    public void TheBeamSwellsAndThenCollapses()
    {
        var paths = new Sequential { MaxBeam = 4096 }
            .Trace(new Omega(199, 99).Sample(seed: 1).Spectrum(16))
            .Select(step => step.Paths)
            .ToList();
        Assert.Equal((199, 1), (paths.Count, paths[^1]));
        Assert.InRange(paths.Max(), 100, 4096);
    }

    [Fact]
    public void ABudgetStopsAtTheSamePointEveryTime()
    {
        var data = new Omega(199, 99).Sample(seed: 4).Spectrum(8);
        var runs = Enumerable.Range(0, 2).Select(_ => Run.Start(new RunOptions { Budget = 40_000_000 })).ToList();
        Assert.All(runs, run => Assert.Equal(Status.NotFound, data.Invert(new Sequential(), run).Status));
        Assert.Equal(runs[0].Spent, runs[1].Spent);
        Assert.InRange(runs[0].Spent, 40_000_000, 80_000_000);
    }
}
