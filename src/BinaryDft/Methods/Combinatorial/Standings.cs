using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;

namespace BinaryDft.Internal.Methods.Combinatorial;

/// <summary>
/// The best vectors of a combinatorial search so far. The plain and the tuned search differ only in how they skip
/// vectors that cannot place here, so they give the same answer to the last tie.
/// </summary>
internal sealed class Standings
{
    private readonly double norm;
    private readonly Run run;

    public Standings(Problem data, BinaryVector guess, double norm, Run run)
    {
        Data = data;
        Guess = guess;
        this.norm = norm;
        this.run = run;
        GuessResidual = Fit.Residual(data, guess);
        RoundOff =
            4
            * Math.Sqrt(data.Parts)
            * (ErrorBounds.OfDft(data.Shape, 0) + (ErrorBounds.FewUlps * GuessResidual.Max(Math.Abs)));
        // Of two vectors that are as close, the one whose first differing 1 has the lower index goes first.
        Found = new Candidates(data, (x, other) =>
            ((BinaryVector)x).Bits.SequenceCompareTo(((BinaryVector)other).Bits) > 0
        );
        Consider([], []);
    }

    public Problem Data { get; }

    public BinaryVector Guess { get; }

    /// <summary>The parts of b̃ − φ̃. A swap takes one position's terms from it and adds another's.</summary>
    public double[] GuessResidual { get; }

    /// <summary>More than the error in the length of a residual that is summed term by term.</summary>
    public double RoundOff { get; }

    /// <summary>Their distance is the search's own χ_p.</summary>
    public Candidates Found { get; }

    public bool HasFit => Found.HasFit;

    /// <summary>The longest residual with which a vector that does not fit could still be the best.</summary>
    public double ClosestRadius => HasFit ? 0 : LongestResidual(Found.BestFit.Distance);

    /// <summary>The longest residual with which a vector that fits could still be listed.</summary>
    public double ListRadius =>
        Found.Count < Candidates.Most ? double.PositiveInfinity : LongestResidual(Found.Fits.Last().Distance);

    /// <summary>Ranks the guess with the 1s and 0s at these positions swapped.</summary>
    public void Consider(ReadOnlySpan<int> ones, ReadOnlySpan<int> zeros)
    {
        var x = Guess.Flip([.. ones, .. zeros]);
        var residual = Fit.Residual(Data, x);
        Found.Add(x, Fit.Of(Data, residual, x.Popcount) with { Distance = Fit.ChiNorm(residual, norm) });

        run.Spend(400 + ((long)x.Length * Math.Min(Data.Parts, 256)));
    }

    /// <summary>L numbers with χ_p = χ have a Euclidean length of at most χ·L^max(1/2, 1/p).</summary>
    private double LongestResidual(double chi) => chi * Math.Pow(Data.Count, Math.Max(0.5, 1 / norm));
}
