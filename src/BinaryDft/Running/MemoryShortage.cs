namespace BinaryDft.Internal.Running;

/// <summary>A search needs more bytes than the limit allows.</summary>
internal sealed record MemoryShortage(string Search, long Bytes, long Limit)
{
    public long Megabytes => ((Bytes - 1) >> 20) + 1;

    public override string ToString() =>
        $"{Search} needs {Megabytes} MB for these data, and the memory limit is {Limit >> 20} MB.";
}
