using System.IO.Compression;
using System.Text;

namespace BinaryDft.Tests;

public class ImageFileTests
{
    internal static readonly BinaryImage Pattern = new(7, 11, (row, column) => ((row * row) + (3 * column)) % 5 < 2);

    public static TheoryData<string> Pictures => Inputs.Names("Pictures");

    [Theory]
    [MemberData(nameof(Pictures))]
    public void ReadsEveryKindOfPicture(string name) =>
        Assert.Equal(Pattern, ImageFile.Load(Inputs.PathOf("Pictures", name)));

    [Theory]
    [InlineData("grey.png", 1 - (100 / 255.0))]
    [InlineData("grey-16.png", 1 - (32767 / 65535.0))]
    [InlineData("grey-runs.bmp", 1 - (100 / 255.0))]
    [InlineData("colour.png", 0.587)]
    [InlineData("alpha.png", 200 / 255.0)]
    public void InkIsTheDarknessOverWhite(string name, double ink) =>
        Assert.Equal(ink, ImageFile.LoadGrey(Inputs.PathOf("Pictures", name))[0, 0], 1e-9);

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.PBM")]
    [InlineData("a.pgm")]
    public void WhatIsSavedReadsBack(string name)
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        for (var trial = 0; trial < 20; trial++)
        {
            var image = new BinaryImage(random.Next(1, 20), random.Next(2, 20), (_, _) => random.Next(2) == 0);
            image.Save(scratch[name]);
            Assert.Equal(image, ImageFile.Load(scratch[name]));
        }
    }

    [Theory]
    [InlineData("P1 2049 2", "limit")]
    [InlineData("P4 99999999999 99999999999 ", "limit")]
    [InlineData("P1 2 2 0 1 1", "cut short")]
    [InlineData("P1 2 2 0 1 1 0 1", "more pixels")]
    [InlineData("P1 2 2 0 1 1 2", "neither 0 nor 1")]
    [InlineData("P2 2 1 9 0 10", "brighter")]
    [InlineData("P5 2 2 255 abc", "size 2x2")]
    [InlineData("GIF89a", "not a PNG")]
    public void RefusesABadNetpbmFile(string text, string cause) => AssertRefused(Encoding.ASCII.GetBytes(text), cause);

    [Fact]
    public void ReadsEveryCodeOfABmpWithRunsOfHalfBytes()
    {
        // From the bottom row up: a run of 1, 0, 1; end of row; three pixels as they stand; end of row; a jump; a 1.
        byte[] runs = [3, 0x10, 0, 0, 0, 3, 0x01, 0x10, 0, 0, 0, 2, 2, 0, 1, 0x10, 0, 1];
        int[] header = [0, 0, 62, 40, 3, 3, 1 | (4 << 16), 2, runs.Length, 0, 0, 2, 0, 0xFFFFFF, 0];
        byte[] file = [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), .. runs];
        Assert.Equal("001\n011\n101", ImageFile.Read(new MemoryStream(file)).ToString());
        AssertRefused(file[..^3], "cut short");
    }

    [Fact]
    public void RefusesABadPngBeforeDecodingIt()
    {
        var good = File.ReadAllBytes(Inputs.PathOf("Pictures", "grey.png"));
        AssertRefused(good[..^20], "cut short");
        AssertRefused([.. good[..50], (byte)~good[50], .. good[51..]], "checksum");
        AssertRefused(GreyPng(side: 30_000, inflated: 10), "limit of 2048x2048");
        AssertRefused(GreyPng(side: 4, inflated: 1 << 20), "more data than its size");
        AssertRefused(GreyPng(side: 4, inflated: 19), "cannot be decoded");
        Assert.Equal(16, ImageFile.DecodeWithinImageLimit(GreyPng(side: 4, inflated: 20)).Threshold().Bits.Popcount);
    }

    private static void AssertRefused(byte[] file, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => ImageFile.DecodeWithinImageLimit(file)).Message);

    private static byte[] GreyPng(int side, int inflated)
    {
        static byte[] Word(int value) => [.. BitConverter.GetBytes(value).AsEnumerable().Reverse()];
        static byte[] Packed(byte[] data, Func<Stream, Stream> packer)
        {
            var packed = new MemoryStream();
            using (var stream = packer(packed))
            {
                stream.Write(data);
            }

            return packed.ToArray();
        }

        // A gzip file ends with the CRC-32 of its content, then the length.
        static byte[] Chunk(byte[] named) =>
            [
                .. Word(named.Length - 4),
                .. named,
                .. Packed(named, to => new GZipStream(to, CompressionLevel.Fastest))[^8..^4].AsEnumerable().Reverse(),
            ];
        var pixels = Packed(new byte[inflated], to => new ZLibStream(to, CompressionLevel.Fastest));
        return
        [
            0x89,
            .. "PNG\r\n\x1a\n"u8,
            .. Chunk([.. "IHDR"u8, .. Word(side), .. Word(side), 8, 0, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels]),
            .. Chunk([.. "IEND"u8]),
        ];
    }
}
