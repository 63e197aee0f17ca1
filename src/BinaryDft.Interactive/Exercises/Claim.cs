using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Interactive;

/// <summary>A statement in the prose that a cell has just checked. If it holds, it displays with a tick.</summary>
public sealed class Claim
{
    private Claim(bool holds, string text)
    {
        Holds = holds;
        Text = Words.Typeset(text);
    }

    internal bool Holds { get; }

    internal string Text { get; }

    internal string Sign => Holds ? "✓" : "○";

    /// <summary>Checks a statement, and stops the cell when it is false.</summary>
    /// <param name="holds">Whether it is true.</param>
    /// <param name="statement">The statement in words; by default, the code of the condition.</param>
    /// <exception cref="InvalidOperationException">The statement is false.</exception>
    [StackTraceHidden]
    public static Claim That(bool holds, [CallerArgumentExpression(nameof(holds))] string statement = "") =>
        holds
            ? new(holds, statement)
            : throw new InvalidOperationException(
                $"This claim does not hold: {statement}. "
                    + "If you changed a value above, the text describes the original one."
            );

    /// <summary>
    /// Checks a statement about a value that the reader is invited to change. With the original value it is
    /// <see cref="That"/>. With another, a false statement is a finding: it says so, and the cell goes on.
    /// </summary>
    /// <param name="premise">Whether the value is still the one in the text, such as <c>noise == 0.005</c>.</param>
    /// <param name="holds">Whether the statement is true.</param>
    /// <param name="statement">The statement in words.</param>
    /// <param name="premiseText">The premise in words; by default, its code.</param>
    /// <exception cref="InvalidOperationException">The premise is true and the statement is false.</exception>
    [StackTraceHidden]
    public static Claim Given(
        bool premise,
        bool holds,
        string statement,
        [CallerArgumentExpression(nameof(premise))] string premiseText = ""
    ) =>
        premise || holds
            ? That(holds, statement)
            : new(holds, $"The text describes {premiseText}. After your change, it does not hold that {statement}.");

    /// <inheritdoc/>
    public override string ToString() => $"{Sign} {Text}";
}
