namespace BinaryDft.Jupyter;

/// <summary>
/// A place in a cell's code. Jupyter counts code points and .NET counts UTF-16 units, which differ after a 𝜒.
/// </summary>
/// <param name="Code">The cell.</param>
/// <param name="Index">The place, in UTF-16 units.</param>
internal sealed record Caret(string Code, int Index)
{
    /// <summary>Where the name that ends at the caret, or surrounds it, begins.</summary>
    public Caret WordStart => this with { Index = Index - Code[..Index].Reverse().TakeWhile(IsOfName).Count() };

    /// <summary>Where the spaces before the caret begin. The engine finds no call after a trailing space.</summary>
    public Caret BeforeSpaces => this with { Index = Code.AsSpan(0, Index).TrimEnd().Length };

    public bool IsBeforeName => Index < Code.Length && IsOfName(Code[Index]);

    public int CodePoints => Code[..Index].EnumerateRunes().Count();

    private int LineStart => Code.AsSpan(0, Index).LastIndexOf('\n') + 1;

    public static Caret Of(Message request)
    {
        var code = request.Field("code", "");
        var before = code.EnumerateRunes().Take(request.Field("cursor_pos", code.Length));
        return new(code, before.Sum(rune => rune.Utf16SequenceLength));
    }

    /// <summary>The place in this column of the caret's line, or the caret itself if that is sooner.</summary>
    public Caret BackToColumn(int column) => this with { Index = Math.Min(LineStart + column, Index) };

    /// <summary>
    /// Asks the engine about this place, and returns its event of the type <paramref name="answerType"/>.
    /// </summary>
    public async Task<KernelEvent?> AskAsync(Engine engine, string commandType, string answerType)
    {
        var linePosition = new { line = Code.AsSpan(0, Index).Count('\n'), character = Index - LineStart };
        var events = new List<KernelEvent>();
        try
        {
            await engine.AskAsync(
                commandType,
                new
                {
                    code = Code,
                    linePosition,
                    targetKernelName = "csharp",
                },
                events.Add
            );
        }
        catch (EngineEndedException)
        {
            // The next cell says so, where the user can read it.
        }

        return events.Find(happened => happened.Type == answerType);
    }

    private static bool IsOfName(char character) => char.IsLetterOrDigit(character) || character == '_';
}
