using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// The sums Σ_t z_t e^{−2πiPtk/N} between the indices of one of P strands and the frequencies up to ±M, in either
/// direction. If P divides N, they are an FFT of length N/P. Otherwise tk = (t² + k² − (k − t)²)/2 makes them a
/// convolution with a chirp, as in Bluestein's FFT, but one that is only as long as a strand and the band.
/// </summary>
internal sealed class StrandFft
{
    /// <summary>A plan takes as long to build as to use, so it is kept until memory is next collected.</summary>
    [ThreadStatic]
    private static WeakReference<StrandFft>? lastUsed;

    private readonly (int Length, int Strands, int Highest) purpose;
    private readonly Fft core;
    private readonly Complex[] chirp = [];
    private readonly Complex[] kernel = [];

    private StrandFft(int length, int strands, int highest)
    {
        purpose = (length, strands, highest);
        if (length % strands == 0)
        {
            Size = length / strands;
            core = new Fft(Size);
            return;
        }

        // With the indices of a strand centred like the frequencies, one kernel serves both directions.
        Middle = (length / strands / 2) + 1;
        int reach = Middle + highest;
        Size = (int)BitOperations.RoundUpToPowerOf2((uint)((2 * reach) + 1));
        core = new Fft(Size);
        chirp = new Complex[Math.Max(Middle, highest) + 1];
        kernel = new Complex[Size];
        var roots = UnitRoots.Of(2 * length);
        for (int t = 0; t <= reach; t++)
        {
            var root = roots[(int)((long)t * t * strands % (2 * length))];
            kernel[t] = kernel[Place(-t)] = root;
            if (t < chirp.Length)
            {
                chirp[t] = Complex.Conjugate(root);
            }
        }

        core.Forward(kernel);
    }

    /// <summary>The length of the grid that <see cref="Forward"/> works in.</summary>
    public int Size { get; }

    /// <summary>A strand's samples have the indices from minus this on.</summary>
    public int Middle { get; }

    /// <summary>A plan for use on this thread.</summary>
    public static StrandFft For(int length, int strands, int highest)
    {
        if (lastUsed?.TryGetTarget(out var plan) != true || plan!.purpose != (length, strands, highest))
        {
            plan = new StrandFft(length, strands, highest);
            lastUsed = new(plan);
        }

        return plan;
    }

    /// <summary>Where an index or a frequency of either sign lies in the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(int index)
    {
        int rest = Math.Abs(index) < Size ? index : index % Size;
        return rest < 0 ? rest + Size : rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Complex[] grid)
    {
        if (kernel.Length == 0)
        {
            core.Forward(grid);
            return;
        }

        MultiplyByChirp(grid);
        core.Forward(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            grid[i] *= kernel[i];
        }

        core.Inverse(grid);
        MultiplyByChirp(grid);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyByChirp(Complex[] grid)
    {
        for (int t = 1; t < chirp.Length; t++)
        {
            grid[t] *= chirp[t];
            grid[^t] *= chirp[t];
        }
    }
}
