using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Files;

/// <summary>Reads a list of frequencies as a flag gives it.</summary>
internal static class FrequencyList
{
    /// <summary>
    /// "0,1,5..8" for a vector, "(0,0) (1,-2)" for an image, or "least" for <see cref="Frequencies.OnePerClass"/>.
    /// </summary>
    public static IReadOnlyList<Frequency> Parse(string text, Shape shape)
    {
        if (text.Trim().Equals("least", StringComparison.OrdinalIgnoreCase))
        {
            return Frequencies.OnePerClass(shape);
        }

        var items = text.Split([.. " \t\r\n,;()[]"], StringSplitOptions.RemoveEmptyEntries);
        if (items.Length == 0 || (shape.IsImage && items.Length % 2 == 1))
        {
            var example = shape.IsImage ? "pairs k,l such as '0,0; 1,-2'" : "whole numbers such as 0,1,5..8";
            throw Require.Failure($"The frequencies must be least, or {example}, not '{Excerpt.Of(text)}'.");
        }

        return shape.IsImage
            ? [.. items.Chunk(2).Select(pair => new Frequency(Whole(pair[0]), Whole(pair[1])))]
            : [.. items.SelectMany(item => Range(item, shape))];
    }

    private static IEnumerable<Frequency> Range(string item, Shape shape)
    {
        var ends = item.Split("..", 2);
        int first = Whole(ends[0]);
        int last = Whole(ends[^1]);
        Frequencies.Fold(shape, first);
        Frequencies.Fold(shape, last);
        return first <= last
            ? Enumerable.Range(first, last - first + 1).Select(m => (Frequency)m)
            : throw Require.Failure($"The range of frequencies {Excerpt.Of(item)} must rise.");
    }

    private static int Whole(string text) => Setting.Whole(text, "frequency");
}
