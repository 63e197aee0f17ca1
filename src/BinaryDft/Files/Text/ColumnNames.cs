namespace BinaryDft;

internal enum ColumnRole
{
    /// <summary>No heading, or one that means nothing here.</summary>
    Unknown,

    /// <summary>Left out at the caller's word.</summary>
    Skipped,

    /// <summary>Row labels: a blank heading, as R and pandas write.</summary>
    Label,

    /// <summary>m: frequencies as they stand.</summary>
    Frequency,

    /// <summary>A count that could start at 0 or 1, such as "index". For an image, k.</summary>
    Index,

    /// <summary>An image's l.</summary>
    SecondIndex,
    Real,
    Imaginary,
    Magnitude,
    Phase,

    /// <summary>A whole complex number, a bit or a sample.</summary>
    Value,
    Noise,
    RealBound,
    ImaginaryBound,
}

/// <summary>
/// What the headings that people and tools write mean: "re", "Real part", "Im(X)", "phase_deg", "|X|".
/// </summary>
internal static class ColumnNames
{
    private const int LongestName = 100;

    public static ColumnRole RoleOf(ReadOnlySpan<char> heading)
    {
        string[] words = WordsOf(heading);
        var roles = Array.ConvertAll(words, RoleOfWord);
        if (words.Contains("bound"))
        {
            return roles.Contains(ColumnRole.Real) ? ColumnRole.RealBound
                : roles.Contains(ColumnRole.Imaginary) ? ColumnRole.ImaginaryBound
                : ColumnRole.Unknown;
        }

        // Decibels and powers are not magnitudes, and a title is not a heading.
        if (words.Length > 4 || words.Any(word => word is "db" or "power" or "squared" or "log" or "and"))
        {
            return ColumnRole.Unknown;
        }

        // "Re X(m)" is a real part and "sigma_re" a noise level, so the most specific word decides.
        foreach (
            var role in (ReadOnlySpan<ColumnRole>)
                [ColumnRole.Noise, ColumnRole.Real, ColumnRole.Imaginary, ColumnRole.Magnitude, ColumnRole.Phase]
        )
        {
            if (roles.Contains(role))
            {
                return role;
            }
        }

        return heading is ['|', .., '|'] ? ColumnRole.Magnitude
            : words is ["frequency" or "freq", "index" or "m", ..] ? ColumnRole.Frequency
            : words.Contains("index") ? ColumnRole.Index
            : words.Contains("hz") ? ColumnRole.Unknown
            : roles.FirstOrDefault();
    }

    public static AngleUnit? UnitOf(ReadOnlySpan<char> heading) =>
        heading.Contains('°') || WordsOf(heading).Any(word => word is "deg" or "degree" or "degrees" or "grad")
            ? AngleUnit.Degrees
        : WordsOf(heading).Any(word => word is "rad" or "radian" or "radians") ? AngleUnit.Radians
        : null;

    /// <summary>The names in a row. Where spaces separate, "Real part" and "phase (deg)" are each one name.</summary>
    public static List<string> Read(FieldGrid grid, ReadOnlySpan<Field> row)
    {
        var names = new List<string>();
        for (int i = 0; i < row.Length; i++)
        {
            string name = Excerpt.Of(grid.TextOf(row[i]), LongestName);
            if (
                i > 0
                && FollowsOneSpace(grid, row[i - 1], row[i])
                && (name is ['(' or '[', ..] || name.Equals("part", StringComparison.OrdinalIgnoreCase))
            )
            {
                names[^1] = Excerpt.Of($"{names[^1]} {name}", LongestName);
            }
            else
            {
                names.Add(name);
            }
        }

        return names;
    }

    /// <summary>How many different known names a row holds; 0 if it holds a number or reads as a sentence.</summary>
    public static int Score(FieldGrid grid, ReadOnlySpan<Field> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            if (
                row[i].IsNumber
                || (
                    i > 0
                    && FollowsOneSpace(grid, row[i - 1], row[i])
                    && grid.TextOf(row[i]) is "and" or "of" or "the" or "for" or "in" or "vs"
                )
            )
            {
                return 0;
            }
        }

        return Read(grid, row[..Math.Min(row.Length, 1000)])
            .Select(name => RoleOf(name))
            .Where(role => role != ColumnRole.Unknown)
            .Distinct()
            .Count();
    }

    private static bool FollowsOneSpace(FieldGrid grid, Field before, Field field) =>
        field.Start == before.Start + before.Length + 1 && grid.Text[field.Start - 1] == ' ';

    private static ColumnRole RoleOfWord(string word) =>
        word switch
        {
            "m" or "frequency" or "freq" or "harmonic" => ColumnRole.Frequency,
            "k" or "n" or "index" or "idx" or "bin" or "position" or "pos" => ColumnRole.Index,
            "l" => ColumnRole.SecondIndex,
            "re" or "real" or "realteil" or "realpart" => ColumnRole.Real,
            "im" or "imag" or "imaginary" or "imaginärteil" or "imagpart" => ColumnRole.Imaginary,
            "mag" or "magnitude" or "abs" or "absolute" or "amplitude" or "amp" or "mod" or "modulus" or "betrag" =>
                ColumnRole.Magnitude,
            "phase" or "arg" or "argument" or "angle" or "phi" or "theta" or "φ" or "θ" => ColumnRole.Phase,
            "value" or "values" or "complex" or "coefficient" or "coef" or "coeff" or "bit" or "bits" or "intensity" =>
                ColumnRole.Value,
            "noise" or "sigma" or "σ" => ColumnRole.Noise,
            _ => ColumnRole.Unknown,
        };

    // Splits at whatever is not a letter, and inside "ReX" and "phaseDeg".
    private static string[] WordsOf(ReadOnlySpan<char> heading)
    {
        var spaced = new System.Text.StringBuilder();
        heading = heading[..Math.Min(heading.Length, LongestName)];
        for (int i = 0; i < heading.Length; i++)
        {
            spaced.Append(
                i > 1 && char.IsUpper(heading[i]) && char.IsLower(heading[i - 1]) && char.IsLetter(heading[i - 2])
                    ? " "
                    : ""
            );
            spaced.Append(char.IsLetter(heading[i]) ? char.ToLowerInvariant(heading[i]) : ' ');
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
