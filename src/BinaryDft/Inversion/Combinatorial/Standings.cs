namespace BinaryDft;

/// <summary>
/// The best vectors of a combinatorial search so far. The plain and the tuned search differ only in how they skip
/// vectors that cannot place here, so they give the same answer to the last tie.
/// </summary>
internal sealed class Standings
{
    private readonly SortedSet<Entry> fits = [];
    private readonly double norm;
    private readonly Run run;

    public Standings(Measurements data, BinaryVector guess, double norm, Run run)
    {
        (Data, Guess, this.norm, this.run) = (data, guess, norm, run);
        GuessResidual = Fit.Residual(data, guess);
        RoundOff =
            4 * Math.Sqrt(data.Parts) * (Measurements.RoundOff(data.Shape, 0) + (1e-15 * GuessResidual.Max(Math.Abs)));
        Best = new Entry(false, double.PositiveInfinity, guess);
        Consider([], []);
    }

    public Measurements Data { get; }

    public BinaryVector Guess { get; }

    /// <summary>The parts of b̃ − φ̃. A swap takes one position's terms from it and adds another's.</summary>
    public double[] GuessResidual { get; }

    /// <summary>More than the error in the length of a residual that is summed term by term.</summary>
    public double RoundOff { get; }

    public Entry Best { get; private set; }

    public bool HasFit => fits.Count > 0;

    public IReadOnlyList<BinaryVector> Fits => [.. fits.Select(entry => entry.Vector)];

    /// <summary>The longest residual with which a vector that does not fit could still be the best.</summary>
    public double ClosestReach => HasFit ? 0 : LongestResidual(Best.Chi);

    /// <summary>The longest residual with which a vector that fits could still be listed.</summary>
    public double ListReach =>
        fits.Count < Proposal.MostSolutions ? double.PositiveInfinity : LongestResidual(fits.Max.Chi);

    /// <summary>Ranks the guess with the 1s and 0s at these positions swapped.</summary>
    public void Consider(ReadOnlySpan<int> ones, ReadOnlySpan<int> zeros)
    {
        var x = Guess.Flip([.. ones, .. zeros]);
        var residual = Fit.Residual(Data, x);
        var entry = new Entry(Fit.Of(Data, residual, x.Popcount).Fits, Fit.ChiNorm(residual, norm), x);
        Best = entry.CompareTo(Best) < 0 ? entry : Best;
        if (entry.Fits && fits.Add(entry) && fits.Count > Proposal.MostSolutions)
        {
            fits.Remove(fits.Max);
        }

        run.Spend(400 + ((long)x.Length * Math.Min(Data.Parts, 256)));
    }

    /// <summary>L numbers with χ_p = χ have a Euclidean length of at most χ·L^max(1/2, 1/p).</summary>
    private double LongestResidual(double chi) => chi * Math.Pow(Data.Count, Math.Max(0.5, 1 / norm));

    /// <summary>
    /// A fit comes before a misfit, then the lesser χ, then the vector whose first differing 1 has the lower index.
    /// </summary>
    public readonly record struct Entry(bool Fits, double Chi, BinaryVector Vector) : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            Fits != other.Fits ? other.Fits.CompareTo(Fits)
            : Chi != other.Chi ? Chi.CompareTo(other.Chi)
            : other.Vector.Bits.SequenceCompareTo(Vector.Bits);
    }
}
