namespace BinaryDft;

/// <summary>
/// One exact line search. Along v + αp the cost is a quartic, and half its derivative is the paper's cubic
/// f(α) = A₀ + A₁α + A₂α² + A₃α³.
/// </summary>
public readonly record struct DescentStep
{
    private readonly double a0;
    private readonly double a1;
    private readonly double a2;
    private readonly double a3;

    internal DescentStep(double cost, double a0, double a1, double a2, double a3)
    {
        Cost = cost;
        this.a0 = a0;
        this.a1 = a1;
        this.a2 = a2;
        this.a3 = a3;
        Alpha = a3 > 0 ? NearestMinimum() : 0;
    }

    /// <summary>F before the step.</summary>
    public double Cost { get; }

    /// <summary>
    /// The step taken: the minimum of the quartic that is reached from 0 without crossing its maximum.
    /// p is the part of u = v(v − 1)(2v − 1) at the unknown frequencies, which points uphill, so α is negative.
    /// </summary>
    public double Alpha { get; }

    /// <summary>F[v + αp].</summary>
    public double CostAt(double alpha) =>
        Cost + (2 * alpha * (a0 + (alpha * ((a1 / 2) + (alpha * ((a2 / 3) + (alpha * a3 / 4)))))));

    /// <summary>The only real root of the cubic; or, of three, α₁ when α₂ &gt; 0 and α₃ otherwise.</summary>
    private double NearestMinimum()
    {
        // α = y + shift turns the cubic into y³ − 3qy + 2r.
        double b = a2 / a3,
            c = a1 / a3,
            shift = -b / 3;
        double q = ((b * b) - (3 * c)) / 9,
            r = ((b * ((2 * b * b) - (9 * c))) + (27 * a0 / a3)) / 54,
            root;
        if (r * r < q * q * q)
        {
            double size = -2 * Math.Sqrt(q),
                angle = Math.Acos(Math.Clamp(r / (q * Math.Sqrt(q)), -1, 1)) / 3;
            var middle = (size * Math.Cos(angle - (Math.Tau / 3))) + shift;
            root = (size * Math.Cos(middle > 0 ? angle : angle + (Math.Tau / 3))) + shift;
        }
        else
        {
            var cube = -Math.CopySign(Math.Cbrt(Math.Abs(r) + Math.Sqrt((r * r) - (q * q * q))), r);
            root = cube + (cube == 0 ? 0 : q / cube) + shift;
        }

        // Near a minimum the root is tiny beside the other two, and the formula loses it to cancellation. Newton's step
        // restores it.
        var slope = a1 + (root * ((2 * a2) + (3 * a3 * root)));
        return slope > 0 ? root - ((a0 + (root * (a1 + (root * (a2 + (root * a3)))))) / slope) : root;
    }
}
