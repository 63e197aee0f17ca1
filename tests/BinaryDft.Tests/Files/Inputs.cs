namespace BinaryDft.Tests;

internal static class Inputs
{
    public static string PathOf(string folder, string name = "") =>
        Path.Combine(AppContext.BaseDirectory, "Inputs", folder, name);

    public static IEnumerable<string> Paths(string folder) =>
        Directory.GetFiles(PathOf(folder)).Order(StringComparer.Ordinal);

    public static TheoryData<string> Names(string folder) => [.. Paths(folder).Select(Path.GetFileName)];

    /// <summary>A copy with a few bytes dropped, doubled, changed or cut off.</summary>
    public static byte[] Mutated(byte[] original, Random random)
    {
        var alphabet = "0123456789+-.,;eEij \t\n\"'#()[]{}<>*^:=|`\0\\"u8;
        var bytes = original.ToList();
        for (var change = random.Next(1, 5); change > 0 && bytes.Count > 0; change--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 30), bytes.Count - at);
            switch (random.Next(7))
            {
                case 0:
                    bytes.RemoveAt(at);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                case 3:
                    bytes.Insert(at, alphabet[random.Next(alphabet.Length)]);
                    break;
                case 4:
                    bytes[at] = alphabet[random.Next(alphabet.Length)];
                    break;
                case 5:
                    bytes[at] = (byte)random.Next(256);
                    break;
                default:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
            }
        }

        return [.. bytes];
    }
}
