namespace BinaryDft.Interactive;

/// <summary>What a colour means. Each keeps its meaning through the course.</summary>
public enum Ink
{
    /// <summary>No fixed meaning: such curves take the next colour and symbol of the palette.</summary>
    Auto,

    /// <summary>The hidden vector or an exact value: near black.</summary>
    Truth,

    /// <summary>What was measured, and the blur that it gives directly: orange.</summary>
    Data,

    /// <summary>What a method found, and the ones in a strip of bits: blue.</summary>
    Answer,

    /// <summary>A wrong bit, a rival or a failure: vermilion.</summary>
    Wrong,

    /// <summary>Background, unknown coefficients, reference lines, and the zeros of a vector: grey.</summary>
    Muted,
}
