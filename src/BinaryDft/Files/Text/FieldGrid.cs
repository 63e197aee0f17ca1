using System.Runtime.InteropServices;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Files.Text;

internal enum FieldKind : byte
{
    Empty,
    Word,
    Real,
    Complex,
}

/// <summary>
/// One field, as a place in the text. Its value and its line are worked out when asked for, which keeps a large file
/// small.
/// </summary>
internal readonly record struct Field(int Start, int Length, FieldKind Kind)
{
    public bool IsNumber => Kind >= FieldKind.Real;
}

/// <summary>The fields of a text, row by row, with the tools' decorations gone. Rows may differ in length.</summary>
internal sealed class FieldGrid(string text)
{
    // An index, two parts and a noise level for the longest spectrum, with room for titles.
    private const int MaxFields = (4 * Limits.Length) + (1 << 16);

    private readonly List<Field> fields = [];
    private readonly List<int> rowEnds = [];
    private Field? firstWithPoint;
    private Field? firstWithComma;

    public string Text { get; } = text;

    public int RowCount => rowEnds.Count;

    /// <summary>The power of ten that a MATLAB or Octave display has taken out of every number.</summary>
    public int ScaleExponent { get; set; }

    /// <summary>The fields added since the last row ended.</summary>
    public ReadOnlySpan<Field> OpenRow => CollectionsMarshal.AsSpan(fields)[StartOf(RowCount)..];

    public ReadOnlySpan<Field> this[int row] => CollectionsMarshal.AsSpan(fields)[StartOf(row)..rowEnds[row]];

    /// <summary>Makes room at once, which spares a long file the copies of a growing list.</summary>
    public void Reserve(int rows, int separators)
    {
        rowEnds.EnsureCapacity(Math.Min(rows, Limits.Length));
        fields.EnsureCapacity(Math.Min(rows + separators, MaxFields));
    }

    public void Add(Field field)
    {
        if (fields.Count == MaxFields)
        {
            throw Error(field, $"the file passes the limit of {MaxFields} fields.");
        }

        fields.Add(field);
    }

    /// <summary>Adds the text between two places as one field, whatever it holds.</summary>
    public void AddField(int start, int end)
    {
        var field = Text.AsSpan(start, end - start).TrimStart();
        start = end - field.Length;
        field = field.TrimEnd();
        Add(new Field(start, field.Length, KindOf(field)));
    }

    /// <summary>
    /// Reads each lone "i" or "j" of the open row as the imaginary unit, which is how Excel writes it.
    /// </summary>
    public void TakeBareUnitsAsValues()
    {
        foreach (ref var field in CollectionsMarshal.AsSpan(fields)[StartOf(RowCount)..])
        {
            field = IsBareUnit(field) ? field with { Kind = FieldKind.Complex } : field;
        }
    }

    public bool IsBareUnit(Field field) => TextOf(field) is "i" or "j";

    /// <summary>
    /// Closes the open row, without the empty fields at its end. A row with nothing in it is dropped.
    /// </summary>
    public void EndRow()
    {
        while (OpenRow is [.., { Kind: FieldKind.Empty }])
        {
            fields.RemoveAt(fields.Count - 1);
        }

        if (!OpenRow.IsEmpty)
        {
            rowEnds.Add(fields.Count);
        }
    }

    /// <summary>Takes back the fields of the open row.</summary>
    public void DropOpenRow() => CollectionsMarshal.SetCount(fields, StartOf(RowCount));

    /// <summary>Opens the last row again, for a line that continues it.</summary>
    public void ReopenLastRow() => rowEnds.RemoveAt(RowCount - 1);

    /// <summary>Replaces the rows from <paramref name="first"/> on.</summary>
    public void ReplaceRows(int first, IReadOnlyList<Field[]> rows)
    {
        CollectionsMarshal.SetCount(fields, StartOf(first));
        CollectionsMarshal.SetCount(rowEnds, first);
        foreach (var row in rows)
        {
            fields.AddRange(row);
            EndRow();
        }
    }

    public ReadOnlySpan<char> TextOf(Field field) => Text.AsSpan(field.Start, field.Length);

    public int LineOf(Field field) => Text.AsSpan(0, field.Start).Count('\n') + 1;

    public FormatException Error(Field field, string message) => new($"line {LineOf(field)}: {message}");

    public FormatException NotANumber(Field field) =>
        Error(
            field,
            TextOf(field) switch
            {
                "" => "a value is missing.",
                var word when word.Contains("...", StringComparison.Ordinal) || word.ContainsAny('…', '⋮', '⋯') =>
                    "the display leaves values out ('...'). Save the whole array to a file instead.",
                var word when word.Contains('.') && word.Contains(',') && !word.ContainsAnyInRange('A', 'z') =>
                    $"'{Excerpt.Of(word)}' has both a point and a comma. Write numbers without thousands separators.",
                var word => $"'{Excerpt.Of(word)}' is not a finite number.",
            }
        );

    public WrittenValue Value(Field field)
    {
        if (!field.IsNumber)
        {
            throw NotANumber(field);
        }

        if (!TryRead(TextOf(field), out var value))
        {
            // The one number that is not so by its text alone: a bare "i".
            value = new WrittenValue(WrittenNumber.Omitted, WrittenNumber.One);
        }

        NoteMark(value.Real.Mark, field);
        NoteMark(value.Imaginary.Mark, field);
        return new WrittenValue(value.Real.Scaled(ScaleExponent), value.Imaginary.Scaled(ScaleExponent));
    }

    /// <summary>A real number in any unit.</summary>
    public WrittenNumber Quantity(Field field) =>
        field.Kind == FieldKind.Complex
            ? throw Error(field, $"'{Excerpt.Of(TextOf(field))}' is a complex number where a real one belongs.")
            : Value(field).Real;

    /// <summary>A real number that is no frequency, time, angle or level in decibels.</summary>
    public WrittenNumber Real(Field field) => Plain(Quantity(field), field);

    /// <summary>A number of <paramref name="field"/>; throws if its unit is not that of a plain value.</summary>
    public WrittenNumber Plain(WrittenNumber number, Field field) =>
        number.Unit is WrittenUnit.None or WrittenUnit.Amplitude ? number : throw WrongUnit(field);

    public FormatException WrongUnit(Field field) =>
        Error(field, $"the unit of '{Excerpt.Of(TextOf(field))}' does not fit its column.");

    /// <summary>The real numbers in some fields, in any unit, or null if any holds something else.</summary>
    public double[]? Reals(Field[] fields) =>
        fields.All(field => field.IsNumber && Value(field).Imaginary.Value == 0)
            ? Array.ConvertAll(fields, field => Value(field).Real.Value)
            : null;

    /// <summary>
    /// The whole number in a field. A MATLAB or NumPy matrix of complex values prints its index column as 3+0i too.
    /// </summary>
    public int? Whole(Field field) =>
        field.IsNumber && Value(field) is { Imaginary.Value: 0 } value ? value.Real.Whole : null;

    /// <summary>The whole numbers in some fields, or null if any holds something else.</summary>
    public int[]? WholeNumbers(Field[] fields)
    {
        var numbers = new int[fields.Length];
        for (int i = 0; i < fields.Length; i++)
        {
            if (Whole(fields[i]) is not { } number)
            {
                return null;
            }

            numbers[i] = number;
        }

        return numbers;
    }

    /// <summary>Whether some fields count up by one, as an index does.</summary>
    public bool CountsUp(Field[] fields) =>
        WholeNumbers(fields) is { } numbers && numbers.Index().All(n => n.Item - n.Index == numbers[0]);

    private static FieldKind KindOf(ReadOnlySpan<char> field)
    {
        if (field.IsEmpty)
        {
            return FieldKind.Empty;
        }

        if (!TryRead(field, out var value))
        {
            return FieldKind.Word;
        }

        return value.IsComplex ? FieldKind.Complex : FieldKind.Real;
    }

    private static bool TryRead(ReadOnlySpan<char> field, out WrittenValue value)
    {
        int length = ValueScanner.Scan(field, decimalComma: true, out value);
        if (length == field.Length)
        {
            return true;
        }

        // SPICE programs write a complex number as "1.5e0,-2.0e0". With a point in each, the comma is no decimal mark.
        if (length == 0 || value.IsComplex || value.Real.Mark != '.' || field[length] != ',')
        {
            return false;
        }

        var rest = field[(length + 1)..].TrimStart();
        bool isPair = ValueScanner.Scan(rest, decimalComma: false, out var second) == rest.Length;
        value = value with { Imaginary = second.Real };
        return isPair && second is { IsComplex: false, Real.Mark: '.' };
    }

    // In a file that uses both marks, one of them groups thousands, and 1.234 could be either.
    private void NoteMark(char mark, Field field)
    {
        firstWithPoint ??= mark == '.' ? field : null;
        firstWithComma ??= mark == ',' ? field : null;
        if (firstWithPoint is { } point && firstWithComma is { } comma)
        {
            throw Error(
                comma,
                $"'{Excerpt.Of(TextOf(comma))}' has a comma, "
                    + $"but '{Excerpt.Of(TextOf(point))}' on line {LineOf(point)} has a point. "
                    + "Use one decimal mark, and no thousands separators."
            );
        }
    }

    private int StartOf(int row) => row == 0 ? 0 : rowEnds[row - 1];
}
