using BinaryDft.Internal.Files;
using static System.FormattableString;

namespace BinaryDft;

/// <summary>Writes a sweep of methods as CSV.</summary>
public static class SweepFile
{
    private const string Heading =
        "method,setting,value,budget,trials,recovered,recovered_low,recovered_high,"
        + "bit_error_rate,bit_error_rate_low,bit_error_rate_high,"
        + "falsely_confident,falsely_confident_low,falsely_confident_high";

    /// <summary>
    /// One row for each point that has trials, with the ends of each 95% interval. A file that is there already is
    /// replaced in one step, never left half written.
    /// </summary>
    public static void Save(this RecoverySweep sweep, string path) => AtomicFile.WriteText(path, writer =>
        {
            writer.WriteLine(Heading);
            foreach (var point in sweep.Points.Where(point => point.Trials > 0))
            {
                Estimate[] estimates = [point.Recovered, point.BitErrorRate, point.FalselyConfident];
                string[] row =
                [
                    Text(point.Method),
                    Text(sweep.Setting),
                    Invariant($"{point.Value},{sweep.Budget},{point.Trials}"),
                    .. estimates.Select(estimate => Invariant($"{estimate.Value},{estimate.Low},{estimate.High}")),
                ];
                writer.WriteLine(string.Join(',', row));
            }
        });

    /// <summary>A name as one field. An apostrophe keeps a spreadsheet from running "=1+1" as a formula.</summary>
    private static string Text(string name)
    {
        var inert = name.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + name : name;
        return inert.Any(",;\"\t\r\n".Contains) ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert;
    }
}
