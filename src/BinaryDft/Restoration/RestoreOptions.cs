using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>What is known of the instrument. What is stated is held; what is left null is estimated.</summary>
public sealed record RestoreOptions
{
    /// <summary>The shape of the blur.</summary>
    public BlurKind? Blur
    {
        get;
        init => field = Require.That(value is null || Enum.IsDefined(value.Value), value, $"There is no blur {value}.");
    }

    /// <summary>The width of the blur, in pixels or samples. It needs <see cref="Blur"/>.</summary>
    public double? Width
    {
        get;
        init => field = value is { } width ? Require.Positive(width, "width of the blur") : null;
    }

    /// <summary>
    /// A measured blur, in place of <see cref="Blur"/>: the picture of one point, with a weight for each pixel and its
    /// centre in the middle. A trace takes one row.
    /// </summary>
    public double[,]? Kernel { get; init; }

    /// <summary>The samples deep inside a run of 0s and of 1s. In a picture, 0 is white and 1 is black.</summary>
    public Levels? Levels
    {
        get;
        init =>
            field = Require.That(
                value is null or { AreTwo: true },
                value,
                $"Restoring needs two levels, not {value?.Count}."
            );
    }

    /// <summary>The standard deviation of the noise on each sample.</summary>
    public double? Noise
    {
        get;
        init => field = value is { } noise ? Require.NotNegative(noise, "noise") : null;
    }

    /// <summary>
    /// The power that turns a pixel's brightness into light: about 2.2 for a camera, and 1 for a linear sensor. Samples
    /// that are not a picture are taken as linear unless it is stated.
    /// </summary>
    public double? Gamma
    {
        get;
        init =>
            field = Require.That(
                value is null or (>= 0.2 and <= 5),
                value,
                $"The gamma must be from 0.2 to 5, not {value}."
            );
    }
}
