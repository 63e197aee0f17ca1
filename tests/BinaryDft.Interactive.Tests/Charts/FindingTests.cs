using System.Text.Json.Nodes;
using GenericChart = Plotly.NET.GenericChart;

namespace BinaryDft.Interactive.Tests;

/// <summary>Each ready-made chart draws the very values that it is about.</summary>
public class FindingTests
{
    private static readonly int[] Places = [1, 2];

    [Theory]
    [InlineData(1, 3, 27)]
    [InlineData(3, 1, 9)]
    public void TheDifferenceOfTwinsIsTwoTrianglesThatCollapseAtThree(int frequency, int corners, int zeros)
    {
        var chart = Plot.Difference("t", Models.B, Models.B.Twins(band: 1).Examples[0], frequency);
        int PlacesOf(string name) => Points(chart, name).Distinct().Count();

        Assert.Equal([corners, corners, zeros], [PlacesOf("z = +1"), PlacesOf("z = −1"), PlacesOf("z = 0")]);
    }

    [Fact]
    public void NeighboursAndMisfitsSingleOutTheTwins()
    {
        Assert.Equal(3, Points(Plot.Neighbours("t", Models.B, band: 2, radius: 0.02), "exactly zero").Count);
        Assert.Equal([3, 3], Points(Plot.Misfits("t", Models.B, band: 2, radius: 0.02), "twins").Select(dot => dot.Y));
    }

    [Fact]
    public void AReconstructionOfMoreLevelsMarksTheTrueValueOfAWrongSample()
    {
        var levels = Levels.Of(0, 1, 2.5);
        var result = new LevelSignal(levels, [0, 2.5, 1, 1, 0]).Spectrum(2).Invert();
        var chart = Plot.Reconstruction(result, new LevelSignal(levels, [0, 2.5, 1, 2.5, 0]));

        Assert.Equal([0, 2.5, 1, 1, 0], Points(chart, "answer").Select(dot => dot.Y));
        Assert.Equal([0, 2.5, 1, 1, 0], Points(chart, "blur").Select(dot => Math.Round(dot.Y, 6)));
        Assert.Equal([(4, 2.5)], Points(chart, "true value of a wrong sample"));
    }

    [Fact]
    public void RougheningMarksEveryBitThatTheGuessGetsWrong()
    {
        var data = Models.A.Spectrum(band: 3);
        var wrong = Enumerable.Range(1, 31).Where(n => data.Guess()[n - 1] != Models.A[n - 1]).ToList();
        var chart = Plot.Roughening("t", Models.A, Curve.Of("blur", data.LowPass()));

        Assert.NotEmpty(wrong);
        Assert.Equal(wrong, Points(chart, "wrong bit of the guess").Select(dot => (int)dot.X));
    }

    [Fact]
    public void AReconstructionIsDrawnInTheSignalsOwnLevels()
    {
        var chart = Plot.Reconstruction(Models.A.Spectrum(band: 15, levels: new Levels(-5, 12)).Invert());

        Assert.All(["answer", "blur"], name =>
            Assert.Equal(
                Models.A.Select(bit => bit == 1 ? 12.0 : -5),
                Points(chart, name).Select(dot => Math.Round(dot.Y, 4))
            )
        );
    }

    [Fact]
    public void LogarithmicColoursAreLabelledByValue()
    {
        var chart = Plot.HeatMap("t", "x", Places, "y", Places, Axis.Log("band"), (x, y) => x * y);
        var bar = Traces(chart)[0]["colorbar"];

        Assert.Equal("1", (string)bar["ticktext"][0]);
        Assert.Equal(0, (double)bar["tickvals"][0]);
    }

    [Fact]
    public void ASweepDrawsEachMeasureWithItsInterval()
    {
        var vectors = new Omega(19, 9).Samples(6, seed: 1);
        var sweep = RecoverySweep.Of([new Box()], vectors, "band", [2], (x, band, _) => x.Spectrum(band));
        var point = sweep.Points.Single();
        Estimate[] expected = [point.Recovered, point.BitErrorRate, point.FalselyConfident];

        var traces = Traces(Plot.Sweep("t", sweep));

        Assert.Equal(expected.Length, traces.Count);
        Assert.All(expected.Zip(traces), pair =>
        {
            var (estimate, trace) = pair;
            var value = (double)trace["y"][0];
            Assert.Equal(estimate.Value, value, 1e-4);
            Assert.Equal(estimate.Low, value - (double)trace["error_y"]["arrayminus"][0], 1e-4);
            Assert.Equal(estimate.High, value + (double)trace["error_y"]["array"][0], 1e-4);
        });
    }

    [Fact]
    public void AChartOfAStoppedSweepSaysSo()
    {
        var stopped = new RunOptions { Cancellation = new CancellationToken(true) };
        var sweep = RecoverySweep.Of([new Box()], [Models.A], "band", [2], (x, band, _) => x.Spectrum(band), stopped);

        Assert.StartsWith("Box (incomplete)", ChartJson.AltText(Plot.Sweep("Box", sweep)));
    }

    [Theory]
    [InlineData("κ = 7E-05 at 2.5E+03", "κ = 7 × 10⁻⁵ at 2.5 × 10³")]
    [InlineData("about 10^-11.", "about 10⁻¹¹.")]
    [InlineData("model 7E and 110^2", "model 7E and 110^2")]
    public void ATitleSetsItsPowersOfTen(string title, string shown) =>
        Assert.StartsWith(shown, ChartJson.AltText(Plot.Lines(title, "x", "y", Curve.Of("", Places))));

    private static JsonArray Traces(GenericChart chart) => JsonNode.Parse(ChartJson.Figure(chart))["data"].AsArray();

    private static List<(double X, double Y)> Points(GenericChart chart, string name)
    {
        var trace = Traces(chart).Single(trace => (string)trace["name"] == name);
        return [.. trace["x"].AsArray().Zip(trace["y"].AsArray(), (x, y) => ((double)x, (double)y))];
    }
}
