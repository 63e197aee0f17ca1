using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Restoration.Optics;

/// <summary>
/// A blurred step from 0 to 1, as a function of the distance past it in units of the blur's scale. Each value holds
/// the height (X) and its derivatives by distance (Y), softness (Z) and skew (W).
/// </summary>
internal readonly struct Edge(Vector4[] table, float start)
{
    /// <summary>The distance before which the height is 0.</summary>
    public float Start => start;

    /// <summary>The distance after which the height is 1.</summary>
    public float End => start + ((table.Length - 1f) / EdgeShapes.StepsPerUnit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 At(float distance)
    {
        var place = (distance - start) * EdgeShapes.StepsPerUnit;
        if (!(place > 0))
        {
            return Vector4.Zero;
        }

        if (place >= table.Length - 1)
        {
            return Vector4.UnitX;
        }

        var index = float.ConvertToIntegerNative<int>(place);
        var below = table[index];
        return below + ((table[index + 1] - below) * (place - index));
    }

    /// <summary>The distances outside which the height stays within <paramref name="tail"/> of 0 and of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (float From, float To) Core(float tail)
    {
        var first = 0;
        while (Math.Abs(table[first + 1].X) < tail)
        {
            first++;
        }

        var last = table.Length - 1;
        while (Math.Abs(table[last - 1].X - 1) < tail)
        {
            last--;
        }

        return (start + ((float)first / EdgeShapes.StepsPerUnit), start + ((float)last / EdgeShapes.StepsPerUnit));
    }
}
