using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>
/// A message as frames: the sender's, a delimiter, a signature, and the four signed parts, which are the header, the
/// parent's header, the metadata and the content.
/// </summary>
internal sealed class WireFormat(string key)
{
    public const string ProtocolVersion = "5.3";

    private const int SignedParts = 4;

    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();

    /// <summary>The default would write each &lt; and quote of a chart's HTML as six characters.</summary>
    private static readonly JsonSerializerOptions Format = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly string session = Guid.NewGuid().ToString();

    /// <summary>The request in these frames, or null if they hold none or were not signed with the key.</summary>
    public Message? Read(List<byte[]> frames, bool onControl)
    {
        var delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        var parts = frames.Skip(delimiter + 2).Take(SignedParts).ToList();
        if (delimiter < 0 || parts.Count < SignedParts)
        {
            return null;
        }

        if (!CryptographicOperations.FixedTimeEquals(frames[delimiter + 1], Signature(parts)))
        {
            return null;
        }

        try
        {
            return JsonNode.Parse(parts[0]) is JsonObject header && JsonNode.Parse(parts[3]) is JsonObject content
                ? new Message(onControl, frames[..delimiter], header, content)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public List<byte[]> Write(IEnumerable<byte[]> receiver, string type, Message parent, object content)
    {
        var header = new
        {
            msg_id = Guid.NewGuid().ToString(),
            msg_type = type,
            session,
            username = "kernel",
            date = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", null),
            version = ProtocolVersion,
        };
        List<byte[]> parts = [Json(header), Json(parent.Header), Json(new { }), Json(content)];
        return [.. receiver, Delimiter, Signature(parts), .. parts];
    }

    private static byte[] Json(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Format);

    /// <summary>With an empty key, the protocol leaves the signature empty.</summary>
    private byte[] Signature(List<byte[]> parts)
    {
        if (key.Length == 0)
        {
            return [];
        }

        using var hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(key));
        parts.ForEach(hash.AppendData);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }
}
