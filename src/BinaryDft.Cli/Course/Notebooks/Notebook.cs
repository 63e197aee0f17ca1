using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Cli;

/// <summary>An .ipynb file. It keeps the JSON, so that fields it does not know survive a save.</summary>
internal sealed class Notebook
{
    /// <summary>JSON as Jupyter writes it, so that a save from either side makes a small diff.</summary>
    public static readonly JsonSerializerOptions JsonFormat = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject json;

    private Notebook(string name, JsonObject json)
    {
        Name = name;
        this.json = json;
        Cells = [.. json["cells"]!.AsArray().Select(cell => new Cell(cell!.AsObject()))];
    }

    /// <summary>The file's name without its extension.</summary>
    public string Name { get; }

    public IReadOnlyList<Cell> Cells { get; }

    public IEnumerable<Cell> CodeCells => Cells.Where(cell => cell.IsCode);

    public JsonObject Metadata => (json["metadata"] ??= new JsonObject()).AsObject();

    public string Text => json.ToJsonString(JsonFormat) + "\n";

    public static Notebook Load(string path) => Parse(Path.GetFileNameWithoutExtension(path), File.ReadAllText(path));

    public static Notebook Parse(string name, string text)
    {
        try
        {
            return
                JsonNode.Parse(text) is JsonObject json
                && json["cells"] is JsonArray cells
                && cells.All(cell => cell is JsonObject)
                ? new Notebook(name, json)
                : throw new CourseException($"{name}.ipynb is not a notebook: it has no list of cells.");
        }
        catch (JsonException error)
        {
            throw new CourseException($"{name}.ipynb is not a notebook: {error.Message}");
        }
    }

    /// <summary>A copy with other cells.</summary>
    public Notebook With(IEnumerable<Cell> cells)
    {
        var copy = json.DeepClone().AsObject();
        copy["cells"] = new JsonArray([.. cells.Select(cell => cell.Json.DeepClone())]);
        return new Notebook(Name, copy);
    }

    public void Save(string path) => Disk.Write(path, Text);
}
