using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration;

/// <summary>Refuses statements about the instrument that do not go together.</summary>
internal static class StatedChecks
{
    public static RestoreOptions Checked(RestoreOptions stated)
    {
        if (stated.Kernel is not { } kernel)
        {
            Require.That(stated.Blur != BlurKind.Weights, stated, $"A blur of weights needs its Kernel.");
            return Require.That(
                stated.Width is null || stated.Blur is not null,
                stated,
                $"A width needs the kind of blur too, since each kind measures it differently."
            );
        }

        if (stated.Width is not null || stated.Blur is not (null or BlurKind.Weights))
        {
            throw Require.Failure($"Give a kernel of weights, or a kind of blur and its width, not both.");
        }

        var sum = kernel.Cast<double>().Sum(weight => Require.Finite(weight, "weight of a kernel"));
        var size = kernel.Cast<double>().Sum(Math.Abs);
        return Require.That(
            sum > size / 100,
            stated,
            $"The weights of the kernel add up to {sum}, but a blur's must add up to well above zero."
        );
    }
}
