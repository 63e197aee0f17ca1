namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// Square cells over a few coordinates. A point is kept as fixed-point numbers side by side in one word, a lane for
/// each coordinate, so that one addition adds two points and one mask gives the cell. Lanes wrap around, which only
/// puts far points in one cell; a carry between lanes grows with the coordinates, so it cannot part near ones.
/// </summary>
internal sealed class GridLayout
{
    private const int MostLanes = 6;

    /// <summary>
    /// A difference of two points is made of four rounded numbers, each off by half a unit, and of doubles' round-off.
    /// </summary>
    private const int RoundingUnits = 3;

    /// <summary>Cell widths are tried from this share of the spread upwards, by this factor.</summary>
    private const double Finest = 1e-8,
        Widening = 1.5;

    /// <summary>A double holds a number of so many units to within a thousandth of one.</summary>
    private const double MostUnits = 1e13;

    private readonly int[] axes;
    private readonly int laneBits;
    private readonly double unitsPerLength;

    private GridLayout(int[] axes, double width, double costPerPoint)
    {
        this.axes = axes;
        laneBits = LaneBits(axes.Length);
        int fractionBits = FractionBits(axes.Length);
        unitsPerLength = (1 << fractionBits) / width;
        CostPerPoint = costPerPoint;
        CellBits = (1UL << (laneBits - fractionBits)) - 1;
        for (int lane = 0; lane < axes.Length; lane++)
        {
            Ones |= 1UL << (lane * laneBits);
        }

        LowestCellBits = Ones << fractionBits;
        CellMask = LowestCellBits * CellBits;
    }

    /// <summary>The expected work of looking up one point; infinite if no grid serves.</summary>
    public double CostPerPoint { get; }

    /// <summary>Keeps the cell of every lane and drops the place within it.</summary>
    public ulong CellMask { get; }

    /// <summary>The lowest bit of each lane's cell: it differs between neighbouring cells.</summary>
    public ulong LowestCellBits { get; }

    /// <summary>Times some of <see cref="LowestCellBits"/>, the mask of those lanes' cells.</summary>
    public ulong CellBits { get; }

    private ulong Ones { get; }

    /// <summary>
    /// Balances the cells that a ball overlaps, which grow in number as they shrink, against the points met in them.
    /// </summary>
    public static GridLayout Choose(double points, double[] variance, double radius)
    {
        int[] widest = [.. Enumerable.Range(0, variance.Length).OrderByDescending(j => variance[j]).Take(MostLanes)];
        double[] spread = [.. widest.Select(j => Math.Sqrt(2 * Math.PI * variance[j]))];
        var best = (Lanes: 1, Width: 1.0, Cost: double.PositiveInfinity);
        for (int lanes = 1; lanes <= widest.Length; lanes++)
        {
            double rounding = (2.0 * (RoundingUnits + 2)) / (1 << FractionBits(lanes));
            double wrap = 1.0 / (1L << (LaneBits(lanes) - FractionBits(lanes)));
            for (
                double width = Math.Max(2 * radius / (1 - rounding), spread[0] * Finest);
                width > 0 && width < spread[0];
                width *= Widening
            )
            {
                double reach = (width * (1 + rounding)) + (2 * radius),
                    cells = 1,
                    met = points;
                for (int lane = 0; lane < lanes; lane++)
                {
                    cells *= reach / width;
                    met *= Math.Clamp(reach / spread[lane], wrap, 1);
                }

                double cost = CellGrid.PointCost + (CellGrid.CellCost * (cells - 1)) + (CellGrid.PairCost * met);
                best = cost < best.Cost ? (lanes, width, cost) : best;
            }
        }

        return new GridLayout(widest[..Math.Min(best.Lanes, widest.Length)], best.Width, best.Cost);
    }

    /// <summary>
    /// Whether the list's coordinates are small enough for a double to place them within a fraction of a unit.
    /// </summary>
    public bool CanHold(SubsetSums list) =>
        axes.All(axis => (Math.Abs(list.Block(0)[axis]) + Math.Abs(list.Row(0)[axis])) * unitsPerLength < MostUnits);

    public ulong Pack(ReadOnlySpan<double> point)
    {
        ulong packed = 0;
        for (int lane = 0; lane < axes.Length; lane++)
        {
            packed += (ulong)(long)Math.Round(point[axes[lane]] * unitsPerLength) << (lane * laneBits);
        }

        return packed;
    }

    /// <summary>The packed point with the radius, rounded up, in every lane. It is less than half a cell.</summary>
    public ulong Margin(double radius) => Ones * (ulong)(Math.Ceiling(radius * unitsPerLength) + RoundingUnits);

    private static int LaneBits(int lanes) => lanes <= 1 ? 48 : 64 / lanes;

    /// <summary>The bits of a lane that give the place within a cell. Narrow lanes can spare fewer.</summary>
    private static int FractionBits(int lanes) =>
        lanes switch
        {
            <= 2 => 12,
            <= 4 => 8,
            _ => 6,
        };
}
