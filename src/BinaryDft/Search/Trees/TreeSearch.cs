using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Trees;

/// <summary>
/// The exact tree search, a sphere decoder: decide one bit at a time down a <see cref="TriangularForm"/>, and leave a
/// branch as soon as its squares pass the radius or its popcount cannot come out right. The more coefficients, the
/// sooner that is.
/// </summary>
internal sealed class TreeSearch : IBallSearch
{
    /// <summary>Past this length, factoring alone takes longer than any search that could end.</summary>
    public const int LongestVector = 256;

    private const int NodesPerCheck = 1 << 14;
    private const int Probes = 48;

    private readonly BitEquations equations;
    private readonly TriangularForm form;
    private readonly double radius;

    public TreeSearch(BitEquations equations, double radius, double lambda, double[] slopes)
    {
        this.equations = equations;
        this.radius = radius;
        form = new TriangularForm(equations, lambda, slopes);
        Cost = NodeCost * EstimateNodes();
    }

    public double Cost { get; }

    private int NodeCost => 10 + (equations.Length / 8);

    /// <summary>The work of the constructor.</summary>
    public static long PlanningCost(BitEquations equations) =>
        (long)equations.Length * equations.Length * (equations.Length + equations.Dimensions + Probes);

    public bool Visit(VectorVisitor visitor, Run run) => new Walk(this, visitor, run).Complete();

    /// <summary>
    /// Whether the popcount can end within its bounds, with so many 1s so far and so many levels to go.
    /// </summary>
    private bool CanFinish(int ones, int levels) => ones <= equations.Most && ones + levels >= equations.Least;

    /// <summary>
    /// Knuth's estimate of a tree's size, from a few paths that go down together and are thinned at random.
    /// </summary>
    private double EstimateNodes()
    {
        var random = Seeds.Stream(0);
        var limit = form.Limit(radius);
        List<(double[] Errors, double Squares, int Ones)> paths = [(form.Target, form.Floor, 0)];
        List<(int Path, double Squares, int Bit)> children = [];
        double width = 1,
            nodes = 1;
        for (var level = equations.Length - 1; level >= 0 && paths.Count > 0; level--)
        {
            var column = form.Columns[level];
            children.Clear();
            for (var child = 0; child < 2 * paths.Count; child++)
            {
                var path = paths[child / 2];
                var bit = child % 2;
                var error = path.Errors[level] - (bit * column[level]);
                if (path.Squares + (error * error) <= limit && CanFinish(path.Ones + bit, level))
                {
                    children.Add((child / 2, path.Squares + (error * error), bit));
                }
            }

            width *= (double)children.Count / paths.Count;
            nodes += width;
            var parents = paths;
            var kept = Math.Min(Probes, children.Count);
            paths = new(kept);
            for (var i = 0; i < kept; i++)
            {
                var (parent, squares, bit) = children[
                    (int)((i + random.NextDouble()) * children.Count / kept) % children.Count
                ];
                var rest = parents[parent].Errors;
                if (bit == 1)
                {
                    rest = rest[..level];
                    Vectors.AddScaled(rest, -1, column.AsSpan(..level));
                }

                paths.Add((rest, squares, parents[parent].Ones + bit));
            }
        }

        return nodes;
    }

    /// <summary>
    /// One pass through the tree. It keeps c − R·y for each level, in rows padded to whole machine vectors.
    /// </summary>
    private sealed unsafe class Walk(TreeSearch search, VectorVisitor visitor, Run run)
    {
        private readonly byte[] bits = new byte[search.equations.Length];
        private readonly int[] positions = search.form.Positions;
        private readonly int stride = search.equations.Length + Vector<double>.Count;
        private readonly int least = search.equations.Least;
        private readonly int most = search.equations.Most;
        private double limit = search.form.Limit(search.radius);
        private double* columns;
        private double* rests;
        private long nodes;
        private bool stopped;

        public bool Complete()
        {
            var n = bits.Length;
            var table = new double[((2 * n) + 1) * stride];
            for (var level = 0; level < n; level++)
            {
                search.form.Columns[level].CopyTo(table, level * stride);
            }

            search.form.Target.CopyTo(table, 2 * n * stride);
            fixed (double* start = table)
            {
                columns = start;
                rests = start + (n * stride);
                Descend(n - 1, rests + (n * stride), search.form.Floor, 0);
            }

            run.Spend(nodes % NodesPerCheck * search.NodeCost);
            return !stopped;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Descend(int level, double* rest, double squares, int ones)
        {
            if (level < 0)
            {
                limit = Math.Min(limit, search.form.Limit(visitor(bits)));
                return;
            }

            if ((++nodes & (NodesPerCheck - 1)) == 0)
            {
                Check();
            }

            var column = columns + (level * stride);
            double ifZero = rest[level],
                ifOne = ifZero - column[level];
            ifZero = ones + level >= least ? squares + (ifZero * ifZero) : double.PositiveInfinity;
            ifOne = squares + (ifOne * ifOne);
            var zeroFirst = ifZero <= ifOne;
            if (zeroFirst && ifZero <= limit)
            {
                Descend(level - 1, rest, ifZero, ones);
            }

            if (ifOne <= limit && ones < most)
            {
                var next = rests + (level * stride);
                for (var i = 0; i < level; i += Vector<double>.Count)
                {
                    (Vector.Load(rest + i) - Vector.Load(column + i)).Store(next + i);
                }

                bits[positions[level]] = 1;
                Descend(level - 1, next, ifOne, ones + 1);
                bits[positions[level]] = 0;
            }

            if (!zeroFirst && ifZero <= limit)
            {
                Descend(level - 1, rest, ifZero, ones);
            }
        }

        private void Check()
        {
            run.Spend(NodesPerCheck * search.NodeCost);
            run.Report("searching the tree", Math.Min(0.99, nodes * search.NodeCost / search.Cost));
            if (run.ShouldStop)
            {
                stopped = true;
                limit = -1;
            }
        }
    }
}
