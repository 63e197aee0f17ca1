using System.Runtime.InteropServices;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>An array of a .npy or .mat file, over the file's own bytes.</summary>
/// <param name="Name">The variable's name, or nothing.</param>
/// <param name="Sides">Its dimensions, without those of size 1.</param>
/// <param name="IsColumnMajor">Whether the first index runs fastest, as in MATLAB and Fortran.</param>
/// <param name="Real">The real parts.</param>
/// <param name="Imaginary">The imaginary parts, if it is complex.</param>
/// <param name="Epsilon">As in <see cref="TableText"/>.</param>
internal sealed record NumericArray(
    string Name,
    int[] Sides,
    bool IsColumnMajor,
    StoredNumbers Real,
    StoredNumbers? Imaginary,
    double Epsilon
)
{
    public const double SingleEpsilon = 1.0 / (1 << 23);
    public const double HalfEpsilon = 1.0 / (1 << 10);

    public int Count => Sides.Aggregate(1, (product, side) => product * side);

    public int Rows => Sides.Length > 0 ? Sides[0] : 1;

    public int Columns => Sides.Length > 1 ? Sides[1] : 1;

    /// <summary>The number of entries in an array, which can be no more than a file has bytes.</summary>
    public static int CountOf(IEnumerable<long> sides)
    {
        double count = sides.Aggregate(1.0, (product, side) =>
            side is >= 0 and <= int.MaxValue ? product * side : double.NaN
        );
        return count <= Limits.FileBytes
            ? (int)count
            : throw new FormatException($"An array claims a size past the limit of {Limits.FileBytes >> 20} MB.");
    }

    public int IndexOf(int row, int column) => IsColumnMajor ? (column * Rows) + row : (row * Columns) + column;
}

/// <summary>Numbers of one type, at even distances in a file.</summary>
/// <param name="Bytes">The file from the first of them on.</param>
/// <param name="Kind">As in NumPy: 'f' for floating point, 'i' for signed and 'u' for unsigned whole numbers.</param>
/// <param name="Size">The bytes of one.</param>
/// <param name="Stride">The bytes from one to the next.</param>
/// <param name="IsBigEndian">Whether the highest byte comes first.</param>
internal sealed record StoredNumbers(ArraySegment<byte> Bytes, char Kind, int Size, int Stride, bool IsBigEndian)
{
    public double this[int index]
    {
        get
        {
            Span<byte> number = stackalloc byte[Size];
            Bytes.AsSpan(index * Stride, Size).CopyTo(number);
            if (IsBigEndian == BitConverter.IsLittleEndian)
            {
                number.Reverse();
            }

            return (Kind, Size) switch
            {
                ('f', 8) => MemoryMarshal.Read<double>(number),
                ('f', 4) => MemoryMarshal.Read<float>(number),
                ('f', _) => (double)MemoryMarshal.Read<Half>(number),
                ('i', 8) => MemoryMarshal.Read<long>(number),
                ('i', 4) => MemoryMarshal.Read<int>(number),
                ('i', 2) => MemoryMarshal.Read<short>(number),
                ('i', _) => (sbyte)number[0],
                (_, 8) => MemoryMarshal.Read<ulong>(number),
                (_, 4) => MemoryMarshal.Read<uint>(number),
                (_, 2) => MemoryMarshal.Read<ushort>(number),
                _ => number[0],
            };
        }
    }
}
