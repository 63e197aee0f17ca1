using BinaryDft.Internal.Methods.Comparison;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Compares methods, the library's or your own, on the same hidden vectors over a grid of bands and digits.
/// </summary>
public sealed class SuccessMap
{
    /// <summary>A hundredth of a second for each problem.</summary>
    private const long DefaultBudget = 10_000_000;

    private SuccessMap(IReadOnlyList<SuccessCell> cells, bool isComplete)
    {
        Cells = cells;
        IsComplete = isComplete;
    }

    /// <summary>A cell for each method, band and number of digits, in that order.</summary>
    public IReadOnlyList<SuccessCell> Cells { get; }

    /// <summary>False if time or the caller stopped the sweep before its end.</summary>
    public bool IsComplete { get; }

    /// <summary>The cell of a method, by name, at a band and a number of digits.</summary>
    public SuccessCell this[string method, int band, int digits] =>
        Cells.FirstOrDefault(cell => (cell.Method, cell.Band, cell.Digits) == (method, band, digits))
        ?? throw Require.Failure($"The map has no cell for method '{method}' at band {band} with {digits} digits.");

    /// <summary>
    /// Runs the sweep on all cores, so a method must allow calls from several threads. The time limit is for the whole
    /// sweep; the budget is for each problem, and is 10⁷ unless given.
    /// </summary>
    public static SuccessMap Of(
        IEnumerable<IInversionMethod> methods,
        IEnumerable<BinaryVector> vectors,
        IEnumerable<int> bands,
        IEnumerable<int> digits,
        RunOptions? options = null
    )
    {
        var run = Run.Start(options);
        var budget = options?.Budget ?? DefaultBudget;
        var hidden = vectors.ToArray();
        Require.AtLeast(hidden.Length, 1, "number of vectors");
        var settings = (
            from band in bands
            from kept in digits
            select (Band: band, Digits: kept, Data: Array.ConvertAll(hidden, x => x.Spectrum(band).Rounded(kept)))
        ).ToArray();
        var grid = (
            from method in methods
            from setting in settings
            select (Method: method, setting.Band, setting.Digits, setting.Data)
        ).ToArray();

        // Vector by vector, so that a sweep that is stopped has tried every cell about equally.
        var results = new Trial?[hidden.Length * grid.Length];
        new Crew().For(results.Length, job =>
        {
            var (x, cell) = Math.DivRem(job, grid.Length);
            run.Report("Comparing methods", (double)job / results.Length);
            results[job] = run.IsInterrupted
                ? null
                : Trial.Of(grid[cell].Method, grid[cell].Data[x], hidden[x], run.Apart(budget));
        });

        var cells = grid.Select(
            (cell, i) =>
            {
                var tried = Enumerable
                    .Range(0, hidden.Length)
                    .Select(x => results[(x * grid.Length) + i])
                    .OfType<Trial>()
                    .ToList();
                var chance = cell.Data.Average(data => data.Log10ChanceFits());
                return new SuccessCell(
                    cell.Method.Name,
                    cell.Band,
                    cell.Digits,
                    tried.Count,
                    tried.Count(t => t.IsRecovered),
                    tried.Count(t => t.IsConfident),
                    chance
                );
            }
        );
        return new SuccessMap([.. cells], !run.IsInterrupted);
    }
}
