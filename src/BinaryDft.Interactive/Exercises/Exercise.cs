using System.Globalization;
using System.Numerics;
using System.Reflection;

namespace BinaryDft.Interactive;

/// <summary>Checks answers to the exercises of the course.</summary>
public static class Exercise
{
    /// <summary>How long a function has for all the calls of its check. A right one takes milliseconds.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>Says whether an answer is right, and why. No answer, wrong or missing, stops the notebook.</summary>
    /// <param name="id">The lesson and the number of the exercise, such as "05.1".</param>
    /// <param name="answer">A value or a function, as the exercise asks; null gets a hint.</param>
    /// <exception cref="ArgumentException">The course has no such exercise.</exception>
    public static Feedback Check(string id, object? answer)
    {
        ArgumentNullException.ThrowIfNull(id);
        var check = FindCheck(id)
            ?? throw new ArgumentException(
                $"The course has no exercise '{id}'. Exercises are named like \"05.1\".",
                nameof(id)
            );
        var feedback = answer is null
            ? Feedback.Unanswered(check.GetCustomAttribute<ChecksAttribute>()!.Hint)
            : Judge(check, answer);
        return feedback with { Id = id };
    }

    private static MethodInfo? FindCheck(string id)
    {
        var number = id.Split('.')[0];
        if (!number.All(char.IsAsciiDigit))
        {
            return null;
        }

        var lesson = typeof(Exercise).Assembly.GetType($"{typeof(Exercise).Namespace}.Lesson{number}");
        return lesson
            ?.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .FirstOrDefault(method => method.GetCustomAttribute<ChecksAttribute>()?.Id == id);
    }

    private static Feedback Judge(MethodInfo check, object answer)
    {
        var expected = check.GetParameters()[0].ParameterType;
        if (Converted(answer, expected) is not { } argument)
        {
            return Feedback.Wrong(
                $"The check expects an answer of type {Name(expected)}, and yours is of type {Name(answer.GetType())}."
            );
        }

        Feedback Invoke() => (Feedback)check.Invoke(null, [argument])!;
        try
        {
            // Only a function brings the student's own code into the check.
            var feedback = answer is Delegate ? Watchdog.Run(Invoke, Patience) : Invoke();
            return feedback
                ?? Feedback.Wrong(
                    $"Your function did not return within {Words.Value(Patience)}. Look for a loop that never ends."
                );
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is { } cause)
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
