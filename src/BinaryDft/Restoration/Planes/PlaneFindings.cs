using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>What grids and pictures report alike.</summary>
internal static class PlaneFindings
{
    public static FittedModel Model(PlaneScene scene, Instrument instrument, float[] residual, double averaged) =>
        WithBlur(Findings.Model(scene, instrument, residual, averaged), instrument) with
        {
            Pitch = scene.Layout.Sampling.Axes.Pitch,
        };

    public static FittedModel WithBlur(FittedModel model, Instrument instrument) =>
        model with
        {
            Blur = instrument.Kind,
            Width = instrument.Width,
            Angle = instrument.Kind == BlurKind.Motion ? Direction(instrument[Quantity.Angle]) : null,
        };

    public static FitView View(PlaneScene scene, Instrument instrument, float[] samples, float[] residual, int columns)
    {
        var layout = scene.Layout;
        var step = Step(layout, instrument);
        var raster = new Sampling(new CellAxes((step, 0), (0, step)), Phases: 1, Aperture: 0, layout.Sampling.Weights);
        var spot = new Spot(instrument, raster);
        float[][] blur = [.. spot.Kernels(spot.Reach)[0].Reverse().Chunk((2 * spot.Reach) + 1)];
        var places = Polynomials.Tabulate(columns, i => ((i + 0.5) / layout.Phases) + Math.Min(0, layout.Outset));
        var fitted = Findings.Fitted(samples, residual, scene.Tone);
        return new FitView(samples, fitted, places, blur, step / layout.Sampling.Axes.Pitch);
    }

    /// <summary>A motion and its reverse are the same, so the direction is from 0° to 180°.</summary>
    private static double Direction(double radians) => ((double.RadiansToDegrees(radians) % 180) + 180) % 180;

    /// <summary>The pixels between the values of the blur's picture: one, unless that would make too many.</summary>
    private static double Step(PlaneLayout layout, Instrument instrument)
    {
        var inPixels = layout.Sampling with { Axes = CellAxes.Pixels };
        var widest = Spot.WidestScale(instrument.Kind, inPixels, Spot.FarthestReach / 2);
        return layout.IsPicture ? 1 : Math.Max(1, instrument.Scale / widest);
    }
}
