namespace BinaryDft.Course.Tests;

/// <summary>
/// A copy of the course, executed once through Jupyter in the real kernel, and the book made from that run.
/// </summary>
public sealed class ExecutedCourse : IAsyncLifetime, IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly Dictionary<string, NotebookRun> runs = [];
    private Browser browser;

    public static TheoryData<string> Notebooks => [.. Names];

    /// <summary>The numbered notebooks after the start page.</summary>
    public static TheoryData<string> Lessons =>
        [.. Names.Where(name => char.IsAsciiDigit(name[0]) && !name.StartsWith("00", StringComparison.Ordinal))];

    public static TheoryData<string> Pages => [.. Names, "index"];

    internal CourseFolder Course => new(scratch.PathOf("course"));

    private static IEnumerable<string> Names =>
        CourseFolder.Carried.NotebookFiles.Select(Path.GetFileNameWithoutExtension);

    internal NotebookRun this[string name] => runs[name];

    public string PageOf(string name) => scratch.PathOf("book", name + ".html");

    public async Task InitializeAsync()
    {
        var jupyter = await new CourseSetup(Course, ToolHome.Default, TextWriter.Null).JupyterAsync(Tool.Patience);
        var executed = await NotebookRun.ExecuteAllAsync(
            Course.NotebookFiles,
            jupyter,
            Console.Error,
            CancellationToken.None
        );
        new BookFolder(scratch.PathOf("book")).Write([.. executed.Select(run => run.Notebook)], Course);
        foreach (var run in executed)
        {
            runs[run.Notebook.Name] = run;
        }
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }

    public void Dispose() => scratch.Dispose();

    internal async Task<Browser> BrowserAsync() => browser ??= await Browser.StartAsync();
}

[CollectionDefinition(nameof(ExecutedCourse))]
public sealed class SharedCourse : ICollectionFixture<ExecutedCourse>;
