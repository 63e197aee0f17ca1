namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// What the headings that people and tools write mean: "re", "Real part", "Im(X)", "phase_deg", "|X|".
/// </summary>
internal static class ColumnNames
{
    private const int LongestName = 100;
    private const int MostWords = 5;

    public static ColumnRole RoleOf(ReadOnlySpan<char> heading)
    {
        string[] words = WordsOf(heading);
        var roles = Array.ConvertAll(words, RoleOfWord);
        if (words.Contains("bound"))
        {
            return roles.FirstOrDefault(role => role is ColumnRole.Real or ColumnRole.Imaginary) switch
            {
                ColumnRole.Real => ColumnRole.RealBound,
                ColumnRole.Imaginary => ColumnRole.ImaginaryBound,
                _ => ColumnRole.Unknown,
            };
        }

        // A title is not a heading.
        if (words.Length > MostWords || words.Contains("and"))
        {
            return ColumnRole.Unknown;
        }

        // A power in decibels is a magnitude in decibels: 10·log|X|² = 20·log|X|.
        bool isDecibels = DecibelsOf(heading) is not null;
        bool isPower =
            words.Any(IsPowerWord) || heading.Contains('²') || heading.Contains("^2", StringComparison.Ordinal);
        if (roles.Contains(ColumnRole.Noise))
        {
            return isDecibels || isPower ? ColumnRole.Unknown : ColumnRole.Noise;
        }

        if (
            (isPower && !isDecibels)
            || roles.Contains(ColumnRole.Misleading)
            || (heading is ['-', ..] && words.Length > 0)
        )
        {
            return ColumnRole.Misleading;
        }

        // "Re X(m)" is a real part, so the most specific word decides.
        foreach (
            var role in (ReadOnlySpan<ColumnRole>)
                [ColumnRole.Real, ColumnRole.Imaginary, ColumnRole.Magnitude, ColumnRole.Phase]
        )
        {
            if (roles.Contains(role))
            {
                return role;
            }
        }

        bool isMagnitude = isDecibels || (heading is ['|', .. var rest] && rest.Contains('|'));
        return isMagnitude ? ColumnRole.Magnitude : RoleByUnitOrFirstWord(heading, words, roles.FirstOrDefault());
    }

    /// <summary>The unit of a column of phases; null if there is none, or if they are multiples of π.</summary>
    public static AngleUnit? UnitOf(ReadOnlySpan<char> heading)
    {
        string[] words = WordsOf(heading);
        if (heading.ContainsAny('°', 'º') || words.Any(word => word is "deg" or "degree" or "degrees" or "grad"))
        {
            return AngleUnit.Degrees;
        }

        bool isRadians = words.Any(word => word is "rad" or "radian" or "radians");
        return isRadians && !words.Any(word => word is "pi" or "π") ? AngleUnit.Radians : null;
    }

    /// <summary>The last kind of decibel that a heading names, in lower case, such as "db" or "dbm"; or null.</summary>
    public static string? DecibelsOf(ReadOnlySpan<char> heading) =>
        WordsOf(heading)
            .LastOrDefault(word =>
                word
                    is "db"
                        or "vdb"
                        or "decibel"
                        or "decibels"
                        or "dbv"
                        or "dbmv"
                        or "dbuv"
                        or "dbµv"
                        or "dbμv"
                        or "dbfs"
                || HasForeignReference(word)
            );

    /// <summary>Whether decibels count from something other than 1 of the signal's unit, such as a milliwatt.</summary>
    public static bool HasForeignReference(string decibels) => decibels is "dbm" or "dbw" or "dbu" or "dbc" or "dbr";

    /// <summary>Whether a heading names a unit of frequency: "kHz", "rad/s", "1/mm", "cycles".</summary>
    public static bool HasFrequencyUnit(ReadOnlySpan<char> heading) =>
        WordsOf(heading).Any(word => IsHertz(word) || word is "rad" or "rpm" or "cycles")
        || heading.Contains("1/", StringComparison.Ordinal)
        || heading.Contains("^-1", StringComparison.Ordinal)
        || heading.Contains('⁻');

    /// <summary>Whether a name in a row of units changes what the column above it means.</summary>
    public static bool IsTellingUnit(string unit) =>
        UnitOf(unit) is not null
        || DecibelsOf(unit) is not null
        || HasFrequencyUnit(unit)
        || WordsOf(unit).Any(IsSeconds);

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

    private static ColumnRole RoleByUnitOrFirstWord(ReadOnlySpan<char> heading, string[] words, ColumnRole first)
    {
        bool countsInAUnit = first is ColumnRole.Frequency or ColumnRole.Index && HasFrequencyUnit(heading);
        bool namesFrequency =
            words.Any(word => IsHertz(word) || word is "frequency" or "freq") || words is ["rad", "s" or "sec"];
        return words switch
        {
            _ when first is ColumnRole.SecondIndex or ColumnRole.PhysicalFrequency => first,
            _ when countsInAUnit || namesFrequency => ColumnRole.PhysicalFrequency,
            _ when words.Contains("index") => ColumnRole.Index,
            _ when first is ColumnRole.Unknown or ColumnRole.Value && UnitOf(heading) is not null => ColumnRole.Phase,
            [.., var last] when first == ColumnRole.Unknown && IsSeconds(last) && heading is [.., ')' or ']'] =>
                ColumnRole.Time,
            _ => first,
        };
    }

    private static bool IsHertz(string word) => word is "hertz" || word.EndsWith("hz", StringComparison.Ordinal);

    private static bool IsSeconds(string word) => word is "s" or "ms" or "us" or "µs" or "μs" or "ns" or "ps";

    private static bool IsPowerWord(string word) =>
        word is "power" or "psd" or "squared" or "log" or "variance" or "var";

    // The names that start with v are those of SPICE: vr(out), vi(out), vm(out), vp(out).
    private static ColumnRole RoleOfWord(string word) =>
        word switch
        {
            "m" => ColumnRole.Frequency,
            "frequency"
            or "frequencies"
            or "freq"
            or "freqs"
            or "frequenz"
            or "fréquence"
            or "f"
            or "harmonic"
            or "omega"
            or "ω"
            or "wavenumber" => ColumnRole.PhysicalFrequency,
            "time" or "times" or "t" or "zeit" or "second" or "seconds" or "distance" or "period" or "wavelength" =>
                ColumnRole.Time,
            "cos" or "cosine" or "sin" or "sine" or "conj" or "conjugate" or "lag" => ColumnRole.Misleading,
            "k" or "n" or "index" or "idx" or "bin" or "position" or "pos" => ColumnRole.Index,
            "l" => ColumnRole.SecondIndex,
            "re" or "real" or "realteil" or "realpart" or "vr" => ColumnRole.Real,
            "im" or "imag" or "imaginary" or "imaginärteil" or "imagpart" or "vi" => ColumnRole.Imaginary,
            "vm"
            or "ampl"
            or "mag"
            or "magnitude"
            or "abs"
            or "absolute"
            or "amplitude"
            or "amp"
            or "mod"
            or "modulus"
            or "betrag" => ColumnRole.Magnitude,
            "vp"
            or "ph"
            or "cph"
            or "ang"
            or "phase"
            or "arg"
            or "argument"
            or "angle"
            or "phi"
            or "theta"
            or "φ"
            or "θ" => ColumnRole.Phase,
            "value" or "values" or "complex" or "coefficient" or "coef" or "coeff" or "bit" or "bits" or "intensity" =>
                ColumnRole.Value,
            "noise" or "sigma" or "σ" => ColumnRole.Noise,
            _ => ColumnRole.Unknown,
        };

    // Splits at whatever is not a letter, and inside "ReX", "phaseDeg" and "magdB".
    private static string[] WordsOf(ReadOnlySpan<char> heading)
    {
        var spaced = new System.Text.StringBuilder();
        heading = heading[..Math.Min(heading.Length, LongestName)];
        for (int i = 0; i < heading.Length; i++)
        {
            bool startsCapital =
                i > 1 && char.IsUpper(heading[i]) && char.IsLower(heading[i - 1]) && char.IsLetter(heading[i - 2]);
            bool isInDecibel = i > 0 && heading[(i - 1)..] is ['d', 'B', ..];
            spaced.Append((startsCapital && !isInDecibel) || heading[i..] is ['d', 'B', ..] ? " " : "");
            spaced.Append(char.IsLetter(heading[i]) ? char.ToLowerInvariant(heading[i]) : ' ');
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
