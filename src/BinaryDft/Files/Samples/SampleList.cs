namespace BinaryDft.Internal.Files.Samples;

/// <summary>Evenly spaced real samples, as a file held them.</summary>
/// <param name="Values">The samples, in order of time or position.</param>
/// <param name="Rounding">The standard deviation of the rounding that their digits show.</param>
internal sealed record SampleList(double[] Values, double Rounding);
