using System.Globalization;

namespace BinaryDft;

/// <summary>
/// The index of a coefficient: (k, l) for an image, and (0, m) for a vector, where a plain m will do.
/// </summary>
/// <param name="K">The frequency that goes with the row number.</param>
/// <param name="L">The frequency that goes with the column number.</param>
public readonly record struct Frequency(int K, int L)
{
    /// <summary>m, the frequency of a vector's coefficient.</summary>
    public int M => L;

    /// <summary>The narrowest square band that holds this frequency.</summary>
    public int Band => Math.Max(Math.Abs(K), Math.Abs(L));

    /// <summary>Lets m stand for the frequency of a vector's coefficient.</summary>
    public static implicit operator Frequency(int m) => new(0, m);

    /// <summary>"3" for (0, 3), and "(2, 3)" otherwise.</summary>
    public override string ToString() =>
        K == 0 ? L.ToString(CultureInfo.InvariantCulture) : string.Create(CultureInfo.InvariantCulture, $"({K}, {L})");
}
