namespace BinaryDft.Benchmarks;

/// <summary>A time counts only if the answer was right.</summary>
internal static class Recovery
{
    public static void Demand(InversionResult result, BinaryVector truth)
    {
        if (!result.IsConfident || result.Vector != truth)
        {
            throw new InvalidOperationException($"The vector was not recovered: {result}");
        }
    }
}
