namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>The share of each sample that blurred ink covers, and how it changes with the instrument.</summary>
/// <param name="Values">The share, from 0 to 1.</param>
/// <param name="Slopes">Its derivative by each <see cref="Quantity"/> that moves it, if they were asked for.</param>
internal sealed record Coverage(float[] Values, Dictionary<Quantity, float[]> Slopes);

/// <summary>An instrument with the bits that suit it.</summary>
/// <param name="Instrument">The instrument.</param>
/// <param name="Ink">The bits.</param>
/// <param name="Variance">The mean square of the residual, with the span of the tone's anchors as its unit.</param>
/// <param name="Cost">The negative logarithm of the posterior density, up to a constant.</param>
internal sealed record Trial(Instrument Instrument, float[] Ink, double Variance, double Cost);

/// <summary>
/// Samples, and how cells of ink would give them. Every geometry is one of these, and so shares the fit of the
/// instrument (<see cref="InstrumentFit"/>) and the search (<see cref="Expedition"/>). The model of each sample is
/// light = zero + (one − zero) × coverage. A scene does not change, so threads can share it.
/// </summary>
internal abstract class Scene(Tone tone, Expectations expected, float[][] shapes)
{
    public Tone Tone => tone;

    public Expectations Expected => expected;

    /// <summary>The polynomials in which quantities vary, at each sample. The first is 1.</summary>
    public float[][] Shapes => shapes;

    /// <summary>
    /// How many independent errors the samples hold, roughly: a model's errors are about a cell wide.
    /// </summary>
    public abstract double Independent { get; }

    /// <summary>The work of one turn of bits and instrument.</summary>
    public abstract long TurnWork { get; }

    /// <summary>How many turns in a row may fail to improve the fit. One is enough if the decoder is exact.</summary>
    public virtual int Patience => 1;

    /// <summary>The share of each turn's change of the instrument that is made again before the next.</summary>
    public virtual double Momentum => 0;

    /// <summary>The samples, which for a grid depend on where the instrument puts it.</summary>
    public abstract float[] Samples(Instrument instrument);

    /// <summary>The best bits for an instrument, starting from those of the turn before if there was one.</summary>
    public abstract float[] Decode(Instrument instrument, Light light, Trial? before);

    public abstract Coverage Cover(Instrument instrument, float[] ink, bool withSlopes);

    /// <summary>Brings an instrument within what is stated and what can be modelled.</summary>
    public abstract Instrument Confine(Instrument instrument);

    /// <summary>How unlikely the bits are beforehand, in nats.</summary>
    public virtual double Surprise(float[] ink) => 0;

    public Light LightOf(Instrument instrument) => tone.ToLight(Samples(instrument), instrument[Quantity.Gamma]);
}
