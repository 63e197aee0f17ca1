using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>A stretch of a trace that has been read.</summary>
/// <param name="Start">The index of its first sample.</param>
/// <param name="Ink">Its cells, with some to spare at each end.</param>
/// <param name="Doubts">The probability that each is wrong.</param>
/// <param name="Places">The place of each sample among those cells.</param>
/// <param name="Residual">Each sample less the model.</param>
internal sealed record TraceBlock(int Start, float[] Ink, double[] Doubts, float[] Places, float[] Residual)
{
    public int End => Start + Places.Length;

    public static TraceBlock Of(int start, LineScene scene, Trial trial, IEnumerable<Trial> rivals)
    {
        var doubts = new LineDoubts(scene, trial, Findings.StatedVariance(scene, scene.Line.Binning));
        doubts.Hear(rivals);
        return new TraceBlock(
            start,
            trial.Ink,
            doubts.Doubts,
            scene.OpticsOf(trial.Instrument).Places,
            doubts.Residual
        );
    }

    public float PlaceOf(int sample) => Places[sample - Start];
}
