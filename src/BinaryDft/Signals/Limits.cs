using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Signals;

/// <summary>The largest inputs that the library takes.</summary>
internal static class Limits
{
    public const int Length = 1 << 24;

    /// <summary>The side of an image that is transformed or inverted whole.</summary>
    public const int ImageSide = 2048;

    /// <summary>The pixels of a grey picture, of which a part is used: a phone's 64 megapixels.</summary>
    public const int PhotographPixels = 1 << 26;

    /// <summary>The levels of a list, at any spacing, and those of a range of whole numbers.</summary>
    public const int ListedLevels = 16,
        RangeOfLevels = 1 << 16;

    public const long FileBytes = 256L << 20;

    public static int CheckLength(long length) =>
        length switch
        {
            < 2 => throw Require.Failure($"The length must be at least 2, not {length}."),
            > Length => throw Require.Failure($"The length {length} is past the limit of {Length} (2^24)."),
            _ => (int)length,
        };
}
