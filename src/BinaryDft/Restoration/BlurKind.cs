namespace BinaryDft;

/// <summary>The shape of a blur, which also says what its width measures.</summary>
public enum BlurKind
{
    /// <summary>A bell. The width is its standard deviation.</summary>
    Gaussian,

    /// <summary>A lens out of focus. The width is the radius.</summary>
    Disc,

    /// <summary>A steady movement in a straight line. The width is its length.</summary>
    Motion,

    /// <summary>
    /// A decay: after each edge along a line, as in a slow cable, and all round each point of a picture. The width is
    /// the distance in which it falls by a factor of e.
    /// </summary>
    Exponential,

    /// <summary>The weights of <see cref="RestoreOptions.Kernel"/>. The width is half of their longer side.</summary>
    Weights,
}
