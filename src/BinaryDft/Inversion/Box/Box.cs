namespace BinaryDft;

/// <summary>
/// The box relaxation: lets every bit range over [0, 1] and looks for the point that matches the data, which is a
/// convex problem. That point is the binary answer for a vector of at most L pulses, for pictures, text and codes from
/// a few percent of their spectrum, and for uniform bits from a little over half. It gives up early when the point is
/// plainly not binary.
/// </summary>
public sealed record Box : IInversionMethod
{
    /// <inheritdoc/>
    public string Name => "box";

    /// <summary>The most iterations, each of one transform forward and one back.</summary>
    public int MaxIterations
    {
        get;
        init => field = Require.AtLeast(value, 1, "number of iterations");
    } = 4000;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run)
    {
        var needed = BoxSearch.Bytes(data.Measurements);
        return needed <= run.MemoryLimit
            ? new BoxSearch(data.Measurements, MaxIterations, run).Solve()
            : throw Require.Failure(
                $"The box relaxation needs {needed >> 20} MB for these data, and the memory limit is {run.MemoryLimit >> 20} MB."
            );
    }
}
