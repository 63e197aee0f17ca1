namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>One coefficient that the fit may move, with its Gaussian prior.</summary>
/// <param name="Quantity">What it is a coefficient of.</param>
/// <param name="Order">Which of the scene's shapes it multiplies.</param>
/// <param name="Expected">The prior's mean; or null for none, and the leeway then only restrains each step.</param>
/// <param name="Leeway">The prior's standard deviation.</param>
internal readonly record struct Term(Quantity Quantity, int Order, double? Expected, double Leeway)
{
    public double Deviation(Instrument instrument) => instrument[Quantity, Order] - Expected ?? 0;
}

/// <summary>
/// Which coefficients of an instrument are fitted, and where they are expected. What the user stated is not among them.
/// </summary>
internal sealed class Expectations(RestoreOptions stated, bool isPhotograph)
{
    /// <summary>The gamma of sRGB, which cameras write.</summary>
    public const double CameraGamma = 2.2;

    private static readonly BlurKind[] Fitted =
    [
        BlurKind.Disc,
        BlurKind.Gaussian,
        BlurKind.Motion,
        BlurKind.Exponential,
    ];

    private readonly List<Term> terms = [];

    public RestoreOptions Stated => stated;

    public IReadOnlyList<Term> Terms => terms;

    /// <summary>The kinds of blur to try.</summary>
    public BlurKind[] Kinds { get; } = KindsOf(stated);

    /// <summary>The stated scale of the blur in pixels or samples, or null.</summary>
    public double? Scale { get; } =
        stated.Kernel is { } weights
            ? Math.Max(weights.GetLength(0), weights.GetLength(1)) / 2.0
            : stated.Width / Instrument.WidthOverScale(stated.Blur ?? default);

    /// <summary>The gamma that is held, or null.</summary>
    public double? Gamma { get; } = stated.Gamma ?? (isPhotograph ? null : 1);

    /// <summary>Frees the first coefficients of a quantity. All but the mean are expected to be 0.</summary>
    public void Allow(Quantity quantity, double? expected, params ReadOnlySpan<double> leeways)
    {
        for (var order = 0; order < leeways.Length; order++)
        {
            Allow(new Term(quantity, order, order == 0 ? expected : 0, leeways[order]));
        }
    }

    public void Allow(Term term)
    {
        if (!IsHeld(term.Quantity))
        {
            terms.Add(term);
        }
    }

    /// <summary>Frees the gamma, between a linear sensor's and a camera's.</summary>
    public void AllowGamma() => Allow(Quantity.Gamma, 1.8, 0.6);

    /// <summary>Puts the stated values into an instrument, and keeps the rest within what makes sense.</summary>
    /// <param name="instrument">The instrument to change.</param>
    /// <param name="pixelsPerSample">How many of the user's pixels or samples make one unit of the scale.</param>
    /// <param name="widest">The largest scale that the scene can model.</param>
    public Instrument Enforce(Instrument instrument, double pixelsPerSample, double widest)
    {
        const double Sharpest = 0.1;
        const double LeastContrast = 0.05;
        instrument[Quantity.LogScale] = Scale is { } scale
            ? Math.Log(scale / pixelsPerSample)
            : Math.Min(Math.Max(instrument[Quantity.LogScale], Math.Log(Sharpest)), Math.Log(widest));
        instrument[Quantity.Gamma] = Gamma ?? Math.Clamp(instrument[Quantity.Gamma], 0.5, 3.5);
        instrument[Quantity.Softness] = Math.Clamp(instrument[Quantity.Softness], 0, 1);
        instrument[Quantity.Skew] = Math.Clamp(instrument[Quantity.Skew], -1, 1);
        instrument[Quantity.Spread] = Math.Clamp(instrument[Quantity.Spread], -0.3, 0.3);
        instrument[Quantity.One] = Math.Max(instrument[Quantity.One], instrument[Quantity.Zero] + LeastContrast);
        foreach (var quantity in Instrument.Quantities)
        {
            for (var order = 1; order < Instrument.Orders && IsHeld(quantity); order++)
            {
                instrument[quantity, order] = 0;
            }
        }

        if (stated.Levels is not null)
        {
            instrument[Quantity.Zero] = 0;
            instrument[Quantity.One] = 1;
        }

        if (stated.Kernel is not null)
        {
            instrument[Quantity.Softness] = 0;
        }

        return instrument;
    }

    /// <summary>How unlikely an instrument is beforehand, in nats.</summary>
    public double Surprise(Instrument instrument)
    {
        var sum = 0.0;
        foreach (var term in terms)
        {
            var deviation = term.Deviation(instrument) / term.Leeway;
            sum += 0.5 * deviation * deviation;
        }

        return sum;
    }

    private static BlurKind[] KindsOf(RestoreOptions stated)
    {
        if (stated.Kernel is not null)
        {
            return [BlurKind.Weights];
        }

        return stated.Blur is { } kind ? [kind] : Fitted;
    }

    private bool IsHeld(Quantity quantity) =>
        quantity switch
        {
            Quantity.Zero or Quantity.One => stated.Levels is not null,
            Quantity.Gamma => Gamma is not null,
            Quantity.LogScale or Quantity.Skew => Scale is not null,
            Quantity.Softness or Quantity.Angle => stated.Kernel is not null,
            _ => false,
        };
}
