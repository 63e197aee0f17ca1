namespace BinaryDft.Tests;

/// <summary>Short ways to what a method tells the library.</summary>
internal static class MethodInsides
{
    extension(Proposal proposal)
    {
        public bool IsComplete => proposal.Proof is { IsComplete: true };
    }

    public static double ExpectedWork(this ISearchMethod method, Spectrum data) =>
        method.ExpectedWork(data.Problem, Run.Start());
}
