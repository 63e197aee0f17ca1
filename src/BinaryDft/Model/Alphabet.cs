namespace BinaryDft.Internal.Model;

/// <summary>The values that a sample may take: the whole numbers from 0 to <paramref name="Largest"/>.</summary>
internal readonly record struct Alphabet(int Largest)
{
    public static Alphabet Binary => new(1);

    public bool Holds(double value) => value >= 0 && value <= Largest;

    /// <summary>
    /// The variance of a sample of this mean that counts so many independent bits: p(1 − p) for one bit.
    /// </summary>
    public double Variance(double mean) => mean * (1 - (mean / Largest));
}
