using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>The two values (a, b) of a two-level signal v = a + (b − a)·x.</summary>
public sealed record Levels
{
    /// <summary>The levels for a 0 and for a 1. They must differ.</summary>
    public Levels(double zero, double one)
    {
        Zero = Require.Finite(zero, "level of a 0");
        One = Require.Finite(one, "level of a 1");
        if (!double.IsNormal(one - zero))
        {
            throw Require.Failure(
                $"The levels {zero} and {one} cannot tell a 0 from a 1: they must differ by a finite amount."
            );
        }
    }

    /// <summary>0 and 1 themselves.</summary>
    public static Levels Binary { get; } = new(0, 1);

    /// <summary>a, the value that stands for a 0.</summary>
    public double Zero { get; }

    /// <summary>b, the value that stands for a 1.</summary>
    public double One { get; }

    internal double Step => One - Zero;
}
