using System.Numerics.Tensors;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>What an instrument is described by. Each may vary from sample to sample, as a low polynomial.</summary>
internal enum Quantity
{
    /// <summary>The light from a run of 0s, on the scale of <see cref="Tone"/>.</summary>
    Zero,

    /// <summary>The light from a run of 1s.</summary>
    One,

    Gamma,

    /// <summary>The place of a sample along a line or a row, in cells.</summary>
    Across,

    /// <summary>The place of a sample down a column, in cells.</summary>
    Down,

    /// <summary>The logarithm of the blur's scale in samples: its width, or half of that for a motion.</summary>
    LogScale,

    /// <summary>The standard deviation of a Gaussian that softens the blur, as a share of the scale.</summary>
    Softness,

    /// <summary>How lopsided the blur is.</summary>
    Skew,

    /// <summary>How far ink runs past each edge of its cell, in cells.</summary>
    Spread,

    /// <summary>The direction of a motion, in radians.</summary>
    Angle,
}

/// <summary>A kind of blur, and the polynomial coefficients of every <see cref="Quantity"/>.</summary>
internal sealed class Instrument(BlurKind kind)
{
    /// <summary>The terms of a quadratic in two variables.</summary>
    public const int Orders = 6;

    public static readonly Quantity[] Quantities = Enum.GetValues<Quantity>();

    private readonly double[] terms = new double[Quantities.Length * Orders];

    public BlurKind Kind => kind;

    public double Scale => Math.Exp(this[Quantity.LogScale]);

    /// <summary>The width as <see cref="BlurKind"/> defines it.</summary>
    public double Width => Scale * WidthOverScale(kind);

    /// <summary>The coefficient of one shape of <see cref="Scene.Shapes"/>. Order 0 is the mean.</summary>
    public double this[Quantity quantity, int order = 0]
    {
        get => terms[((int)quantity * Orders) + order];
        set => terms[((int)quantity * Orders) + order] = value;
    }

    public static double WidthOverScale(BlurKind kind) => kind == BlurKind.Motion ? 2 : 1;

    public Instrument Copy() => As(kind);

    public Instrument As(BlurKind other)
    {
        var copy = new Instrument(other);
        terms.CopyTo(copy.terms, 0);
        return copy;
    }

    /// <summary>The instrument that lies past this one by a share of the way from an earlier one.</summary>
    public Instrument Beyond(Instrument earlier, double share)
    {
        var ahead = new Instrument(kind);
        for (var i = 0; i < terms.Length; i++)
        {
            ahead.terms[i] = terms[i] + (share * (terms[i] - earlier.terms[i]));
        }

        return ahead;
    }

    /// <summary>The value of a quantity at each sample.</summary>
    public float[] Field(Quantity quantity, float[][] shapes)
    {
        var field = new float[shapes[0].Length];
        for (var order = 0; order < shapes.Length; order++)
        {
            if (this[quantity, order] != 0)
            {
                TensorPrimitives.MultiplyAdd(shapes[order], (float)this[quantity, order], field, field);
            }
        }

        return field;
    }
}
