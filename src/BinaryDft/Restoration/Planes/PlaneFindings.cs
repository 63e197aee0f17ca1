using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>What grids and pictures report alike.</summary>
internal static class PlaneFindings
{
    public static FittedModel Model(PlaneScene scene, Instrument instrument, float[] residual, double averaged) =>
        Findings.Model(scene, instrument, residual, averaged) with
        {
            Width = instrument.Width,
            Pitch = scene.Layout.Sampling.Axes.Pitch,
            Angle = instrument.Kind == BlurKind.Motion ? Direction(instrument[Quantity.Angle]) : null,
        };

    public static FitView View(PlaneScene scene, Instrument instrument, float[] samples, float[] residual, int columns)
    {
        var layout = scene.Layout;
        var spot = new Spot(
            instrument,
            new Sampling(
                CellAxes.Pixels with
                {
                    Across = (Step(layout, instrument), 0),
                    Down = (0, Step(layout, instrument)),
                },
                1,
                0,
                layout.Sampling.Weights
            )
        );
        float[][] blur = [.. spot.Kernels(spot.Reach)[0].Reverse().Chunk((2 * spot.Reach) + 1)];
        var places = Polynomials.Tabulate(columns, i => ((i + 0.5) / layout.Phases) + Math.Min(0, layout.Outset));
        var fitted = Findings.Fitted(samples, residual, scene.Tone);
        return new FitView(
            samples,
            fitted,
            columns,
            places,
            blur,
            Step(layout, instrument) / layout.Sampling.Axes.Pitch
        );
    }

    /// <summary>A motion and its reverse are the same, so the direction is from 0° to 180°.</summary>
    private static double Direction(double radians) => ((double.RadiansToDegrees(radians) % 180) + 180) % 180;

    /// <summary>The pixels between the values of the blur's picture: one, unless that would make too many.</summary>
    private static double Step(PlaneLayout layout, Instrument instrument) =>
        layout.IsPicture
            ? 1
            : Math.Max(
                1,
                instrument.Scale
                    / Spot.WidestScale(
                        instrument.Kind,
                        layout.Sampling with
                        {
                            Axes = CellAxes.Pixels,
                        },
                        Spot.FarthestReach / 2
                    )
            );
}
