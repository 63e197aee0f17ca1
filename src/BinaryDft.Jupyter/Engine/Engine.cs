using System.Diagnostics.CodeAnalysis;

namespace BinaryDft.Jupyter;

/// <summary>The engine of one notebook. It starts at once, while Jupyter connects.</summary>
internal sealed class Engine : IDisposable
{
    /// <summary>Standard input carries the commands, so a cell that read from it would wait for ever.</summary>
    private const string FirstCell = "System.Console.SetIn(System.IO.TextReader.Null);";

    private readonly string assembly;
    private StdioKernel kernel;
    private StopLine stopLine;
    private Task started;

    public Engine(string assembly)
    {
        this.assembly = assembly;
        Start();
    }

    /// <summary>Whether a cell has loaded the course's library since the engine started.</summary>
    public bool IsSetUp { get; set; }

    /// <inheritdoc cref="StdioKernel.AskAsync"/>
    public async Task<KernelEvent> AskAsync(string commandType, object command, Action<KernelEvent> watch)
    {
        await started;
        return await kernel.AskAsync(commandType, command, watch, CancellationToken.None);
    }

    /// <inheritdoc cref="StopLine.PressAsync"/>
    public Task StopSearchesAsync() => stopLine.PressAsync();

    public void Restart()
    {
        Dispose();
        Start();
    }

    public void Dispose()
    {
        kernel.Dispose();
        stopLine.Dispose();
    }

    [MemberNotNull(nameof(kernel), nameof(stopLine), nameof(started))]
    private void Start()
    {
        IsSetUp = false;
        stopLine = new StopLine();
        kernel = StdioKernel.Start(Environment.ProcessPath!, assembly, Environment.CurrentDirectory, stopLine.Offer);
        stopLine.HandOver();
        started = kernel.RunAsync(FirstCell, CancellationToken.None);
    }
}
