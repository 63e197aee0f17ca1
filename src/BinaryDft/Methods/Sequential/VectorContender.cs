using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>Sequential decoding of a vector, which carries on from where its last turn ended.</summary>
internal sealed class VectorContender(ISearchMethod method, Problem problem, Run run) : Contender(method, problem, run)
{
    /// <summary>
    /// A first round is expected to succeed below this <see cref="Predictor.Difficulty"/>: ln(64 paths × 100) is 8.8.
    /// </summary>
    private const double Easy = 9;

    /// <summary>
    /// The price stays between the last round's work and that of the third from now, however hard the forecast.
    /// </summary>
    private const double LeastRounds = 0.25,
        MostRounds = 64;

    public override double Price =>
        Math.Clamp(Decoder.ExpectedWork, LeastRounds * Decoder.RoundWork, MostRounds * Decoder.RoundWork);

    public override bool IsDone => Decoder.IsDone;

    public override bool IsSure => Decoder.IsDone;

    private SequentialDecoder Decoder => field ??= new SequentialDecoder(Problem);

    public override Proposal? Open(Stage stage) => stage == Stage.Easy && Decoder.Difficulty < Easy ? Turn(Run) : null;

    public override Proposal Turn(Run turns)
    {
        Decoder.Round(turns);
        return new Proposal(Decoder.Found.Vectors) { Steps = [Decoder.Summary] };
    }
}
