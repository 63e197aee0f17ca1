namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>The search keeps its bits as floats, so that a cell not yet decided can be half dark.</summary>
internal static class Ink
{
    public const float Undecided = 0.5f;

    public static BinaryVector ToVector(float[] ink) =>
        BinaryVector.Wrap(Array.ConvertAll(ink, value => (byte)(value > Undecided ? 1 : 0)));

    public static float[] Rounded(float[] ink) => Array.ConvertAll(ink, value => value > Undecided ? 1f : 0f);

    public static bool AreEqual(float[] first, float[] second) => first.AsSpan().SequenceEqual(second);
}
