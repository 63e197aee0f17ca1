using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace BinaryDft.Interactive;

/// <summary>Results as a tidy table: a row for each, a column for each property, numbers to four digits.</summary>
/// <example><c>Table.Of(bands.Select(band => new { band, WrongBits = Errors(band) }))</c></example>
public sealed partial class Table
{
    private const int MostRows = 100;

    private readonly string[] headings;
    private readonly List<string[]> rows;
    private readonly string footnote;

    private Table(string[] headings, List<string[]> rows)
    {
        this.headings = headings;
        this.rows = [.. rows.Take(MostRows)];
        footnote = rows.Count > MostRows ? $"Only the first {MostRows} rows are shown." : "";
    }

    /// <summary>The first hundred of a list of records, anonymous objects or plain values.</summary>
    public static Table Of<T>(params IEnumerable<T> rows)
    {
        var items = rows.Take(MostRows + 1).ToList();
        var type =
            typeof(T) == typeof(object) && items.Select(item => item?.GetType()).Distinct().ToList() is [{ } common]
                ? common
                : typeof(T);
        var columns = Columns(type);
        return new(
            [.. columns.Select(column => column.Heading)],
            [
                .. items.Select(item =>
                    columns.Select(column => item is null ? "" : Words.Value(column.Read(item))).ToArray()
                ),
            ]
        );
    }

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString()
    {
        var all = rows.Prepend(headings).ToList();
        var widths = headings.Select((_, column) => all.Max(row => row[column].Length)).ToList();
        return string.Join(
                '\n',
                all.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadLeft(widths[column]))))
                    .Append(footnote)
            )
            .TrimEnd();
    }

    internal string ToHtml() => Markup.Grid(headings, rows) + Markup.Note(footnote);

    private static List<(string Heading, Func<object, object?> Read)> Columns(Type type)
    {
        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        var isPlain =
            type.IsAssignableTo(typeof(IFormattable)) || type.IsAssignableTo(typeof(System.Collections.IEnumerable));
        List<(string, Func<object, object?>)> columns = [];
        if (type.IsAssignableTo(typeof(ITuple)) && type.IsValueType)
        {
            foreach (var field in type.GetFields(Visible))
            {
                columns.Add((Heading(field.Name), field.GetValue));
            }
        }
        else if (!isPlain)
        {
            foreach (var property in type.GetProperties(Visible).Where(IsReadable))
            {
                columns.Add((Heading(property.Name), property.GetValue));
            }
        }

        return columns.Count > 0 ? columns : [("value", item => item)];
    }

    private static bool IsReadable(PropertyInfo property) =>
        property.GetIndexParameters().Length == 0 && !property.PropertyType.IsByRefLike;

    /// <summary>WrongBits becomes "wrong bits"; symbols such as N and L keep their case.</summary>
    private static string Heading(string name) =>
        string.Join(
            ' ',
            WordStart()
                .Split(name.Replace('_', ' '))
                .Select(word =>
                    word.Length > 1 && char.IsLower(word[1]) ? word.ToLower(CultureInfo.InvariantCulture) : word
                )
        );

    [GeneratedRegex("(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z0-9])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();
}
