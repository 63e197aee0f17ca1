namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>A way to choose the direction of the next step of an <see cref="EntropyDual"/>.</summary>
internal interface IDirection
{
    /// <summary>The work of one choice.</summary>
    long Work { get; }

    /// <summary>Writes a downhill direction, scaled so that a step of 1 is a fair first try.</summary>
    void Choose(EntropyDual dual, double[] direction);

    /// <summary>Hears that the step was taken.</summary>
    void Learn(EntropyDual dual, double step, double[] direction) { }
}
