using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>The levels that some samples hold, which decide how far they can all move together.</summary>
/// <param name="Lowest">The lowest of them.</param>
/// <param name="Highest">The highest.</param>
/// <param name="Mask">A bit for each. It matters only for uneven levels, which are never more than 16.</param>
internal readonly record struct SiteLevels(int Lowest, int Highest, int Mask)
{
    public static SiteLevels None => new(int.MaxValue, 0, 0);

    public SiteLevels With(int level) => new(Math.Min(Lowest, level), Math.Max(Highest, level), Mask | (1 << level));

    /// <summary>Whether a step takes every one of them to a level.</summary>
    public bool Allows(Alphabet alphabet, double step)
    {
        var allows = alphabet.Holds(alphabet[Lowest] + step) && alphabet.Holds(alphabet[Highest] + step);
        for (var level = Lowest + 1; allows && !alphabet.IsEven && level < Highest; level++)
        {
            allows = (Mask & (1 << level)) == 0 || alphabet.Holds(alphabet[level] + step);
        }

        return allows;
    }

    /// <summary>The size of the longest step that is allowed up (+1) or down (−1); 0 if none is.</summary>
    public double Room(Alphabet alphabet, int sign)
    {
        var outermost = sign > 0 ? Highest : Lowest;
        var end = sign > 0 ? alphabet.Count - 1 : 0;
        while (end != outermost && !Allows(alphabet, alphabet[end] - alphabet[outermost]))
        {
            end -= sign;
        }

        return Math.Abs(alphabet[end] - alphabet[outermost]);
    }

    /// <summary>As in <see cref="Differences.Signs"/>.</summary>
    public sbyte Sign(Alphabet alphabet) =>
        (Room(alphabet, 1) > 0, Room(alphabet, -1) > 0) switch
        {
            (true, true) => Differences.Either,
            (true, false) => 1,
            (false, true) => -1,
            _ => 0,
        };
}
