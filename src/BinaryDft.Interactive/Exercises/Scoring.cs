namespace BinaryDft.Interactive;

/// <summary>How far an answer is from a truth that is known.</summary>
public static class Scoring
{
    /// <summary>The number of places where the two differ. With equal popcounts, that is two for each swap.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static int WrongBits(this BinaryVector answer, BinaryVector truth)
    {
        ArgumentNullException.ThrowIfNull(answer);
        return (int)(2 * answer.DistanceTo(truth));
    }
}
