namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// What the headings that people and tools write mean: "re", "Real part", "Im(X)", "phase_deg", "|X|".
/// </summary>
internal static class ColumnNames
{
    private const int LongestName = 100;
    private const int MostWords = 5;
    private const int MostNames = 1000;

    private static readonly string[] Decibels = "db vdb decibel decibels dbv dbmv dbuv dbµv dbμv dbfs".Split(' ');

    // The names that start with v are those of SPICE: vr(out), vi(out), vm(out), vp(out).
    private static readonly Dictionary<string, ColumnRole> RolesOfWords = ByWord(
        (ColumnRole.Frequency, "m"),
        (ColumnRole.PhysicalFrequency, "frequency frequencies freq freqs frequenz fréquence f harmonic"),
        (ColumnRole.PhysicalFrequency, "omega ω wavenumber"),
        (ColumnRole.Time, "time times t zeit second seconds timestamp datetime distance period wavelength"),
        (ColumnRole.Misleading, "cos cosine sin sine conj conjugate conjugated ifft idft lag"),
        (ColumnRole.Index, "k n index idx bin position pos"),
        (ColumnRole.SecondIndex, "l"),
        (ColumnRole.Real, "re real realteil realpart vr"),
        (ColumnRole.Imaginary, "im imag imaginary imaginärteil imagpart vi"),
        (ColumnRole.Magnitude, "vm ampl mag magnitude abs absolute amplitude amp mod modulus betrag"),
        (ColumnRole.Phase, "vp ph cph ang phase arg argument angle phi theta φ θ"),
        (ColumnRole.Value, "value values complex coefficient coef coeff bit bits intensity"),
        (ColumnRole.Noise, "noise sigma σ std stdev stddev")
    );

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

        // A phase delay counts the other way round.
        bool isNegated =
            (heading is ['-', ..] && words.Length > 0) || (words.Contains("delay") && roles.Contains(ColumnRole.Phase));
        bool isConjugate = heading.TrimEnd(" )]") is [.., >= 'A' and <= 'z', '*'];
        if ((isPower && !isDecibels) || roles.Contains(ColumnRole.Misleading) || isNegated || isConjugate)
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
        if (
            heading.ContainsAny('°', 'º')
            || words.Any(word => word is "deg" or "degs" or "degree" or "degrees" or "grad")
        )
        {
            return AngleUnit.Degrees;
        }

        bool isRadians = words.Any(word => word is "rad" or "radian" or "radians");
        return isRadians && !words.Any(word => word is "pi" or "π") ? AngleUnit.Radians : null;
    }

    /// <summary>Whether a heading counts phases in neither degrees nor radians.</summary>
    public static bool HasOtherAngleUnit(ReadOnlySpan<char> heading) =>
        WordsOf(heading).Any(word => word is "mrad" or "mdeg" or "cycles" or "turns" or "gon" or "pi" or "π");

    /// <summary>The last kind of decibel that a heading names, in lower case, such as "db" or "dbm"; or null.</summary>
    public static string? DecibelsOf(ReadOnlySpan<char> heading) =>
        heading.TrimStart() is ['2', '0', .. var rest] && rest.TrimStart(" *·").StartsWith("log")
            ? "db"
            : WordsOf(heading).LastOrDefault(word => Decibels.Contains(word) || HasForeignReference(word));

    /// <summary>Whether decibels count from something other than 1 of the signal's unit, such as a milliwatt.</summary>
    public static bool HasForeignReference(string decibels) => decibels is "dbm" or "dbw" or "dbu" or "dbc" or "dbr";

    /// <summary>Whether a heading names a unit of frequency: "kHz", "rad/s", "1/mm", "cycles".</summary>
    public static bool HasFrequencyUnit(ReadOnlySpan<char> heading) =>
        WordsOf(heading).Any(word => IsHertz(word) || word is "rad" or "rpm" or "cycles")
        || heading.Contains("1/", StringComparison.Ordinal)
        || heading.Contains("^-1", StringComparison.Ordinal)
        || heading.Contains('⁻');

    /// <summary>The n of 10ⁿ Hz, if that is a heading's unit: 3 for "f (kHz)".</summary>
    public static int? HertzExponentOf(string heading) =>
        UnitsIn(heading)
            .Where(named => named.Unit == WrittenUnit.Hertz)
            .Select(named => (int?)named.Exponent)
            .LastOrDefault();

    /// <summary>The n of 10ⁿ volts or amperes, if that is in a heading's brackets: −3 for "Re (mV)".</summary>
    public static int? AmplitudeExponentOf(string heading) =>
        heading.LastIndexOfAny(['(', '[']) is int open and >= 0
        && UnitsIn(heading[open..]) is [(WrittenUnit.Amplitude, var exponent)]
            ? exponent
            : null;

    /// <summary>Whether a name in a row of units changes what the column above it means.</summary>
    public static bool IsTellingUnit(string unit) =>
        UnitOf(unit) is not null
        || DecibelsOf(unit) is not null
        || HasFrequencyUnit(unit)
        || HasOtherAngleUnit(unit)
        || UnitsIn(unit) is [(WrittenUnit.Amplitude or WrittenUnit.Seconds, _)];

    /// <summary>The names in a row. Where spaces separate, "Real part" and "phase (deg)" are each one name.</summary>
    public static List<string> Read(FieldGrid grid, ReadOnlySpan<Field> row)
    {
        var names = new List<string>();
        for (int i = 0; i < row.Length; i++)
        {
            string name = Excerpt.Of(grid.TextOf(row[i]), LongestName);
            bool isSuffix = name is ['(' or '[', ..] || name.Equals("part", StringComparison.OrdinalIgnoreCase);
            if (i > 0 && isSuffix && FollowsOneSpace(grid, row[i - 1], row[i]))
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
            bool continuesPhrase = i > 0 && FollowsOneSpace(grid, row[i - 1], row[i]);
            bool isFiller = grid.TextOf(row[i]) is "and" or "of" or "the" or "for" or "in" or "vs";
            if (row[i].IsNumber || (continuesPhrase && isFiller))
            {
                return 0;
            }
        }

        return Read(grid, row[..Math.Min(row.Length, MostNames)])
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

    private static List<(WrittenUnit Unit, int Exponent)> UnitsIn(string heading)
    {
        var units = new List<(WrittenUnit, int)>();
        foreach (string word in heading.Split([' ', '(', ')', '[', ']', '/', '_', ',']))
        {
            if (Units.Scan(word, out int exponent, out var unit) == word.Length && unit != WrittenUnit.None)
            {
                units.Add((unit, exponent));
            }
        }

        return units;
    }

    private static bool IsHertz(string word) => word is "hertz" || word.EndsWith("hz", StringComparison.Ordinal);

    private static bool IsSeconds(string word) => word is "s" or "ms" or "us" or "µs" or "μs" or "ns" or "ps";

    private static bool IsPowerWord(string word) =>
        word is "power" or "psd" or "squared" or "log" or "variance" or "var";

    private static ColumnRole RoleOfWord(string word) => RolesOfWords.GetValueOrDefault(word);

    private static Dictionary<string, ColumnRole> ByWord(params (ColumnRole Role, string Words)[] lists)
    {
        var roles = new Dictionary<string, ColumnRole>();
        foreach (var (role, words) in lists)
        {
            Array.ForEach(words.Split(' '), word => roles.Add(word, role));
        }

        return roles;
    }

    /// <summary>
    /// The words in lower case, split at whatever is not a letter, and inside "ReX", "phaseDeg" and "magdB".
    /// </summary>
    public static string[] WordsOf(ReadOnlySpan<char> heading)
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
