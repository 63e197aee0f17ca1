using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// A number held as the unevaluated sum of two doubles: about 32 significant digits (Dekker's arithmetic).
/// </summary>
internal readonly record struct DoubleDouble(double Hi, double Lo)
{
    public static readonly DoubleDouble TwoPi = new(6.283185307179586, 2.4492935982947064e-16);

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.Hi, -a.Lo);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble high = Sum(a.Hi, b.Hi),
            low = Sum(a.Lo, b.Lo);
        var partial = Normalize(high.Hi, high.Lo + low.Hi);
        return Normalize(partial.Hi, partial.Lo + low.Lo);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        var product = a.Hi * b.Hi;
        return Normalize(product, Math.FusedMultiplyAdd(a.Hi, b.Hi, -product) + ((a.Hi * b.Lo) + (a.Lo * b.Hi)));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        var first = a.Hi / b.Hi;
        var rest = a - (b * first);
        var second = rest.Hi / b.Hi;
        return Normalize(first, second) + ((rest - (b * second)).Hi / b.Hi);
    }

    /// <summary>a + b with no rounding error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b,
            fromB = sum - a;
        return new(sum, (a - (sum - fromB)) + (b - fromB));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalize(double large, double small)
    {
        var sum = large + small;
        return new(sum, small - (sum - large));
    }
}
