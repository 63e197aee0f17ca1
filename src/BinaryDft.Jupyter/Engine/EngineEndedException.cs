namespace BinaryDft.Jupyter;

/// <summary>The engine's process has ended. The message holds what it said as it did.</summary>
internal sealed class EngineEndedException(string message) : IOException(message);
