using BinaryDft.Internal.Files.Containers;
using BinaryDft.Internal.Files.Spectra;
using BinaryDft.Internal.Files.Text;

namespace BinaryDft.Internal.Files.Samples;

/// <summary>
/// Reads real samples from text, a workbook or an array: one list, or times and samples below an instrument's preamble.
/// </summary>
internal static class SampleFile
{
    /// <param name="bytes">The file.</param>
    /// <param name="columns">The columns in order, from time, value and skip, in place of the file's heading.</param>
    /// <param name="variable">The sheet or the variable, if the file has several.</param>
    public static SampleList Read(ArraySegment<byte> bytes, string? columns = null, string? variable = null) =>
        TableFile.Read(bytes, variable, source =>
        {
            var grid = Scan(source);
            var table = TraceFinder.Find(grid) ?? TableFinder.Find(grid);
            return Numbers(grid, SampleColumns.Fields(table, columns), source.Epsilon);
        });

    /// <summary>A matrix of samples, row by row, with its number of rows. A list is a matrix of one row.</summary>
    public static (SampleList Samples, int Rows) ReadGrid(ArraySegment<byte> bytes, string? variable = null) =>
        TableFile.Read(bytes, variable, source =>
        {
            var table = TableFinder.Find(Scan(source)).Unlabelled;
            if (table.Width == 0)
            {
                throw DamagedData.NoNumbers();
            }

            return (Numbers(table.Grid, table.RowByRow(), source.Epsilon), table.Width == 1 ? 1 : table.Height);
        });

    /// <summary>The weights of a kernel, by row and column. A list is a matrix of one row.</summary>
    public static double[,] ReadMatrix(ArraySegment<byte> bytes)
    {
        var (samples, rows) = ReadGrid(bytes);
        var matrix = new double[rows, samples.Values.Length / rows];
        Buffer.BlockCopy(samples.Values, 0, matrix, 0, Buffer.ByteLength(samples.Values));
        return matrix;
    }

    private static FieldGrid Scan(TableText source)
    {
        var header = new FileHeader(new ReadOptions(), readsSettings: false);
        var grid = TextScanner.Scan(source.Text, header);
        return header.IsSpectrum
            ? throw new FormatException("This is a spectrum file, where samples were expected.")
            : grid;
    }

    private static SampleList Numbers(FieldGrid grid, Field[] fields, double epsilon)
    {
        var numbers = Array.ConvertAll(fields, grid.Real);
        var precision = numbers.Aggregate(WrittenPrecision.None, (most, number) => most.With(number));
        double Bound(WrittenNumber number) => precision.Bound(number) + (epsilon * Math.Abs(number.Value));

        // An error that is even over ±b has the variance b²/3.
        double rounding = Math.Sqrt(numbers.Average(number => Math.Pow(Bound(number), 2)) / 3);
        return new SampleList(Array.ConvertAll(numbers, number => number.Value), rounding);
    }
}
