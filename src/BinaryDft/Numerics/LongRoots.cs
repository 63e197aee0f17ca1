using System.Collections.Concurrent;
using System.Numerics;
using Root = (System.Numerics.BigInteger Cos, System.Numerics.BigInteger Sin);

namespace BinaryDft.Internal.Numerics;

/// <summary>The roots e^{2πik/N} to any number of binary places, each good to a unit in the last.</summary>
internal sealed class LongRoots
{
    /// <summary>The table of the highest order takes 30 MB at 1,000 digits.</summary>
    public const int HighestOrder = 1 << 16;

    /// <summary>The k-th power has k times the error of the first root, and these places absorb it.</summary>
    private const int GuardPlaces = 32;

    /// <summary>The places that a root in doubles is good to.</summary>
    private const int StartingPlaces = 50;

    private const int MostCached = 16;
    private static readonly ConcurrentDictionary<(int Order, int Places), LongRoots> Cache = new();

    private readonly int order;
    private readonly int places;
    private readonly Root[] upperHalf;

    private LongRoots(int order, int places)
    {
        this.order = order;
        this.places = places;
        var working = places + GuardPlaces;
        var first = FirstRoot(order, working);
        var half = BigInteger.One << (GuardPlaces - 1);
        Root power = (BigInteger.One << working, 0);
        upperHalf = new Root[(order / 2) + 1];
        for (var k = 0; k < upperHalf.Length; k++)
        {
            upperHalf[k] = ((power.Cos + half) >> GuardPlaces, (power.Sin + half) >> GuardPlaces);
            power = Times(power, first, working);
        }
    }

    public static LongRoots Of(int order, int places)
    {
        if (Cache.Count >= MostCached)
        {
            Cache.Clear();
        }

        return Cache.GetOrAdd((order, places), static key => new LongRoots(key.Order, key.Places));
    }

    /// <summary>cos(2πk/N), for k from 0 to N − 1.</summary>
    public FixedPoint Cos(int k) => new(upperHalf[Math.Min(k, order - k)].Cos, places);

    /// <summary>sin(2πk/N), for k from 0 to N − 1.</summary>
    public FixedPoint Sin(int k) => new(2 * k <= order ? upperHalf[k].Sin : -upperHalf[order - k].Sin, places);

    /// <summary>
    /// Newton's method on zᴺ = 1, from the root in doubles: z ← z·(1 − (zᴺ − 1)/N). An error ε becomes about Nε².
    /// </summary>
    private static Root FirstRoot(int order, int places)
    {
        var one = BigInteger.One << places;
        var (sin, cos) = double.SinCosPi(2.0 / order);
        Root z = (FixedPoint.Of(cos).At(places), FixedPoint.Of(sin).At(places));
        for (var good = StartingPlaces; good < places; good = (2 * good) - int.Log2(order) - 2)
        {
            var turn = Power(z, order, places);
            z = Times(z, (one - ((turn.Cos - one) / order), -turn.Sin / order), places);
        }

        return z;
    }

    private static Root Power(Root z, int exponent, int places)
    {
        if (exponent == 1)
        {
            return z;
        }

        var even = Power(Times(z, z, places), exponent / 2, places);
        return exponent % 2 == 0 ? even : Times(even, z, places);
    }

    private static Root Times(Root a, Root b, int places) =>
        (((a.Cos * b.Cos) - (a.Sin * b.Sin)) >> places, ((a.Sin * b.Cos) + (a.Cos * b.Sin)) >> places);
}
