using System.Globalization;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Containers;
using BinaryDft.Internal.Files.Spectra;

namespace BinaryDft;

/// <summary>
/// Spectra as text: the library's own format, and the tables, lists and console displays of NumPy, pandas, MATLAB,
/// Octave, Julia, R, Mathematica, Fortran, .NET, spreadsheets, circuit simulators and instruments. The precision is
/// read off the digits. Text that could mean two things is refused by a <see cref="FormatException"/> that names the
/// line and the <see cref="ReadOptions"/> setting that settles it.
/// </summary>
public static class SpectrumFile
{
    /// <summary>Reads text in any common encoding, or a .npy, .npz, .mat, .xlsx, .xls or .gz file.</summary>
    public static Spectrum Load(string path, ReadOptions? options = null) =>
        InputFile.Load(path, bytes => Decode(bytes, options ?? new ReadOptions()));

    /// <summary>Reads text, such as numbers pasted into a cell.</summary>
    public static Spectrum Parse(string text, ReadOptions? options = null) =>
        SpectrumReader.Read(new TableText(text), options ?? new ReadOptions());

    /// <summary>The text of a spectrum file, which reads back to the same values and the same uncertainty.</summary>
    public static string Format(Spectrum data)
    {
        ArgumentNullException.ThrowIfNull(data);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        SpectrumWriter.Write(data, text);
        return text.ToString();
    }

    /// <summary>
    /// Writes a spectrum file. A file that is there already is replaced in one step, never left half written.
    /// </summary>
    public static void Save(this Spectrum data, string path)
    {
        ArgumentNullException.ThrowIfNull(data);
        AtomicFile.WriteText(path, output => SpectrumWriter.Write(data, output));
    }

    internal static Spectrum Decode(ArraySegment<byte> bytes, ReadOptions options) =>
        TableFile.Read(bytes, options.Variable, source => SpectrumReader.Read(source, options));
}
