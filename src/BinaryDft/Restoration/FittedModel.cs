using static System.FormattableString;

namespace BinaryDft;

/// <summary>The instrument that best explains the samples. Lengths are in pixels or samples.</summary>
public sealed record FittedModel
{
    internal FittedModel() { }

    /// <summary>The shape of the blur.</summary>
    public BlurKind Blur { get; internal init; }

    /// <summary>The width of the blur, as its <see cref="BlurKind"/> measures it.</summary>
    public double Width { get; internal init; }

    /// <summary>
    /// The direction of a motion across a grid or picture, in degrees clockwise from X; otherwise null.
    /// </summary>
    public double? Angle { get; internal init; }

    /// <summary>The mean size of one cell.</summary>
    public double Pitch { get; internal init; }

    /// <summary>The samples that a run of 0s and a run of 1s would give, on average.</summary>
    public Levels Levels { get; internal init; } = Levels.Binary;

    /// <summary>How far the level of a 0 varies from place to place, as a share of the contrast.</summary>
    public double Unevenness { get; internal init; }

    /// <summary>The standard deviation of the noise on each sample.</summary>
    public double Noise { get; internal init; }

    /// <summary>The root mean square of what the model leaves unexplained, in the samples' units.</summary>
    public double Misfit { get; internal init; }

    /// <summary>The power that turns brightness into light.</summary>
    public double Gamma { get; internal init; }

    /// <summary>
    /// Where the cells lie: the two ends of the stripes or of a trace's bits, or the four corners of a grid or picture.
    /// For samples in a list, X is the index and Y is 0.
    /// </summary>
    public IReadOnlyList<(double X, double Y)> Outline { get; internal init; } = [];

    /// <summary>The kind of blur as the command line spells it.</summary>
    internal string BlurName => Blur.ToString().ToLowerInvariant();

    /// <summary>The model in one line.</summary>
    public override string ToString() =>
        Invariant($"{BlurName} blur of width {Width:g3}, pitch {Pitch:g5}, ")
        + Invariant($"levels {Levels.Zero:g3} and {Levels.One:g3}, gamma {Gamma:g2}, ")
        + Invariant($"noise {Noise:g2}, misfit {Misfit:g2}");
}
