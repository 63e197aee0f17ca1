/// <summary>
/// .NET calls this in the engine's process, before the engine's own code. It finds the class by this name, in no
/// namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() => BinaryDft.Jupyter.StopLine.ListenInEngine();
}
