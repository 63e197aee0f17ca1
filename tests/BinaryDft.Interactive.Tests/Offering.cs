namespace BinaryDft.Interactive.Tests;

/// <summary>A method that proposes the vectors it is given, under any name.</summary>
internal sealed class Offering(string name, params BinaryVector[] vectors) : IInversionMethod
{
    public string Name => name;

    public Proposal Propose(Spectrum data, Run run) => new(vectors) { Steps = [name] };
}
