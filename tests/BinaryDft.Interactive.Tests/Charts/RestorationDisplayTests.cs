using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BinaryDft.Interactive.Tests;

/// <summary>The card and charts of a restoration.</summary>
public class RestorationDisplayTests
{
    private static readonly BinaryVector Stripes = BinaryVector.Parse("101100111010001101001011");
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(5) };
    private static readonly double[] Samples = Blur.Gaussian(1)
        .Apply(new BinaryVector([.. new int[8], .. Stripes, .. new int[8]]), 0.01, seed: 1, new Levels(2, 7));

    private static readonly RestorationResult Sure = Samples.RestoreStripes(Stripes.Length, options: Patient);

    [Fact]
    public void TheChartOfALineHoldsTheSamplesInTheirUnitsAndTheBits()
    {
        var traces = Figure(Plot.Restoration(Sure))["data"]!.AsArray();

        Assert.Equal(Samples.Max(), Traces.Values(traces[0]!["y"]).Max(), tolerance: 1e-4);
        Assert.All(Traces.Values(traces[2]!["y"]), residual => Assert.InRange(residual, -0.04, 0.04));
        Assert.Equal(Stripes.Samples(), Traces.Values(traces[3]!["z"]![0]));
    }

    [Fact]
    public void TheChartOfTheBlurHasItsWidth()
    {
        var curve = Figure(Plot.FittedBlur(Sure))["data"]![0]!;

        var points = Traces.Values(curve["x"]).Zip(Traces.Values(curve["y"]), (x, y) => (X: x, Y: y)).ToList();
        var deviation = Math.Sqrt(points.Sum(at => at.X * at.X * at.Y) / points.Sum(at => at.Y));
        Assert.Equal(Math.Sqrt(1 - (1 / 12.0)), deviation, tolerance: 0.05);
    }

    [Fact]
    public void OnlyDoubtfulBitsAreTintedOnTheCard()
    {
        var doubtful = Samples.RestoreStripes(Stripes.Length - 1, options: Patient);
        static string Picture(RestorationResult result) =>
            Encoding.UTF8.GetString(
                Convert.FromBase64String(Regex.Match(Card.Html(result), "base64,([^\"]*)").Groups[1].Value)
            );

        Assert.Contains("data-status=\"likely\"", Card.Html(Sure));
        Assert.DoesNotContain(Theme.Colour(Ink.Wrong), Picture(Sure));
        Assert.Contains(Theme.Colour(Ink.Wrong), Picture(doubtful));
        Assert.Contains(doubtful.Advice!, Card.Text(doubtful));
    }

    [Fact]
    public void ProgressShowsTheBestPictureSoFar()
    {
        var bar = new BinaryImage(16, 16, (row, column) => row is > 4 and < 11 && column is > 5 and < 10);
        var heard = new FirstReport();

        Blur.Gaussian(1).Apply(bar, 0.005).Restore(options: Patient with { Progress = heard });

        Assert.Contains("<img", Card.Progress(heard.First!));
    }

    [Fact]
    public void ALargePhotographKeepsItsCoordinatesAndItsGridIsInPerspective()
    {
        var photo = GreyImage.From(new double[40, 2000]);
        (double, double)[] corners = [(200, 0), (240, 0), (260, 30), (180, 30)];

        var chart = Plot.Photograph("t", photo, corners, new Shape(2, 2), window: (100, 0, 1299, 39));

        var traces = Figure(chart)["data"]!;
        Assert.Equal((100.5, 2), ((double)traces[0]!["x0"]!, (int)traces[0]!["dx"]!));
        Assert.Contains("%{x", (string)traces[0]!["hovertemplate"]!);

        // The middle line goes through the crossing of the diagonals, a third of the way down.
        Assert.Equal([0, 30, 10, 10], Traces.Values(traces[1]!["y"]));
    }

    [Fact]
    public void AnOutlineOrAWindowThatCannotBeDrawnIsRefused()
    {
        var photo = GreyImage.From(new double[9, 9]);
        Assert.Throws<ArgumentException>(() => Plot.Photograph("t", photo, [(1, 1)]));
        Assert.Throws<ArgumentException>(() => Plot.Photograph("t", photo, window: (20, 0, 30, 5)));
    }

    private static JsonObject Figure(Plotly.NET.GenericChart chart) => ChartJson.Parse(chart);

    private sealed class FirstReport : IProgress<ProgressReport>
    {
        public ProgressReport? First { get; private set; }

        public void Report(ProgressReport value) => First ??= value;
    }
}
