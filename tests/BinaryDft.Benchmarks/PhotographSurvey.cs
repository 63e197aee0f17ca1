using System.Globalization;
using System.Text.Json;
using static System.FormattableString;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Restores real photographs of barcodes. The folder's barcodes.json lists them, each as
/// <c>{"file": "ean13-5/06.png", "line": "X0,Y0,X1,Y1", "bits": "101…"}</c>.
/// </summary>
internal static class PhotographSurvey
{
    public static void Run(string folder)
    {
        var index = File.ReadAllText(Path.Combine(folder, "barcodes.json"));
        var rows = JsonSerializer.Deserialize<Entry[]>(index, JsonSerializerOptions.Web).Select(Read).ToList();
        var seconds = rows.Select(row => row.Result.Elapsed.TotalSeconds).Order().ToList();
        Console.WriteLine($"{rows.Count} photographs; ZXing.Net alone reads {rows.Count(row => row.ScansAlone)}");
        Console.WriteLine($"every bit right: {rows.Count(row => row.IsRight)}");
        Console.WriteLine($"likely: {rows.Count(row => row.Result.IsConfident)}");
        Console.WriteLine($"likely and wrong: {rows.Count(row => row.Result.IsConfident && !row.IsRight)}");
        Console.WriteLine(Invariant($"median {seconds[seconds.Count / 2]:F2} s, longest {seconds[^1]:F2} s"));

        (RestorationResult Result, bool IsRight, bool ScansAlone) Read(Entry entry)
        {
            var photo = ImageFile.LoadGrey(Path.Combine(folder, entry.File));
            double[] ends = [.. entry.Line.Split(',').Select(end => double.Parse(end, CultureInfo.InvariantCulture))];
            var result = photo.RestoreStripes(entry.Bits.Length, (ends[0], ends[1]), (ends[2], ends[3]));
            var isRight = result.Vector.ToString() == entry.Bits;
            Console.WriteLine($"{entry.File}: {result.Status}, {(isRight ? "right" : "wrong")}");
            return (result, isRight, Scanner.Read(photo) is not null);
        }
    }

    internal sealed record Entry(string File, string Line, string Bits);
}
