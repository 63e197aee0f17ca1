using BinaryDft.Internal.Files;
using static System.FormattableString;

namespace BinaryDft;

/// <summary>Writes a sweep of κ as CSV.</summary>
public static class KappaFile
{
    /// <summary>
    /// One row for each point that has samples: ⟨κ⟩, σ and P(ε; L), each with its standard error. If some point is
    /// not for a band, a last column lists each point's frequencies.
    /// A file that is there already is replaced in one step, never left half written.
    /// </summary>
    /// <param name="sweep">The statistics.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="epsilons">
    /// The distances ε to give P for; by default those of the paper's Fig. 5: 0, 10⁻⁴ and 10⁻³.
    /// </param>
    public static void Save(this KappaSweep sweep, string path, IEnumerable<double>? epsilons = null)
    {
        double[] distances = [.. epsilons ?? [0, 1e-4, 1e-3]];
        var listsFrequencies = sweep.Points.Any(point => !point.Known.IsBand);
        AtomicFile.WriteText(path, writer =>
        {
            writer.WriteLine(
                "length,popcount,band,samples,mean,mean_error,deviation,deviation_error"
                    + string.Concat(distances.Select(e => Invariant($",p_{e},p_{e}_error")))
                    + (listsFrequencies ? ",frequencies" : "")
            );
            foreach (var point in sweep.Points.Where(point => point.Kappas.Count > 0))
            {
                double[] row =
                [
                    point.Omega.Length,
                    point.Omega.Popcount,
                    point.Band,
                    point.Kappas.Count,
                    point.Mean,
                    point.MeanError,
                    point.Deviation,
                    point.DeviationError,
                    .. distances.SelectMany(epsilon =>
                        new[] { point.Probability(epsilon), point.ProbabilityError(epsilon) }
                    ),
                ];
                var numbers = string.Join(',', row.Select(value => Invariant($"{value}")));
                writer.WriteLine(listsFrequencies ? $"{numbers},{string.Join(' ', point.Frequencies)}" : numbers);
            }
        });
    }
}
