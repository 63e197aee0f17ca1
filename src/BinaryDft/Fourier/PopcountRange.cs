using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>What coefficient 0 says about the popcount: with more levels, the sum of the heights.</summary>
/// <param name="Least">The smallest popcount that a fitting vector can have.</param>
/// <param name="Most">The largest.</param>
/// <param name="Value">The measured value, or the middle of its range when there is none.</param>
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
    /// <summary>
    /// How far from <see cref="Value"/> a sum may be, if the heights are not whole numbers; otherwise null. Such a sum
    /// is measured like any other part, and is never exact.
    /// </summary>
    public double? Reach { get; init; }

    /// <summary>The least and the most that a sum may be.</summary>
    public (double Least, double Most) Bounds => Reach is { } reach ? (Value - reach, Value + reach) : (Least, Most);

    /// <summary>The popcount, when it is a hard constraint.</summary>
    public int? Exact => Least == Most ? Least : null;

    /// <summary>The allowed popcount that is closest to the measured value.</summary>
    public int Nearest => (int)Math.Clamp(Math.Round(Value), Least, Most);

    public bool IsMissing => double.IsInfinity(Deviation);

    /// <summary>The largest <see cref="Misfit"/> of an allowed popcount.</summary>
    public double LargestMisfit => Math.Max(Misfit(Bounds.Least), Misfit(Bounds.Most));

    public static PopcountRange Of(
        Shape shape,
        IReadOnlyList<Coefficient> coefficients,
        Convention convention,
        Levels levels,
        Tolerance? tolerance
    )
    {
        var n = shape.Length;
        var alphabet = levels.Alphabet;
        var full = FullSum(shape, levels);
        var first = coefficients[0];
        if (!first.IsMean)
        {
            return new(0, int.CreateSaturating(full), full / 2, double.PositiveInfinity)
            {
                Reach = alphabet.IsWhole ? null : full,
            };
        }

        var scale = convention.Scale(n);
        var unit = Math.Abs(levels.Step) * scale;
        var value = ((first.Value.Real / scale) - (levels.Zero * n)) / levels.Step;
        var offset = alphabet.Largest + Math.Abs(levels.Zero / levels.Step);
        var bound = (first.RealBound / unit) + (offset * (ErrorBounds.OfDft(shape, 0) + (ErrorBounds.FewUlps * n)));
        var tolerated = (tolerance?.Epsilon ?? 0) / unit;

        // Whole heights add up exactly. Others round at each step, and a run of equal ones rounds the same way.
        var drift = ErrorBounds.Ulp * n * offset * n / 4;

        // A common noise or tolerance leaves a whole-numbered coefficient 0 exact, and covers one that is not.
        var range = alphabet.IsWhole
            ? Within(value, bound, first.Noise / unit, full)
                ?? Within(value, bound + tolerated, coefficients.Max(c => c.Noise) / unit, full)
            : Around(value, bound + tolerated + drift, first.Noise / unit, full);
        if (range is null && (value < -0.5 || value > full + 0.5 || !alphabet.IsWhole))
        {
            throw OutOfRange(value, n, levels);
        }

        var nearest = (int)Math.Clamp(Math.Round(value), 0, full);
        return range is { } found && (found.Exact is not { } sum || alphabet.CanSumTo(sum, n))
            ? found
            : new(nearest, nearest, value, 0, IsPossible: false);
    }

    public bool Allows(double popcount) => IsPossible && IsInBounds(popcount);

    public bool IsInBounds(double popcount) =>
        Reach is { } reach ? Math.Abs(popcount - Value) <= reach : popcount >= Least && popcount <= Most;

    /// <summary>What a popcount adds to χ², under every kind of uncertainty.</summary>
    public double Misfit(double popcount) => IsNoisy ? Math.Pow((popcount - Value) / Deviation, 2) : 0;

    /// <summary>The allowed popcount that the most vectors of this length have.</summary>
    public int Commonest(int length) => Math.Clamp(length / 2, Least, Most);

    private static PopcountRange? Within(double value, double bound, double noise, double full)
    {
        var reach = bound + (ErrorBounds.TailSigmas * noise);
        double least = Math.Max(0, Math.Ceiling(value - reach)),
            most = Math.Min(full, Math.Floor(value + reach));
        if (least > most)
        {
            return null;
        }

        return least == most
            ? new((int)least, (int)most, least, 0)
            : new((int)least, (int)most, value, Math.Sqrt((noise * noise) + (bound * bound / 3)), IsNoisy: noise > 0);
    }

    private static PopcountRange? Around(double value, double bound, double noise, double full)
    {
        var reach = bound + (ErrorBounds.TailSigmas * noise);
        var deviation = Math.Sqrt((noise * noise) + (bound * bound / 3));
        return value < -reach || value > full + reach
            ? null
            : new(0, int.MaxValue, value, deviation, IsNoisy: true) { Reach = reach };
    }

    /// <summary>The sum when every sample has the last level.</summary>
    private static double FullSum(Shape shape, Levels levels) =>
        shape.Length * levels.Alphabet.Largest is var full && (full <= int.MaxValue || !levels.Alphabet.IsWhole)
            ? full
            : throw Require.Failure(
                $"The {shape.Length} samples times the {levels.Alphabet.Largest} steps that the levels span "
                    + $"are past the limit of {int.MaxValue}."
            );

    private static ArgumentException OutOfRange(double value, int length, Levels levels)
    {
        const string Check = "Check the length, the levels and the convention.";
        if (levels.AreTwo)
        {
            return Require.Failure(
                $"Coefficient 0 gives a popcount of {value:G9}, which is outside 0 to {length}. {Check}"
            );
        }

        return Require.Failure(
            $"Coefficient 0 gives a sum of {(levels.Zero * length) + (value * levels.Step):G9}, but {length} samples "
                + $"of the levels {levels.Text} add up to between "
                + $"{levels.Zero * length:G9} and {levels.Last * length:G9}. {Check}"
        );
    }
}
