using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>
/// NumPy's .npy format: a signature, a Python dictionary that gives the type, the order and the shape, and the numbers.
/// </summary>
internal static partial class NpyFile
{
    /// <summary>NumPy itself refuses a longer dictionary.</summary>
    private const int LongestHeader = 10_000;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8);

    public static bool HoldsObjects(ArraySegment<byte> file) =>
        Split(file).Header.Contains("|O", StringComparison.Ordinal);

    /// <summary>The array, or one for each field of a structured array. Strings and dates give none.</summary>
    public static List<NumericArray> Read(ArraySegment<byte> file, string name)
    {
        if (HoldsObjects(file))
        {
            throw new FormatException(
                "This is an array of Python objects, which only running its code could read. "
                    + "Save numbers instead: numpy.save(name, numpy.asarray(values, dtype=complex))."
            );
        }

        var (text, data) = Split(file);
        var header = Dictionary().Match(text);
        if (!header.Success)
        {
            throw Broken("its header is not that of an array of numbers");
        }

        long[] sides =
        [
            .. header.Groups["side"].Captures.Select(side => long.Parse(side.ValueSpan, CultureInfo.InvariantCulture)),
        ];
        int count = NumericArray.CountOf(sides);
        var types = header.Groups["type"].Captures.Select(type => ElementType.Parse(type.Value)).ToList();
        int stride = types.Sum(type => type.Size);
        if ((long)count * stride > data.Count)
        {
            throw Broken("it is cut short");
        }

        var fields = header.Groups["field"].Captures;
        int[] squeezed = [.. sides.Where(side => side != 1).Select(side => (int)side)];
        bool isColumnMajor = header.Groups["fortran"].Value == "True";
        var arrays = new List<NumericArray>();
        int offset = 0;
        foreach (var (i, type) in types.Index())
        {
            if (type.IsNumber && count > 0)
            {
                string label = fields.Count > 0 ? fields[i].Value : name;
                var real = type.Part(data[offset..], stride);
                var imaginary = type.Kind == 'c' ? type.Part(data[(offset + real.Size)..], stride) : null;
                arrays.Add(new NumericArray(label, squeezed, isColumnMajor, real, imaginary, type.Epsilon));
            }

            offset += type.Size;
        }

        return arrays;
    }

    // {'descr': '<c16', 'fortran_order': False, 'shape': (9,), }, where descr may be [('re', '<f8'), ('im', '<f8')].
    [GeneratedRegex(
        @"^\{(?>\s*(?:'descr':\s*(?:'(?<type>[^']+)'|\[(?:\('(?<field>[^']*)',\s*'(?<type>[^']+)'\),?\s*)+\])"
            + @"|'fortran_order':\s*(?<fortran>True|False)"
            + @"|'shape':\s*(?<shape>\()(?>\s*(?<side>[0-9]{1,18})L?\s*(?:,|(?=\))))*\s*\))\s*,?){3}\s*\}"
            + @"(?(type)|(?!))(?(fortran)|(?!))(?(shape)|(?!))"
    )]
    private static partial Regex Dictionary();

    [GeneratedRegex(@"^(?<order>[<>|=]?)(?<kind>[a-zA-Z])(?<size>[0-9]{1,5})(?:\[\w+\])?$")]
    private static partial Regex TypeCode();

    private static FormatException Broken(string reason) => new($"The NumPy file is broken: {reason}.");

    private static (string Header, ArraySegment<byte> Data) Split(ArraySegment<byte> file)
    {
        // Version 1 gives the header's length in two bytes, and later ones in four.
        const int LengthAt = 8;
        if (file.Count < LengthAt + sizeof(int))
        {
            throw Broken("it is cut short");
        }

        bool isShort = file[6] == 1;
        int start = LengthAt + (isShort ? sizeof(short) : sizeof(int));
        uint length = isShort
            ? BinaryPrimitives.ReadUInt16LittleEndian(file[LengthAt..])
            : BinaryPrimitives.ReadUInt32LittleEndian(file[LengthAt..]);
        return length <= Math.Min(LongestHeader, file.Count - start)
            ? (Encoding.UTF8.GetString(file.Slice(start, (int)length)), file[(start + (int)length)..])
            : throw Broken("its header is cut short or too long");
    }

    /// <summary>A type such as "&lt;c16": the byte order, the kind and the size.</summary>
    private sealed record ElementType(char Kind, int Size, bool IsBigEndian)
    {
        public bool IsNumber => Kind is 'f' or 'c' or 'i' or 'u' or 'b';

        public double Epsilon =>
            (Kind, Size) switch
            {
                ('f', 2) => NumericArray.HalfEpsilon,
                ('f', 4) or ('c', 8) => NumericArray.SingleEpsilon,
                _ => 0,
            };

        public static ElementType Parse(string code)
        {
            var parts = TypeCode().Match(code);
            char kind = parts.Success ? parts.Groups["kind"].Value[0] : '?';
            int size = parts.Success ? int.Parse(parts.Groups["size"].ValueSpan, CultureInfo.InvariantCulture) : 0;
            bool isBigEndian = parts.Groups["order"].Value == ">";
            return (kind, size) switch
            {
                ('f', 2 or 4 or 8) or ('c', 8 or 16) or ('i' or 'u', 1 or 2 or 4 or 8) or ('b', 1) => new(
                    kind,
                    size,
                    isBigEndian
                ),
                ('S' or 'V' or 'M' or 'm', _) => new(kind, size, isBigEndian),
                ('U', _) => new(kind, sizeof(int) * size, isBigEndian),
                _ => throw new FormatException(
                    $"Arrays of the type '{Excerpt.Of(code)}' are not read. "
                        + "Convert it with astype(complex) or astype(float)."
                ),
            };
        }

        /// <summary>The numbers, or one part of each complex one.</summary>
        public StoredNumbers Part(ArraySegment<byte> bytes, int stride) =>
            Kind == 'c' ? new(bytes, 'f', Size / 2, stride, IsBigEndian) : new(bytes, Kind, Size, stride, IsBigEndian);
    }
}
