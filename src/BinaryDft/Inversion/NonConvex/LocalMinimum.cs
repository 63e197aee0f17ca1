namespace BinaryDft;

/// <summary>One stop on the walk of <see cref="NonConvex"/> over the minima of F.</summary>
/// <param name="Index">Its place in the walk, from 1.</param>
/// <param name="Cost">F there.</param>
/// <param name="Chi">χ_p between its roughening and the data, in the data's units.</param>
/// <param name="JumpLength">The length of the jump that led to it; 0 for the first.</param>
/// <param name="Steps">The line searches that the descent took.</param>
/// <param name="IsVerified">Whether it passed the local-minimum check, at once or after the fallback.</param>
public readonly record struct LocalMinimum(int Index, double Cost, double Chi, double JumpLength, int Steps, bool IsVerified);
