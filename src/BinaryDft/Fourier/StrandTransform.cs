using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// The transform between a long real vector and some of its coefficients, in a fraction of the memory of a whole FFT.
/// The vector is cut into P strands x_p, x_{p+P}, x_{p+2P}, …, and a coefficient is the sum of theirs, each turned by
/// its strand's offset. Two strands share one FFT, as its real and imaginary parts.
/// </summary>
internal sealed class StrandTransform
{
    /// <summary>A whole FFT of up to this length fits in a core's cache, and nothing is gained.</summary>
    private const int LongestWhole = 1 << 16;

    /// <summary>More strands take less memory, but each pair takes a pass over the coefficients.</summary>
    private static readonly int[] StrandCounts = [8, 10, 6, 12, 7, 9, 11, 5, 13, 14, 15, 4];

    private readonly int length;
    private readonly int origin;
    private readonly IReadOnlyList<Frequency> frequencies;
    private readonly int strands;
    private readonly StrandFft fft;
    private readonly RootTable roots;

    /// <param name="length">N.</param>
    /// <param name="frequencies">The frequencies, from 0 to N/2.</param>
    /// <param name="origin">The number that the convention gives to the first position.</param>
    public StrandTransform(int length, IReadOnlyList<Frequency> frequencies, int origin)
    {
        this.length = length;
        this.frequencies = frequencies;
        this.origin = origin;
        int highest = frequencies.Count == 0 ? 0 : frequencies.Max(f => f.M);
        strands = Array.Find(StrandCounts, count => length % count == 0);
        if (strands == 0)
        {
            // Each FFT must then hold the whole band too, so short strands save nothing if that is wide.
            strands = highest <= length / 4 ? StrandCounts[0] : 2;
        }

        fft = StrandFft.For(length, strands, highest);
        roots = new RootTable(length);
    }

    public static bool Suits(Shape shape) => shape.Rows == 1 && shape.Length > LongestWhole;

    /// <summary>Σ_j (x_j − ½) e^{2πim(j + origin)/N} at each frequency, as real and imaginary parts in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Analyze(ReadOnlySpan<byte> bits)
    {
        var parts = new double[2 * frequencies.Count];
        var grid = new Complex[fft.Size];
        for (int strand = 0; strand < strands; strand += 2)
        {
            Array.Clear(grid);
            int index = -fft.Middle;
            for (int j = strand; j < length; j += strands)
            {
                double partner = HasPartner(strand, j) ? bits[j + 1] - 0.5 : 0;
                grid[fft.Place(index++)] = new Complex(bits[j] - 0.5, partner);
            }

            fft.Forward(grid);
            long offset = OffsetOf(strand);
            for (int i = 0; i < frequencies.Count; i++)
            {
                // The FFT of a + ib has A + iB at −m, and the conjugate of A − iB at m.
                int m = frequencies[i].M;
                var plus = grid[fft.Place(-m)];
                var minus = Complex.Conjugate(grid[fft.Place(m)]);
                var second = (plus - minus) * -Complex.ImaginaryOne;
                var sum = (plus + minus + (second * roots[m])) * roots[m * offset % length];
                parts[2 * i] += sum.Real / 2;
                parts[(2 * i) + 1] += sum.Imaginary / 2;
            }
        }

        return parts;
    }

    /// <summary>
    /// The samples of constant + Σ (re · cos θ + im · sin θ) with θ = 2πm(j + origin)/N, where frequency i has the
    /// amplitude re + i·im.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Synthesize(double constant, Func<int, Complex> amplitude)
    {
        var samples = GC.AllocateUninitializedArray<double>(length);
        var grid = new Complex[fft.Size];
        for (int strand = 0; strand < strands; strand += 2)
        {
            Array.Clear(grid);
            long offset = OffsetOf(strand);
            for (int i = 0; i < frequencies.Count; i++)
            {
                int m = frequencies[i].M;
                var first = Complex.Conjugate(amplitude(i)) * roots[m * offset % length] * 0.5;
                var second = first * roots[m];
                grid[fft.Place(-m)] += first + (Complex.ImaginaryOne * second);
                grid[fft.Place(m)] += Complex.Conjugate(first - (Complex.ImaginaryOne * second));
            }

            fft.Forward(grid);
            int index = -fft.Middle;
            for (int j = strand; j < length; j += strands)
            {
                var both = grid[fft.Place(index++)];
                samples[j] = both.Real + constant;
                if (HasPartner(strand, j))
                {
                    samples[j + 1] = both.Imaginary + constant;
                }
            }
        }

        return samples;
    }

    private bool HasPartner(int strand, int position) => strand + 1 < strands && position + 1 < length;

    /// <summary>The convention's number for the position that has index 0 in a strand's FFT.</summary>
    private long OffsetOf(int strand) => ((long)fft.Middle * strands) + strand + origin;

    /// <summary>The roots e^{2πik/N} to an ulp or two, as products from two short tables.</summary>
    private sealed class RootTable
    {
        private readonly int shift;
        private readonly Complex[] fine;
        private readonly Complex[] coarse;

        public RootTable(int order)
        {
            var exact = UnitRoots.Of(order);
            shift = BitOperations.Log2((uint)order) / 2;
            fine = [.. Enumerable.Range(0, 1 << shift).Select(k => exact[k])];
            coarse = [.. Enumerable.Range(0, ((order - 1) >> shift) + 1).Select(k => exact[k << shift])];
        }

        public Complex this[long k]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => coarse[k >> shift] * fine[k & (fine.Length - 1)];
        }
    }
}
