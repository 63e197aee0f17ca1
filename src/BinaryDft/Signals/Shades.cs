namespace BinaryDft.Internal.Signals;

/// <summary>
/// How levels look in a picture file. Of two, the second is black. More within 0 to 1 are ink as they stand, so 1 is
/// black. Whole numbers within 0 to 255 that reach 16 are grey levels as they stand, so 0 is black. Any others are
/// spread from white for the lowest to black for the highest.
/// </summary>
/// <param name="White">The value that white stands for.</param>
/// <param name="Black">The value that black stands for.</param>
internal readonly record struct Shades(double White, double Black)
{
    /// <summary>Smaller whole numbers are labels of materials, which as grey levels would all look black.</summary>
    public const int LeastBrightest = 16;

    public static Shades Of(Levels levels)
    {
        if (levels.AreTwo)
        {
            return new(levels.Zero, levels.One);
        }

        if (levels.Zero >= 0 && levels.Last <= 1)
        {
            return new(0, 1);
        }

        var areGreys =
            levels.Zero >= 0
            && levels.Last is >= LeastBrightest and <= byte.MaxValue
            && levels.Values.All(double.IsInteger);
        return areGreys ? new(byte.MaxValue, 0) : new(levels.Zero, levels.Last);
    }

    public double InkOf(double value) => (value - White) / (Black - White);

    public double ValueOf(double ink) => White + (ink * (Black - White));
}
