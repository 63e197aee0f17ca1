using Google.OrTools.LinearSolver;
using Google.OrTools.Sat;

namespace BinaryDft.Benchmarks;

/// <summary>
/// The inverse problem as an integer program for the solvers of OR-Tools, which stand in for the paper's intlinprog:
/// the popcount as an equation, and each real and imaginary part within its bound.
/// </summary>
internal sealed class IntegerProgramming(Spectrum data, TimeSpan cap)
{
    /// <summary>CP-SAT takes only integers. At this scale, rounding the terms widens each bound by N·5·10⁻¹¹.</summary>
    private const double Scale = 1e10;

    private readonly Problem equations = data.Problem;

    /// <summary>The highest of the levels, which must be evenly spaced.</summary>
    private int Top => data.Levels.Count - 1;

    /// <summary>
    /// SCIP's answer, or null if it had none at the cap. Its tolerances can let through a vector that does not fit.
    /// </summary>
    public ISignal? Scip()
    {
        using var solver = Solver.CreateSolver("SCIP");
        solver.SetTimeLimit((long)cap.TotalMilliseconds);
        var samples = solver.MakeIntVarArray(data.Length, 0, Top);
        foreach (var (terms, least, most) in Rows())
        {
            var row = solver.MakeConstraint(least, most);
            for (var n = 0; n < samples.Length; n++)
            {
                row.SetCoefficient(samples[n], terms[n]);
            }
        }

        return solver.Solve() is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE
            ? equations.Signal(n => (int)Math.Round(samples[n].SolutionValue()))
            : null;
    }

    /// <summary>CP-SAT's answer on all cores, or null if it had none at the cap.</summary>
    public ISignal? CpSat()
    {
        var model = new CpModel();
        var samples = Enumerable.Range(0, data.Length).Select(n => model.NewIntVar(0, Top, $"x{n}")).ToArray();
        foreach (var (terms, least, most) in Rows())
        {
            var sum = Google.OrTools.Sat.LinearExpr.WeightedSum(
                samples,
                terms.Select(term => (long)Math.Round(term * Scale))
            );
            var slack = least == most ? 0 : (Top * data.Length / 2) + 1;
            model.AddLinearConstraint(sum, (long)(least * Scale) - slack, (long)(most * Scale) + slack);
        }

        using var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant(
                $"max_time_in_seconds:{cap.TotalSeconds} num_workers:{Environment.ProcessorCount}"
            ),
        };
        return solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? equations.Signal(n => (int)solver.Value(samples[n]))
            : null;
    }

    /// <summary>Prints how a peer did, since a time alone does not say whether it reached the cap.</summary>
    public static void Report(string peer, ISignal? answer, ISignal truth)
    {
        var found = truth.Equals(answer) ? "solved" : "a wrong vector";
        Console.WriteLine($"// {peer}: {(answer is null ? "no answer within the cap" : found)}");
    }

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
