namespace BinaryDft.Interactive;

/// <summary>The checks of lesson 9, images.</summary>
internal static class Lesson09
{
    [Checks("09.1", "The square holds (2L + 1)² frequencies, and all but one of them come in pairs.")]
    public static Feedback Listed(Func<int, int> listed)
    {
        foreach (var band in new[] { 0, 1, 2, 5, 22 })
        {
            var given = listed(band);
            var count = Frequencies.Band(new Shape(199, 199), band).Count;
            if (given != count)
            {
                var slip =
                    given < count
                        ? "Have you counted the frequencies with k and l of opposite signs?"
                        : "Of (k, l) and (−k, −l), one is enough.";
                return Feedback.Wrong($"For band {band} you give {given}, and a file lists {count}. {slip}");
            }
        }

        return Feedback.Right(
            "Each has a real and an imaginary part but (0, 0), so the band gives (2L + 1)² real numbers."
        );
    }

    [Checks("09.2", "One large round shape has few edges.")]
    public static Feedback Simple(BinaryImage image)
    {
        var ones = image.Bits.Popcount;
        if (image is not { Rows: 48, Columns: 48 } || Math.Min(ones, image.Shape.Length - ones) < 400)
        {
            return Feedback.Wrong(
                $"Yours is {image.Shape}, with {ones} black pixels; it must be 48x48, with at least 400 of each colour."
            );
        }

        var wrong = image.Spectrum(band: 2).Invert(new Box()).Vector.WrongBits(image.Bits);
        return wrong == 0
            ? Feedback.Right("Twenty-five real numbers fix all 2,304 pixels.")
            : Feedback.Wrong(
                $"The box relaxation gets {Words.Count(wrong, "pixel")} wrong. "
                    + "Band 2 can only draw a few smooth edges: try a larger, rounder shape."
            );
    }

    [Checks("09.3", "Try sides that are prime.")]
    public static Feedback Lucky(Shape shape)
    {
        if (Math.Min(shape.Rows, shape.Columns) <= 20)
        {
            return Feedback.Wrong($"Both sides must be above 20, unlike {shape}.");
        }

        if (shape.IntegerBand() is { Band: not 1 } needed)
        {
            return Feedback.Wrong($"{needed.Reason} Look for sides that are prime and share no factor.");
        }

        return Feedback.Right($"Four coefficients fix all {shape.Length} pixels, if they have enough digits.");
    }
}
