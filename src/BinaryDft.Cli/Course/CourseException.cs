namespace BinaryDft.Cli;

/// <summary>Something that the user must put right before a course verb can work. The message says what.</summary>
internal sealed class CourseException(string message) : Exception(message);
