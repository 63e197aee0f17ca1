using System.Numerics;
using System.Runtime.ExceptionServices;
using BinaryDft.Internal.Methods.Comparison;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Compares methods, the library's or your own, on the same data as one setting varies: the band, the digits, the
/// noise or anything else.
/// </summary>
public sealed class RecoverySweep
{
    /// <summary>About a tenth of a second for each problem.</summary>
    private const long DefaultBudget = 100_000_000;

    private RecoverySweep(string setting, long budget, IReadOnlyList<RecoveryPoint> points, bool isComplete)
    {
        Setting = setting;
        Budget = budget;
        Points = points;
        IsComplete = isComplete;
    }

    /// <summary>The name of what varies, such as "noise σ".</summary>
    public string Setting { get; }

    /// <summary>A point for each method and value, in that order.</summary>
    public IReadOnlyList<RecoveryPoint> Points { get; }

    /// <summary>False if time or the caller stopped the sweep before its end.</summary>
    public bool IsComplete { get; }

    /// <summary>The work that each problem was allowed.</summary>
    internal long Budget { get; }

    /// <summary>The point of a method, by name, at a value of the setting.</summary>
    public RecoveryPoint this[string method, double value] =>
        Points.FirstOrDefault(point => point.Method == method && point.Value == value)
        ?? throw Require.Failure($"The sweep has no point for method '{method}' where {Setting} is {value}.");

    /// <summary>Runs on all cores, so the methods and the measurement are called from several threads.</summary>
    /// <param name="methods">The methods, each with a name of its own.</param>
    /// <param name="vectors">The hidden vectors. The intervals take them to be independent samples.</param>
    /// <param name="setting">The name of what varies.</param>
    /// <param name="values">Its values.</param>
    /// <param name="measure">
    /// The data of a vector at a value, given a seed of that vector's own for any noise:
    /// <c>(x, sigma, seed) => x.Spectrum(band: 5).Noisy(sigma, seed)</c>.
    /// </param>
    /// <param name="options">
    /// The time limit is for the whole sweep. The budget is for each problem, and is 10⁸ unless given.
    /// </param>
    public static RecoverySweep Of<T>(
        IEnumerable<IInversionMethod> methods,
        IEnumerable<BinaryVector> vectors,
        string setting,
        IEnumerable<T> values,
        Func<BinaryVector, T, int, Spectrum> measure,
        RunOptions? options = null
    )
        where T : INumber<T>
    {
        BinaryVector[] hidden = [.. vectors];
        Require.AtLeast(hidden.Length, 1, "number of vectors");
        var grid = Grid([.. methods], [.. values]);
        var run = Run.Start(options);
        var budget = options?.Budget ?? DefaultBudget;

        // Vector by vector, so that a sweep that is stopped has tried every point about equally.
        var trials = new Trial?[hidden.Length * grid.Length];
        void Try(int job)
        {
            if (run.IsInterrupted)
            {
                return;
            }

            run.Report("Comparing methods", (double)job / trials.Length);
            var (sample, place) = Math.DivRem(job, grid.Length);
            var x = hidden[sample];
            var data = measure(x, grid[place].Value, Seeds.Derive(run.Seed, sample));
            if (data.Length != x.Length)
            {
                throw Require.Failure($"A vector of length {x.Length} was measured as data for length {data.Length}.");
            }

            trials[job] = Trial.Of(grid[place].Method, data, x, run.Apart(budget));
        }

        try
        {
            new Crew().For(trials.Length, Try);
        }
        catch (AggregateException wrapped) when (wrapped.InnerException is { } cause)
        {
            // A band that is too wide should read as it does outside a sweep.
            ExceptionDispatchInfo.Throw(cause);
        }

        var byVector = trials.Chunk(grid.Length).ToList();
        var points = grid.Select(
            (point, place) =>
                new RecoveryPoint(
                    point.Method.Name,
                    double.CreateChecked(point.Value),
                    [.. byVector.Select(row => row[place]).OfType<Trial>()]
                )
        );
        return new RecoverySweep(setting, budget, [.. points], !run.IsInterrupted);
    }

    private static (IInversionMethod Method, T Value)[] Grid<T>(IInversionMethod[] methods, T[] values)
        where T : INumber<T>
    {
        Require.AtLeast(methods.Length, 1, "number of methods");
        Require.AtLeast(values.Length, 1, "number of values");
        if (methods.CountBy(method => method.Name).FirstOrDefault(name => name.Value > 1) is { Key: { } shared })
        {
            throw Require.Failure(
                $"Two methods are named '{shared}'. Sweep them apart, or wrap one in a method with another name."
            );
        }

        if (values.Any(T.IsNaN))
        {
            throw Require.Failure($"The values of the setting must be numbers, not {double.NaN}.");
        }

        return [.. methods.SelectMany(method => values.Distinct().Select(value => (method, value)))];
    }
}
