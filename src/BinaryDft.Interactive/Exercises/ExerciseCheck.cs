using System.Reflection;

namespace BinaryDft.Interactive;

/// <summary>How the answers to one exercise are judged.</summary>
/// <param name="Hint">What a student is told who has no answer yet.</param>
/// <param name="AnswerType">The type of answer that it takes.</param>
/// <param name="Judge">Judges an answer of that type.</param>
internal sealed record ExerciseCheck(string Hint, Type AnswerType, Func<object, Feedback> Judge)
{
    /// <summary>The check that comes with the course, or null. See <see cref="ChecksAttribute"/>.</summary>
    public static ExerciseCheck? OfCourse(string id)
    {
        var number = id.Split('.')[0];
        if (!number.All(char.IsAsciiDigit))
        {
            return null;
        }

        var lesson = typeof(Exercise).Assembly.GetType($"{typeof(Exercise).Namespace}.Lesson{number}");
        var method = lesson
            ?.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .FirstOrDefault(method => method.GetCustomAttribute<ChecksAttribute>()?.Id == id);
        if (method is null)
        {
            return null;
        }

        return new(
            method.GetCustomAttribute<ChecksAttribute>()!.Hint,
            method.GetParameters()[0].ParameterType,
            answer => (Feedback)method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [answer], null)!
        );
    }
}
