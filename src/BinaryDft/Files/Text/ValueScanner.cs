using System.Globalization;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// Reads one real or complex value in any tool's spelling: <c>1.5-2j</c>, <c>(1.5-2j)</c>, <c>1.5 - 2im</c>,
/// <c>1.5+-2i</c>, <c>1.5 - 2*^-3*I</c>, <c>1.5-j2</c>, <c>(1.5D0,-2.0D0)</c>, <c>&lt;1,5; -2&gt;</c>,
/// <c>np.complex128(1.5-2j)</c>, <c>Complex[1.5, -2]</c>; and with units: <c>1.5kHz</c>, <c>(3.5dB,-53°)</c>,
/// <c>2.5∠-53°</c>.
/// </summary>
internal ref struct ValueScanner
{
    // Beyond these a number is damage, not data, and the sums of digits and exponents stay far from overflow.
    private const int LongestNumber = 1200;
    private const int LargestExponent = 9999;

    /// <summary>A double holds every whole number of so many digits, and these powers of ten.</summary>
    private const int ExactDigits = 15;
    private static readonly double[] ExactPowers =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    private readonly ReadOnlySpan<char> text;
    private bool decimalComma;
    private int at;

    private ValueScanner(ReadOnlySpan<char> text, bool decimalComma)
    {
        this.text = text;
        this.decimalComma = decimalComma;
    }

    private readonly char Next => Peek(0);

    /// <summary>Reads the value at the start of <paramref name="text"/>.</summary>
    /// <returns>The number of characters that it takes, or 0 if no value starts there.</returns>
    public static int Scan(ReadOnlySpan<char> text, bool decimalComma, out WrittenValue value)
    {
        var scanner = new ValueScanner(text, decimalComma);
        return scanner.TryValue(out value) ? scanner.at : 0;
    }

    private bool TryValue(out WrittenValue value)
    {
        int start = at;
        while (char.IsAsciiLetter(Next) || (at > start && (char.IsAsciiDigit(Next) || Next == '.')))
        {
            at++;
        }

        var constructor = text[start..at];
        bool complex =
            constructor.Contains("complex", StringComparison.OrdinalIgnoreCase) || constructor is "cmplx" or "new";
        bool opens = Next switch
        {
            '(' or '<' => constructor.IsEmpty || complex || IsRealConstructor(constructor),
            '[' => constructor is "Complex",
            _ => false,
        };
        if (opens)
        {
            char close = text[at++] switch
            {
                '(' => ')',
                '[' => ']',
                _ => '>',
            };
            int inside = at;

            // The comma of "(1,5)" separates. Only where that reading fails, as in "(1,5, 2,25)", is it a decimal mark.
            // A bare "(1.5)" is not taken: an accountant means -1.5 by it.
            foreach (bool comma in (ReadOnlySpan<bool>)[false, true])
            {
                at = inside;
                decimalComma = comma;
                if (TryEnclosed(close, out value) && (value.IsComplex || !constructor.IsEmpty))
                {
                    return true;
                }
            }

            value = default;
            return false;
        }

        at = start;
        return TrySum(out value);
    }

    private static bool IsRealConstructor(ReadOnlySpan<char> name) =>
        name.StartsWith("np.float") || name.StartsWith("np.int") || name.StartsWith("np.uint");

    private bool TryEnclosed(char close, out WrittenValue value)
    {
        SkipSpace();
        if (!TrySum(out value))
        {
            return false;
        }

        SkipSpace();
        if (!value.IsComplex && Next is ',' or ';')
        {
            at++;
            SkipSpace();
            if (!TryTerm(out var second, out bool imaginary) || imaginary)
            {
                return false;
            }

            value = value with { Imaginary = second };
            SkipSpace();
        }

        return Take(close);
    }

    private bool TrySum(out WrittenValue value)
    {
        if (!TryTerm(out var first, out bool imaginary))
        {
            value = default;
            return false;
        }

        value = imaginary ? new(WrittenNumber.Omitted, first) : new(first, WrittenNumber.Omitted);
        int end = at;
        SkipSpace();
        if (!imaginary && Take('∠'))
        {
            SkipSpace();
            if (TryTerm(out var phase, out imaginary) && !imaginary)
            {
                value = new(first, phase.Unit.IsAngle() ? phase : phase with { Unit = WrittenUnit.Angle });
                return true;
            }
        }

        bool minus = Next == '-';
        if (!imaginary && (Take('+') || Take('-')))
        {
            SkipSpace();
            if (TryTerm(out var second, out imaginary) && imaginary)
            {
                value = new(first, minus ? second.Negated() : second);
                return true;
            }
        }

        at = end;
        return true;
    }

    /// <summary>A signed number with the imaginary unit after it, before it or nowhere.</summary>
    private bool TryTerm(out WrittenNumber number, out bool imaginary)
    {
        bool signed = Next is '-' or '+';
        bool minus = Take('-');
        _ = minus || Take('+');
        int start = at;
        imaginary = TakeImaginaryUnit();
        if (imaginary)
        {
            // On its own, "i" or "j2" is a name.
            int end = at;
            _ = Take('*');
            if (!TryUnsigned(out number))
            {
                at = end;
                number = WrittenNumber.One;
            }

            bool continuesSum = text[..start].TrimEnd() is [.., '+' or '-'];
            if (!signed && !continuesSum)
            {
                return false;
            }
        }
        else if (TryUnsigned(out number))
        {
            int end = at;
            _ = Take('*') || Take(' ');
            imaginary = TakeImaginaryUnit();
            if (!imaginary)
            {
                at = end;
                number = WithSuffix(number);
            }
        }
        else
        {
            return false;
        }

        number = minus ? number.Negated() : number;
        return double.IsFinite(number.Value);
    }

    private WrittenNumber WithSuffix(WrittenNumber number)
    {
        int length = Units.Scan(text[at..], out int exponent, out var unit);
        at += length;
        return length == 0 ? number : number.Scaled(exponent) with { Unit = unit };
    }

    private bool TakeImaginaryUnit()
    {
        int length = text[at..] switch
        {
            ['i', 'm', ..] => 2,
            ['i' or 'j' or 'I' or 'J', ..] => 1,
            _ => 0,
        };
        if (length == 0 || char.IsLetter(Peek(length)))
        {
            return false;
        }

        at += length;
        return true;
    }

    private bool TryUnsigned(out WrittenNumber number)
    {
        number = default;
        int start = at;
        int digits = 0;
        int decimals = 0;
        char mark = '\0';
        for (; ; at++)
        {
            char c = Next;
            if (char.IsAsciiDigit(c))
            {
                digits += digits > 0 || c != '0' ? 1 : 0;
                decimals += mark == '\0' ? 0 : 1;
            }
            else if (
                mark == '\0'
                && (c == '.' || (c == ',' && decimalComma && at > start && char.IsAsciiDigit(Peek(1))))
            )
            {
                mark = c;
            }
            else
            {
                break;
            }
        }

        var mantissa = text[start..at];
        if (mantissa is "" or "." || mantissa.Length > LongestNumber)
        {
            return false;
        }

        // Mathematica marks the precision of a number: 1.5` or 1.5`16.
        while (Take('`'))
        {
            while (char.IsAsciiDigit(Next) || Next == '.')
            {
                at++;
            }
        }

        // R marks an integer: 1L.
        _ = mark == '\0' && !char.IsLetterOrDigit(Peek(1)) && Take('L');
        int exponent = TakeExponent();
        double value = Quickly(mantissa, digits, exponent - decimals) ?? ToDouble(mantissa, exponent);
        number = new WrittenNumber(value, digits, decimals - exponent, mark) { FromEnd = text.Length - start };
        return double.IsFinite(number.Value);
    }

    /// <summary>
    /// A short number without the general parser; null for others. Its digits and its power of ten are both exact in a
    /// double, so one product or quotient rounds correctly (Clinger, 1990).
    /// </summary>
    private static double? Quickly(ReadOnlySpan<char> mantissa, int digits, int exponent)
    {
        if (digits > ExactDigits || Math.Abs(exponent) >= ExactPowers.Length)
        {
            return null;
        }

        long whole = 0;
        foreach (char c in mantissa)
        {
            whole = char.IsAsciiDigit(c) ? (10 * whole) + (c - '0') : whole;
        }

        return exponent < 0 ? whole / ExactPowers[-exponent] : whole * ExactPowers[exponent];
    }

    private static double ToDouble(ReadOnlySpan<char> mantissa, int exponent)
    {
        Span<char> plain = stackalloc char[mantissa.Length + 8];
        mantissa.Replace(plain[..mantissa.Length], ',', '.');
        plain[mantissa.Length] = 'e';
        exponent.TryFormat(plain[(mantissa.Length + 1)..], out int written, provider: CultureInfo.InvariantCulture);
        return double.Parse(plain[..(mantissa.Length + 1 + written)], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The power of ten in e-5, D-05 (Fortran), f-5 (Julia), *^-5 (Mathematica), *10^-5 or ×10^(-5); 0 if there is
    /// none.
    /// </summary>
    private int TakeExponent()
    {
        int start = at;
        at += text[at..] switch
        {
            ['e' or 'E' or 'd' or 'D' or 'f', ..] => 1,
            ['*', '^', ..] => 2,
            ['*' or '×', '1', '0', '^', ..] => 4,
            _ => 0,
        };
        if (at == start)
        {
            return 0;
        }

        bool bracketed = text[at - 1] == '^' && Take('(');
        int sign = Next == '-' ? -1 : 1;
        int size = 0;
        _ = Take('-') || Take('+');
        int firstDigit = at;
        for (; char.IsAsciiDigit(Next) && size <= LargestExponent; at++)
        {
            size = (10 * size) + (Next - '0');
        }

        if (at > firstDigit && size <= LargestExponent && (!bracketed || Take(')')))
        {
            return sign * size;
        }

        at = start;
        return 0;
    }

    private readonly char Peek(int ahead) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private bool Take(char expected)
    {
        bool found = Next == expected;
        at += found ? 1 : 0;
        return found;
    }

    // A line end gets here only inside a bracketed list, where Mathematica may break a line within a value.
    private void SkipSpace()
    {
        while (Next is ' ' or '\n')
        {
            at++;
        }
    }
}
