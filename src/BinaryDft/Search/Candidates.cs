using System.Collections.Concurrent;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search;

/// <summary>The best vectors so far: all that fit, up to a cap, or else the closest. Best first.</summary>
/// <param name="data">What they are measured against.</param>
/// <param name="winsTie">Whether a new vector goes before one that is as close. By default it does not.</param>
internal sealed class Candidates(Problem data, Func<ISignal, ISignal, bool>? winsTie = null)
{
    /// <summary>The most fitting vectors that a search lists, and that a result keeps.</summary>
    public const int Most = 100;

    private readonly ConcurrentDictionary<ISignal, Fit> measured = new();
    private readonly List<(ISignal Vector, Fit Fit)> kept = [];

    public IEnumerable<ISignal> Vectors => kept.Select(entry => entry.Vector);

    public IEnumerable<Fit> Fits => kept.Select(entry => entry.Fit);

    public ISignal? Best => kept.Count > 0 ? kept[0].Vector : null;

    public Fit BestFit => kept[0].Fit;

    public int Count => kept.Count;

    public bool HasFit => kept.Count > 0 && BestFit.Fits;

    /// <summary>A vector's fit, remembered until more vectors are added. Any thread may ask.</summary>
    public Fit FitOf(ISignal x) => measured.GetOrAdd(x, static (vector, problem) => Fit.Of(problem, vector), data);

    /// <summary>Says whether the best has changed.</summary>
    public bool Add(params IEnumerable<ISignal> vectors)
    {
        var before = Best;
        foreach (var x in vectors.Except(Vectors).ToList())
        {
            Add(x, FitOf(x));
        }

        measured.Clear();
        return !ReferenceEquals(Best, before);
    }

    /// <summary>Adds a vector whose fit is known.</summary>
    public void Add(ISignal x, Fit fit)
    {
        var isOutclassedMisfit = !fit.Fits && kept.Count > 0 && BestFit.IsBetterThan(fit);
        if (!isOutclassedMisfit && !kept.Contains((x, fit)))
        {
            Insert(x, fit);
        }
    }

    private void Insert(ISignal x, Fit fit)
    {
        var place = kept.FindIndex(other =>
            fit.IsBetterThan(other.Fit) || (!other.Fit.IsBetterThan(fit) && winsTie?.Invoke(x, other.Vector) == true)
        );
        kept.Insert(place < 0 ? kept.Count : place, (x, fit));
        if (kept.Count > Most || (kept.Count > 1 && !kept[^1].Fit.Fits))
        {
            kept.RemoveAt(kept.Count - 1);
        }
    }
}
