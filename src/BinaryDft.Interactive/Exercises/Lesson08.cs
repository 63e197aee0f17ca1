using BinaryDft.Internal.Hosting;

namespace BinaryDft.Interactive;

/// <summary>The checks of lesson 8, your own data.</summary>
internal static class Lesson08
{
    /// <summary>The table that exercise 2 prints, and the signal behind it.</summary>
    private const string Polar = "3.0000 0.000\n2.1659 -27.363\n4.0681 93.558";
    private const string Signal = "11010011101100010110101";

    /// <summary>The number in data/barcode-blurred.txt.</summary>
    private const string Barcode = "2718281828456";

    [Checks(
        "08.1",
        "Compare the two strips under \"Breaking it\". A BinaryVector can be made from any list of 0s and 1s."
    )]
    public static Feedback Repair(Func<BinaryVector, BinaryVector> repair)
    {
        foreach (var x in new[] { BinaryVector.Parse("1101000"), Models.A })
        {
            var misread = new Spectrum(
                x.Length,
                x.Spectrum(x.Length / 2, Convention.NumPy).Coefficients,
                Convention.Paper
            ).Guess();
            if (repair(misread) is var given && given != x)
            {
                return Feedback.Wrong(
                    $"The vector {x} is misread as {misread}, and you turn that into {given}. "
                        + "Try reading it from the other end."
                );
            }
        }

        return Feedback.Right("The two conventions differ by a mirror, so nothing was lost.");
    }

    [Checks(
        "08.2",
        "Start with the length and the convention. The settings are Shape, Convention, Levels, Columns and Angle."
    )]
    public static Feedback Options(ReadOptions options)
    {
        try
        {
            var result = SpectrumFile.Parse(Polar, options).Invert(new RunOptions { Budget = 100_000_000 });
            if (!result.IsConfident)
            {
                return Feedback.Wrong(
                    $"The text is read, but the verdict is {HostHook.StatusName(result)}. Check the length, "
                        + "the unit of the angles, and the levels: the samples are not 0 and 1."
                );
            }

            if (result.Vector.ToString() != Signal)
            {
                return Feedback.Wrong(
                    "The verdict is confident and the bits are wrong. "
                        + "Check the convention, and the order of the levels."
                );
            }

            return Feedback.Right($"The signal is {Signal}, with 0 for −1.");
        }
        catch (FormatException refusal)
        {
            return Feedback.Wrong($"The reader says: {refusal.Message}");
        }
    }

    [Checks("08.3", "Read the lines with Number, then follow the barcode above: Spectrum, Invert, Scan.")]
    public static Feedback Number(string number)
    {
        if (number.Length != Barcode.Length || !number.All(char.IsAsciiDigit))
        {
            return Feedback.Wrong(
                "That is not a number of 13 digits. If the scanner reads nothing, invert before you scan, "
                    + "with the width and the noise that the exercise gives."
            );
        }

        if (number != Barcode)
        {
            return Feedback.Wrong("That is another barcode's number. Did you invert the file's samples?");
        }

        return Feedback.Right("Its first twelve digits are those of e, and the last is the check digit.");
    }
}
