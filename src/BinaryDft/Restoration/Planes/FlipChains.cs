using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// Finds, for each cell, the cheapest way to change it. Under a blur that is seldom one flip: a neighbour flips the
/// other way to hide it, and another to hide that. So each flip is followed by the cheapest next ones nearby, uphill
/// too, as in Kernighan and Lin's method. A chain that lowers the energy is kept; the rest measure each cell's lead.
/// </summary>
internal sealed class FlipChains
{
    /// <summary>The farthest that two cells of a chain lie apart, along each axis.</summary>
    public const int Span = 2 * Radius;

    private const int Radius = 3;
    private const int Side = Span + 1;
    private const int Centre = (Radius * Side) + Radius;
    private const int Depth = 8;

    /// <summary>The number of second flips that are followed up.</summary>
    private const int Branches = 3;

    private const int MostSweeps = 8;
    private const float Barred = 1e20f;

    private readonly Canvas canvas;
    private readonly Couplings couplings;
    private readonly float[] cells;
    private readonly float[] gradient;
    private readonly float[] margins;
    private readonly bool[] isExamined;
    private readonly int outset;
    private readonly float leastGain;

    /// <summary>The couplings of each cell that may flip.</summary>
    private readonly float[]?[] squares;

    private readonly float[] signs = new float[Side * Side];
    private readonly float[] firstCosts = new float[Side * Side];
    private readonly float[] costs = new float[Side * Side];
    private readonly int[] chain = new int[Depth];
    private readonly int[] bestChain = new int[Depth];

    /// <param name="energy">What to make small.</param>
    /// <param name="cells">The bits, which are improved in place.</param>
    /// <param name="outset">How far past the rectangle the unknown cells go; negative if they stop short of it.</param>
    public FlipChains(PlaneEnergy energy, float[] cells, int outset)
    {
        canvas = energy.Canvas;
        couplings = new Couplings(energy);
        this.cells = cells;
        this.outset = Math.Min(outset, canvas.Border - 1);
        gradient = canvas.Blank();
        energy.Gradient(cells, gradient);
        margins = canvas.Filled(canvas.Border, Barred);
        isExamined = new bool[cells.Length];
        squares = new float[cells.Length][];
        leastGain = 1e-4f * energy.CellStiffness;
        for (var row = -this.outset; row < canvas.Rows + this.outset; row++)
        {
            for (var column = -this.outset; column < canvas.Columns + this.outset; column++)
            {
                squares[canvas.IndexOf(row, column)] = couplings.Of(row, column);
            }
        }
    }

    /// <summary>Keeps every chain that helps, until none does.</summary>
    public void Improve(Run run)
    {
        var improved = true;
        for (var sweep = 0; sweep < MostSweeps && improved && !run.IsInterrupted; sweep++)
        {
            improved = Sweep(keep: true);
        }
    }

    /// <summary>For each cell on the canvas, the energy that the cheapest chain through it adds.</summary>
    public float[] Margins()
    {
        Sweep(keep: false);
        return margins;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sweep(bool keep)
    {
        var improved = false;
        for (var index = canvas.Start; index < canvas.Start + canvas.Count; index++)
        {
            if (squares[index] is null || isExamined[index])
            {
                continue;
            }

            isExamined[index] = true;
            var (cost, length) = IsBesideAnEdge(index) ? Explore(index) : Alone(index);
            for (var link = 0; link < length; link++)
            {
                var cell = Neighbour(index, bestChain[link]);
                margins[cell] = Math.Min(margins[cell], cost);
                if (keep && cost < -leastGain)
                {
                    Flip(cell);
                    improved = true;
                }
            }
        }

        return improved;
    }

    /// <summary>Inside a patch of one colour no neighbour can flip the other way, so a chain would not help.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBesideAnEdge(int index) =>
        cells[index - 1] + cells[index + 1] + cells[index - canvas.Stride] + cells[index + canvas.Stride]
        != 4 * cells[index];

    private (float Cost, int Length) Alone(int index)
    {
        bestChain[0] = Centre;
        return (CostOfFlip(index), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float CostOfFlip(int index) =>
        squares[index] is { } square
            ? ((1 - (2 * cells[index])) * gradient[index]) + (square[couplings.Reach * (couplings.Side + 1)] / 2)
            : Barred;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Neighbour(int index, int place) =>
        index + (((place / Side) - Radius) * canvas.Stride) + (place % Side) - Radius;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Cost, int Length) Explore(int index)
    {
        for (var place = 0; place < costs.Length; place++)
        {
            var cell = Neighbour(index, place);
            signs[place] = 1 - (2 * cells[cell]);
            firstCosts[place] = CostOfFlip(cell);
        }

        var best = Alone(index);
        var first = best.Cost;
        chain[0] = Centre;
        var second = Suppose(index, Centre, firstCosts);
        Span<int> tried = stackalloc int[Branches];
        for (var branch = 0; branch < Branches && second >= 0; branch++)
        {
            firstCosts.CopyTo(costs, 0);
            var total = first;
            var next = tried[branch] = second;
            for (var link = 1; link < Depth && next >= 0; link++)
            {
                chain[link] = next;
                total += costs[next];
                if (total < best.Cost)
                {
                    best = (total, link + 1);
                    chain.CopyTo(bestChain, 0);
                }

                next = Suppose(index, next, costs);
            }

            second = CheapestExcept(tried[..(branch + 1)]);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CheapestExcept(ReadOnlySpan<int> tried)
    {
        var cheapest = -1;
        var least = Barred / 2;
        for (var place = 0; place < firstCosts.Length; place++)
        {
            if (firstCosts[place] < least && !tried.Contains(place))
            {
                least = firstCosts[place];
                cheapest = place;
            }
        }

        return cheapest;
    }

    /// <summary>Updates the costs of the other flips as if one were made. Returns the cheapest, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Suppose(int index, int flipped, float[] others)
    {
        var square = squares[Neighbour(index, flipped)]!;
        var sign = signs[flipped];
        var side = couplings.Side;
        var corner = ((couplings.Reach - (flipped / Side)) * side) + couplings.Reach - (flipped % Side);
        others[flipped] = Barred;
        var cheapest = -1;
        var least = Barred / 2;
        for (var row = 0; row < Side; row++)
        {
            for (var column = 0; column < Side; column++)
            {
                var place = (row * Side) + column;
                var cost = others[place] += sign * signs[place] * square[corner + (row * side) + column];
                if (cost < least)
                {
                    least = cost;
                    cheapest = place;
                }
            }
        }

        return cheapest;
    }

    private void Flip(int index)
    {
        var sign = 1 - (2 * cells[index]);
        var side = couplings.Side;
        cells[index] += sign;
        for (var row = 0; row < side; row++)
        {
            var part = gradient.AsSpan(index + ((row - couplings.Reach) * canvas.Stride) - couplings.Reach, side);
            TensorPrimitives.MultiplyAdd(squares[index].AsSpan(row * side, side), sign, part, part);
        }

        for (var row = -Radius - 1; row <= Radius + 1; row++)
        {
            isExamined.AsSpan(index + (row * canvas.Stride) - Radius - 1, Side + 2).Clear();
        }
    }
}
