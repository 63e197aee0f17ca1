namespace BinaryDft.Tests;

/// <summary>Limits and bad input, in every geometry.</summary>
public class RestoreLimitTests
{
    private static readonly StripeShot Stripes = StripeShot.Of(
        StripeShot.RandomBits(40, Seeds.Stream(1)),
        pitch: 3,
        Lens.Disc(5),
        new Camera(),
        Seeds.Stream(2)
    );

    private static readonly GridShot Grid = GridShot.Of(
        Pictures.Uniform(10, 10, seed: 1),
        pitch: 4,
        Lens.Disc(4),
        new Camera(),
        Seeds.Stream(3),
        slant: 0.1
    );

    private static readonly double[] Trace = new Cable(Pitch: 4, Decay: 1, Noise: 0.02)
        .Send(600, Seeds.Stream(4))
        .Volts;

    private static readonly GreyImage Blank = new Camera().Expose(new double[60, 200], Seeds.Stream(5));

    private static readonly Dictionary<string, Func<RunOptions, RestorationResult>> Geometries = new()
    {
        ["stripes"] = options => Stripes.Restore(options: options),
        ["trace"] = options => Trace.RestoreTrace(4, options: options),
        ["grid"] = options => Grid.Restore(options: options),
        ["picture"] = options => Grid.Photo.Restore(options: options),
    };

    private static readonly Dictionary<string, Action> Mistakes = new()
    {
        ["end of the line, (500, 8), is off the picture"] = () => Stripes.Photo.RestoreStripes(40, (0, 8), (500, 8)),
        ["start of the line, (NaN"] = () => Stripes.Photo.RestoreStripes(40, (double.NaN, 8), (100, 8)),
        ["too short for 40 cells"] = () => Stripes.Photo.RestoreStripes(40, (9, 8), (9, 8)),
        ["number of cells"] = () => Stripes.Photo.RestoreStripes(0, (0, 8), (100, 8)),
        ["The line is blank"] = () => Blank.RestoreStripes(40, (0, 30), (199, 30)),
        ["The picture is blank"] = () => Blank.Restore(),
        ["within the corners is blank"] = () => Blank.RestoreGrid(10, 10, [(9, 9), (49, 9), (49, 49), (9, 49)]),
        ["The trace is blank"] = () => new double[400].RestoreTrace(4),
        ["crossed"] = () => Grid.Photo.RestoreGrid(10, 10, [(9, 9), (49, 9), (9, 49), (49, 49)]),
        ["anticlockwise"] = () => Grid.Photo.RestoreGrid(10, 10, [(9, 9), (9, 49), (49, 49), (49, 9)]),
        ["corner 2 of the grid"] = () => Grid.Photo.RestoreGrid(10, 10, [(9, 9), (149, 9), (49, 49), (9, 49)]),
        ["4 corners, not 1"] = () => Grid.Photo.RestoreGrid(10, 10, [(9, 9)]),
        ["must be at least 1, not 0.25"] = () => Trace.RestoreTrace(0.25),
        ["At a pitch of 1000"] = () => Trace.RestoreTrace(1000),
        ["value of a sample"] = () => Trace.Append(double.NaN).ToArray().RestoreTrace(4),
        ["A width needs the kind"] = () => Stripes.Restore(new RestoreOptions { Width = 2 }),
        ["add up to 0"] = () => Stripes.Restore(new RestoreOptions { Kernel = new double[1, 3] }),
    };

    public static TheoryData<string> GeometryNames => [.. Geometries.Keys];

    public static TheoryData<string> Causes => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void AMistakeIsNamed(string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(Mistakes[cause]).Message);

    [Theory]
    [MemberData(nameof(GeometryNames))]
    public void EachLimitEndsTheSearchWithAnAnswerThatIsNotTrusted(string geometry)
    {
        RunOptions[] limits =
        [
            new() { Budget = 1 },
            new() { TimeLimit = TimeSpan.FromTicks(1) },
            new() { Cancellation = new CancellationToken(canceled: true) },
        ];
        Assert.All(limits.Select(Geometries[geometry]), result =>
        {
            Assert.False(result.IsConfident);
            Assert.Contains("more time", result.Advice);
            Assert.Equal(result.Vector.Length, result.Confidence.Count);
            Assert.All(result.Confidence, confidence => Assert.InRange(confidence, 0.5, 0.999));
        });
    }
}
