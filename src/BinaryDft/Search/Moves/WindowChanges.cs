using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// The local changes to a signal of three or more levels that the data might allow. They are too many to list once, as
/// <see cref="QuietPatterns"/> does for bits: +1 −4 +6 −4 +1 may have room too. So a window slides along the signal,
/// and a Fincke–Pohst search tries the levels that its samples really have room for.
/// </summary>
internal sealed class WindowChanges
{
    /// <summary>
    /// The nodes of one size of window over the whole signal, a tenth of a second, and at one place.
    /// </summary>
    private const long MostNodes = 4_000_000,
        MostAtOnePlace = 20_000,
        LeastAtOnePlace = 200;

    /// <summary>The window grows while it takes less than this share of its nodes.</summary>
    private const double Cheap = 0.05;

    /// <summary>Round-off is allowed for in changes of up to so many steps a sample.</summary>
    private const double LargestExactChange = 16;

    private static readonly (int Rows, int Columns)[] OfVector =
        [(1, 2), (1, 4), (1, 8), (1, 12), (1, 16), (1, 20), (1, 24)],
        OfImage = [(1, 2), (2, 2), (3, 3), (3, 4), (4, 4), (4, 5)];

    private readonly FlipCosts costs;
    private readonly Problem data;
    private readonly ISignal x;
    private readonly Alphabet alphabet;
    private readonly int[] window;
    private readonly CholeskyFactor factor;
    private readonly double slack;
    private readonly int[] places;
    private readonly double[] pull;
    private readonly double[] z;
    private readonly Func<double> allowed;
    private readonly Action<(int Position, double Step)[], double> offer;

    private double limit;
    private long nodesLeft;

    private WindowChanges(
        FlipCosts costs,
        Problem data,
        ISignal x,
        int[] window,
        Func<double> allowed,
        Action<(int Position, double Step)[], double> offer
    )
    {
        this.costs = costs;
        this.data = data;
        this.x = x;
        this.window = window;
        this.allowed = allowed;
        this.offer = offer;
        alphabet = x.Alphabet;
        places = new int[window.Length];
        pull = new double[window.Length];
        z = new double[window.Length];
        var ridge = costs.RoundOff * window.Length;
        slack = 2 * ridge * window.Length * Math.Pow(Math.Min(alphabet.Largest, LargestExactChange * alphabet.Gap), 2);
        factor = costs.Factor(window, ridge);
    }

    /// <summary>No change in the window has less energy: its last sample that moves, moves by a gap at least.</summary>
    private double LeastEnergy =>
        Math.Pow(alphabet.Gap * Enumerable.Range(0, window.Length).Min(k => factor.Row(k)[k]), 2) - slack;

    /// <summary>
    /// Offers each change, with the rise in misfit that it brings, while that is within the allowed one.
    /// </summary>
    public static void Find(
        FlipCosts costs,
        Problem data,
        ISignal x,
        double mostEnergy,
        Func<double> allowed,
        Action<(int Position, double Step)[], double> offer,
        Run run
    )
    {
        foreach (var (rows, columns) in data.Shape.Rows == 1 ? OfVector : OfImage)
        {
            var search = new WindowChanges(
                costs,
                data,
                x,
                QuietPatterns.Window(data.Shape, rows, columns),
                allowed,
                offer
            );
            if (search.LeastEnergy <= mostEnergy && search.Slide(run) > Cheap)
            {
                return;
            }
        }
    }

    /// <summary>Searches at every place, and gives the share of its nodes that it took.</summary>
    private double Slide(Run run)
    {
        var each = Math.Clamp(MostNodes / data.Length, LeastAtOnePlace, MostAtOnePlace);
        var used = 0.0;
        for (var position = 0; position < data.Length && !run.IsInterrupted; position++)
        {
            for (var k = 0; k < window.Length; k++)
            {
                places[k] = costs.Shift(position, window[k]);
                pull[k] = costs.Slope[places[k]];
            }

            // With Gram = LLᵀ, the rise 2·z·Slope + z·Gram·z is ‖Lᵀz + L⁻¹Slope‖² less a constant.
            factor.SolveLower(pull);

            limit = allowed() + slack;
            nodesLeft = each;
            Descend(window.Length - 1, -Spans.Dot(pull, pull), isChanged: false);
            used += each - nodesLeft;
        }

        return used / each / data.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(int k, double rise, bool isChanged)
    {
        nodesLeft--;
        if (k < 0)
        {
            if (isChanged && data.Popcount.Allows(x.Sum + z.Sum()))
            {
                Offer(rise);
            }

            return;
        }

        var centre = pull[k];
        for (var j = k + 1; j < z.Length; j++)
        {
            centre += factor.Row(j)[k] * z[j];
        }

        // In a window of one row the last sample must move, since any other change is met at an earlier place.
        var mustMove = window[k] == k && k == z.Length - 1;
        var own = x.HeightAt(places[k]);
        var pivot = factor.Row(k)[k];
        var best = alphabet.Nearest(own - (centre / pivot));
        for (var way = -1; way <= 1; way += 2)
        {
            for (var level = way < 0 ? best : best + 1; level >= 0 && level < alphabet.Count; level += way)
            {
                z[k] = alphabet[level] - own;
                var term = centre + (pivot * z[k]);
                if (rise + (term * term) > limit || nodesLeft <= 0)
                {
                    break;
                }

                if (z[k] != 0 || !mustMove)
                {
                    Descend(k - 1, rise + (term * term), isChanged || z[k] != 0);
                }
            }
        }

        z[k] = 0;
    }

    private void Offer(double rise)
    {
        offer([.. places.Zip(z).Where(change => change.Second != 0)], rise);
        limit = allowed() + slack;
        nodesLeft -= window.Length;
    }
}
