namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>The shapes in which a quantity may vary. All but the first have a mean of about 0.</summary>
internal static class Polynomials
{
    /// <summary>Legendre's polynomials up to degree 4, over a line that runs from −1 to 1.</summary>
    public static float[][] AlongLine(int count)
    {
        Func<double, double>[] shapes =
        [
            _ => 1,
            x => x,
            Bow,
            x => ((5 * x * x) - 3) * x / 2,
            x => ((((35 * x * x) - 30) * x * x) + 3) / 8,
        ];
        return Array.ConvertAll(shapes, shape => Tabulate(count, i => shape(Centred(i, count))));
    }

    /// <summary>A quadratic's terms over a rectangle, row by row.</summary>
    public static float[][] OverPlane(int rows, int columns)
    {
        var shapes = new float[Instrument.Orders][];
        for (var order = 0; order < shapes.Length; order++)
        {
            shapes[order] = Tabulate(rows * columns, i =>
                PlaneTerm(order, Centred(i % columns, columns), Centred(i / columns, rows))
            );
        }

        return shapes;
    }

    public static double PlaneTerm(int order, double x, double y) =>
        order switch
        {
            0 => 1,
            1 => x,
            2 => y,
            3 => x * y,
            4 => Bow(x),
            _ => Bow(y),
        };

    /// <summary>The place of an index when the first is at −1 and the last at 1.</summary>
    public static double Centred(double index, int count) => count > 1 ? (2 * index / (count - 1)) - 1 : 0;

    public static double Bow(double x) => ((3 * x * x) - 1) / 2;

    public static float[] Tabulate(int count, Func<int, double> value)
    {
        var values = new float[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = (float)value(i);
        }

        return values;
    }
}
