namespace BinaryDft;

/// <summary>Why a combinatorial search ended.</summary>
public enum CombinatorialStop
{
    /// <summary>The paper's first stop condition: a shell held a vector that fits.</summary>
    Fit,

    /// <summary>The paper's second stop condition: every shell up to d_max was searched.</summary>
    MaxDepth,

    /// <summary>The time limit, the budget or a cancellation ended it.</summary>
    Interrupted,

    /// <summary>The tables for the next shell would have been too large.</summary>
    MemoryLimit,
}
