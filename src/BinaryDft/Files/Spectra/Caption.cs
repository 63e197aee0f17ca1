using BinaryDft.Internal.Files.Containers;
using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// The words above a table: titles, comments, its heading, or an array's name. They never settle a meaning, but they
/// can cast doubt on the usual one.
/// </summary>
internal sealed class Caption(TableText source, TextTable table)
{
    /// <summary>Only so many characters next to the table are looked at.</summary>
    private const int Longest = 4000;

    private readonly string text =
        $"{source.Origin}\n{table.Grid.Text[Math.Max(0, table.Corner.Start - Longest)..table.Corner.Start]}";

    /// <summary>Whether frequency 0 may have been moved to the middle, as by fftshift.</summary>
    public bool MentionsShift =>
        Lines
            .SelectMany(line => ColumnNames.WordsOf(line))
            .Any(word => word is "fftshift" or "shift" or "shifted" or "centred" or "centered");

    private string[] Lines => text.Split('\n');

    /// <summary>Whether a line such as "m in Hz" or "Units: kHz, V" gives the column of that name a unit.</summary>
    public bool GivesFrequenciesAUnit(string heading)
    {
        bool IsAboutIt(string word) =>
            word is "unit" or "units" or "frequency" or "frequencies" or "freq"
            || word.Equals(heading, StringComparison.OrdinalIgnoreCase);
        return Lines.Any(line => ColumnNames.HasFrequencyUnit(line) && ColumnNames.WordsOf(line).Any(IsAboutIt));
    }
}
