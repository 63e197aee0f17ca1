using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>What coefficient 0 says about the popcount.</summary>
/// <param name="Least">The smallest popcount that a fitting vector can have.</param>
/// <param name="Most">The largest.</param>
/// <param name="Value">The measured value, or N/2 when there is none.</param>
/// <param name="Deviation">
/// Its standard deviation: 0 when one integer is allowed, and infinite when it is missing.
/// </param>
/// <param name="IsNoisy">Whether the distance from <paramref name="Value"/> is a term of χ².</param>
/// <param name="IsPossible">
/// False when no integer is allowed. Nothing fits then, and the range holds the nearest one.
/// </param>
internal readonly record struct PopcountRange(
    int Least,
    int Most,
    double Value,
    double Deviation,
    bool IsNoisy = false,
    bool IsPossible = true
)
{
    /// <summary>The popcount, when it is a hard constraint.</summary>
    public int? Exact => Least == Most ? Least : null;

    /// <summary>The allowed popcount that is closest to the measured value.</summary>
    public int Nearest => (int)Math.Clamp(Math.Round(Value), Least, Most);

    public bool IsMissing => double.IsInfinity(Deviation);

    /// <summary>The largest <see cref="Misfit"/> of an allowed popcount.</summary>
    public double LargestMisfit => Math.Max(Misfit(Least), Misfit(Most));

    public static PopcountRange Of(
        Shape shape,
        IReadOnlyList<Coefficient> coefficients,
        Convention convention,
        Levels levels,
        Tolerance? tolerance
    )
    {
        var n = shape.Length;
        var first = coefficients[0];
        if (!first.IsMean)
        {
            return new(0, n, n / 2.0, double.PositiveInfinity);
        }

        var scale = convention.Scale(n);
        var unit = Math.Abs(levels.Step) * scale;
        var value = ((first.Value.Real / scale) - (levels.Zero * n)) / levels.Step;
        var offset = 1 + Math.Abs(levels.Zero / levels.Step);
        var bound = (first.RealBound / unit) + (offset * (ErrorBounds.OfDft(shape, 0) + (ErrorBounds.FewUlps * n)));

        // A common noise or tolerance leaves a whole-numbered coefficient 0 exact, and covers one that is not.
        var range = Within(value, bound, first.Noise / unit, n)
            ?? Within(value, bound + ((tolerance?.Epsilon ?? 0) / unit), coefficients.Max(c => c.Noise) / unit, n);
        if (range is null && (value < -0.5 || value > n + 0.5))
        {
            throw Require.Failure(
                $"Coefficient 0 gives a popcount of {value:G9}, which is outside 0 to {n}. "
                    + $"Check the length, the levels and the convention."
            );
        }

        var nearest = (int)Math.Clamp(Math.Round(value), 0, n);
        return range ?? new(nearest, nearest, value, 0, IsPossible: false);
    }

    public bool Allows(int popcount) => IsPossible && popcount >= Least && popcount <= Most;

    /// <summary>What a popcount adds to χ², under every kind of uncertainty.</summary>
    public double Misfit(int popcount) => IsNoisy ? Math.Pow((popcount - Value) / Deviation, 2) : 0;

    /// <summary>The allowed popcount that the most vectors of this length have.</summary>
    public int Commonest(int length) => Math.Clamp(length / 2, Least, Most);

    private static PopcountRange? Within(double value, double bound, double noise, int length)
    {
        var reach = bound + (ErrorBounds.TailSigmas * noise);
        double least = Math.Max(0, Math.Ceiling(value - reach)),
            most = Math.Min(length, Math.Floor(value + reach));
        if (least > most)
        {
            return null;
        }

        return least == most
            ? new((int)least, (int)most, least, 0)
            : new((int)least, (int)most, value, Math.Sqrt((noise * noise) + (bound * bound / 3)), IsNoisy: noise > 0);
    }
}
