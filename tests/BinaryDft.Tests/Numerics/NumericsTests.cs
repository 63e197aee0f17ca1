using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace BinaryDft.Tests;

public class NumericsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(64)]
    [InlineData(199)]
    [InlineData(1000)]
    public void FftAgreesWithMathNetAndInverts(int length)
    {
        var random = new Random(length);
        var input = Enumerable
            .Range(0, length)
            .Select(_ => new Complex(random.NextDouble(), random.NextDouble()))
            .ToArray();
        Complex[] ours = [.. input],
            theirs = [.. input];
        var plan = new Fft(length);
        plan.Forward(ours);
        Fourier.Forward(theirs, FourierOptions.Matlab);
        Assert.Equal(theirs, ours, (a, b) => (a - b).Magnitude < 1e-9);
        plan.Inverse(ours);
        Assert.Equal(input, ours, (a, b) => (a - b).Magnitude < 1e-13);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(1200)]
    public void RootsAreGoodToThirtyDigits(int order)
    {
        var roots = UnitRoots.Of(order);
        var (cos, sin) = roots.Exact(order * 5 / 12);
        Assert.True(Math.Abs((sin - 0.5).Hi) < 1e-30);
        Assert.True(Math.Abs(((cos * cos) - 0.75).Hi) < 1e-30);
        Assert.True(
            Math.Abs(Enumerable.Range(0, order).Aggregate((DoubleDouble)0, (sum, k) => sum + roots.Exact(k).Cos).Hi)
                < 1e-27
        );
    }

    [Fact]
    public void NumberTheoryMatchesTrialDivision()
    {
        for (var n = 2; n < 200; n++)
        {
            var divisors = Enumerable.Range(1, n).Where(d => n % d == 0).ToArray();
            Assert.Equal(divisors, NumberTheory.Divisors(n));
            Assert.Equal(divisors.Length == 2, NumberTheory.IsPrime(n));
            Assert.Equal(
                Enumerable.Range(1, n).Count(k => BigInteger.GreatestCommonDivisor(k, n) == 1),
                NumberTheory.Totient(n)
            );
        }
    }
}
