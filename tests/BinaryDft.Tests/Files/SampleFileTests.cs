using System.Text;

namespace BinaryDft.Tests;

public class SampleFileTests
{
    private const string TwoChannels = "Points,3\nTime (s),CH1 (V),CH2 (V)\n0,9,1.5\n0.1,8,2.5\n0.2,9,0.5";
    private const string Logged = "Timestamp,Volts\n2024-01-12 10:11:00.5,1.5\n2024-01-12 10:11:01.0,2.5\n";

    [Theory]
    [InlineData(TwoChannels, "CH2")]
    [InlineData(TwoChannels, "time,ch2 (v)")]
    [InlineData(TwoChannels, "time,skip,value")]
    [InlineData("Points,3\n3,1\nTime,CH1\n0,1.5\n0.1,2.5\n0.2,0.5\nEnd of data", null)]
    [InlineData(Logged + "2024-01-12 10:11:01.5,0.5", null)]
    public void ReadsATrace(string text, string? columns) => Assert.Equal([1.5, 2.5, 0.5], Read(text, columns));

    [Theory]
    [InlineData(TwoChannels, "--columns")]
    [InlineData("Time (s),CH1 (V)\n0,\n0.1,\n0.2,", "no samples")]
    [InlineData(Logged + "2024-01-12 10:11:02.0,0.5", "not evenly spaced")]
    [InlineData("Time,CH1\n0,1\n1,2\n2,1\n3,2\nTime,CH1\n0,1\n1,2\n2,1\n3,2", "line 6")]
    public void RefusesWhatWouldLoseSamples(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Read(text, null)).Message);

    private static double[] Read(string text, string? columns) =>
        SampleFile.Read(Encoding.UTF8.GetBytes(text), columns).Values;
}
