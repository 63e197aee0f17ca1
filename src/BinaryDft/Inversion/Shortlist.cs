using System.Collections.Concurrent;

namespace BinaryDft;

/// <summary>The vectors worth proposing: all that fit, up to a cap, or else the closest.</summary>
internal sealed class Shortlist(Measurements data)
{
    private readonly ConcurrentDictionary<BinaryVector, Fit> known = new();
    private readonly List<(BinaryVector Vector, Fit Fit)> kept = [];

    public IEnumerable<BinaryVector> Vectors => kept.Select(entry => entry.Vector);

    public BinaryVector? Best => kept.Count > 0 ? kept[0].Vector : null;

    public Fit BestFit => kept[0].Fit;

    public int Count => kept.Count;

    public bool HasFit => kept.Count > 0 && kept[0].Fit.Fits;

    /// <summary>A vector's fit, remembered until the next vectors are added. Any thread may ask.</summary>
    public Fit FitOf(BinaryVector x) =>
        known.GetOrAdd(x, static (vector, measurements) => Fit.Of(measurements, vector), data);

    public void AddRange(IEnumerable<BinaryVector> vectors)
    {
        var ranked = Vectors
            .Union(vectors)
            .Select(x => (Vector: x, Fit: FitOf(x)))
            .OrderBy(e => !e.Fit.Fits)
            .ThenBy(e => e.Fit.Distance)
            .ToList();
        kept.Clear();
        kept.AddRange(ranked.Where((entry, rank) => rank == 0 || entry.Fit.Fits).Take(Proposal.MostSolutions));
        known.Clear();
        kept.ForEach(entry => known[entry.Vector] = entry.Fit);
    }
}
