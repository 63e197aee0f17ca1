using MathNet.Numerics.Distributions;

namespace BinaryDft.Tests;

/// <summary>Sends bits down a slow cable to an oscilloscope. Times are in bits, and voltages in swings.</summary>
/// <param name="Pitch">The samples in one bit.</param>
/// <param name="Decay">The time constant of the cable.</param>
/// <param name="Noise">The deviation of the noise on each sample.</param>
internal sealed record Cable(double Pitch, double Decay, double Noise)
{
    /// <summary>The bits at each end that are sent but not recorded.</summary>
    private const int Unseen = 12;

    /// <summary>The time constant of the oscilloscope's own input.</summary>
    private const double ScopeDecay = 0.2;

    /// <summary>The strength of a reflection that comes 2.3 bits late.</summary>
    public double Echo { get; init; }

    /// <summary>How far the sender's clock runs ahead and behind, in a cycle of 150 bits.</summary>
    public double Wander { get; init; }

    /// <summary>The deviation of the time of each edge.</summary>
    public double Jitter { get; init; }

    public TraceShot Send(int count, Random random)
    {
        const int Fine = 8;
        var bits = new BinaryVector(Enumerable.Range(0, count + (2 * Unseen)).Select(_ => random.Next(2)));
        double[] delays = [.. bits.Select(_ => Normal.Sample(random, 0, Jitter))];
        var phase = random.NextDouble();
        double Sent(double time)
        {
            var clock = time + phase + (Wander * Math.Sin(Math.Tau * ((time / 150) + phase)));
            var edge = Math.Clamp((int)Math.Round(clock), 1, bits.Length - 1);
            return bits[clock - edge >= delays[edge] ? edge : edge - 1];
        }

        var step = 1 / (Pitch * Fine);
        var atFarEnd = 0.5;
        var inScope = 0.5;
        var volts = new double[(int)((count + Unseen) * Pitch)];
        for (var i = 0; i < volts.Length * Fine; i++)
        {
            var arriving = double.Lerp(Sent(i * step), Sent((i * step) - 2.3), Echo);
            atFarEnd = double.Lerp(arriving, atFarEnd, Math.Exp(-step / Decay));
            inScope = double.Lerp(atFarEnd, inScope, Math.Exp(-step / ScopeDecay));
            volts[i / Fine] = inScope;
        }

        var recorded = volts.Skip((int)(Unseen * Pitch)).Select(volt => volt + Normal.Sample(random, 0, Noise));
        return new TraceShot(bits, [.. recorded]);
    }
}

/// <summary>A simulated trace, and the bits of which it shows all but the first and last few.</summary>
internal sealed record TraceShot(BinaryVector Sent, double[] Volts)
{
    /// <summary>The piece of what was sent that is most like an answer.</summary>
    public BinaryVector PieceLike(BinaryVector answer)
    {
        const int FarthestStart = 40;
        int At(int index) => index < Sent.Length ? Sent[index] : 0;
        var start = Enumerable
            .Range(0, FarthestStart)
            .MinBy(from => answer.Where((bit, i) => bit != At(from + i)).Count());
        return new BinaryVector(Enumerable.Range(start, answer.Length).Select(At));
    }
}
