using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>What stripes and traces report alike.</summary>
internal static class LineFindings
{
    /// <summary>The fractional index of the sample that lies at a place, given in cells.</summary>
    public static double SampleAt(float[] places, double place)
    {
        var after = Math.Clamp(
            Array.FindIndex(places, other => other > place) is var i and >= 0 ? i : places.Length,
            1,
            places.Length - 1
        );
        var step = places[after] - places[after - 1];
        return step > 0 ? after - ((places[after] - place) / step) : after;
    }

    /// <summary>The index among the user's samples of a fractional index among the binned ones.</summary>
    public static double Unbinned(double index, int binning) => (index * binning) + ((binning - 1) / 2.0);

    public static FitView View(LineOptics optics, float[] samples, float[] fitted, float[] places)
    {
        const int Half = 60;
        var scale = optics.Scales[optics.Scales.Length / 2];
        var step = 1.1 * Math.Max(-optics.Edge.Start, optics.Edge.End) / Half;
        var blur = Polynomials.Tabulate((2 * Half) + 1, i => optics.Edge.At((float)((i - Half) * step)).Y / scale);
        return new FitView(samples, fitted, places, [blur], step * scale);
    }
}
