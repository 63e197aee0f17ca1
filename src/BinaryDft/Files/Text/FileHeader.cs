using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Files.Text;

/// <summary>The settings in a file's comment lines, such as "# length: 31", under those that the caller gave.</summary>
/// <param name="given">The caller's settings.</param>
/// <param name="readsSettings">False for samples, whose instrument means something else by "# Length: 8 kpts".</param>
internal sealed class FileHeader(ReadOptions given, bool readsSettings = true)
{
    /// <summary>The value of <see cref="Rounding"/> for values that are exact to double precision.</summary>
    public const int Unrounded = 0;

    private readonly Dictionary<string, string> seen = [];
    private readonly ReadOptions given = given;
    private ReadOptions stated = given;
    private double? epsilon;
    private double norm = 2;
    private bool? popcountIsExact;

    /// <summary>The caller's settings, and the header's where the caller gave none.</summary>
    public ReadOptions Options =>
        epsilon is { } e && given is { Tolerance: null, Noise: null }
            ? stated with
            {
                Tolerance = new(e, norm),
            }
            : stated;

    /// <summary>The significant digits that the writer says it rounded to, if it says.</summary>
    public int? Rounding { get; private set; }

    /// <summary>The scaling that a NumPy user has noted, as in norm="ortho".</summary>
    public string? NumPyNorm { get; private set; }

    /// <summary>Whether the first line declares a spectrum.</summary>
    public bool IsSpectrum => Version > 0;

    /// <summary>The version of the spectrum format that it declares; 0 for none.</summary>
    public int Version { get; private set; }

    /// <summary>Whether a stated noise spares coefficient 0, as it does in every file of version 1.</summary>
    public bool PopcountIsExact => popcountIsExact ?? (Version == 1);

    /// <summary>
    /// Whether a line is a comment, even after a spreadsheet has put quotes or empty cells before it.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line) =>
        line.TrimStart(" \t,;\"") is ['#' or '%' or '!', ..] or ['/', '/', ..]
        && !IsErrorValue(line.TrimStart(" \t,;\""));

    /// <summary>
    /// Whether text that starts with # is a spreadsheet's error value, such as #N/A or #DIV/0!, and so no comment.
    /// </summary>
    public static bool IsErrorValue(ReadOnlySpan<char> text)
    {
        var word = text.IndexOfAny(" \t,;\n") is int end and >= 0 ? text[..end] : text;
        word = word.TrimEnd('"');
        return word is "#N/A" or "#NV" or ['#', >= 'A' and <= 'Z', .., '!' or '?']
            || (word.Length is >= 5 and <= 20 && !word.ContainsAnyExcept('#'));
    }

    /// <summary>Takes the setting from a comment line. Returns false for any other comment.</summary>
    public bool TryRead(FieldGrid grid, int start, int end)
    {
        var line = grid.Text.AsSpan(start, end - start).TrimStart(" \t,;\"#%!/").TrimEnd(" \t,;\"");
        try
        {
            if (line.StartsWith("binarydft spectrum", StringComparison.OrdinalIgnoreCase))
            {
                var version = line["binarydft spectrum".Length..].Trim();
                if (version is [>= '0' and <= '9', ..] and not ("1" or "2"))
                {
                    throw Require.Failure(
                        $"This release reads versions 1 and 2 of the spectrum format, "
                            + $"not version {Excerpt.Of(version)}."
                    );
                }

                Version = version is "2" ? 2 : 1;
                return true;
            }

            if (!readsSettings)
            {
                return false;
            }

            if (Touchstone.ColumnsOf(line) is { } columns)
            {
                stated = stated with { Columns = given.Columns ?? columns };
                return true;
            }

            return line.IndexOfAny(':', '=') is int colon and > 0 and < 40
                && Read(
                    line[..colon].Trim().ToString().ToLowerInvariant(),
                    line[(colon + 1)..].TrimStart(" \t,;\"").ToString().Replace("\"", "", StringComparison.Ordinal)
                );
        }
        catch (ArgumentException error)
        {
            throw grid.Error(new Field(start, 0, FieldKind.Word), error.Message);
        }
    }

    private bool Read(string key, string value)
    {
        value = value.Split(" #")[0].Trim();
        switch (key)
        {
            case "length" or "size" when given.Shape is not null:
                // An instrument may mean something else by them, as in "# Length: 8 ms".
                return true;
            case "length":
                stated = stated with { Shape = Setting.Length(value) };
                break;
            case "size":
                stated = stated with { Shape = Setting.Size(value) };
                break;
            case "convention":
                stated = stated with { Convention = given.Convention ?? Setting.Convention(value) };
                break;
            case "levels":
                stated = stated with { Levels = given.Levels ?? Setting.Levels(value) };
                break;
            case "noise":
                stated = stated with { Noise = given.Noise ?? Setting.Number(value, "noise") };
                break;
            case "digits":
                stated = stated with { Digits = given.Digits ?? Setting.Whole(value, "number of digits") };
                break;
            case "frequency-step":
                stated = given.FrequencyStep is null ? stated.WithFrequencyStep(value) : stated;
                break;
            case "tolerance":
                epsilon = Require.NotNegative(Setting.Number(value, "tolerance"), "tolerance");
                break;
            case "norm" when value.Trim('\'').ToLowerInvariant() is "backward" or "ortho" or "forward" or "none":
                NumPyNorm = value.Trim('\'').ToLowerInvariant();
                break;
            case "norm":
                norm = Setting.Norm(value);
                break;
            case "popcount" when value.ToLowerInvariant() is "exact" or "noisy":
                popcountIsExact = value.Equals("exact", StringComparison.OrdinalIgnoreCase);
                break;
            case "rounding":
                Rounding = value.Equals("none", StringComparison.OrdinalIgnoreCase)
                    ? Unrounded
                    : Digits.Check(Setting.Whole(value.Split(' ')[0], "rounding"));
                break;
            default:
                return false;
        }

        key = key == "size" ? "length" : key;
        return seen.TryAdd(key, value) || seen[key] == value
            ? true
            : throw Require.Failure(
                $"The {key} is given twice, as {Excerpt.Of(seen[key])} and as {Excerpt.Of(value)}."
            );
    }
}
