using System.Collections.Concurrent;
using System.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// The roots e^{2πik/N} to about 31 digits. It holds two tables of √N entries and multiplies one from each,
/// so it is small and quick to build at any N.
/// </summary>
internal sealed class UnitRoots
{
    private const int MostCached = 64;
    private static readonly ConcurrentDictionary<int, UnitRoots> Cache = new();

    private readonly int stride;
    private readonly (DoubleDouble Cos, DoubleDouble Sin)[] fine;
    private readonly (DoubleDouble Cos, DoubleDouble Sin)[] coarse;

    private UnitRoots(int order)
    {
        Order = order;
        stride = order <= 512 ? order : (int)Math.Ceiling(Math.Sqrt(order));
        fine = new (DoubleDouble, DoubleDouble)[stride];
        coarse = new (DoubleDouble, DoubleDouble)[((order - 1) / stride) + 1];
        for (var k = 0; k < fine.Length; k++)
        {
            fine[k] = Series(k, order);
        }

        for (var k = 0; k < coarse.Length; k++)
        {
            coarse[k] = Series((long)k * stride, order);
        }
    }

    public int Order { get; }

    /// <summary>The root rounded to doubles, for k from 0 to N − 1.</summary>
    public Complex this[int k]
    {
        get
        {
            var (cos, sin) = Exact(k);
            return new Complex(cos.Hi, sin.Hi);
        }
    }

    public static UnitRoots Of(int order)
    {
        if (Cache.TryGetValue(order, out var known))
        {
            return known;
        }

        if (Cache.Count >= MostCached)
        {
            Cache.Clear();
        }

        return Cache[order] = new UnitRoots(order);
    }

    /// <summary>The cosine and sine of 2πk/N, for k from 0 to N − 1.</summary>
    public (DoubleDouble Cos, DoubleDouble Sin) Exact(int k)
    {
        if (k < stride)
        {
            return fine[k];
        }

        var a = coarse[k / stride];
        var b = fine[k % stride];
        return ((a.Cos * b.Cos) - (a.Sin * b.Sin), (a.Sin * b.Cos) + (a.Cos * b.Sin));
    }

    /// <summary>Taylor series about the nearest quarter turn, which is taken off exactly, in integers.</summary>
    private static (DoubleDouble Cos, DoubleDouble Sin) Series(long k, long order)
    {
        var quarter = ((8 * k) + order) / (2 * order);
        var angle = DoubleDouble.TwoPi * (double)((4 * k) - (quarter * order)) / (4.0 * order);
        DoubleDouble cos = 1,
            sin = angle,
            term = angle;
        for (var n = 2; Math.Abs(term.Hi) > 1e-34; n += 2)
        {
            term = -term * angle / n;
            cos += term;
            term = term * angle / (n + 1);
            sin += term;
        }

        return (quarter & 3) switch
        {
            0 => (cos, sin),
            1 => (-sin, cos),
            2 => (-cos, -sin),
            _ => (sin, -cos),
        };
    }
}
