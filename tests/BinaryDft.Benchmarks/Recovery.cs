namespace BinaryDft.Benchmarks;

/// <summary>A time counts only if the answer was right.</summary>
internal static class Recovery
{
    public static void Demand(InversionResult result, ISignal truth)
    {
        if (!result.IsConfident || !truth.Equals(result.Answer))
        {
            throw new InvalidOperationException($"The vector was not recovered: {result}");
        }
    }
}
