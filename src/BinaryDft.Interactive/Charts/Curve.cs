using System.Numerics;

namespace BinaryDft.Interactive;

/// <summary>Named points for a chart, and how to draw them.</summary>
/// <example><c>Curve.Of("mean", bands, band => Mean(band)).As(Mark.Points).In(Ink.Answer)</c></example>
public sealed class Curve
{
    private Curve(string name, double[] x, double[] y)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        X = x;
        Y = y;
    }

    internal string Name { get; }

    /// <summary>Empty for a horizontal reference line.</summary>
    internal double[] X { get; }

    /// <summary>Empty for a vertical reference line.</summary>
    internal double[] Y { get; }

    internal double[]? Errors { get; private set; }

    /// <summary>How far each bar reaches down, when that is not as far as up.</summary>
    internal double[]? ErrorsBelow { get; private set; }

    internal Mark? Mark { get; private set; }

    internal Ink Ink { get; private set; }

    internal bool IsReference => X.Length != Y.Length;

    /// <summary>Values against their positions n = 1, 2, 3, …</summary>
    /// <param name="name">
    /// The entry in the legend; an empty name has none. Curves of one name share an entry and a colour.
    /// </param>
    /// <param name="y">The values. NaN leaves a gap.</param>
    public static Curve Of<TY>(string name, IEnumerable<TY> y)
        where TY : INumber<TY>
    {
        var values = Doubles(y);
        return Of(name, Enumerable.Range(1, values.Length), values);
    }

    /// <summary>The bits of a vector against their positions n = 1, 2, 3, …, as a staircase.</summary>
    public static Curve Of(string name, BinaryVector x) => Of<int>(name, x).As(Interactive.Mark.Steps);

    /// <summary>Points of the complex plane.</summary>
    public static Curve Of(string name, IEnumerable<Complex> points) => Of(name, points, z => z.Real, z => z.Imaginary);

    /// <summary>Points from two lists of one length.</summary>
    public static Curve Of<TX, TY>(string name, IEnumerable<TX> x, IEnumerable<TY> y)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        var curve = new Curve(name, Doubles(x), Doubles(y));
        return curve.X.Length == curve.Y.Length
            ? curve
            : throw new ArgumentException(
                $"The curve '{name}' has {curve.X.Length} values of x and {curve.Y.Length} of y."
            );
    }

    /// <summary>A function at the given places.</summary>
    public static Curve Of<TX, TY>(string name, IEnumerable<TX> x, Func<TX, TY> y)
        where TX : INumber<TX>
        where TY : INumber<TY> => Of(name, x, place => place, y);

    /// <summary>An estimate at each of the given places, with a bar for its interval.</summary>
    public static Curve Of<TX>(string name, IEnumerable<TX> x, Func<TX, Estimate> y)
        where TX : INumber<TX>
    {
        var places = x.ToList();
        var estimates = places.Select(y).ToList();
        var curve = Of(name, places, estimates.Select(estimate => estimate.Value));
        curve.Errors = [.. estimates.Select(estimate => estimate.High - estimate.Value)];
        curve.ErrorsBelow = [.. estimates.Select(estimate => estimate.Value - estimate.Low)];
        return curve;
    }

    /// <summary>One point for each of a list of results.</summary>
    public static Curve Of<T, TX, TY>(string name, IEnumerable<T> rows, Func<T, TX> x, Func<T, TY> y)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        var list = rows.ToList();
        return Of(name, list.Select(x), list.Select(y));
    }

    /// <summary>A dashed reference line across the chart at the height <paramref name="y"/>.</summary>
    public static Curve Horizontal(string name, double y) => new(name, [], [y]) { Ink = Ink.Muted };

    /// <summary>A dashed reference line up the chart at <paramref name="x"/>.</summary>
    public static Curve Vertical(string name, double x) => new(name, [x], []) { Ink = Ink.Muted };

    /// <summary>The same curve with an error bar of ± the given size on each point.</summary>
    public Curve WithErrors(IEnumerable<double> errors)
    {
        var sizes = Doubles(errors);
        if (sizes.Length != Y.Length)
        {
            throw new ArgumentException($"The curve '{Name}' has {Y.Length} points and {sizes.Length} errors.");
        }

        return With(copy =>
        {
            copy.Errors = sizes;
            copy.ErrorsBelow = null;
        });
    }

    /// <summary>The same curve drawn another way.</summary>
    public Curve As(Mark mark) => With(copy => copy.Mark = mark);

    /// <summary>The same curve in a colour with a fixed meaning.</summary>
    public Curve In(Ink ink) => With(copy => copy.Ink = ink);

    internal static double[] Doubles<T>(IEnumerable<T> values)
        where T : INumber<T> => [.. values.Select(double.CreateSaturating)];

    private Curve With(Action<Curve> change)
    {
        var copy = (Curve)MemberwiseClone();
        change(copy);
        return copy;
    }
}
