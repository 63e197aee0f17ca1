using System.Globalization;
using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Samples;

/// <summary>Whether a column of times or positions is evenly spaced, as the samples of a DFT must be.</summary>
internal static class TimeAxis
{
    /// <summary>Rounded times may be off by this share of a step. A lost row is off by a whole one.</summary>
    private const double Jitter = 0.45;

    public static bool IsEven(FieldGrid grid, Field[] fields) =>
        grid.Reals(fields) is { Length: > 2 } times && FirstUneven(times) is null;

    /// <summary>The seconds from the first of a logger's time stamps to each; null if the fields are others.</summary>
    public static double[]? OfClock(FieldGrid grid, Field[] fields)
    {
        var stamps = new List<DateTimeOffset>();
        foreach (var field in fields)
        {
            var text = grid.TextOf(field);
            if (
                field.IsNumber
                || !DateTimeOffset.TryParse(
                    text,
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.AssumeUniversal,
                    out var stamp
                )
            )
            {
                return null;
            }

            stamps.Add(stamp);
        }

        return [.. stamps.Select(stamp => (stamp - stamps[0]).TotalSeconds)];
    }

    /// <summary>The first row that is out of step with the others, or null.</summary>
    public static int? FirstUneven(double[] times)
    {
        if (times.Length < 2)
        {
            return null;
        }

        double[] gaps = [.. times.Zip(times.Skip(1), (earlier, later) => later - earlier)];
        double usual = gaps.Order().ElementAt((gaps.Length - 1) / 2);
        int jump = Array.FindIndex(gaps, gap => !(Math.Abs(gap - usual) < Jitter * Math.Abs(usual)));
        if (jump >= 0)
        {
            return jump + 1;
        }

        // A simulator's step may also change a little at a time.
        double step = gaps.Average();
        bool Drifts(int row) => Math.Abs(times[row] - times[0] - (row * step)) > Jitter * Math.Abs(step);
        return Enumerable.Range(0, times.Length).Where(Drifts).Cast<int?>().FirstOrDefault();
    }
}
