namespace BinaryDft.Interactive;

/// <summary>The checks of lesson 10, photographs.</summary>
internal static class Lesson10
{
    [Checks("10.1", "The chances of independent events multiply.")]
    public static Feedback AllRight(Func<double[], double> chance)
    {
        double[][] trials =
        [
            [1, 1],
            [0.9],
            [0.5, 0.5, 1],
            [0.99, 0.8, 0.7],
        ];
        foreach (var confidence in trials)
        {
            var given = chance([.. confidence]);
            var product = confidence.Aggregate((left, right) => left * right);
            if (!(Math.Abs(given - product) < 1e-9))
            {
                return Feedback.Wrong(
                    $"For confidences of {Words.Value(confidence)} you give {Words.Number(given)}, "
                        + $"and the chance is {Words.Number(product)}. Every bit must be right, not only the weakest."
                );
            }
        }

        return Feedback.Right("A thousand bits that are each 99.9% sure are all right only one time in three.");
    }

    [Checks("10.2", "Find the two blank margins with Plot.Photograph. An EAN-13 barcode has 95 stripes.")]
    public static Feedback Parcel(string number) =>
        number == "2007182818285"
            ? Feedback.Right("The scanner checked its last digit, of which the restoration knew nothing.")
            : Feedback.Wrong(
                $"The label does not say '{Words.Value(number)}'. Draw your line on the photograph: it must cross "
                    + "every stripe, and begin and end on blank paper."
            );

    [Checks("10.3", "Restore it at each pitch from 5 to 5.6 in steps of 0.1, and compare the misfits.")]
    public static Feedback Pitch(double pitch)
    {
        const double Sent = 5.3;
        const double Tolerance = 0.002;
        return Math.Abs((pitch / Sent) - 1) <= Tolerance
            ? Feedback.Right("A rough pitch is enough to start from, and the fit then measures it.")
            : Feedback.Wrong(
                $"{Words.Number(pitch)} is off by more than 0.2%. Find the pitch whose model fits best, "
                    + "and read the exact one from its Model."
            );
    }
}
