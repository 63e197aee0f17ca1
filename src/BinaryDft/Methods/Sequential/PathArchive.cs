namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>
/// The older bits of a beam's paths, as a tree of 64-bit words. Paths that have come to agree on every bit that the
/// predictor sees have the same future, so only the cheaper goes on; a close loser is remembered as a rival.
/// </summary>
internal sealed class PathArchive(int order)
{
    public const int Root = -1;
    public const int WordBits = 64;

    /// <summary>
    /// A loser within so many nats is remembered: twice the ln 1000 at which the verifier sets a rival aside.
    /// </summary>
    private const float CloseRival = 14;

    /// <summary>The losers that are handed on. Each costs the verifier a transform.</summary>
    private const int MostRivals = 6;

    private readonly List<(ulong Word, int Parent)> words = [];
    private readonly List<(int Winner, int Loser, float Behind)> merges = [];
    private readonly Dictionary<(ulong, ulong, ulong, ulong), int> seen = [];

    public long Bytes => 16L * words.Count;

    /// <summary>Files the newest word of every path, and merges paths if <paramref name="merge"/>.</summary>
    public void Store(Beam beam, bool merge)
    {
        var paths = beam.Paths;
        foreach (ref var path in paths)
        {
            words.Add((path.Word0, path.Tail));
            path.Tail = words.Count - 1;
        }

        if (!merge || paths.Length == 1)
        {
            return;
        }

        seen.Clear();
        foreach (var path in paths)
        {
            var recent = (
                path.Word0,
                order > 64 ? path.Word1 : 0,
                order > 128 ? path.Word2 : 0,
                order > 192 ? path.Word3 : 0
            );
            if (seen.TryAdd(recent, seen.Count))
            {
                paths[seen.Count - 1] = path;
                continue;
            }

            ref var kept = ref paths[seen[recent]];
            var loser = path.Cost < kept.Cost ? kept : path;
            kept = path.Cost < kept.Cost ? path : kept;
            if (loser.Cost - kept.Cost < CloseRival)
            {
                merges.Add((kept.Tail, loser.Tail, loser.Cost - kept.Cost));
            }
        }

        beam.Truncate(seen.Count);
    }

    /// <summary>All the bits of a path that has made so many steps, oldest first.</summary>
    public byte[] Read(BeamPath path, int steps)
    {
        var bits = new byte[steps];
        for (var age = 0; age < steps % WordBits; age++)
        {
            bits[steps - 1 - age] = (byte)((path.Word0 >> age) & 1);
        }

        Fill(bits, path.Tail, steps / WordBits);
        return bits;
    }

    /// <summary>The path with its past replaced by each of the closest losers that merged into it.</summary>
    public IEnumerable<byte[]> Rivals(BeamPath path, int steps)
    {
        var depths = new Dictionary<int, int>();
        for (
            int tail = path.Tail, depth = steps / WordBits;
            merges.Count > 0 && tail != Root;
            tail = words[tail].Parent
        )
        {
            depths[tail] = depth--;
        }

        foreach (var merge in merges.Where(m => depths.ContainsKey(m.Winner)).OrderBy(m => m.Behind).Take(MostRivals))
        {
            var bits = Read(path, steps);
            Fill(bits, merge.Loser, depths[merge.Winner]);
            yield return bits;
        }
    }

    private void Fill(byte[] bits, int tail, int depth)
    {
        for (; tail != Root; tail = words[tail].Parent, depth--)
        {
            for (var age = 0; age < WordBits; age++)
            {
                bits[(depth * WordBits) - 1 - age] = (byte)((words[tail].Word >> age) & 1);
            }
        }
    }
}
