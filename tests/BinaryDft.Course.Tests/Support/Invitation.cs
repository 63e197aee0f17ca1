using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

/// <summary>
/// A change that a lesson asks its reader to make. It is a line such as <c>var noise = 0.005; // try 0.01 or 0.02</c>,
/// or, for a change that is asked for in the prose, a whole cell in the metadata under <c>binarydft.try</c>.
/// </summary>
/// <param name="Place">The index of the cell in its notebook.</param>
/// <param name="Name">The change in short.</param>
/// <param name="Source">The cell after the change.</param>
internal sealed partial record Invitation(int Place, string Name, string Source)
{
    /// <exception cref="FormatException">The notebook invites a change that could not be applied.</exception>
    public static IReadOnlyList<Invitation> AllIn(Notebook notebook)
    {
        var cells = notebook.Cells;
        var found = cells
            .Index()
            .Where(cell => cell.Item.IsCode)
            .SelectMany(cell => In(cell.Item, cell.Index))
            .ToList();
        foreach (var (place, cell) in cells.Index().Where(cell => cell.Item.IsMarkdown))
        {
            var next = cells.Index().Skip(place).FirstOrDefault(later => IsWorking(later.Item));
            var isAnswered =
                next.Item?.Has(ExerciseCells.ExerciseTag) == true || found.Any(one => one.Place == next.Index);
            if (Request().Match(cell.Source) is { Success: true } request && !isAnswered)
            {
                throw new FormatException($"{notebook.Name} says '{request}', but its next cell has nothing to try.");
            }
        }

        return found;
    }

    private static bool IsWorking(Cell cell) => cell.IsCode && !cell.Source.StartsWith('#');

    private static IEnumerable<Invitation> In(Cell cell, int place)
    {
        if (cell.Metadata[ExerciseCells.MetadataKey]?["try"] is { } replacement)
        {
            yield return new(place, $"cell {place + 1} replaced", Cell.Text(replacement));
        }

        foreach (var line in cell.Source.Split('\n').Where(line => InvitingComment().IsMatch(line)))
        {
            var match = Form().Match(line);
            if (!match.Success)
            {
                throw new FormatException($"Write this invitation as `var name = value; // try other`: {line}");
            }

            foreach (var value in match.Groups["values"].Value.Split(" or "))
            {
                var changed = $"{match.Groups["name"]} = {value};";
                yield return new(place, changed, cell.Source.Replace(line, changed));
            }
        }
    }

    [GeneratedRegex(@"//(.*\b(try|change)\b|\s*or\b)", RegexOptions.IgnoreCase)]
    private static partial Regex InvitingComment();

    [GeneratedRegex(@"^(?<name>\S+ \w+) = [^;]+;\s*//.*\btry (?<values>.+)$")]
    private static partial Regex Form();

    /// <summary>A sentence that tells the reader to edit the code.</summary>
    [GeneratedRegex(@"\b(Change|Edit|Paste|Narrow|Widen|Raise|Lower|Put) (a|any|the|them|your)\b[^.]*")]
    private static partial Regex Request();
}
