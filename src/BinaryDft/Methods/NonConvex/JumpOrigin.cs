namespace BinaryDft;

/// <summary>Where the random jumps of <see cref="NonConvex"/> start.</summary>
public enum JumpOrigin
{
    /// <summary>The minimum with the least cost F so far, as in the paper's text.</summary>
    LeastCost,

    /// <summary>The minimum whose roughening has the least χ so far, as in the paper's pseudo-code.</summary>
    LeastChi,

    /// <summary>The low-pass guess g, every time.</summary>
    Guess,

    /// <summary>
    /// The minimum found last: a random walk. Each jump waits for the one before, so it uses one core.
    /// </summary>
    Latest,
}
