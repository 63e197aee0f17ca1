namespace BinaryDft.Interactive;

/// <summary>How a <see cref="Curve"/> is drawn.</summary>
public enum Mark
{
    /// <summary>A line, with a symbol at each point when the points are few.</summary>
    Line,

    /// <summary>A dashed line, for a bound or a prediction.</summary>
    Dashed,

    /// <summary>A staircase, flat around each point: the look of a sampled signal.</summary>
    Steps,

    /// <summary>Dots that are not joined.</summary>
    Points,

    /// <summary>Large open rings, which single out a few points.</summary>
    Rings,

    /// <summary>Upright bars.</summary>
    Bars,

    /// <summary>An arrow from each point to the next.</summary>
    Arrow,
}
