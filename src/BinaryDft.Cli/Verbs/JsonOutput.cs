using System.Buffers;
using System.Text;
using System.Text.Json;

namespace BinaryDft.Cli;

/// <summary>
/// Prints one JSON object on one line. It writes field by field, since a serializer's start-up would outlast most
/// inversions.
/// </summary>
internal static class JsonOutput
{
    public static void Print(TextWriter output, Action<Utf8JsonWriter> writeFields)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        output.WriteLine(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    public static void WriteStrings<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items)
        where T : class
    {
        if (items is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item.ToString());
        }

        json.WriteEndArray();
    }

    public static void WriteList(this Utf8JsonWriter json, IEnumerable<double> numbers)
    {
        json.WriteStartArray();
        foreach (var number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }

    /// <summary>A number, or null for none and for those that JSON cannot spell.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
