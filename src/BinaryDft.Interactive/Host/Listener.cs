using Microsoft.DotNet.Interactive.Events;

namespace BinaryDft.Interactive;

/// <summary>Hears the kernel's events.</summary>
internal sealed class Listener(Action<KernelEvent> hear) : IObserver<KernelEvent>
{
    public void OnNext(KernelEvent value) => hear(value);

    public void OnCompleted() { }

    public void OnError(Exception error) { }
}
