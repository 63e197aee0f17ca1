namespace BinaryDft.Internal.Methods.Combinatorial;

/// <summary>
/// The search as the paper's pseudo-code has it: for every combination of d 1s, for every combination of d 0s, swap
/// them and measure the distance to the data. It is the oracle and the baseline for <see cref="MatchedShells"/>.
/// </summary>
internal sealed class PlainShells(Standings standings, Run run) : Shells(standings, run)
{
    private const int TestsBetweenChecks = 4096;

    private readonly double fitRadius =
        standings.Data.Uncertainty.Deviation.Max() * Math.Sqrt(standings.Data.Uncertainty.RadiusSquared);
    private int[] chosenOnes = [];
    private int[] chosenZeros = [];

    /// <summary>Row k is the residual after the first k choices, so that testing a vector costs O(L).</summary>
    private double[][] residuals = [];
    private double radiusSquared;
    private int tests;
    private bool stopped;

    private int Depth => chosenOnes.Length;

    public override bool Search(int depth)
    {
        chosenOnes = new int[depth];
        chosenZeros = new int[depth];
        residuals = [Standings.GuessResidual, .. Enumerable.Range(0, 2 * depth).Select(_ => new double[Data.Parts])];
        UpdateRadius();
        NextOne(chosen: 0, first: 0);
        return !stopped;
    }

    protected override double TableBytes(int depth) => 16.0 * depth * Data.Parts;

    /// <summary>The paper's next_1: picks the next 1 to the right of those chosen.</summary>
    private void NextOne(int chosen, int first)
    {
        for (var i = first; i <= Ones.Length - Depth + chosen && !stopped; i++)
        {
            chosenOnes[chosen] = Ones[i];
            Step(chosen, Terms[Ones[i]], -1);
            if (chosen + 1 < Depth)
            {
                NextOne(chosen + 1, i + 1);
            }
            else
            {
                NextZero(chosen: 0, first: 0);
            }
        }
    }

    /// <summary>The paper's next_0. The last choice completes a vector.</summary>
    private void NextZero(int chosen, int first)
    {
        for (var i = first; i <= Zeros.Length - Depth + chosen && !stopped; i++)
        {
            chosenZeros[chosen] = Zeros[i];
            var lengthSquared = Step(Depth + chosen, Terms[Zeros[i]], +1);
            if (chosen + 1 < Depth)
            {
                NextZero(chosen + 1, i + 1);
            }
            else
            {
                Test(lengthSquared);
            }
        }
    }

    /// <returns>The squared length of the new residual.</returns>
    private double Step(int choices, double[] term, double sign)
    {
        double[] before = residuals[choices],
            after = residuals[choices + 1];
        var lengthSquared = 0.0;
        for (var part = 0; part < term.Length; part++)
        {
            after[part] = before[part] + (sign * term[part]);
            lengthSquared += after[part] * after[part];
        }

        return lengthSquared;
    }

    private void Test(double lengthSquared)
    {
        if (lengthSquared <= radiusSquared)
        {
            Standings.Consider(chosenOnes, chosenZeros);
            UpdateRadius();
            stopped = Run.ShouldStop;
        }

        if (++tests == TestsBetweenChecks)
        {
            Run.Spend((long)tests * (2 + Data.Parts));
            tests = 0;
            stopped = Run.ShouldStop;
        }
    }

    private void UpdateRadius() =>
        radiusSquared = Math.Pow(
            Math.Max(Standings.ClosestRadius, Math.Min(fitRadius, Standings.ListRadius)) + Standings.RoundOff,
            2
        );
}
