namespace BinaryDft;

/// <summary>One stop on the walk of <see cref="NonConvex"/> over the minima of F.</summary>
public readonly record struct LocalMinimum
{
    internal LocalMinimum(int index, double cost, double chi, double jumpLength, int steps, bool isVerified)
    {
        Index = index;
        Cost = cost;
        Chi = chi;
        JumpLength = jumpLength;
        Steps = steps;
        IsVerified = isVerified;
    }

    /// <summary>Its place in the walk, from 1.</summary>
    public int Index { get; }

    /// <summary>F there.</summary>
    public double Cost { get; }

    /// <summary>χ_p between its roughening and the data, in the data's units.</summary>
    public double Chi { get; }

    /// <summary>The length of the jump that led to it; 0 for the first.</summary>
    public double JumpLength { get; }

    /// <summary>The line searches that the descent took.</summary>
    public int Steps { get; }

    /// <summary>Whether it passed the local-minimum check, at once or after the fallback.</summary>
    public bool IsVerified { get; }
}
