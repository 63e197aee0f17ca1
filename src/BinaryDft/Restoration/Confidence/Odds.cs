using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>Turns the lead of a bit over its best rival into the probability that it is wrong.</summary>
internal static class Odds
{
    /// <summary>A fitted model is never surer of a bit than this.</summary>
    private const double LeastDoubt = 1e-12;

    /// <param name="nats">The logarithm of the ratio of the likelihoods.</param>
    public static double Doubt(double nats) => nats > 0 ? Math.Max(1 / (1 + Math.Exp(nats)), LeastDoubt) : 0.5;

    /// <summary>Cuts the lead of every bit to that of the answer over each rival that disagrees on it.</summary>
    /// <param name="nats">The lead of each bit.</param>
    /// <param name="scene">The samples.</param>
    /// <param name="best">The answer.</param>
    /// <param name="rivals">Other bits, each with an instrument of its own.</param>
    /// <param name="independent">The number of independent errors in the answer's residual.</param>
    public static void Hear(double[] nats, Scene scene, Trial best, IEnumerable<Trial> rivals, double independent)
    {
        foreach (var rival in rivals)
        {
            var surprise = scene.Expected.Surprise(rival.Instrument) - scene.Expected.Surprise(best.Instrument);
            var lead = Math.Max(0, (0.5 * independent * Math.Log(rival.Variance / best.Variance)) + surprise);
            for (var cell = 0; cell < nats.Length; cell++)
            {
                nats[cell] = rival.Ink[cell] == best.Ink[cell] ? nats[cell] : Math.Min(nats[cell], lead);
            }
        }
    }
}
