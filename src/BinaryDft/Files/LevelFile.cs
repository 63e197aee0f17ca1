using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>
/// Signals of any levels in files: a list or a matrix of their values, or a grey picture. In a picture, levels within 0
/// to 1 are ink, so 1 is black. Whole numbers within 0 to 255 that reach 16 are grey levels, so 0 is black. Any others
/// are spread from white for the lowest to black for the highest.
/// </summary>
public static class LevelFile
{
    /// <summary>
    /// Reads a list as a vector and a matrix as an image; each value must be a level. In a picture each pixel takes the
    /// nearest level, but a picture of labels, whose greys are the levels themselves, is read as it stands.
    /// </summary>
    public static LevelSignal Load(string path, Levels levels) => InputFile.Load(path, bytes => Decode(bytes, levels));

    /// <summary>
    /// Writes a .png or .pgm picture, or under any other name the values as text, one row a line. A file that is there
    /// already is replaced in one step, never left half written.
    /// </summary>
    public static void Save(this LevelSignal x, string path)
    {
        ArgumentNullException.ThrowIfNull(x);
        if (!ImageFile.HasPictureName(path))
        {
            AtomicFile.WriteText(path, output => output.WriteLine(x.ToString()));
            return;
        }

        Require.NoRefusal(PictureRefusal(x.Levels, path));
        new GreyImage(x.Shape.Rows, x.Shape.Columns, x.Select(Shades.Of(x.Levels).InkOf)).Save(path);
    }

    /// <summary>Why a picture of this name could not tell the levels apart; null if it can.</summary>
    internal static string? PictureRefusal(Levels levels, string path)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        double white = extension switch
        {
            ".png" => byte.MaxValue,
            ".pgm" => ushort.MaxValue,
            _ => 1,
        };
        var shades = Shades.Of(levels);
        bool Survives(double level) =>
            levels.ValueOf(levels.Nearest(shades.ValueOf(1 - (Math.Round(white * (1 - shades.InkOf(level))) / white))))
            == level;
        return levels.Values.All(Survives) && extension != ".pbm"
            ? null
            : $"A {extension} file has too few greys for the levels {levels.InWords}. "
                + $"Save as {(extension == ".pgm" ? "" : ".pgm or as ")}text, such as .csv.";
    }

    internal static LevelSignal Decode(ArraySegment<byte> bytes, Levels levels, string? variable = null)
    {
        try
        {
            if (ImageFile.IsPicture(bytes))
            {
                return OfPicture(ImageFile.DecodeWithinImageLimit(bytes), levels);
            }

            var (samples, rows) = SampleFile.ReadGrid(bytes, variable);
            var count = samples.Values.Length;
            return new LevelSignal(levels, rows == 1 ? count : new Shape(rows, count / rows), samples.Values);
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    private static LevelSignal OfPicture(GreyImage picture, Levels levels)
    {
        // The file's own whole numbers, from 0 for black.
        double[] greys = [.. picture.Samples.Select(ink => Math.Round((1 - ink) / picture.RoundingStep))];
        var areLabels =
            Shades.Of(levels) == new Shades(levels.Zero, levels.Last)
            && greys.Max() is > 0 and < Shades.LeastBrightest
            && greys.Max() * picture.RoundingStep < 1
            && greys.All(grey => levels.NumberOf(grey) is not null);
        return LevelSignal.Nearest(
            levels,
            picture.Shape,
            areLabels ? greys : picture.InUnitsOf(Shades.Of(levels)).Samples
        );
    }
}
