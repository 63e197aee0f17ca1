using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// The row operations that lattice reduction spends its time in. Rows come from <see cref="NewRow"/>, which pads them
/// with zeros to whole groups of four, so no loop has a remainder. The width is fixed and nothing is fused:
/// the runtime emulates the width where the processor lacks it, and every machine rounds alike.
/// </summary>
internal static class RowMath
{
    private const int Width = 4;

    /// <summary>A zero row with room for <paramref name="length"/> entries.</summary>
    public static double[] NewRow(int length) => new double[(length + Width - 1) / Width * Width];

    /// <summary><paramref name="count"/> zero rows.</summary>
    public static double[][] NewRows(int count, int length) =>
        [.. Enumerable.Range(0, count).Select(_ => NewRow(length))];

    /// <summary>Σ aᵢbᵢ over the length of <paramref name="a"/>; <paramref name="b"/> is at least as long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] a, double[] b)
    {
        ref var x = ref MemoryMarshal.GetArrayDataReference(a);
        ref var y = ref MemoryMarshal.GetArrayDataReference(b);
        Vector256<double> even = default,
            odd = default;
        nuint i = 0,
            length = (nuint)a.Length;
        for (; i + Width < length; i += 2 * Width)
        {
            even += Vector256.LoadUnsafe(ref x, i) * Vector256.LoadUnsafe(ref y, i);
            odd += Vector256.LoadUnsafe(ref x, i + Width) * Vector256.LoadUnsafe(ref y, i + Width);
        }

        if (i < length)
        {
            even += Vector256.LoadUnsafe(ref x, i) * Vector256.LoadUnsafe(ref y, i);
        }

        var halves = (even + odd).GetLower() + (even + odd).GetUpper();
        return halves[0] + halves[1];
    }

    /// <summary>
    /// target += factor · source, on the groups of four that cover the first <paramref name="count"/> entries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double[] target, double factor, double[] source, int count) =>
        AddScaled(target, factor, source, 0, count);

    /// <summary>
    /// target += factor · source, on the groups of four that cover the entries <paramref name="from"/> up to
    /// <paramref name="to"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double[] target, double factor, double[] source, int from, int to)
    {
        ref var x = ref MemoryMarshal.GetArrayDataReference(target);
        ref var y = ref MemoryMarshal.GetArrayDataReference(source);
        var scale = Vector256.Create(factor);
        for (var i = (nuint)(from & -Width); i < (nuint)to; i += Width)
        {
            (Vector256.LoadUnsafe(ref x, i) + (scale * Vector256.LoadUnsafe(ref y, i))).StoreUnsafe(ref x, i);
        }
    }

    /// <summary>
    /// Replaces the entries (x, y) at <paramref name="column"/> and the next by (cx + sy, sx − cy) in each row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reflect(ReadOnlySpan<double[]> rows, int column, double c, double s)
    {
        var straight = Vector128.Create(c, -c);
        var crossed = Vector128.Create(s);
        foreach (var row in rows)
        {
            ref var entry = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(row), column);
            var pair = Vector128.LoadUnsafe(ref entry);
            ((straight * pair) + (crossed * Vector128.Shuffle(pair, Vector128.Create(1L, 0L)))).StoreUnsafe(ref entry);
        }
    }
}
