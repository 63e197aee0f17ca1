namespace BinaryDft.Course.Tests;

/// <summary>A test that needs a browser or builds packages. .ci/run turns these on.</summary>
public sealed class OptionalFactAttribute : FactAttribute
{
    public OptionalFactAttribute() => Skip = Reason;

    internal static string Reason =>
        Environment.GetEnvironmentVariable("BINARYDFT_ALL_TESTS") == "1"
            ? null
            : "Set BINARYDFT_ALL_TESTS=1, as .ci/run does.";
}

/// <inheritdoc cref="OptionalFactAttribute"/>
public sealed class OptionalTheoryAttribute : TheoryAttribute
{
    public OptionalTheoryAttribute() => Skip = OptionalFactAttribute.Reason;
}

/// <summary>A test that looks at processes through Linux's /proc.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs /proc.";
}
