namespace BinaryDft;

/// <summary>The largest inputs that the library takes.</summary>
internal static class Limits
{
    public const int Length = 1 << 24;

    public const int ImageSide = 2048;

    public const long FileBytes = 256L << 20;

    public static int CheckLength(long length) =>
        length < 2 ? throw Require.Failure($"The length must be at least 2, not {length}.")
        : length > Length ? throw Require.Failure($"The length {length} is past the limit of {Length} (2^24).")
        : (int)length;
}
