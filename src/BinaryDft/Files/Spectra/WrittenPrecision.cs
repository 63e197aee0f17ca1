using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// The precision that a set of numbers shows. With s the most significant digits and d the most decimals of any of
/// them, a number whose leading digit is at 10^e is good to ½·max(10^(e−s+1), 10^−d). That covers a fixed number of
/// digits, a fixed number of decimals, and either with its trailing zeros left off.
/// </summary>
internal readonly record struct WrittenPrecision(int Digits, int Decimals)
{
    /// <summary>The precision of no numbers at all, to which <see cref="With"/> adds.</summary>
    public static WrittenPrecision None => new(0, int.MinValue);

    public WrittenPrecision With(WrittenNumber number) =>
        new(Math.Max(Digits, number.Digits), Math.Max(Decimals, number.Decimals));

    /// <summary>The most that rounding can have moved a number.</summary>
    public double Bound(WrittenNumber number) =>
        HalfUnit(number.Digits == 0 ? -(long)Decimals : Math.Max(number.LeadingExponent - Digits + 1, -(long)Decimals));

    /// <summary>
    /// The bound of coefficient 0, which is often written as a whole number among rounded ones, or as "15" among long
    /// ones: the tighter of its own last digit and the others' precision.
    /// </summary>
    public double TighterBound(WrittenNumber number) =>
        Math.Min(
            number.IsOmitted ? 0 : HalfUnit(-number.Decimals),
            this == None ? double.PositiveInfinity : Bound(number)
        );

    /// <summary>
    /// The bound of a noisy coefficient 0, whose "130" among values of two digits may have been 134: the looser of its
    /// own last digit and the others' precision, unless it shows more digits than they do.
    /// </summary>
    public double LooserBound(WrittenNumber number)
    {
        if (number.IsOmitted)
        {
            return 0;
        }

        double own = HalfUnit(-number.Decimals);
        double shared = this == None ? own : Bound(number);
        bool endsInZeros = number.Decimals <= 0 && number.Value % (2 * shared) == 0;
        return endsInZeros ? Math.Max(own, shared) : own;
    }

    private static double HalfUnit(long exponent) => 0.5 * Math.Pow(10, exponent);
}
