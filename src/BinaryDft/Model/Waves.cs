using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Fourier.Bands;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Model;

/// <summary>
/// One-off sums of waves at a problem's frequencies, by a whole FFT. Hot loops use a <see cref="BandTransform"/>.
/// </summary>
internal static class Waves
{
    /// <summary>
    /// Guesses are rounded to so many decimals, so that values that are equal by symmetry tie and the lower index wins.
    /// </summary>
    private const int GuessDecimals = 11;

    /// <summary>
    /// The samples of constant + Σ (re · cos θ + im · sin θ), where coefficient i has the amplitude re + i·im.
    /// </summary>
    public static double[] Sum(Problem data, double constant, Func<int, Complex> amplitude) =>
        StrandTransform.Suits(data.Shape)
            ? new StrandTransform(data.Length, data.Frequencies, data.Origin).Synthesize(constant, amplitude)
            : Array.ConvertAll(Transform(data, amplitude, _ => 0), value => value.Real + constant);

    /// <summary>The two results of <see cref="Transform"/>, apart. A long vector has no room for its grid.</summary>
    public static (double[] Sum, double[] Cosines) SumAndCosines(
        Problem data,
        Func<int, Complex> amplitude,
        Func<int, double> weight
    )
    {
        if (StrandTransform.Suits(data.Shape))
        {
            var fromIndexZero = new StrandTransform(data.Length, data.Frequencies, origin: 0);
            return (Sum(data, 0, amplitude), fromIndexZero.Synthesize(0, i => weight(i)));
        }

        var both = Transform(data, amplitude, weight);
        return (Array.ConvertAll(both, value => value.Real), Array.ConvertAll(both, value => value.Imaginary));
    }

    /// <summary>
    /// Two real results for the price of one. The real parts are a <see cref="Sum"/>. The imaginary parts are the
    /// cosines that peak at index 0, each times a weight: the first column of a circulant matrix.
    /// </summary>
    public static Complex[] Transform(Problem data, Func<int, Complex> amplitude, Func<int, double> weight)
    {
        var grid = new Complex[data.Length];
        for (var i = 0; i < data.Count; i++)
        {
            var wave = Complex.Conjugate(amplitude(i)) * FirstTerm(data, i) / 2;
            var cosine = new Complex(0, weight(i) / 2);
            grid[Frequencies.ConjugateBin(data.Shape, data.Frequencies[i])] += wave + cosine;
            grid[Frequencies.Bin(data.Shape, data.Frequencies[i])] += Complex.Conjugate(wave) + cosine;
        }

        GridFft.For(data.Shape.Rows, data.Shape.Columns).Forward(grid);
        return grid;
    }

    /// <summary>
    /// The factor from a coefficient to its amplitude in the signal: 2/N, or 1/N where it has no conjugate.
    /// </summary>
    public static double Share(this Problem data, int i) => (data.IsReal(i) ? 1.0 : 2.0) / data.Length;

    /// <summary>The inverse DFT of the measured coefficients, each times a weight.</summary>
    public static double[] LowPass(this Problem data, Func<int, double>? weight = null) =>
        Sum(data, data.Popcount.Value / data.Length, i =>
            data.Share(i) * (weight?.Invoke(i) ?? 1) * data.Coefficient(i)
        );

    /// <summary>The roughened low-pass guess.</summary>
    public static ISignal Guess(this Problem data) =>
        data.Levels.AreTwo ? data.BitGuess() : data.Nearest(data.LowPass());

    /// <summary>The signal with the nearest level in place of each height.</summary>
    public static ISignal Nearest(this Problem data, double[] heights) =>
        data.Signal(position => data.Alphabet.Nearest(heights[position]));

    /// <summary>The <see cref="Guess"/> of two levels, which has the measured popcount.</summary>
    public static BinaryVector BitGuess(this Problem data)
    {
        var guess = data.LowPass();
        foreach (ref var g in guess.AsSpan())
        {
            g = Math.Round(g, GuessDecimals);
        }

        return BinaryVector.Roughen(guess, data.Popcount.IsMissing ? guess.Count(g => g > 0.5) : data.Popcount.Nearest);
    }

    /// <summary>What a 1 at index 0 adds to coefficient i.</summary>
    public static Complex FirstTerm(Problem data, int i) =>
        UnitRoots.Of(data.Length)[Frequencies.Phase(data.Shape, data.Frequencies[i], 0, data.Origin)];
}
