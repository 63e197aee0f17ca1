using System.Text.Json;

namespace BinaryDft.Jupyter;

/// <summary>
/// Jupyter's connection file: the five ports that it has chosen, and the key that signs each message.
/// </summary>
internal sealed record Connection(
    string Ip,
    int ShellPort,
    int ControlPort,
    int IopubPort,
    int StdinPort,
    int HbPort,
    string Key = "",
    string Transport = "tcp",
    string SignatureScheme = "hmac-sha256"
)
{
    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true,
    };

    public IEnumerable<int> Ports => [ShellPort, ControlPort, IopubPort, StdinPort, HbPort];

    public static Connection Read(string path)
    {
        var connection = JsonSerializer.Deserialize<Connection>(File.ReadAllText(path), Format);
        return connection is { Transport: "tcp", SignatureScheme: "hmac-sha256" }
            ? connection
            : throw new IOException($"{path} must ask for the transport tcp and the signature hmac-sha256.");
    }
}
