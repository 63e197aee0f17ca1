using BinaryDft.Internal.Methods.Comparison;

namespace BinaryDft;

/// <summary>How one method fared at one value of a <see cref="RecoverySweep"/>'s setting.</summary>
public sealed class RecoveryPoint
{
    internal RecoveryPoint(string method, double value, IReadOnlyList<Trial> trials)
    {
        Method = method;
        Value = value;
        Trials = trials.Count;
        Recovered = Estimate.Share(trials.Select(trial => trial.IsRecovered));
        BitErrorRate = Estimate.Mean(trials.Select(trial => trial.WrongShare));
        FalselyConfident = Estimate.Share(trials.Select(trial => trial.IsFalselyConfident));
    }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>The value of the setting.</summary>
    public double Value { get; }

    /// <summary>
    /// The vectors tried; fewer than were given if the sweep was stopped or the method refused the data.
    /// </summary>
    public int Trials { get; }

    /// <summary>The share of the vectors that the method itself gave back exactly.</summary>
    public Estimate Recovered { get; }

    /// <summary>
    /// The share of the bits that it got wrong. Wrong bits come together, so the interval counts each vector as one
    /// sample.
    /// </summary>
    public Estimate BitErrorRate { get; }

    /// <summary>The share of all the vectors tried for which a wrong answer was judged unique or likely.</summary>
    public Estimate FalselyConfident { get; }
}
