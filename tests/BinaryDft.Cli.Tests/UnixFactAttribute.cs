namespace BinaryDft.Cli.Tests;

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() =>
        Skip = OperatingSystem.IsWindows() ? "It needs the signals, links or pipes of Unix." : null;
}
