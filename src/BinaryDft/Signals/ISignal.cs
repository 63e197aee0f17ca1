namespace BinaryDft.Internal.Signals;

/// <summary>
/// A signal as searches and the verifier hold it: a <see cref="BinaryVector"/> for two levels, and a
/// <see cref="LevelSignal"/> for more. Equal signals are <see cref="object.Equals(object)"/>.
/// </summary>
internal interface ISignal
{
    int Length { get; }

    Alphabet Alphabet { get; }

    /// <summary>The sum of the heights: for bits, the popcount.</summary>
    double Sum { get; }

    /// <summary>The number of a sample's level, from 0.</summary>
    int LevelAt(int position);

    double HeightAt(int position) => Alphabet[LevelAt(position)];

    /// <summary>A copy in which each of these samples has moved by its step, onto another level.</summary>
    ISignal Moved(IEnumerable<(int Position, double Step)> moves);
}
