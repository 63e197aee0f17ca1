using System.Buffers.Binary;
using System.IO.Compression;

namespace BinaryDft.Internal.Files.Containers;

/// <summary>Decompresses the parts of one file, which together must stay within the limit on a file's size.</summary>
internal sealed class Unpacker
{
    private long unpacked;

    public ArraySegment<byte> Entry(ZipArchiveEntry entry)
    {
        InputFile.RequireWithinLimit(unpacked + entry.Length);
        var content = ReadAll(entry.Open());
        return Crc32.Of(content) == entry.Crc32 ? content : throw new InvalidDataException();
    }

    public ArraySegment<byte> Zlib(ArraySegment<byte> packed) =>
        ReadAll(new ZLibStream(InputFile.StreamOf(packed), CompressionMode.Decompress));

    public ArraySegment<byte> Gzip(ArraySegment<byte> packed)
    {
        // The stream ends quietly where a file is cut short, so compare with the length that ends a whole one.
        var content = ReadAll(new GZipStream(InputFile.StreamOf(packed), CompressionMode.Decompress));
        bool isWhole =
            packed.Count > sizeof(int)
            && BinaryPrimitives.ReadInt32LittleEndian(packed[^sizeof(int)..]) == content.Count;
        return isWhole ? content : throw new InvalidDataException();
    }

    private ArraySegment<byte> ReadAll(Stream stream)
    {
        using (stream)
        {
            var content = InputFile.ReadAll(stream, alreadyRead: unpacked);
            unpacked += content.Count;
            return content;
        }
    }
}
