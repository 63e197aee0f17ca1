namespace BinaryDft;

/// <summary>One step of sequential decoding.</summary>
public sealed record SequentialStep
{
    internal SequentialStep(int step, double predictionError, int paths)
    {
        Step = step;
        PredictionError = predictionError;
        Paths = paths;
    }

    /// <summary>How many bits were decided before it.</summary>
    public int Step { get; }

    /// <summary>The standard deviation of the prediction of this bit.</summary>
    public double PredictionError { get; }

    /// <summary>The paths still in the beam after it.</summary>
    public int Paths { get; }
}
