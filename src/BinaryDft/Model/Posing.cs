namespace BinaryDft.Internal.Model;

/// <summary>The way from the user's spectrum to the one form that searches and the verifier use.</summary>
internal static class Posing
{
    extension(Spectrum data)
    {
        public Problem Problem =>
            (Problem)(
                data.Posed ??= new Problem(
                    data.Shape,
                    data.Coefficients,
                    data.Convention,
                    data.Levels,
                    data.Tolerance,
                    data.Long
                )
            );
    }
}
