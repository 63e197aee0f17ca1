namespace BinaryDft.Internal.Restoration;

/// <summary>What a geometry made of the samples, before the verdict.</summary>
/// <param name="Ink">The bits, as 0 and 1.</param>
/// <param name="Doubts">For each bit, the probability that it is wrong if the model is sound.</param>
/// <param name="Model">The instrument.</param>
/// <param name="View">The samples beside the fit.</param>
internal sealed record Reading(float[] Ink, double[] Doubts, FittedModel Model, FitView View)
{
    /// <summary>The rows and columns of a grid or picture.</summary>
    public Shape? Size { get; init; }

    /// <summary>The part of the misfit that changes from one sample to the next, in the samples' units.</summary>
    public required double WhiteNoise { get; init; }

    /// <summary>
    /// The noise between neighbouring pixels, if pixels were averaged before the fit; otherwise null.
    /// </summary>
    public double? PixelNoise { get; init; }

    /// <summary>Whether the search ran its course.</summary>
    public required bool IsFinished { get; init; }

    /// <summary>Why the bits may be wrong as a whole, however well each one fits; or null.</summary>
    public Caveat? Caveat { get; init; }

    /// <summary>The likeliest mistakes in this geometry, for when no model fits.</summary>
    public required string Suspects { get; init; }
}

/// <summary>A reason to withhold trust, and what to do about it.</summary>
/// <param name="Reason">What was seen.</param>
/// <param name="Advice">What to do.</param>
/// <param name="LeastDoubt">The doubt that it casts on every bit.</param>
internal sealed record Caveat(string Reason, string Advice, double LeastDoubt = 0.002)
{
    public static Caveat Unfinished { get; } =
        new("The search was cut short, so a better fit may exist.", "Allow more time or work.");
}

/// <summary>The samples that were fitted and the model's values for them, row by row.</summary>
/// <param name="Samples">What was measured.</param>
/// <param name="Fitted">What the model gives.</param>
/// <param name="Places">Where each column lies, in cells: cell n runs from n to n + 1.</param>
/// <param name="Blur">
/// The picture of one point, in one row for stripes and traces, with its centre in the middle.
/// </param>
/// <param name="BlurStep">The distance between the values of <paramref name="Blur"/>, in cells.</param>
internal sealed record FitView(float[] Samples, float[] Fitted, float[] Places, float[][] Blur, double BlurStep)
{
    /// <summary>A value v stands for <see cref="Origin"/> + <see cref="Unit"/> × v in the samples' units.</summary>
    public double Origin { get; init; }

    public double Unit { get; init; } = 1;

    public double[] InUserUnits(float[] values) => Array.ConvertAll(values, value => Origin + (Unit * value));
}
