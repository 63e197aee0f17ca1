using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>
/// The parts of a <see cref="Problem"/> with all their digits, where there are more than doubles hold. The problem's
/// own doubles, with a double's uncertainty, stay true of every vector that fits. So any search may use those, and only
/// the lattices, the test of a fit and the count of chance fits look here. Sizes are natural logarithms.
/// </summary>
internal sealed class LongParts
{
    /// <summary>
    /// A careful DFT in long numbers errs by this share of what one of as many digits would. Assumed.
    /// </summary>
    private const double CarefulShare = 0.1;

    private readonly Frequency[] frequencies;
    private readonly LongDft transform;

    public LongParts(Problem data, LongValues values, LongDft transform)
    {
        frequencies = data.Frequencies;
        this.transform = transform;
        Digits = values.Digits;
        Value = new FixedPoint[data.Parts];
        LogBound = new double[data.Parts];
        LogCarefulDeviation = new double[data.Parts];
        var logUlp = (1 - Digits) * Math.Log(10);
        for (var part = 0; part < data.Parts; part++)
        {
            var value = values[frequencies[part / 2]];
            var (real, imaginary) = transform.SumBehind(value);
            Value[part] = part % 2 == 0 ? real : imaginary;

            // The user's DFT may have worked with no more digits than it printed, and naively, as in doubles.
            var place = values.LastPlace(part % 2 == 0 ? value.Real : value.Imaginary);
            var rounding = (place * Math.Log(10)) - Math.Log(2 * data.Unit);
            LogBound[part] = LogSum(
                rounding,
                logUlp + Math.Log(data.Uncertainty.Errors[part].RoundOff / ErrorBounds.Ulp)
            );
            var careful = logUlp + Math.Log(CarefulShare * data.Alphabet.Largest * Math.Sqrt(data.Length / 8.0));
            LogCarefulDeviation[part] = LogSum((2 * rounding) - Math.Log(3), 2 * careful) / 2;
        }
    }

    /// <summary>The significant digits that the data have.</summary>
    public int Digits { get; }

    public FixedPoint[] Value { get; }

    /// <summary>The most that rounding and round-off have moved each part.</summary>
    public double[] LogBound { get; }

    /// <summary>Each part's standard deviation if a careful DFT made it.</summary>
    public double[] LogCarefulDeviation { get; }

    /// <summary>How a vector that fits the doubles stands against all the digits.</summary>
    public Fit Refine(Fit fit, ISignal x)
    {
        var sizes = new double[Value.Length];
        for (var i = 0; i < frequencies.Length; i++)
        {
            var (real, imaginary) = transform.Sum(x, frequencies[i]);
            sizes[2 * i] = (real - Value[2 * i]).LogSize;
            sizes[(2 * i) + 1] = (imaginary - Value[(2 * i) + 1]).LogSize;
        }

        var largest = sizes.Append(double.MinValue).Max();
        var chi = Math.Exp(largest) * Fit.ChiNorm([.. sizes.Select(size => Math.Exp(size - largest))], 2);
        return fit with
        {
            Fits = sizes.Zip(LogBound).All(part => part.First <= part.Second),
            Chi = chi,
            Distance = chi,
        };
    }

    public static bool AreSame(LongParts? a, LongParts? b) =>
        a is null || b is null ? a == b : a.Value.SequenceEqual(b.Value) && a.LogBound.SequenceEqual(b.LogBound);

    private static double LogSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));
}
