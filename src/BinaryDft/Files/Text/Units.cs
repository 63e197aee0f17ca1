namespace BinaryDft.Internal.Files.Text;

/// <summary>What the unit after a number says that it is.</summary>
internal enum WrittenUnit : byte
{
    None,

    /// <summary>Volts or amperes: a plain value.</summary>
    Amplitude,
    Hertz,
    Seconds,
    Decibels,
    Degrees,
    Radians,

    /// <summary>The angle of "1.5∠30", whose unit is not stated.</summary>
    Angle,
}

/// <summary>
/// The SI prefixes and units that instruments and simulators put after a number: 1.5k, 20 mV, -3dB, 45°.
/// </summary>
internal static class Units
{
    /// <summary>Reads the suffix at the start of <paramref name="text"/>.</summary>
    /// <returns>The number of characters that it takes, or 0 if none starts there.</returns>
    public static int Scan(ReadOnlySpan<char> text, out int exponent, out WrittenUnit unit)
    {
        int start = text is [' ', ..] ? 1 : 0;
        int end = start;
        while (end < text.Length && (char.IsLetter(text[end]) || text[end] == '°'))
        {
            end++;
        }

        exponent = 0;
        unit = WrittenUnit.None;
        var word = text[start..end];
        if (word.IsEmpty || text[end..] is [(>= '0' and <= '9') or '(' or '/' or '_', ..])
        {
            return 0;
        }

        unit = Named(word);
        if (unit != WrittenUnit.None)
        {
            // A lone letter in a field of its own is more likely a note.
            return start == 1 && word is "A" ? 0 : end;
        }

        int prefix = word.StartsWith("meg", StringComparison.OrdinalIgnoreCase) ? "meg".Length : 1;
        exponent = ExponentOf(prefix == 1 ? word[0] : 'M');
        unit = Named(word[prefix..]);
        bool isBare = word.Length == prefix && start == 0;
        bool takesPrefix =
            unit is WrittenUnit.Amplitude or WrittenUnit.Hertz or WrittenUnit.Seconds or WrittenUnit.Radians;
        return exponent != 0 && (isBare || takesPrefix) ? end : 0;
    }

    public static bool IsAngle(this WrittenUnit unit) =>
        unit is WrittenUnit.Degrees or WrittenUnit.Radians or WrittenUnit.Angle;

    private static WrittenUnit Named(ReadOnlySpan<char> word) =>
        word switch
        {
            "V" or "A" => WrittenUnit.Amplitude,
            "Hz" or "HZ" or "hz" => WrittenUnit.Hertz,
            "s" => WrittenUnit.Seconds,
            "dB" or "DB" or "db" or "dBV" or "DBV" or "dbv" => WrittenUnit.Decibels,
            "°" or "º" or "deg" or "Deg" or "DEG" or "degrees" => WrittenUnit.Degrees,
            "rad" or "RAD" => WrittenUnit.Radians,
            _ => WrittenUnit.None,
        };

    private static int ExponentOf(char prefix) =>
        prefix switch
        {
            'T' => 12,
            'G' => 9,
            'M' => 6,
            'k' or 'K' => 3,
            'm' => -3,
            'u' or 'µ' or 'μ' => -6,
            'n' => -9,
            'p' => -12,
            _ => 0,
        };
}
