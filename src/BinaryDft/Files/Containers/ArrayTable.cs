using System.Globalization;
using System.Text;
using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>Chooses among the arrays of a file, and lays the chosen ones out as a table.</summary>
internal static class ArrayTable
{
    private const int MostNamesShown = 12;

    /// <param name="arrays">The file's arrays.</param>
    /// <param name="variable">The name of one, or the names of several with commas between them.</param>
    public static TableText Of(List<NumericArray> arrays, string? variable)
    {
        var chosen = variable is null
            ? Obvious(arrays.FindAll(array => array.Count > 1))
            : [.. variable.Split(',', StringSplitOptions.TrimEntries).Select(name => Named(arrays, name))];
        chosen = WithPartsJoined(chosen);
        int mostSides = chosen.Count > 1 ? 1 : 2;
        if (chosen.Find(array => array.Sides.Length > mostSides || array.Rows != chosen[0].Rows) is { } misfit)
        {
            throw new FormatException(
                $"The array {Describe(misfit)} does not fit a table, which is one matrix or lists of one length."
            );
        }

        var text = new StringBuilder();
        if (chosen.Count > 1)
        {
            text.AppendJoin('\t', chosen.Select(Heading)).Append('\n');
        }

        AppendRows(text, chosen);
        double epsilon = chosen.Where(array => chosen.Count == 1 || !IsAxis(array)).Max(array => (double?)array.Epsilon)
            ?? 0;
        return new TableText(text.ToString(), epsilon)
        {
            Origin = $"the array {string.Join(", ", chosen.Select(Describe))}",
            AddedLines = chosen.Count > 1 ? 1 : 0,
        };
    }

    /// <summary>Two matrices of real and imaginary parts are one of complex numbers.</summary>
    private static List<NumericArray> WithPartsJoined(List<NumericArray> arrays) =>
        arrays is [{ Sides.Length: 2, Imaginary: null } re, { Imaginary: null } im]
        && (RoleOf(re), RoleOf(im)) is (ColumnRole.Real, ColumnRole.Imaginary)
        && re.Sides.SequenceEqual(im.Sides)
        && re.IsColumnMajor == im.IsColumnMajor
            ? [re with { Imaginary = im.Real, Epsilon = Math.Max(re.Epsilon, im.Epsilon) }]
            : arrays;

    private static NumericArray Named(List<NumericArray> arrays, string name) =>
        arrays.Find(array => array.Name == name)
        ?? throw new FormatException($"There is no array of numbers named '{Excerpt.Of(name)}'. {Listing(arrays)}");

    /// <summary>
    /// The only array, the only complex one with the lists beside it, or lists whose names explain them.
    /// </summary>
    private static List<NumericArray> Obvious(List<NumericArray> arrays)
    {
        // A conjugate or an inverse transform would give the mirror image.
        var complex = arrays.FindAll(array => array.Imaginary is not null);
        if (complex is [var doubtful] && ColumnNames.RoleOf(doubtful.Name) == ColumnRole.Misleading)
        {
            throw new FormatException(
                $"By its name, the array {Describe(doubtful)} may be no spectrum as it stands. "
                    + $"To read it all the same, name it with {TableFile.Flag}."
            );
        }

        if (arrays.Count < 2)
        {
            return arrays.Count == 1 ? arrays : throw new FormatException("The file holds no array of numbers.");
        }

        List<NumericArray> Beside(NumericArray list) => arrays.FindAll(array => array.Sides.SequenceEqual(list.Sides));
        if (complex is [var only])
        {
            // Other lists of its length are the signal or its magnitudes, unless they may be its frequencies.
            bool MayBeIndex(NumericArray array) =>
                !ReferenceEquals(array, only) && (IsAxis(array) || RoleOf(array) == ColumnRole.Unknown);
            return only.Sides.Length > 1
                ? complex
                : [.. Beside(only).Where(MayBeIndex).Where(array => RoleOf(array) != ColumnRole.Time), only];
        }

        var part = arrays.Find(array => RoleOf(array) is ColumnRole.Real or ColumnRole.Magnitude);
        var group = Beside(part ?? arrays[0]);
        bool isExplained =
            part is not null || (group.Count == arrays.Count && group.Count(array => !IsAxis(array)) == 1);
        return complex.Count == 0 && group.Count > 1 && isExplained
            ? [.. group.OrderByDescending(IsAxis)]
            : throw new FormatException($"Say which array to read with {TableFile.Flag}. {Listing(arrays)}");
    }

    private static string Heading(NumericArray array) =>
        array.Imaginary is null ? Excerpt.Of(array.Name.AsSpan(array.Name.LastIndexOf('.') + 1)) : "value";

    private static ColumnRole RoleOf(NumericArray array) => ColumnNames.RoleOf(Heading(array));

    private static bool IsAxis(NumericArray array) =>
        RoleOf(array)
            is ColumnRole.Frequency
                or ColumnRole.PhysicalFrequency
                or ColumnRole.Time
                or ColumnRole.Index
                or ColumnRole.SecondIndex;

    private static string Describe(NumericArray array) =>
        $"{Excerpt.Of(array.Name)} ({string.Join('x', array.Sides.DefaultIfEmpty(1))})".TrimStart();

    private static string Listing(List<NumericArray> arrays) =>
        $"The file holds {string.Join(", ", arrays.Take(MostNamesShown).Select(Describe).DefaultIfEmpty("none"))}"
        + (arrays.Count > MostNamesShown ? " and more." : ".");

    private static void AppendRows(StringBuilder text, List<NumericArray> arrays)
    {
        for (int row = 0; row < arrays[0].Rows; row++)
        {
            foreach (var array in arrays)
            {
                for (int column = 0; column < array.Columns; column++)
                {
                    AppendEntry(text, array, array.IndexOf(row, column));
                    InputFile.RequireWithinLimit(text.Length);
                }
            }

            text[^1] = '\n';
        }
    }

    private static void AppendEntry(StringBuilder text, NumericArray array, int index)
    {
        // The fewest digits that read back, so that values which were rounded before saving show it.
        string Shortest(double value) =>
            array.Epsilon > 0
                ? ((float)value).ToString(CultureInfo.InvariantCulture)
                : value.ToString(CultureInfo.InvariantCulture);
        text.Append(Shortest(array.Real[index]));
        if (array.Imaginary?[index] is { } imaginary)
        {
            text.Append(double.IsNegative(imaginary) ? '-' : '+').Append(Shortest(Math.Abs(imaginary))).Append('i');
        }

        text.Append('\t');
    }
}
