namespace BinaryDft.Tests;

/// <summary>Seeded images to recover.</summary>
internal static class Pictures
{
    public static BinaryImage Uniform(int rows, int columns, int seed) =>
        new(rows, columns, new Omega(rows * columns, rows * columns / 2).Sample(seed));

    /// <summary>A square code of random modules, centred on a blank image.</summary>
    public static BinaryImage Code(int side, int modules, int pixels, int seed)
    {
        var (code, margin) = (Uniform(modules, modules, seed), (side - (modules * pixels)) / 2);
        bool Inside(int n) => n >= margin && n < margin + (modules * pixels);
        return new(side, side, (i, j) =>
            Inside(i) && Inside(j) && code[(i - margin) / pixels, (j - margin) / pixels] == 1
        );
    }
}
