using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier.Bands;

/// <summary>
/// The DFT of a real grid at chosen frequencies only, and its adjoint, for hot loops: neither allocates.
/// With θ = 2π(ki/rows + lj/columns), counting i and j from the origin, coefficient (k, l) is the pair of parts Σ x cos
/// θ, Σ x sin θ. A transform holds scratch space, so each caller needs its own.
/// </summary>
internal abstract class BandTransform(Shape shape, int origin, Crew crew)
{
    /// <summary>About the nanoseconds of one core that one transform takes.</summary>
    public abstract long Work { get; }

    protected int Rows { get; } = shape.Rows;

    protected int Columns { get; } = shape.Columns;

    protected int Origin => origin;

    protected Crew Crew => crew;

    /// <summary>Whichever transform is faster for these frequencies.</summary>
    public static BandTransform For(Shape shape, Frequency[] frequencies, int origin, Crew crew) =>
        MatrixBandTransform.Estimate(shape, frequencies) <= FftBandTransform.Estimate(shape, frequencies)
            ? new MatrixBandTransform(shape, frequencies, origin, crew)
            : new FftBandTransform(shape, frequencies, origin, crew);

    /// <summary>Writes the real and imaginary part of each coefficient of <paramref name="signal"/>, in turn.</summary>
    public abstract void Analyze(double[] signal, Span<double> parts);

    /// <summary>
    /// Writes Σ (re · cos θ + im · sin θ) over the frequencies to each sample of <paramref name="signal"/>.
    /// </summary>
    public abstract void Synthesize(ReadOnlySpan<double> parts, double[] signal);

    /// <summary>The sizes that frequencies along one axis have, rising.</summary>
    protected static int[] Sizes(IEnumerable<int> frequencies, int length) =>
        [.. frequencies.Select(f => Math.Abs(NumberTheory.Centred(f, length))).Distinct().Order()];

    /// <summary>The row that the convention numbers <paramref name="number"/>, modulo the number of rows.</summary>
    protected Span<double> Row(double[] signal, int number) =>
        signal.AsSpan((number + Rows - origin) % Rows * Columns, Columns);
}
