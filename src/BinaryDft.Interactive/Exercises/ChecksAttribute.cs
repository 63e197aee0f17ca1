namespace BinaryDft.Interactive;

/// <summary>
/// Marks the check of an exercise: a static method of the class Lesson<i>NN</i> that takes the answer,
/// in the type it expects, and returns <see cref="Feedback"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ChecksAttribute(string id, string hint) : Attribute
{
    public string Id => id;

    public string Hint => hint;
}
