using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// Schnorr–Euchner enumeration: a depth-first walk over the multiples of a block of basis vectors, last vector first
/// and nearest multiple first, that turns back where the squared distance so far passes the bound of its level. Level 0
/// is the first vector of the block, and so the end of a path.
/// </summary>
internal sealed class Enumeration
{
    private const int WorkPerNode = 14;
    private const int NodesBetweenChecks = 1 << 16;

    private readonly int stride;
    private readonly double[] slopes;
    private readonly double[] centres;
    private readonly Level[] levels;
    private readonly double[] multiples;
    private int size;
    private int level;
    private bool aroundOrigin;

    /// <summary>Room for blocks of up to <paramref name="capacity"/> vectors.</summary>
    public Enumeration(int capacity)
    {
        stride = capacity + 1;
        slopes = new double[capacity * stride];
        centres = new double[capacity * stride];
        levels = new Level[stride];
        multiples = new double[stride];
    }

    /// <summary>The multiples of the block's vectors that make the point just found.</summary>
    public ReadOnlySpan<double> Multiples => multiples.AsSpan(0, size);

    /// <summary>Whether the walk has been everywhere within its bounds.</summary>
    public bool IsFinished => level == size;

    /// <summary>The squared distance of the point just found.</summary>
    public double Distance { get; private set; }

    /// <summary>
    /// Takes the <paramref name="count"/> vectors from <paramref name="first"/>, projected off those before them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(LatticeBasis basis, int first, int count)
    {
        size = count;
        for (var i = 0; i < count; i++)
        {
            var height = basis.Heights[first + i];
            var inverse = 1 / height;
            levels[i].Height = height;
            for (var j = i + 1; j < count; j++)
            {
                slopes[(i * stride) + j] = basis.Triangle[first + j][first + i] * inverse;
            }
        }
    }

    /// <summary>
    /// Starts a walk around the point with the Gram–Schmidt coordinates <paramref name="target"/>. An empty target is
    /// the origin: the walk then leaves out the origin itself and one of each pair ±v.
    /// </summary>
    public void Start(ReadOnlySpan<double> target, ReadOnlySpan<double> bounds)
    {
        aroundOrigin = target.IsEmpty;
        for (var i = 0; i < size; i++)
        {
            centres[(i * stride) + size] = aroundOrigin ? 0 : target[i] / levels[i].Height;
            levels[i].Bound = bounds[i];
            levels[i].Stale = size - 1;
        }

        level = size - 1;
        levels[level].Above = 0;
        multiples[level] = levels[level].Enter(centres[(level * stride) + size]);
    }

    /// <summary>Multiplies every bound by <paramref name="factor"/> for the rest of the walk.</summary>
    public void Shrink(double factor)
    {
        for (var i = 0; i < size; i++)
        {
            levels[i].Bound *= factor;
        }
    }

    /// <summary>Lowers every bound above <paramref name="most"/> to it for the rest of the walk.</summary>
    public void Cap(double most)
    {
        for (var i = 0; i < size; i++)
        {
            levels[i].Bound = Math.Min(levels[i].Bound, most);
        }
    }

    /// <summary>
    /// Walks on to the next point within the bounds; false at the end, or when <paramref name="meter"/> says stop.
    /// </summary>
    public bool MoveNext(WorkMeter meter)
    {
        while (level < size)
        {
            var found = Walk(out var nodes);
            meter.Spend(WorkPerNode * nodes);
            if (found)
            {
                return true;
            }

            if (level < size && meter.ShouldStop)
            {
                break;
            }
        }

        return false;
    }

    // Between calls the multiple at `level` is chosen but not yet tried; after a find, level −1 marks that it was.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe bool Walk(out int visited)
    {
        int k = level,
            nodes = 0,
            count = size,
            pitch = stride;
        var halfSpace = aroundOrigin;
        fixed (Level* at = levels)
        fixed (
            double* z = multiples,
                slope = slopes,
                centre = centres
        )
        {
            if (k < 0)
            {
                k = 0;
                z[0] += at->NextStep(halfSpace);
            }

            while (nodes++ < NodesBetweenChecks)
            {
                var here = at + k;
                var gap = (z[k] - here->Centre) * here->Height;
                var distance = here->Above + (gap * gap);
                if (distance > here->Bound)
                {
                    if (++k == count)
                    {
                        break;
                    }

                    z[k] += at[k].NextStep(halfSpace);
                }
                else if (k > 0)
                {
                    // A level's centre is a sum over the multiples above it; only terms up to `Stale` have changed.
                    var stale = here->Stale;
                    here->Stale = k--;
                    double* sums = centre + (k * pitch),
                        row = slope + (k * pitch);
                    var sum = sums[stale + 1];
                    for (var j = stale; j > k; j--)
                    {
                        sums[j] = sum -= z[j] * row[j];
                    }

                    here--;
                    here->Stale = Math.Max(here->Stale, stale);
                    here->Above = distance;
                    z[k] = here->Enter(sum);
                }
                else if (halfSpace && distance == 0)
                {
                    z[0]++;
                }
                else
                {
                    Distance = distance;
                    k = -1;
                    break;
                }
            }
        }

        level = k;
        visited = nodes;
        return k < 0;
    }

    private struct Level
    {
        public double Height;
        public double Bound;
        public double Centre;
        public double Above;
        public int Stale;
        private double step;
        private double turn;

        /// <summary>Begins the zigzag around <paramref name="centre"/> and gives its nearest integer.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Enter(double centre)
        {
            var nearest = Math.Round(centre);
            Centre = centre;
            step = turn = Math.CopySign(1, centre - nearest);
            return nearest;
        }

        /// <summary>
        /// +1, −2, +3, … or its negative; only upwards while all the multiples above are zero in a half space.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double NextStep(bool halfSpace)
        {
            if (halfSpace && Above == 0)
            {
                return 1;
            }

            var taken = step;
            turn = -turn;
            step = turn - step;
            return taken;
        }
    }
}
