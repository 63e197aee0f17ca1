namespace BinaryDft.Tests;

/// <summary>
/// Tables whose usual reading their own words contradict. Most would invert to a permuted, mirrored or transposed
/// signal that fits perfectly.
/// </summary>
public class MeaningTests
{
    private const string Values = "\n0,15,0\n1,-1.7205,0.2587\n2,1.1752,0.5149";
    private const string Thirds = "\n0,15,0\n3,-1.7205,0.2587\n6,1.1752,0.5149";

    private static readonly ReadOptions NumPy = new() { Shape = 31, Convention = Convention.NumPy };

    [Theory]
    [InlineData("# m in Hz\nm,re,im" + Thirds, "--frequency-step")]
    [InlineData("Units: kHz, V, V\nm,re,im" + Thirds, "--frequency-step")]
    [InlineData("freq,re,im\n0,15,0\n3,-1.7205,0.2587\n12,1.1752,0.5149", "--frequency-step 3")]
    [InlineData(",re,im" + Thirds, "--frequency-step")]
    [InlineData("index,mode,re,im\n0,0,15,0\n1,3,-1.7205,0.2587\n2,6,1.1752,0.5149", "--frequency-step")]
    [InlineData("nu,re,im\n0,15,0\n-0.5,-1.7205,-0.2587\n-1,1.1752,-0.5149", "--frequency-step")]
    [InlineData("# frequency-step: 1 Hz\nomega (rad/s),re,im" + Values, "the step is in Hz")]
    [InlineData("m,Re X*,Im X*" + Values, "mirror image")]
    [InlineData("m,mag,phase delay (deg)\n0,15,0\n1,1.74,-171.5", "mirror image")]
    [InlineData("m,ifft(x)\n0,15\n1,-1.7205-0.2587i", "mirror image")]
    [InlineData("m,a_m,b_m" + Values, "Fourier series")]
    [InlineData("m,re (V),im (mV)" + Values, "not in the unit")]
    [InlineData("m,re,im\n,V,mV" + Values, "not in the unit")]
    [InlineData("m,re,im,noise (%)\n0,15,0,1\n1,-1.7205,0.2587,1", "not in the unit")]
    [InlineData("m,mag,phase (mrad)\n0,15,0\n1,1.74,2992", "to degrees or radians")]
    [InlineData("m,re,im\n0,0.483871,0\n1,-0.055500,0.008345", "numpy-forward")]
    [InlineData("m,re,im\n1,-438.73,65.97\n2,299.68,131.30", "255")]
    public void ASpectrumIsRefusedWithTheCause(string text, string cause) => AssertRefused(text, NumPy, cause);

    [Fact]
    public void ASampleRateInHertzCastsNoDoubtOnBins() =>
        Assert.Equal(6, SpectrumFile.Parse("# sample rate: 8000 Hz\nm,re,im" + Thirds, NumPy).Band);

    [Fact]
    public void TwoColumnsOfOneSpiceTraceAreItsParts() =>
        Assert.Equal(new(1, -2), SpectrumFile.Parse("frequency v(out) v(out)\n0 15 0\n1 1 -2", NumPy)[1]);

    [Fact]
    public void AColumnOfStandardDeviationsIsTheNoise() =>
        Assert.Equal(0.25, SpectrumFile.Parse("m,re,im,std\n1,-1.7,0.3,0.25", NumPy).Coefficients[0].Noise);

    [Fact]
    public void AnOptionMayNotContradictTheUnitOfThePhases() =>
        AssertRefused("m,mag,phase (deg)\n0,15,0\n1,1.74,171.5", NumPy with { Angle = AngleUnit.Radians }, "degrees");

    [Fact]
    public void AShiftedSpectrumOfBothSignsNeedsItsFirstFrequency()
    {
        const string Shifted = "fftshift(X)\n2+0i\n2+0i\n-2+0i\n2+0i";
        var options = NumPy with { Shape = 4, Levels = new Levels(-1, 1) };
        AssertRefused(Shifted, options, "-2 after fftshift");
        Assert.Equal("1000", SpectrumFile.Parse(Shifted, options with { FirstIndex = -2 }).Invert().Vector.ToString());
    }

    [Theory]
    [InlineData("kx,ky,F\n0,0,9+0i\n1,0,1+2i\n0,1,2-1i", "either axis")]
    [InlineData("col,row,F\n0,0,9+0i\n1,0,1+2i\n0,1,2-1i", "either axis")]
    [InlineData("0,0,9+0i\n2,0,1+2i\n0,2,2-1i", "--frequency-step")]
    [InlineData("# frequency-step: 0.5\n0,0,9+0i\n1,0,1+2i\n0,0.5,2-1i", "different steps")]
    public void AnImagesAxesAreNotGuessed(string text, string cause) =>
        AssertRefused(text, NumPy with { Shape = new Shape(7, 7) }, cause);

    [Theory]
    [InlineData("3\n1\n-2\n1", "phases")]
    [InlineData("3\n1\n-2\n-1", "packed")]
    [InlineData("0,3\n1,1\n2,-2\n3,-1", "packed")]
    public void RealValuesGetTheirLikeliestCause(string text, string cause) =>
        AssertRefused(text, NumPy with { Shape = 4 }, cause);

    private static void AssertRefused(string text, ReadOptions options, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => SpectrumFile.Parse(text, options)).Message);
}
