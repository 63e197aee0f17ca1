namespace BinaryDft;

/// <summary>
/// The model vectors of Levinson and Markel, "Binary Discrete Fourier Transform and its Inversion" (arXiv:2011.10130).
/// </summary>
public static class Models
{
    /// <summary>Model (a): N = 31, a prime, and r = 15.</summary>
    public static BinaryVector A { get; } = BinaryVector.Parse("1001011000011101101100011010100");

    /// <summary>Model (b): N = 33 = 3·11 and r = 16. It has two twins below band 3.</summary>
    public static BinaryVector B { get; } = BinaryVector.Parse("100100110001100111001010100110110");

    /// <summary>Model (c): N = 35 = 5·7 and r = 17. It holds no pair of polygons, so it has no twin.</summary>
    public static BinaryVector C { get; } = BinaryVector.Parse("10010110000111101100011010100100011");

    /// <summary>
    /// A stand-in for the vector of Fig. 11, which the paper does not print: N = 199, r = 90, 20 pulses,
    /// and like that vector 8 swaps from its roughened guess at band 29.
    /// </summary>
    public static BinaryVector Pulses199 { get; } =
        BinaryVector.Parse(
            "1111111111000100000000111110000111100000000001000000011111000000000000001111111111100000000000000111"
                + "111000000100011111100111111111100111111100011000001110011111001001000110001111000000000111110000000"
        );
}
