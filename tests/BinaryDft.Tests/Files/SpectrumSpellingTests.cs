using System.Text;

namespace BinaryDft.Tests;

/// <summary>Every text here holds coefficients of model (a) in NumPy's convention.</summary>
public class SpectrumSpellingTests
{
    private static readonly ReadOptions NumPy = new() { Shape = 31, Convention = Convention.NumPy };

    public static TheoryData<string> ToolOutputs => Inputs.Names("Spectra");

    [Theory]
    [MemberData(nameof(ToolOutputs))]
    public void ReadsWhatAToolWrote(string name) =>
        AssertHoldsModel(SpectrumFile.Load(Inputs.PathOf("Spectra", name), NumPy with { Band = 7 }), 7);

    [Theory]
    [InlineData(
        ">> X = fft(x)\n\nX =\n\n  Columns 1 through 2\n\n  15.0000 + 0.0000i  -1.7205 + 0.2587i\n\n"
            + "  Column 3\n\n   1.1752 + 0.5149i\n\n>> "
    )]
    [InlineData("ans =\n\n   1.0e+02 *\n\n   0.1500 + 0.0000i\n  -0.0172 + 0.0026i\n   0.0118 + 0.0051i\n")]
    [InlineData("X = 1×3 complex\n  15.0000 + 0.0000i  -1.7205 + 0.2587i   1.1752 + 0.5149i")]
    [InlineData("X = [15, -1.7205+0.2587i, 1.1752+0.5149i].';")]
    [InlineData("X = 15+0i -1.7205+0.2587i 1.1752+0.5149i")]
    [InlineData(
        "julia> fft(x)[1:3]\n3-element Vector{ComplexF64}:\n"
            + "     15.0 + 0.0im\n -1.72052 + 0.258657im\n  1.17525 + 0.514899im"
    )]
    [InlineData("ComplexF64[15.0 + 0.0im, -1.72052 + 0.258657im, 1.17525 + 0.514899im]")]
    [InlineData("Complex{Float32}[15.0f0 + 0.0f0im, -1.72052f0 + 2.58657f-1im, 1.17525f0 + 0.514899f0im]")]
    [InlineData("1×3 Matrix{ComplexF64}:\n 15.0+0.0im  -1.72052+0.258657im  1.17525+0.514899im")]
    [InlineData("In[2]:= Fourier[{1, 0, 0}]\nOut[2]= {15. + 0. I, -1.72052 + 0.258657 I, 1.17525 + \n 0.514899 I}")]
    [InlineData("imag,real,\n0,15,0\n0.2587,-1.7205,1\n0.5149,1.1752,2")]
    [InlineData("{15., -1.72052` + 2.58657`*^-1*I, 1.17525`6. + 5.14899*10^-1 I}")]
    [InlineData("{Complex[15., 0.], Complex[-1.72052, 0.258657], Complex[1.17525, 0.514899]}")]
    [InlineData("{{15., 0}, {-1.72052, 0.258657}, {1.17525, 0.514899}}")]
    [InlineData("\"15. + 0.*I\"\n\"-1.72052 + 0.258657*I\"\n\"1.17525 + 0.514899*I\"")]
    [InlineData("<15; 0>\n<-1,7205; 0,2587>\n<1,1752; 0,5149>")]
    [InlineData("(15, 0)\n(-1,7205, 0,2587)\n(1,1752, 0,5149)")]
    [InlineData("<15; 0>, <-1.7205; 0.2587>, <1.1752; 0.5149>")]
    [InlineData("[ <15; 0>, <-1.7205; 0.2587>, <1.1752; 0.5149> ]")]
    [InlineData("DenseVector 3-Complex\n          <15; 0>\n<-1.7205; 0.2587>\n <1.1752; 0.5149>")]
    [InlineData("var x = new Complex[] { new Complex(15, 0), new Complex(-1.7205, 0.2587), new(1.1752, 0.5149) };")]
    [InlineData(
        "[{\"Real\":15,\"Imaginary\":0},{\"Real\":-1.7205,\"Imaginary\":0.2587},{\"Real\":1.1752,\"Imaginary\":0.5149}]"
    )]
    [InlineData("re = [15, -1.7205, 1.1752]\nim = [0, 0.2587, 0.5149]")]
    [InlineData("(0, 15.0, 0.0)\n(1, -1.7205, 0.2587)\n(2, 1.1752, 0.5149)")]
    [InlineData("15+j0\n-1.7205+j0.2587\n1.1752 + j*0.5149")]
    [InlineData("15\n-1,7205+0,2587i\n1,1752+0,5149i")]
    [InlineData("0 15 0\n1 -1,7205 0,2587\n2 1,1752 0,5149")]
    [InlineData("m,re,im\n0,15,0\n1,\"-1,7205\",\"0,2587\"\n2,\"1,1752\",\"0,5149\"")]
    [InlineData(
        "Imaginary part\tNote\tM\tReal part\n"
            + "0.5149\t\"a \"\"long\"\"\nnote\"\t2\t1.1752\n0\t\t0\t15\n-0.2587\tok\t-1\t−1.7205"
    )]
    [InlineData("Real part  Imag part\n15 0\n-1.7205 0.2587 # the first harmonic\n1.1752 0.5149")]
    [InlineData("Real and imaginary parts\n2024-01-05\nRun 3 of the day\n0 15 0\n1 -1.7205 0.2587\n2 1.1752 0.5149")]
    [InlineData(
        "| m | Re(X) | Im(X) |\n|---|---|---|\n| 0 | 15 | 0 |\n| 1 | -1.7205 | 0.2587 |\n| 2 | 1.1752 | 0.5149 |"
    )]
    [InlineData("m,0,1,2\nim,0,0.2587,0.5149\nre,15,-1.7205,1.1752")]
    [InlineData("15,-1.7205,1.1752\n0,0.2587,0.5149")]
    [InlineData("0,1,2\n15,-1.7205,1.1752\n0,0.2587,0.5149")]
    [InlineData("DC,15,0\nfirst,-1.7205,0.2587\nsecond,1.1752,0.5149")]
    [InlineData("Nummer;Realteil;Imaginärteil\n29;1,1752;-0,5149\n0;15;0\n1;-1,7205;0,2587")]
    [InlineData("m,phase,|X|\n,rad,V\n0,0,15\n1,2.9924,1.7398\n2,0.41293,1.2831")]
    [InlineData("abs;angle_deg\n15;0\n1,740;171,5\n1,283;23,7")]
    [InlineData("m,20log10|X|,Phase (degs)\n0,23.522,0.00\n1,4.810,171.45\n2,2.165,23.66\nEnd of data")]
    [InlineData("m,Voltage (V),Phase (deg)\n0,15,0\n1,1.740,171.5\n2,1.283,23.7")]
    [InlineData("* Measured on 12 May\n*\n* m re im\n0 15 0\n1 -1.7205 0.2587\n2 1.1752 0.5149")]
    [InlineData("# Size: 31\n# Length: 8 ms\nm,re,im\n0,15,0\n1,-1.7205,0.2587\n2,1.1752,0.5149")]
    [InlineData("# m re im note\n0 15 0 looks fine\n1 -1.7205 0.2587 try 2\n2 1.1752 0.5149 ok")]
    [InlineData("m,re,im\n0,15,0,,N,31\n1,-1.7205,0.2587\n2,1.1752,0.5149")]
    [InlineData("n,x,FFT,IMABS\n0,1,15,15\n1,0,-1.7205+0.2587i,1.74\n2,0,1.1752+0.5149i,1.28")]
    [InlineData("# frequency-step: 125 Hz\nf (kHz),re,im\n0,15,0\n0.125,-1.7205,0.2587\n0.25,1.1752,0.5149")]
    [InlineData("# frequency-step: 1 Hz\nf [mHz],re,im\n0,15,0\n1000,-1.7205,0.2587\n2000,1.1752,0.5149")]
    [InlineData("# frequency-step: 0.5\nindex,nu,re,im\n1,0,15,0\n2,0.5,-1.7205,0.2587\n3,1,1.1752,0.5149")]
    [InlineData("k vm(out) k vp(deg)\n0 15 0 0\n1 1.740 1 171.5\n2 1.283 2 23.7")]
    public void ReadsASpelling(string text) => AssertHoldsModel(SpectrumFile.Parse(text, NumPy), 2);

    [Theory]
    [InlineData("1 15 0\n2 -1.7205 0.2587\n3 1.1752 0.5149", null, 0, null)]
    [InlineData("1.1752-0.5149i -1.7205-0.2587i 15 -1.7205+0.2587i 1.1752+0.5149i", null, -2, null)]
    [InlineData("0 15\n0.2587 -1.7205\n0.5149 1.1752", "im,re", null, null)]
    [InlineData("15, 0, -1.7205, 0.2587, 1.1752, 0.5149", "re,im", null, null)]
    [InlineData("0.0 15 0\n0.5 1.740 171.5\n1.0 1.283 23.7", "skip,mag,phase", null, AngleUnit.Degrees)]
    [InlineData(",re,im\n2,1.1752,0.5149\n0,15,0\n1,-1.7205,0.2587", "m,re,im", null, null)]
    public void AnOptionSettlesWhatIsRefusedWithoutIt(string text, string? columns, int? firstIndex, AngleUnit? angle)
    {
        Assert.Contains(
            "(in C#, ReadOptions.",
            Assert.Throws<FormatException>(() => SpectrumFile.Parse(text, NumPy)).Message
        );
        AssertHoldsModel(
            SpectrumFile.Parse(text, NumPy with { Columns = columns, FirstIndex = firstIndex, Angle = angle }),
            2
        );
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void ReadsAnEncoding(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. withMark ? encoding.Preamble : [],
            .. encoding.GetBytes("Betrag;Phase (°)\r\n15;0\r\n1,740;171,5\r\n1,283;23,7\r\n"),
        ];
        AssertHoldsModel(SpectrumFile.Parse(TextDecoder.Decode(bytes), NumPy), 2);
    }

    [Theory]
    [InlineData("m,re,im\n0,15,0\n1,-1.7205,\n", "line 3", "missing")]
    [InlineData("m,re,im\n0,15,0\n1,-1,7205,0,2587\n", "line 3", "decimal commas")]
    [InlineData("m,re,im\n0,15,0\n1,(1.7205),0.2587\n", "line 3", "(1.7205)")]
    [InlineData("m,re,im\n0,15,0\n1,1e999,0.2587\n", "line 3", "finite")]
    [InlineData("m,re,im\n0,15,0\n1.5,1,1\n", "line 3", "whole number")]
    [InlineData("m,re,im\n0,15,0\n31,1,1\n", "line 3", "--length")]
    [InlineData("m,re,im\n1,-1.7205,0.2587\n-1,-1.7205,0.2587\n", "line 3", "conjugate of coefficient 1 on line 2")]
    [InlineData("m,re,im\n1,-1.7205,0.2587\n1,-1.8205,0.2587\n", "line 3", "also on line 2")]
    [InlineData("m,re,im,noise\n1,-1.7205,0.2587,-1\n", "line 2", "negative")]
    [InlineData("m,re\n0,15\n1,-1.7205\n", "line 2", "'im'")]
    [InlineData("m;re;im\n0;1.500;0\n1;-1,7205;0,2587\n", "line 3", "thousands")]
    [InlineData("m,mag,phase\n0,15,0\n1,1.7398,2.9924\n", "line 2", "--angle")]
    [InlineData("m,magnitude (dBm),phase (deg)\n0,23.5,0\n1,4.8,171.5\n", "line 2", "dBV")]
    [InlineData("index,re,im\n1,15,0\n2,-1.7205,0.2587\n", "line 2", "--first-index")]
    [InlineData("15 0\n1.7398 2.9924\n1.2831 0.41293\n", "line 1", "magnitudes and phases")]
    [InlineData("-1.7205+0.2587i\n1.1752+0.5149i\n", "line 1", "--first-index")]
    [InlineData("-1\n-3.4410+0.5173i\n", "line 2", "--levels")]
    [InlineData("l5+0i\n-1.7205+0.2587i\n1.1752+0.5149i\n", "line 1", "l5+0i")]
    [InlineData("NaN\n15+0i\n1.1752+0.5149i\n", "line 1", "NaN")]
    [InlineData("15+0i\n#DIV/0!\n1.1752+0.5149i\n", "line 2", "#DIV/0!")]
    [InlineData("15+0i\n-1.7205+0.2587i\n1.1752+O.5149i", "line 3", "O.5149i")]
    [InlineData("[15.+0.j  -1.7205+0.2587j ... 1.1752+0.5149j]", "line 1", "leaves values out")]
    [InlineData("15.0 + 0.0im\n     ⋮\n1.1752 + 0.5149im", "line 2", "leaves values out")]
    [InlineData("[15, -1.7205+0.2587i, 1.1752+0.5149i]'", "line 1", "after the closing bracket")]
    [InlineData("\n[15, -1.7205+0.2587i,\n", "line 2", "never closed")]
    [InlineData(
        "15 -1.7205+0.2587i 1.1752+0.5149i 1.1752-0.5149i -1.7205-0.2587i",
        "line 1",
        "whole spectrum of length 5"
    )]
    [InlineData("# binarydft spectrum 3\nm,re,im\n0,15,0", "line 1", "version 3")]
    [InlineData("# noise: 0.1\n# noise: 0.2\nm,re,im\n0,15,0", "line 2", "twice")]
    [InlineData("# levels: 1,1\nm,re,im\n0,15,0", "line 1", "levels")]
    [InlineData("# length: 31\nm,re,im\n", "no numbers", "header")]
    public void RefusesWithThePlaceAndTheCause(string text, string place, string cause)
    {
        var message = Assert.Throws<FormatException>(() => SpectrumFile.Parse(text, NumPy)).Message;
        Assert.Contains(place, message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData(11)]
    [InlineData(6)]
    public void ReadsAnImagesTransformAsAMatrix(int columnsKept)
    {
        var x = new BinaryImage(7, 11, (row, column) => row * column % 3 == 1);
        var rows = Enumerable
            .Range(0, 7)
            .Select(k =>
                string.Join(
                    ',',
                    Enumerable
                        .Range(0, columnsKept)
                        .Select(l => Oracle.Coefficient(x.Bits, 7, k, l, Convention.NumPy))
                        .Select(c => FormattableString.Invariant($"{c.Real:F6}+{c.Imaginary:F6}i"))
                )
            );
        var data = SpectrumFile.Parse(string.Join('\n', rows), NumPy with { Shape = x.Shape });
        Assert.Equal(39, data.Coefficients.Count);
        Assert.True(Fit.Of(data.Problem, x.Bits).Fits);
    }

    private static void AssertHoldsModel(Spectrum data, int band)
    {
        Assert.Equal(Enumerable.Range(0, band + 1), data.Coefficients.Select(c => c.Frequency.M));
        Assert.Equal(15, data.Popcount);
        foreach (var c in data.Coefficients.Skip(1))
        {
            var error = c.Value - Oracle.Coefficient(Models.A, 1, 0, c.Frequency.M, Convention.NumPy);
            Assert.InRange(Math.Abs(error.Real), 0, c.RealBound + 1e-13);
            Assert.InRange(Math.Abs(error.Imaginary), 0, c.ImaginaryBound + 1e-13);
            Assert.InRange(c.RealBound + c.ImaginaryBound, 0, 0.011);
        }
    }
}
