namespace BinaryDft.Jupyter;

/// <summary>
/// Which output each of the engine's updates is for. After <c>var shown = x.Display()</c>, the engine sends
/// <c>shown.Update(y)</c> under an id that it never displayed, so nothing would change on screen.
/// </summary>
internal sealed class DisplayIds
{
    private readonly Dictionary<string, string> outputs = [];

    /// <summary>The outputs of the running cell that no update has claimed.</summary>
    private readonly List<string> unclaimed = [];

    public void BeginCell() => unclaimed.Clear();

    public void Add(string id)
    {
        outputs[id] = id;
        unclaimed.Add(id);
    }

    /// <summary>
    /// The output to update. A strange id is for the cell's one unclaimed output. If there are several, this gives
    /// null: a guess could overwrite the wrong one, so the update must become an output of its own.
    /// </summary>
    public string? Claim(string id)
    {
        if (!outputs.TryGetValue(id, out var output))
        {
            output = unclaimed is [var only] ? only : null;
            outputs[id] = output ?? id;
        }

        unclaimed.RemoveAll(other => other == output);
        return output;
    }
}
