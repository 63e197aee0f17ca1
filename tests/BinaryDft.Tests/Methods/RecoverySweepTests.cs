using Microsoft.VisualBasic.FileIO;

namespace BinaryDft.Tests;

public class RecoverySweepTests
{
    private static readonly List<BinaryVector> Hidden = [.. new Omega(19, 9).Samples(12, seed: 1)];

    [Fact]
    public void EachPointCountsWhatAPlainLoopCounts()
    {
        static Spectrum Measure(BinaryVector x, int band) => x.Spectrum(band).Rounded(digits: 6);
        var sweep = RecoverySweep.Of([new Guess("guess"), new Exhaustive()], Hidden, "band", [2, 7, 9], (x, band, _) =>
            Measure(x, band)
        );

        Assert.True(sweep.IsComplete);
        Assert.All([2, 7, 9], band =>
        {
            var wrong = Hidden
                .Select(x => x.Zip(Measure(x, band).Guess()).Count(pair => pair.First != pair.Second))
                .ToList();
            Assert.Equal(wrong.Count(bits => bits == 0) / 12.0, sweep["guess", band].Recovered.Value);
            Assert.Equal(wrong.Sum() / (12.0 * 19), sweep["guess", band].BitErrorRate.Value, 1e-12);
            Assert.Equal(1, sweep["exhaustive", band].Recovered.Value);
            Assert.Equal(0, sweep["exhaustive", band].FalselyConfident.Value);
        });
    }

    [Fact]
    public void AWrongAnswerThatIsTrustedCountsAsFalselyConfident()
    {
        // The data of a shifted vector fit that vector, and no verdict can know that another was meant.
        var sweep = RecoverySweep.Of([new Exhaustive()], Hidden, "shift", [0, 1], (x, shift, _) =>
            x.Rotate(shift).Spectrum([0, 2, 5])
        );

        Assert.Equal([0, 1], sweep.Points.Select(point => point.FalselyConfident.Value));
        Assert.Equal([1, 0], sweep.Points.Select(point => point.Recovered.Value));
    }

    [Fact]
    public void EveryMethodMeetsTheSameNoiseAndTheSeedChangesIt()
    {
        double[] Rates(int seed) =>
            [
                .. RecoverySweep
                    .Of(
                        [new Guess("a"), new Guess("b")],
                        Enumerable.Repeat(Hidden[0], 40),
                        "noise",
                        [1.0],
                        (x, sigma, own) => x.Spectrum(9).Noisy(sigma, own),
                        new RunOptions { Seed = seed }
                    )
                    .Points.Select(point => point.BitErrorRate.Value),
            ];

        Assert.Single(Rates(1).Concat(Rates(1)).Distinct());
        Assert.NotEqual(Rates(1), Rates(2));
    }

    [Fact]
    public void AStoppedSweepSaysSo()
    {
        var stopped = new RunOptions { Cancellation = new CancellationToken(true) };
        var sweep = RecoverySweep.Of(
            [new Exhaustive()],
            Hidden,
            "band",
            [1],
            (x, band, _) => x.Spectrum(band),
            stopped
        );

        Assert.False(sweep.IsComplete);
        Assert.Equal(0, sweep.Points.Single().Trials);
    }

    [Fact]
    public void MistakesAreRefusedByName()
    {
        static string Refusal(IInversionMethod[] methods, int band) =>
            Assert
                .Throws<ArgumentException>(() =>
                    RecoverySweep.Of(methods, Hidden, "band", [band], (x, value, _) => x.Spectrum(value))
                )
                .Message;

        Assert.Contains("named 'box'", Refusal([new Box(), new Box()], 1));
        Assert.Contains("number of methods", Refusal([], 1));
        Assert.Contains("not 99", Refusal([new Box()], 99));
    }

    [Fact]
    public void TheFileReadsBackWithItsNamesAsText()
    {
        var sweep = RecoverySweep.Of([new Guess("=SUM(1,\"2\")")], Hidden, "noise, σ", [0.25], (x, sigma, seed) =>
            x.Spectrum(8).Noisy(sigma, seed)
        );
        using var scratch = new Scratch();
        sweep.Save(scratch["sweep.csv"]);

        using var reader = new TextFieldParser(scratch["sweep.csv"]) { Delimiters = [","] };
        var row = reader.ReadFields().Zip(reader.ReadFields()).ToDictionary();
        double Number(string column) => double.Parse(row[column], System.Globalization.CultureInfo.InvariantCulture);
        var point = sweep.Points.Single();

        Assert.True(reader.EndOfData);
        Assert.Equal("'=SUM(1,\"2\")", row["method"]);
        Assert.Equal("noise, σ", row["setting"]);
        Assert.Equal(0.25, Number("value"));
        Assert.Equal(12, Number("trials"));
        Assert.Equal(point.Recovered.Low, Number("recovered_low"));
        Assert.Equal(point.BitErrorRate.Value, Number("bit_error_rate"));
        Assert.Equal(point.FalselyConfident.High, Number("falsely_confident_high"));
    }

    private sealed record Guess(string Name) : IInversionMethod
    {
        public Proposal Propose(Spectrum data, Run run) => new(data.Guess());
    }
}
