using System.Numerics;
using BinaryDft.Internal.Hosting;

namespace BinaryDft.Interactive;

/// <summary>The checks of "The non-convex algorithm".</summary>
internal static class Lesson06
{
    private const int Band = 29;

    private static BinaryVector Hidden => Models.Pulses199;

    [Checks("06.1", "pass any vector through Invisible, then scale it.")]
    public static Feedback Jump(double[] jump)
    {
        if (jump.Length != Hidden.Length)
        {
            return Feedback.Wrong(
                $"A jump has one entry for each of the {Hidden.Length} positions, and yours has {jump.Length}."
            );
        }

        for (var m = 0; m <= Band; m++)
        {
            var terms = jump.Select((entry, n) => entry * HostHook.UnitRoot(m * n, jump.Length));
            var change = terms.Aggregate(Complex.Add).Magnitude;
            if (!(change < 1e-8))
            {
                return Feedback.Wrong(
                    $"Your jump would change coefficient {m} by {Words.Number(change)}. Take away its own blur first."
                );
            }
        }

        var length = Math.Sqrt(jump.Sum(entry => entry * entry));
        return Math.Abs(length - 3) < 1e-6
            ? Feedback.Right(
                $"The data cannot see it. Such moves span {jump.Length - (2 * Band) - 1} dimensions, "
                    + "and the search takes place in them."
            )
            : Feedback.Wrong(
                $"The data cannot see it, but its length is {Words.Number(length)}. Scale it to 3 as the last step."
            );
    }

    [Checks("06.2", "the chart of the walk shows the jump length at which new minima become common.")]
    public static Feedback TunedJumps(NonConvex method)
    {
        const int Minima = 150;
        const int Seeds = 5;
        var data = Hidden.Spectrum(Band).Rounded(4);
        var capped = method with { MaxMinima = Math.Min(method.MaxMinima, Minima) };
        var walks = Enumerable
            .Range(0, Seeds)
            .Select(seed => capped.Search(data, new RunOptions { Seed = seed }))
            .ToList();
        var wins = walks.Count(walk => walk.Vector == Hidden);
        var stuck = walks.Average(walk => walk.Minima.CountBy(minimum => Math.Round(minimum.Cost, 2)).Count()) < 6;
        var advice = stuck
            ? "The walks keep finding the same few minima, so jump further."
            : "The walks find many minima and few good ones, so try shorter jumps from the least cost.";
        return wins >= 3
            ? Feedback.Right(
                $"{wins} of {Seeds} walks succeed within {Minima} minima. "
                    + "The best length depends on the problem, which is why the default lets it grow."
            )
            : Feedback.Wrong($"{wins} of {Seeds} walks succeed within {Minima} minima. {advice}");
    }

    [Checks("06.3", "new NonConvex { MaxMinima = 1 } descends once and makes no jump.")]
    public static Feedback BandWithoutJumps(int band)
    {
        var once = new NonConvex { MaxMinima = 1 };
        int WrongBits(int at) => once.Search(Hidden.Spectrum(at)).Vector.WrongBits(Hidden);
        if (band < Band || band > Hidden.Length / 2)
        {
            return Feedback.Wrong($"Give a band from {Band} to {Hidden.Length / 2}.");
        }

        if (WrongBits(band) is > 0 and var wrong)
        {
            return Feedback.Wrong($"At band {band} the first descent still leaves {wrong} bits wrong.");
        }

        if (Enumerable.Range(Band, band - Band).Any(narrower => WrongBits(narrower) == 0))
        {
            return Feedback.Wrong($"Band {band} works, but so does a narrower one.");
        }

        return Feedback.Right(
            $"Jumping does the work of {band - Band} more coefficients: computing can stand in for measuring."
        );
    }
}
