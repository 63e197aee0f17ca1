using System.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// The lattice of the whole vector, with both parts of every coefficient. It looks the same after a circular shift or
/// a reflection of x, and those are its views. View 0 changes nothing.
/// </summary>
internal sealed class PlainLattice : FourierLattice
{
    public PlainLattice(LatticePlan plan)
        : base(plan, plan.Variance)
    {
        // A shift mixes the two parts of a coefficient, so they must share the larger error: worth it unless more bits
        // are lost than views gained.
        var lost = plan.Waves.Sum(wave => Math.Abs(wave.LogRealError - wave.LogImaginaryError));
        var shifts = lost <= Math.Log(Length);
        Views = shifts ? 2 * Length : 2;
        var errors = plan.Waves.SelectMany(wave =>
            shifts ? Enumerable.Repeat(wave.LogLargerError, 2) : [wave.LogRealError, wave.LogImaginaryError]
        );
        Measured = new MeasuredLattice(Length, plan.Sums.Differences(), Parts, [.. errors.Select(WeightBitsFor)]);
    }

    public override MeasuredLattice Measured { get; }

    public override int Views { get; }

    public override double Radius(LatticeTarget target, Complex[] residuals)
    {
        var offset = Offset(target, residuals, _ => target.Mean, view: 0);
        return target.Spread + ErrorTail(Parts.Length) - Measured.Project(offset, new double[Measured.Basis.Rank]);
    }

    public override void MoveAnchor(LatticeTarget target, WorkMeter meter)
    {
        var offset = Offset(target, Residuals(target, target.Anchor), _ => target.Mean, view: 0);
        RowMath.AddScaled(target.Anchor, 1, Measured.Near(offset, meter), Length);
    }

    public override double[] Offset(LatticeTarget target, Complex[] residuals, Func<int, double> mean, int view)
    {
        var point = Measured.NewPoint();
        for (var n = 0; n < Length; n++)
        {
            point[Place(n, view)] = mean(n) - target.Anchor[n];
        }

        for (var j = 0; j < residuals.Length; j++)
        {
            var turned = Term(j, view / 2) * (view % 2 == 0 ? residuals[j] : Complex.Conjugate(residuals[j]));
            point[Length + (2 * j)] = turned.Real;
            point[Length + (2 * j) + 1] = turned.Imaginary;
        }

        return point;
    }

    public override int[]? Entries(LatticeTarget target, double[] step, int view)
    {
        var alphabet = target.Alphabet;
        Span<int> entries = stackalloc int[Length];
        for (var n = 0; n < entries.Length; n++)
        {
            var entry = target.Anchor[n] + step[Place(n, view)];
            if (!alphabet.Holds(entry))
            {
                return null;
            }

            entries[n] = (int)entry;
        }

        return entries.ToArray();
    }

    protected override double WeightBitsOfPart(int part) => Measured.WeightBits(part);

    /// <summary>
    /// Where entry <paramref name="n"/> stands in a view: odd views reflect, and then view/2 is the place of entry 0.
    /// </summary>
    private int Place(int n, int view)
    {
        var rows = Plan.Shape.Rows;
        var columns = Plan.Shape.Columns;
        var shift = view / 2;
        var sign = view % 2 == 0 ? 1 : -1;
        var row = ((shift / columns) + (sign * (n / columns)) + rows) % rows;
        var column = ((shift % columns) + (sign * (n % columns)) + columns) % columns;
        return (row * columns) + column;
    }
}
