using Google.OrTools.LinearSolver;
using Google.OrTools.Sat;

namespace BinaryDft.Benchmarks;

/// <summary>
/// The inverse problem as a 0/1 integer program for the solvers of OR-Tools, which stand in for the paper's intlinprog:
/// the popcount as an equation, and each real and imaginary part within its bound.
/// </summary>
internal sealed class IntegerProgramming(Spectrum data, TimeSpan cap)
{
    /// <summary>CP-SAT takes only integers. At this scale, rounding the terms widens each bound by N·5·10⁻¹¹.</summary>
    private const double Scale = 1e10;

    private readonly Problem equations = data.Problem;

    /// <summary>
    /// SCIP's answer, or null if it had none at the cap. Its tolerances can let through a vector that does not fit.
    /// </summary>
    public BinaryVector? Scip()
    {
        using var solver = Solver.CreateSolver("SCIP");
        solver.SetTimeLimit((long)cap.TotalMilliseconds);
        var bits = solver.MakeBoolVarArray(data.Length);
        foreach (var (terms, least, most) in Rows())
        {
            var row = solver.MakeConstraint(least, most);
            for (var n = 0; n < bits.Length; n++)
            {
                row.SetCoefficient(bits[n], terms[n]);
            }
        }

        return solver.Solve() is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE
            ? new BinaryVector(bits.Select(bit => (int)Math.Round(bit.SolutionValue())))
            : null;
    }

    /// <summary>CP-SAT's answer on all cores, or null if it had none at the cap.</summary>
    public BinaryVector? CpSat()
    {
        var model = new CpModel();
        var bits = Enumerable.Range(0, data.Length).Select(n => model.NewBoolVar($"x{n}")).ToArray();
        foreach (var (terms, least, most) in Rows())
        {
            var sum = Google.OrTools.Sat.LinearExpr.WeightedSum(
                bits,
                terms.Select(term => (long)Math.Round(term * Scale))
            );
            var slack = least == most ? 0 : (data.Length / 2) + 1;
            model.AddLinearConstraint(sum, (long)(least * Scale) - slack, (long)(most * Scale) + slack);
        }

        using var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant(
                $"max_time_in_seconds:{cap.TotalSeconds} num_workers:{Environment.ProcessorCount}"
            ),
        };
        return solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? new BinaryVector(bits.Select(bit => (int)solver.Value(bit)))
            : null;
    }

    /// <summary>Prints how a peer did, since a time alone does not say whether it reached the cap.</summary>
    public static void Report(string peer, BinaryVector? answer, BinaryVector truth) =>
        Console.WriteLine(
            $"// {peer}: "
                + $"{(answer is null ? "no answer within the cap" : answer == truth ? "solved" : "a wrong vector")}"
        );

    private IEnumerable<(double[] Terms, double Least, double Most)> Rows()
    {
        yield return ([.. Enumerable.Repeat(1.0, data.Length)], equations.Popcount.Least, equations.Popcount.Most);
        var terms = equations.Terms();
        for (var part = 0; part < equations.Parts; part++)
        {
            var (value, reach) = (equations.Value[part], equations.Uncertainty.LargestResidual(part));
            yield return (
                [.. Enumerable.Range(0, data.Length).Select(n => terms[n][part])],
                value - reach,
                value + reach
            );
        }
    }
}
