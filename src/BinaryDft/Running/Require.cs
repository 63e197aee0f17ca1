using System.Globalization;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Running;

/// <summary>Argument checks whose messages are whole sentences, fit to show to a user as they are.</summary>
internal static class Require
{
    public static T That<T>(bool condition, T value, FormattableString complaint) =>
        condition ? value : throw Failure(complaint);

    public static ArgumentException Failure(FormattableString complaint) =>
        new(complaint.ToString(CultureInfo.InvariantCulture));

    [OverloadResolutionPriority(1)]
    public static ArgumentException Failure(Sentence complaint) => new(Sentence.Of(complaint));

    public static int Between(int value, int least, int most, string what) =>
        value >= least && value <= most
            ? value
            : throw Failure($"The {what} must be from {least} to {most}, not {value}.");

    public static int AtLeast(int value, int least, string what) =>
        value >= least ? value : throw Failure($"The {what} must be at least {least}, not {value}.");

    public static double Finite(double value, string what) =>
        double.IsFinite(value) ? value : throw Failure($"The {what} must be a finite number, not {value}.");

    public static double NotNegative(double value, string what) =>
        double.IsFinite(value) && value >= 0
            ? value
            : throw Failure($"The {what} must be a finite number, zero or above, not {value}.");

    public static double Positive(double value, string what) =>
        double.IsFinite(value) && value > 0
            ? value
            : throw Failure($"The {what} must be a finite number above zero, not {value}.");

    /// <summary>The p of χ_p: at least 1, or infinity.</summary>
    public static double Norm(double p) =>
        p >= 1 ? p : throw Failure($"The norm p must be at least 1, or infinity, not {p}.");

    public static void NoRefusal(string? reason) => That(reason is null, reason, $"{reason}");
}
