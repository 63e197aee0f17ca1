namespace BinaryDft;

/// <summary>How sure an answer is.</summary>
public enum Status
{
    /// <summary>Nothing that fits was found within the limits. The closest vector seen is returned.</summary>
    NotFound,

    /// <summary>
    /// A complete search shows that nothing fits. The explanation says whether the vector is the closest of all, or
    /// only the closest seen.
    /// </summary>
    Inconsistent,

    /// <summary>
    /// The vector fits, but others do too: they are listed where found, and otherwise expected or not ruled out.
    /// </summary>
    Ambiguous,

    /// <summary>
    /// The vector fits and has no twin, fewer than 10⁻³ chance fits are expected, and no rival was found.
    /// </summary>
    Likely,

    /// <summary>The vector fits, and a complete search or a certificate shows that nothing else does.</summary>
    Unique,
}
