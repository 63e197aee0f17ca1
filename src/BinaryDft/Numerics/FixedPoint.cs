using System.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>A real number of any precision: <paramref name="Scaled"/> · 2^−<paramref name="Places"/>.</summary>
internal readonly record struct FixedPoint(BigInteger Scaled, int Places)
{
    /// <summary>
    /// These hold every bit of a double above 2⁻⁷⁵, and far more than any measured double is good to.
    /// </summary>
    private const int PlacesOfDouble = 128;

    /// <summary>The leading bits that go into a double: more than it holds, and few enough for a long.</summary>
    private const int LeadingBits = 62;

    public static FixedPoint Of(double value) =>
        new(new BigInteger(Math.ScaleB(value, PlacesOfDouble)), PlacesOfDouble);

    /// <summary>
    /// The natural logarithm of the size, which a double holds even where the number itself underflows.
    /// </summary>
    public double LogSize => BigInteger.Log(BigInteger.Abs(Scaled)) - (Places * Math.Log(2));

    public static FixedPoint operator -(FixedPoint number) => number with { Scaled = -number.Scaled };

    public static FixedPoint operator -(FixedPoint a, FixedPoint b) => a with { Scaled = a.Scaled - b.At(a.Places) };

    /// <summary>The number times 2^<paramref name="places"/>, rounded down.</summary>
    public BigInteger At(int places) => Scaled << (places - Places);

    public double ToDouble()
    {
        var dropped = Math.Max(0, (int)Scaled.GetBitLength() - LeadingBits);
        return Math.ScaleB((long)(Scaled >> dropped), dropped - Places);
    }
}
