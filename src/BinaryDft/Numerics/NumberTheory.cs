using System.Numerics;
using MathNet.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>Factors, divisors and binomials.</summary>
internal static class NumberTheory
{
    public static int Gcd(int a, int b) => (int)Euclid.GreatestCommonDivisor(a, b);

    /// <summary>The remainder from 0 to modulus − 1, for negative values too.</summary>
    public static int Mod(long value, int modulus) => (int)Euclid.Modulus(value, modulus);

    /// <summary>The remainder that is nearest to 0; half of an even modulus counts as positive.</summary>
    public static int Centred(int value, int modulus)
    {
        var rest = Mod(value, modulus);
        return 2 * rest > modulus ? rest - modulus : rest;
    }

    /// <summary>The prime factors in rising order, with repeats: 12 gives 2, 2, 3.</summary>
    public static List<int> PrimeFactors(int n)
    {
        var factors = new List<int>();
        for (var p = 2; (long)p * p <= n; p++)
        {
            for (; n % p == 0; n /= p)
            {
                factors.Add(p);
            }
        }

        if (n > 1)
        {
            factors.Add(n);
        }

        return factors;
    }

    public static bool IsPrime(int n) => PrimeFactors(n).Count == 1;

    /// <summary>The divisors in rising order, 1 and n included.</summary>
    public static int[] Divisors(int n) =>
        [
            .. Enumerable
                .Range(1, (int)Math.Sqrt(n))
                .Where(d => n % d == 0)
                .SelectMany(d => new[] { d, n / d })
                .Distinct()
                .Order(),
        ];

    /// <summary>Euler's φ(n): how many of 1..n share no factor with n.</summary>
    public static int Totient(int n) => PrimeFactors(n).Distinct().Aggregate(n, (count, p) => count / p * (p - 1));

    /// <summary>n choose k, exactly; zero when k is out of range.</summary>
    public static BigInteger Binomial(int n, int k)
    {
        if (k < 0 || k > n)
        {
            return BigInteger.Zero;
        }

        k = Math.Min(k, n - k);
        return Product(n - k + 1, n) / Product(1, k);
    }

    /// <summary>The natural logarithm of n choose k; −∞ when k is out of range.</summary>
    public static double LogBinomial(int n, int k) => SpecialFunctions.BinomialLn(n, k);

    /// <summary>Multiplies in halves, which keeps the big factors of equal size.</summary>
    private static BigInteger Product(int first, int last) =>
        first >= last
            ? BigInteger.Pow(first, last - first + 1)
            : Product(first, (first + last) / 2) * Product(((first + last) / 2) + 1, last);
}
