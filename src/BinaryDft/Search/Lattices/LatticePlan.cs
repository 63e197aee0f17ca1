namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// A known frequency (k, l), with the standard error of each part of its coefficient. The errors are given by their
/// natural logarithms, since those of long numbers are too small for a double.
/// </summary>
internal readonly record struct LatticeWave(Frequency Frequency, double LogRealError, double LogImaginaryError)
{
    public double LogLargerError => Math.Max(LogRealError, LogImaginaryError);

    /// <summary>The error of the real part once the coefficient is turned, as a mean square over all turns.</summary>
    public double LogTurnedError =>
        LogLargerError + (0.5 * Math.Log((1 + Math.Exp(-2 * Math.Abs(LogRealError - LogImaginaryError))) / 2));
}

/// <summary>All that a <see cref="FourierLattice"/> depends on. It costs nothing until it is built.</summary>
/// <param name="Shape">The shape of the integer vector that is sought.</param>
/// <param name="Waves">Its known frequencies.</param>
/// <param name="Variance">The variance of an entry.</param>
/// <param name="Sums">What is known of it exactly.</param>
internal sealed record LatticePlan(Shape Shape, LatticeWave[] Waves, double Variance, KnownSums Sums)
{
    /// <summary>The highest rank. The heights of a longer basis fall further than doubles can follow.</summary>
    public const int MostUnknowns = 512;

    /// <summary>The shortest vector whose folds have more than their fixed points.</summary>
    private const int ShortestFolded = 3;

    /// <summary>Whether the lattice is a <see cref="FoldedLattice"/> or a <see cref="PlainLattice"/>.</summary>
    public bool IsFolded { get; init; }

    /// <summary>The number of dimensions that are searched.</summary>
    public int Rank => IsFolded ? (Shape.Length / 2) + 1 - Sums.Periods.Length : Sums.Rank;

    public LatticeForecast Forecast => LatticeForecast.Of(this);

    /// <summary>The refusal of levels whose heights are not whole numbers.</summary>
    public static string NeedsOneStep(Levels levels) =>
        $"Lattice reduction needs levels that share a step, as 0, 1 and 2.5 do. The levels {levels.Text} do not.";

    public static bool Folds(Shape shape) => shape.Rows == 1 && shape.Length >= ShortestFolded;

    /// <summary>
    /// The folded lattice or the plain one, as asked, or else whichever is expected to take less work. Where both are
    /// out of reach, the folded one is the better hope if its data single out a fold.
    /// </summary>
    public LatticePlan Folded(bool? asked)
    {
        var plain = this with { IsFolded = false };
        var folded = this with { IsFolded = true };
        bool IsBetter() =>
            plain.Rank > MostUnknowns || (folded.Forecast is { LogOdds: > 0 } f && f.Work <= plain.Forecast.Work);
        return Folds(Shape) && Sums.IsTotalAtMost && (asked ?? IsBetter()) ? folded : plain;
    }

    public FourierLattice Build() => IsFolded ? new FoldedLattice(this) : new PlainLattice(this);
}
