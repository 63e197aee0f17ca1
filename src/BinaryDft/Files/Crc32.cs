namespace BinaryDft.Internal.Files;

/// <summary>The checksum of PNG, zip and gzip files.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Table =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(n => Enumerable.Range(0, 8).Aggregate((uint)n, (crc, _) => (crc >> 1) ^ ((crc & 1) * Polynomial))),
    ];

    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc = Table[(byte)crc ^ next] ^ (crc >> 8);
        }

        return ~crc;
    }
}
