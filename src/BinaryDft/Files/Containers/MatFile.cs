using System.Buffers.Binary;
using System.Text;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>
/// The MAT-file of version 5, which MATLAB's -v6 and -v7, Octave's and SciPy write: a header, then tagged elements.
/// Full numeric arrays are read, also inside structures. Cells, text, sparse matrices and objects are passed over.
/// </summary>
internal sealed class MatFile
{
    private const int HeaderLength = 128;
    private const int TagLength = 8;
    private const int DeepestStructure = 8;

    // Types of element.
    private const int Matrix = 14;
    private const int Compressed = 15;

    // Classes of matrix, and the flag beside them.
    private const int Structure = 2;
    private const int FirstNumeric = 6;
    private const int SingleClass = 7;
    private const int LastNumeric = 15;
    private const int ComplexFlag = 0x800;

    private readonly List<NumericArray> arrays = [];
    private readonly bool isBigEndian;

    private MatFile(bool isBigEndian) => this.isBigEndian = isBigEndian;

    /// <summary>The header ends in the version, 0x0100, and the letters MI, both in the file's byte order.</summary>
    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= HeaderLength
        && bytes[..HeaderLength] is [.., 0, 1, (byte)'I', (byte)'M'] or [.., 1, 0, (byte)'M', (byte)'I'];

    public static List<NumericArray> Read(ArraySegment<byte> file)
    {
        var reader = new MatFile(isBigEndian: file[HeaderLength - 1] == 'I');
        var unpacker = new Unpacker();
        var rest = file[HeaderLength..];
        while (rest.Count > 0)
        {
            var element = reader.Next(ref rest);
            if (element.Type == Compressed)
            {
                var unpacked = unpacker.Zlib(element.Data);
                element = reader.Next(ref unpacked);
            }

            reader.Add(element, field: null, depth: 0);
        }

        return reader.arrays;
    }

    private static FormatException Broken(string reason) => new($"The MAT-file is broken: {reason}.");

    private static string NameIn(ArraySegment<byte> bytes) => Encoding.UTF8.GetString(bytes).Split('\0')[0];

    private int Word(ArraySegment<byte> bytes)
    {
        if (bytes.Count < sizeof(int))
        {
            throw Broken("it is cut short");
        }

        return isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    private Element Next(ref ArraySegment<byte> rest)
    {
        if (rest.Count < TagLength)
        {
            throw Broken("it is cut short");
        }

        // Up to four bytes of data fit in the tag itself, whose first word then holds their number too.
        int first = Word(rest);
        bool isSmall = first >>> 16 != 0;
        int type = first & ushort.MaxValue;
        int start = isSmall ? sizeof(int) : TagLength;
        int length = isSmall ? first >>> 16 : Word(rest[sizeof(int)..]);
        if (length < 0 || length > (isSmall ? sizeof(int) : rest.Count - start))
        {
            throw Broken("it is cut short");
        }

        var data = rest.Slice(start, length);
        int end = start + length;
        int padded = type == Compressed ? end : (end + TagLength - 1) / TagLength * TagLength;
        rest = rest[Math.Min(padded, rest.Count)..];
        return new Element(type, data);
    }

    /// <summary>Adds a variable, or the field of a structure under the name <paramref name="field"/>.</summary>
    private void Add(Element element, string? field, int depth)
    {
        var rest = element.Data;
        if (element.Type != Matrix || rest.Count == 0)
        {
            return;
        }

        int flags = Word(Next(ref rest).Data);
        int kind = flags & byte.MaxValue;
        if (kind is not (Structure or (>= FirstNumeric and <= LastNumeric)))
        {
            return;
        }

        var dimensions = Next(ref rest).Data;
        int[] sides =
        [
            .. Enumerable.Range(0, dimensions.Count / sizeof(int)).Select(i => Word(dimensions[(sizeof(int) * i)..])),
        ];
        int count = NumericArray.CountOf(sides.Select(side => (long)side));
        string ownName = NameIn(Next(ref rest).Data);
        string name = field ?? ownName;

        // A nameless array is MATLAB's own store of objects.
        if (count == 0 || name.Length == 0)
        {
            return;
        }

        if (kind != Structure)
        {
            var real = Numbers(Next(ref rest), count);
            var imaginary = (flags & ComplexFlag) == 0 ? null : Numbers(Next(ref rest), count);
            double epsilon = kind == SingleClass ? NumericArray.SingleEpsilon : 0;
            arrays.Add(new NumericArray(name, [.. sides.Where(side => side != 1)], true, real, imaginary, epsilon));
        }
        else if (count == 1 && depth < DeepestStructure)
        {
            AddFields(rest, name, depth);
        }
    }

    private void AddFields(ArraySegment<byte> rest, string structure, int depth)
    {
        int nameLength = Word(Next(ref rest).Data);
        var names = Next(ref rest).Data;
        for (int at = 0; nameLength > 0 && nameLength <= names.Count - at; at += nameLength)
        {
            Add(Next(ref rest), $"{Excerpt.Of(structure, 200)}.{NameIn(names.Slice(at, nameLength))}", depth + 1);
        }
    }

    // MATLAB stores whole-numbered doubles in the smallest type that holds them.
    private StoredNumbers Numbers(Element element, int count)
    {
        var (kind, size) = element.Type switch
        {
            1 => ('i', 1),
            2 => ('u', 1),
            3 => ('i', 2),
            4 => ('u', 2),
            5 => ('i', 4),
            6 => ('u', 4),
            7 => ('f', 4),
            9 => ('f', 8),
            12 => ('i', 8),
            13 => ('u', 8),
            _ => throw Broken("an array holds no numbers"),
        };
        return element.Data.Count == (long)count * size
            ? new StoredNumbers(element.Data, kind, size, size, isBigEndian)
            : throw Broken("an array's numbers do not match its size");
    }

    private readonly record struct Element(int Type, ArraySegment<byte> Data);
}
