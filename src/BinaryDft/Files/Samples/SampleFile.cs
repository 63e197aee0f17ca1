namespace BinaryDft;

/// <summary>Reads a trace: one list of samples, or times and samples below an instrument's preamble.</summary>
internal static class SampleFile
{
    /// <param name="bytes">The file.</param>
    /// <param name="columns">The columns in order, from time, value and skip, in place of the file's heading.</param>
    public static SampleList Read(ArraySegment<byte> bytes, string? columns = null)
    {
        var table = TableFinder.Find(TextScanner.Scan(TextDecoder.Decode(bytes), new FileHeader(new ReadOptions())));
        int named = Array.IndexOf(columns?.Split(',') ?? [], "value");
        bool isTimed = table.Width == 2 && table.Grid.WholeNumbers(table.Columns[0].Fields) is null;
        int chosen = named < 0 && isTimed ? 1 : named;
        var fields = chosen >= 0 && chosen < table.Width ? table.Columns[chosen].Fields : ValueList.Fields(table);
        var numbers = Array.ConvertAll(fields, table.Grid.Real);
        var precision = numbers.Aggregate(WrittenPrecision.None, (most, number) => most.With(number));
        return new SampleList(
            Array.ConvertAll(numbers, number => number.Value),
            Math.Sqrt(numbers.Average(number => Math.Pow(precision.Bound(number), 2)) / 3)
        );
    }
}
