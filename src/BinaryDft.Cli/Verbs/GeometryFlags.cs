using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Running;

namespace BinaryDft.Cli;

/// <summary>The flags of restore that say where the cells lie, and the reading of the file that they lie in.</summary>
internal sealed class GeometryFlags
{
    private readonly Option<string?> length = Flags.Text(
        "--length",
        "N",
        "Stripes: the number of cells, from the first dark one to the last."
    );
    private readonly Option<string?> line = Flags.Text(
        "--line",
        "X0,Y0,X1,Y1",
        "Stripes in a photograph: a line across them, from one blank margin to the other. (0,0) is the top left pixel."
    );
    private readonly Option<string?> size = Flags.Text("--size", "RxC", "A grid: its rows and columns of cells.");
    private readonly Option<string?> corners = Flags.Text(
        "--corners",
        "X0,Y0,...,X3,Y3",
        "A grid: its four corners, to within half a cell, clockwise from its top left."
    );
    private readonly Option<string?> pitch = Flags.Text(
        "--pitch",
        "P",
        "A trace: the samples in one bit, to within 1%."
    );
    private readonly Option<string?> columns = Flags.Text(
        "--columns",
        "NAMES",
        "The columns of a table of samples in order, from time, position, value and skip."
    );
    private readonly Option<string?> variable = Flags.Variable();

    /// <summary>The restoration of one file, which waits only for what is known and for its limits.</summary>
    public delegate RestorationResult Restoration(RestoreOptions known, RunOptions limits);

    public Option[] All => [length, line, size, corners, pitch, columns, variable];

    /// <summary>Whether the answer will be a grid or picture. Flags of two geometries are refused.</summary>
    public bool GivesImage(ParseResult given)
    {
        given.RefuseTogether(length, size, pitch);
        given.RefuseTogether(line, corners, pitch);
        RequireCompanion(given, line, length, "the number of cells from the first dark one to the last");
        RequireCompanion(given, corners, size, "the rows and columns of cells");
        RequireCompanion(given, size, corners, "the grid's four corners, clockwise from its top left");
        return !given.Has(length) && !given.Has(pitch);
    }

    public bool IsTrace(ParseResult given) => given.Has(pitch);

    public Restoration Read(ParseResult given, Terminal terminal, string path) =>
        terminal.Read(path, bytes => ImageFile.IsPicture(bytes) ? OfPhotograph(given, bytes) : OfSamples(given, bytes));

    private Restoration OfPhotograph(ParseResult given, ArraySegment<byte> bytes)
    {
        if (((Option[])[pitch, columns, variable]).FirstOrDefault(given.Has) is { } flag)
        {
            throw Require.Failure($"{flag.Name} is for a table of samples, but this is a picture.");
        }

        RequireCompanion(given, length, line, "where to cross the stripes of a photograph");
        var photo = ImageFile.Decode(bytes);
        if (given.Whole(length) is { } count)
        {
            var ends = Points(given, line, count: 2);
            return (known, limits) => photo.RestoreStripes(count, ends[0], ends[1], known, limits);
        }

        if (given.Object(size, Setting.Size) is { } grid)
        {
            var places = Points(given, corners, count: 4);
            return (known, limits) => photo.RestoreGrid(grid.Rows, grid.Columns, places, known, limits);
        }

        return photo.Restore;
    }

    private Restoration OfSamples(ParseResult given, ArraySegment<byte> bytes)
    {
        if (((Option[])[line, corners]).FirstOrDefault(given.Has) is { } flag)
        {
            throw Require.Failure($"{flag.Name} is for a photograph, but this is not a PNG, JPEG, BMP or PGM file.");
        }

        var samples = SampleFile.Read(bytes, given.GetValue(columns), given.GetValue(variable)).Values;
        if (given.Whole(length) is { } count)
        {
            return (known, limits) => samples.RestoreStripes(count, known, limits);
        }

        const string Choices = "--pitch, the samples in one bit of a trace, or --length, the cells of a row of stripes";
        var samplesPerBit = given.Number(pitch) ?? throw Require.Failure($"A table of samples needs {Choices}.");
        return (known, limits) => samples.RestoreTrace(samplesPerBit, known, limits);
    }

    private static void RequireCompanion(ParseResult given, Option flag, Option companion, string meaning)
    {
        if (given.Has(flag) && !given.Has(companion))
        {
            throw Require.Failure($"{flag.Name} needs {companion.Name}: {meaning}.");
        }
    }

    private static (double X, double Y)[] Points(ParseResult given, Option<string?> flag, int count)
    {
        var fields = given.GetValue(flag)!.Split([',', ';', ' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (fields.Length != 2 * count)
        {
            throw Require.Failure($"{flag.Name} takes {2 * count} numbers, {flag.HelpName}, not {fields.Length}.");
        }

        var numbers = fields.Select(field => Setting.Number(field, $"coordinate in {flag.Name}"));
        return [.. numbers.Chunk(2).Select(pair => (pair[0], pair[1]))];
    }
}
