using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;

namespace BinaryDft.Interactive;

/// <summary>Checks answers to the exercises of the course, and to a lecturer's own.</summary>
public static class Exercise
{
    /// <summary>How long a function has for all the calls of its check. A right one takes milliseconds.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private static readonly ConcurrentDictionary<string, ExerciseCheck> Defined = [];

    /// <summary>Says whether an answer is right, and why. No answer, wrong or missing, stops the notebook.</summary>
    /// <param name="id">The lesson and the number of the exercise, such as "05.1".</param>
    /// <param name="answer">A value or a function, as the exercise asks; null gets a hint.</param>
    /// <exception cref="ArgumentException">
    /// Neither the course nor <see cref="Define"/> has such an exercise.
    /// </exception>
    public static Feedback Check(string id, object? answer)
    {
        ArgumentNullException.ThrowIfNull(id);
        var check = Defined.GetValueOrDefault(id)
            ?? ExerciseCheck.OfCourse(id)
            ?? throw new ArgumentException(
                $"The course has no exercise '{id}'. Its exercises are named like \"05.1\". "
                    + "For one of your own, run the cell with its Exercise.Define first.",
                nameof(id)
            );
        var feedback = answer is null ? Feedback.Unanswered(check.Hint) : Judge(check, answer);
        return feedback with { Id = id };
    }

    /// <summary>
    /// Adds an exercise of your own for <see cref="Check"/>, until the kernel restarts. It replaces any of that name.
    /// </summary>
    /// <typeparam name="T">The type of the answer: a value or a function.</typeparam>
    /// <param name="id">Its name, such as "11.1".</param>
    /// <param name="hint">What a student is told who has no answer yet.</param>
    /// <param name="check">Gives <see cref="Feedback.Right"/> or <see cref="Feedback.Wrong"/> for an answer.</param>
    public static void Define<T>(string id, string hint, Func<T, Feedback> check)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(hint);
        ArgumentNullException.ThrowIfNull(check);
        Defined[id] = new(hint, Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T), answer =>
            check((T)answer) ?? Feedback.Wrong("The check gave null in place of a Feedback.")
        );
    }

    private static Feedback Judge(ExerciseCheck check, object answer)
    {
        var expected = check.AnswerType;
        if (Converted(answer, expected) is not { } argument)
        {
            return Feedback.Wrong(
                $"The check expects an answer of type {Name(expected)}, and yours is of type {Name(answer.GetType())}."
            );
        }

        Feedback Invoke() => check.Judge(argument);
        try
        {
            // Only a function brings the student's own code into the check.
            var feedback = answer is Delegate ? Watchdog.Run(Invoke, Patience) : Invoke();
            return feedback
                ?? Feedback.Wrong(
                    $"Your function did not return within {Words.Value(Patience)}. Look for a loop that never ends."
                );
        }
        catch (Exception cause)
        {
            return Feedback.Wrong($"Trying your answer threw {cause.GetType().Name}: {cause.Message}");
        }
    }

    /// <summary>The answer in the expected type, or null. Numbers convert when nothing is lost.</summary>
    private static object? Converted(object answer, Type expected)
    {
        if (expected.IsInstanceOfType(answer))
        {
            return answer;
        }

        if (answer is not (int or long or float or double or decimal or BigInteger))
        {
            return null;
        }

        var real = answer is BigInteger big ? (double)big : Convert.ToDouble(answer, CultureInfo.InvariantCulture);
        BigInteger? whole = answer switch
        {
            BigInteger exact => exact,
            long exact => exact,
            _ => double.IsInteger(real) ? new BigInteger(real) : null,
        };
        return expected switch
        {
            _ when expected == typeof(double) => real,
            _ when expected == typeof(Complex) => new Complex(real, 0),
            _ when whole is null => null,
            _ when expected == typeof(BigInteger) => whole.Value,
            _ when expected == typeof(long) && Math.Abs(real) < long.MaxValue => (long)whole.Value,
            _ when expected == typeof(int) && Math.Abs(real) <= int.MaxValue => (object)(int)whole.Value,
            _ => null,
        };
    }

    private static string Name(Type type) =>
        type switch
        {
            { IsArray: true } => Name(type.GetElementType()!) + "[]",
            { IsGenericType: true } =>
                $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>",
            _ => type.Name switch
            {
                "Int32" => "int",
                "Int64" => "long",
                "Double" => "double",
                "Boolean" => "bool",
                "String" => "string",
                var name => name,
            },
        };
}
