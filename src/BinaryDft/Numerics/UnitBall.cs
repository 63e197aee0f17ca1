using MathNet.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>The ball of radius 1, in any number of dimensions.</summary>
internal static class UnitBall
{
    public static double LogVolume(int dimensions) =>
        (dimensions / 2.0 * Math.Log(Math.PI)) - SpecialFunctions.GammaLn((dimensions / 2.0) + 1);

    /// <summary>The side of the cube that has the volume of a ball of this radius.</summary>
    public static double CubeSide(int dimensions, double radiusSquared) =>
        Math.Sqrt(radiusSquared) * Math.Exp(LogVolume(dimensions) / Math.Max(1, dimensions));
}
