using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Interactive;

/// <summary>A statement in the prose that a cell has just checked. It displays as a line with a tick.</summary>
public sealed class Claim
{
    private Claim(string statement) => Statement = statement;

    internal string Statement { get; }

    /// <summary>Checks a statement, and stops the cell when it is false.</summary>
    /// <param name="holds">Whether it is true.</param>
    /// <param name="statement">The statement in words; by default, the code of the condition.</param>
    /// <exception cref="InvalidOperationException">The statement is false.</exception>
    [StackTraceHidden]
    public static Claim That(bool holds, [CallerArgumentExpression(nameof(holds))] string statement = "") =>
        holds
            ? new(statement)
            : throw new InvalidOperationException(
                $"This claim does not hold: {statement}. If you changed a value above, the text describes the original one."
            );

    /// <inheritdoc/>
    public override string ToString() => "✓ " + Statement;
}
