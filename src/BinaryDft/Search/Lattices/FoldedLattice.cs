using System.Numerics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// The lattice of a vector that is folded about an axis a: sₙ = x[a + n] + x[a − n] for n from 0 to N/2, where a place
/// that is its own mirror image counts once. Turned by e^(−2πima/N), coefficient m has the real part
/// Σ sₙ·cos(2πmn/N). So there are half the unknowns, and one lattice serves every axis: those are its views.
/// Two folds give the vector.
/// </summary>
internal sealed class FoldedLattice : FourierLattice
{
    private readonly int half;

    public FoldedLattice(LatticePlan plan)
        : base(plan, 2 * plan.Variance)
    {
        half = (Length / 2) + 1;
        Measured = new MeasuredLattice(
            half,
            (plan.Sums with { Length = half }).Differences(),
            [.. plan.Waves.Select(wave => Cosine(wave, half))],
            [.. plan.Waves.Select(wave => WeightBitsFor(wave.LogTurnedError))]
        );
    }

    public override MeasuredLattice Measured { get; }

    /// <summary>At an even length, the axes a and a + N/2 are one.</summary>
    public override int Views => Length % 2 == 0 ? Length / 2 : Length;

    /// <summary>
    /// On average over the axes a fold is as far from its mean as the vector, so half of them are within.
    /// </summary>
    public override double Radius(LatticeTarget target, Complex[] residuals) =>
        target.Spread + ErrorTail(residuals.Length) - KnownSpread(target);

    /// <summary>
    /// A step that is mirrored about an axis moves each coefficient along that axis's own direction in the plane.
    /// Steps about the axes 0 and 1 together move it anywhere, so one anchor serves all the views.
    /// </summary>
    public override void MoveAnchor(LatticeTarget target, WorkMeter meter)
    {
        var residuals = Residuals(target, target.Anchor);
        double[][] points = [Measured.NewPoint(), Measured.NewPoint()];
        for (var j = 0; j < residuals.Length; j++)
        {
            var direction = Term(j, 1);
            var along = IsReal(j) ? 0 : residuals[j].Imaginary / direction.Imaginary;

            // Mirroring doubles a step.
            points[0][half + j] = (residuals[j].Real - (along * direction.Real)) / 2;
            points[1][half + j] = along / 2;
        }

        for (var axis = 0; axis < points.Length; axis++)
        {
            var step = Measured.Near(points[axis], meter);
            for (var n = 0; n < half; n++)
            {
                target.Anchor[After(axis, n)] += step[n];
                target.Anchor[Before(axis, n)] += step[n];
            }
        }
    }

    public override double[] Offset(LatticeTarget target, Complex[] residuals, Func<int, double> mean, int view)
    {
        var point = Measured.NewPoint();
        for (var place = 0; place < Length; place++)
        {
            point[Apart(view, place)] += mean(place) - target.Anchor[place];
        }

        for (var j = 0; j < residuals.Length; j++)
        {
            point[half + j] = (Complex.Conjugate(Term(j, view)) * residuals[j]).Real;
        }

        return point;
    }

    public override int[]? Entries(LatticeTarget target, double[] step, int view)
    {
        var pair = new Alphabet(2 * (int)target.Alphabet.Largest);
        Span<int> fold = stackalloc int[half];
        for (var n = 0; n < half; n++)
        {
            var entry = step[n] + target.Anchor[After(view, n)] + (IsPair(n) ? target.Anchor[Before(view, n)] : 0);
            if (!(IsPair(n) ? pair : target.Alphabet).Holds(entry))
            {
                return null;
            }

            fold[n] = (int)entry;
        }

        return fold.ToArray();
    }

    /// <summary>The expected value of each entry once a fold is known: an even share of its pair's sum.</summary>
    public Func<int, double> MeanGiven(NearPoint fold) =>
        place => Apart(fold.View, place) is var n && IsPair(n) ? fold.Entries[n] / 2.0 : fold.Entries[n];

    /// <summary>The axes whose fold, with that about <paramref name="axis"/>, fixes every entry.</summary>
    public IEnumerable<int> Partners(int axis) =>
        Enumerable.Range(1, Views - 1).Where(gap => NumberTheory.Gcd(gap, Length) == 1).Select(gap => After(axis, gap));

    /// <summary>Whether a vector has this fold.</summary>
    public bool HasFold(int[] vector, NearPoint fold) =>
        Enumerable
            .Range(0, half)
            .All(n => fold.Entries[n] == vector[After(fold.View, n)] + (IsPair(n) ? vector[Before(fold.View, n)] : 0));

    /// <summary>
    /// The vector with two folds, if there is one within bounds. The entry on an axis is known. Its mirror image in the
    /// other axis follows from their sum, then that one's image in the first axis, and so on around the circle.
    /// </summary>
    public NearPoint? Unfold(LatticeTarget target, NearPoint first, NearPoint second)
    {
        var vector = new int[Length];
        foreach (
            var folds in (NearPoint[][])
                [
                    [first, second],
                    [second, first],
                ]
        )
        {
            var place = folds[0].View;
            vector[place] = folds[0].Entries[0];
            for (var turn = 1; folds[turn % 2] is var fold && IsPair(Apart(fold.View, place)); turn++)
            {
                var image = NumberTheory.Mod((2 * fold.View) - place, Length);
                vector[image] = fold.Entries[Apart(fold.View, place)] - vector[place];
                place = image;
            }
        }

        return vector.All(entry => target.Alphabet.Holds(entry)) && HasFold(vector, first) && HasFold(vector, second)
            ? new NearPoint(vector, LogOdds(target, vector))
            : null;
    }

    protected override double WeightBitsOfPart(int part) => Measured.WeightBits(part / 2);

    /// <summary>The odds that the <see cref="PlainLattice"/> would give a vector at the present weights.</summary>
    private double LogOdds(LatticeTarget target, int[] vector)
    {
        var row = RowMath.NewRow(Length);
        for (var n = 0; n < Length; n++)
        {
            row[n] = vector[n];
        }

        // The weights are for entries of twice the variance.
        var errors = Residuals(target, row).Sum(residual => Math.Pow(residual.Magnitude, 2)) / 2;
        var distance = vector.Sum(entry => Math.Pow(entry - target.Mean, 2)) - KnownSpread(target) + errors;
        var logVolume = Plan.Sums.LogVolume + Plan.Waves.Select((_, j) => (IsReal(j) ? 1 : 2) * Stretch(j)).Sum();
        return NearPoint.LogOddsAt(distance, Plan.Variance, logVolume, Plan.Sums.Rank);
    }

    /// <summary>The part of Σ(xₙ − mean)² that the data fix: by Parseval, as far as they are trusted.</summary>
    private double KnownSpread(LatticeTarget target) =>
        Plan
            .Waves.Select(
                (wave, j) =>
                    wave.Frequency == default
                        ? 0
                        : (IsReal(j) ? 1.0 : 2.0) / Length * target.Power(j) * (1 - Math.Exp(-2 * Stretch(j)))
            )
            .Sum();

    private double Stretch(int j) => LatticeForecast.Stretch(Length / 4.0, Measured.WeightBits(j) * Math.Log(2));

    private bool IsReal(int j) => Frequencies.IsReal(Plan.Shape, Plan.Waves[j].Frequency);

    private bool IsPair(int n) => n > 0 && 2 * n < Length;

    private int After(int axis, int n) => (axis + n) % Length;

    private int Before(int axis, int n) => (axis - n + Length) % Length;

    /// <summary>The entry of the fold that a place goes to: its distance from the axis, the short way round.</summary>
    private int Apart(int axis, int place) => Math.Min(Math.Abs(place - axis), Length - Math.Abs(place - axis));
}
