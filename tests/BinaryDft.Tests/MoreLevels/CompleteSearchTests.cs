using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>
/// The complete search and the twin test of more than two levels, against all signals by the definition.
/// </summary>
public class CompleteSearchTests
{
    [Theory]
    [InlineData("0,1,2", 1, 2)]
    [InlineData("0,1,2", 1, 3)]
    [InlineData("0,1,2", 1, 4)]
    [InlineData("0,1,2", 1, 5)]
    [InlineData("0,1,2", 1, 6)]
    [InlineData("0,1,2", 1, 7)]
    [InlineData("0,1,2", 1, 8)]
    [InlineData("0,1,2", 1, 9)]
    [InlineData("0,1,2.5", 1, 6)]
    [InlineData("0,1,3.14159", 1, 6)]
    [InlineData("-2..2", 1, 4)]
    [InlineData("-1,0,2,3", 1, 4)]
    [InlineData("0,1,2,4,6", 1, 4)]
    [InlineData("0,1,2", 2, 6)]
    public void EverySignalComesBackWithExactlyItsTwins(string text, int rows, int length)
    {
        var levels = Setting.Levels(text);
        var shape = rows == 1 ? length : new Shape(rows, length / rows);
        Frequency[] known = [default, new(0, 1)];
        Parallel.ForEach(Twins(levels, shape, known), twins =>
        {
            var (fits, isFinished) = new FitSearch(twins[0].Spectrum(known).Problem, Run.Start()).Fits();
            Assert.True(isFinished);
            Assert.Equal(twins.ToHashSet(), fits.Cast<LevelSignal>().ToHashSet());
        });
    }

    [Theory]
    [InlineData("0,1,2", 1, 8, new[] { 0, 1 })]
    [InlineData("0,1,2", 1, 8, new[] { 1, 2 })]
    [InlineData("0..3", 1, 6, new[] { 0, 1 })]
    [InlineData("0..3", 1, 6, new[] { 0, 2, 3 })]
    [InlineData("0,1,3", 1, 6, new[] { 0, 1 })]
    [InlineData("0,2,3,6", 1, 6, new[] { 0, 1 })]
    [InlineData("0,1,2", 2, 6, new[] { 0, 1 })]
    public void TheTwinTestListsExactlyTheTwins(string text, int rows, int length, int[] frequencies)
    {
        var shape = rows == 1 ? length : new Shape(rows, length / rows);
        Frequency[] known = [.. frequencies.Select(l => new Frequency(0, l))];
        var groups = Twins(Setting.Levels(text), shape, known);
        Assert.Contains(groups, twins => twins.Length > 1);
        foreach (var twins in groups)
        {
            var x = twins[twins.Length / 2];
            var test = TwinTest.Of(x.Spectrum(known).Problem, x, Run.Start(), most: 1000);
            Assert.True(test.IsAll);
            Assert.Equal(twins.ToHashSet(), test.Twins.Cast<LevelSignal>().Append(x).ToHashSet());
        }
    }

    [Fact]
    public void TheCertificateNeverDeniesATwin()
    {
        Frequency[] known = [0, 1];
        var proved = 0;
        foreach (var twins in Twins(Levels.Range(0, 2), 8, known).Where((_, i) => i % 5 == 0))
        {
            var sum = twins[0].Sum();
            var isProved = SignCertificate.Exists(new Differences(8, known[1..], twins[0], sum, sum), Run.Start());
            Assert.False(isProved && twins.Length > 1);
            proved += isProved ? 1 : 0;
        }

        Assert.NotEqual(0, proved);
    }

    [Theory]
    [InlineData("0,1,2")]
    [InlineData("0,1,2.5")]
    [InlineData("1,1.41421356,3")]
    public void DataThatNothingFitsAreInconsistentAndGetTheClosestSignal(string text)
    {
        var levels = Setting.Levels(text);
        for (var seed = 0; seed < 10; seed++)
        {
            var x = LevelSignal.Random(levels, 7, seed);
            var data = x.Spectrum(2).Noisy(0.5, seed).WithNoise(0);
            double Distance(double[] y) =>
                Enumerable
                    .Range(1, 2)
                    .Sum(m => Math.Pow((Oracle.Coefficient(y, 1, 0, m, Convention.Paper) - data[m]).Magnitude, 2));

            var result = data.Invert();
            Assert.Equal(Status.Inconsistent, result.Status);
            var closest = Oracle
                .AllSamples(levels.Values, 7)
                .Where(y => Math.Abs(y.Sum() - x.Sum()) < 1e-9)
                .MinBy(Distance);
            Assert.Equal(closest, result.Signal);
        }
    }

    /// <summary>All signals, grouped by their coefficients in floating point.</summary>
    private static List<LevelSignal[]> Twins(Levels levels, Shape shape, Frequency[] known)
    {
        // The shift keeps the round numbers, which are common, away from where rounding goes either way.
        static (long, long) Cell(Complex c) =>
            ((long)Math.Floor((c.Real * 1e6) + 0.37), (long)Math.Floor((c.Imaginary * 1e6) + 0.37));
        return
        [
            .. Oracle
                .AllSamples(levels.Values, shape.Length)
                .GroupBy(x =>
                    string.Concat(
                        known.Select(f => Cell(Oracle.Coefficient(x, shape.Rows, f.K, f.L, Convention.Paper)))
                    )
                )
                .Select(group => group.Select(x => new LevelSignal(levels, shape, x)).ToArray()),
        ];
    }
}
