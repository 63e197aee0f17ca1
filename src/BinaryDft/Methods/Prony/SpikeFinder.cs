using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace BinaryDft.Internal.Methods.Prony;

/// <summary>A spike of height <paramref name="Sign"/>, ±1, at an angle on the unit circle.</summary>
internal readonly record struct Spike(double Angle, int Sign);

/// <summary>
/// Finds spikes of height ±1 from their moments μₘ = Σ ±e^{imθ}, m = 0..L. The Toeplitz matrix of the moments has one
/// large eigenvalue for each spike. The span of those eigenvectors is shifted into itself by a matrix whose eigenvalues
/// are the e^{iθ}: the ESPRIT form of Prony's method. Gauss–Newton steps then use that the heights are known.
/// </summary>
internal sealed class SpikeFinder
{
    /// <summary>Noise of this root sum of squares makes eigenvalues of up to about so many times its size.</summary>
    private const double NoiseEigenvalue = 4;

    /// <summary>The fit ends after so many tries, of which one in two may be refused as too long a step.</summary>
    private const int MostSteps = 60;

    /// <summary>The fit ends at a step that is far below the 4·10⁻⁷ between places of the longest vector.</summary>
    private const double LeastStep = 1e-11;

    /// <summary>Levenberg's damping: at first, as a share of the curvature, and its change at each step.</summary>
    private const double FirstDamping = 1e-6,
        DampingFactor = 10;

    /// <summary>Angles are measured from this one, so that no place lies at the tangent's pole.</summary>
    private const double Turn = 1;

    private readonly Complex[] moments;
    private readonly (double Size, MathNet.Numerics.LinearAlgebra.Vector<Complex> Vector)[] modes;

    public SpikeFinder(Complex[] moments)
    {
        this.moments = moments;
        var eigen = Matrix<Complex>
            .Build.Dense(moments.Length, moments.Length, (a, b) => a >= b ? moments[a - b] : moments[b - a].Conjugate())
            .Evd(Symmetricity.Hermitian);
        modes =
        [
            .. eigen
                .EigenValues.Select((value, j) => (Size: value.Magnitude, Vector: eigen.EigenVectors.Column(j)))
                .OrderByDescending(mode => mode.Size),
        ];
    }

    private int Band => moments.Length - 1;

    /// <summary>The spikes that stand out from errors of this root sum of squares.</summary>
    public int CountAbove(double noise) => modes.Count(mode => mode.Size > NoiseEigenvalue * noise);

    /// <summary>
    /// So many spikes by rising angle, all positive or of alternating sign; none if the data are degenerate.
    /// </summary>
    public Spike[] Find(int count, bool alternating)
    {
        if (Angles(count) is not { } angles)
        {
            return [];
        }

        int[] Signs(int first) => [.. angles.Select((_, j) => alternating && j % 2 == 1 ? -first : first)];
        var signs = alternating && Cost(angles, Signs(-1)) < Cost(angles, Signs(1)) ? Signs(-1) : Signs(1);
        var fitted = Refine(angles, signs).Select(angle => Math.IEEERemainder(angle, Math.Tau));
        return [.. fitted.Zip(signs, (angle, sign) => new Spike(angle, sign)).OrderBy(spike => spike.Angle)];
    }

    /// <summary>
    /// Math.NET's routine for complex eigenvalues fails on some small matrices, so the problem is made real. Cayley's
    /// transform i(1 − z)/(1 + z) takes e^{iθ} to tan(θ/2), and a matrix's real form has each real eigenvalue twice.
    /// </summary>
    private double[]? Angles(int count)
    {
        var span = Matrix<Complex>.Build.DenseOfColumnVectors(modes.Take(count).Select(mode => mode.Vector));
        var upper = span.RemoveRow(Band);
        var lower = span.RemoveRow(0) * Complex.FromPolarCoordinates(1, -Turn);
        var cayley = (upper + lower).QR().Solve(upper - lower) * Complex.ImaginaryOne;
        if (!cayley.ForAll(Complex.IsFinite))
        {
            return null;
        }

        var real = cayley.Real().Append(-cayley.Imaginary()).Stack(cayley.Imaginary().Append(cayley.Real()));
        try
        {
            var tangents = real.Evd(Symmetricity.Asymmetric).EigenValues.Select(value => value.Real).Order();
            return [.. tangents.Chunk(2).Select(pair => Turn + (2 * Math.Atan(pair[0])))];
        }
        catch (NonConvergenceException)
        {
            return null;
        }
    }

    private double[] Refine(double[] angles, int[] signs)
    {
        var damping = FirstDamping * Band * Band * Band;
        for (var tries = 0; tries < MostSteps; tries++)
        {
            var slopes = Matrix<double>.Build.Dense(2 * Band, angles.Length, (row, j) =>
                Part(row, m => new Complex(0, m * signs[j]) * Complex.FromPolarCoordinates(1, m * angles[j]))
            );
            var curvature =
                slopes.TransposeThisAndMultiply(slopes) + (damping * CreateMatrix.DenseIdentity<double>(angles.Length));
            var step = curvature.Solve(slopes.TransposeThisAndMultiply(CreateVector.Dense(Residuals(angles, signs))));
            if (!(step.InfinityNorm() > LeastStep))
            {
                break;
            }

            double[] moved = [.. angles.Zip(step, (angle, change) => angle + change)];
            var isBetter = Cost(moved, signs) < Cost(angles, signs);
            angles = isBetter ? moved : angles;
            damping *= isBetter ? 1 / DampingFactor : DampingFactor;
        }

        return angles;
    }

    /// <summary>Row 2(m − 1) is the real part of something at frequency m, and the next its imaginary part.</summary>
    private static double Part(int row, Func<int, Complex> at) =>
        row % 2 == 0 ? at((row / 2) + 1).Real : at((row / 2) + 1).Imaginary;

    private double Cost(double[] angles, int[] signs) => Residuals(angles, signs).Sum(part => part * part);

    private double[] Residuals(double[] angles, int[] signs)
    {
        var parts = new double[2 * Band];
        for (var m = 1; m <= Band; m++)
        {
            var residual = moments[m];
            for (var j = 0; j < angles.Length; j++)
            {
                residual -= Complex.FromPolarCoordinates(signs[j], m * angles[j]);
            }

            parts[(2 * m) - 2] = residual.Real;
            parts[(2 * m) - 1] = residual.Imaginary;
        }

        return parts;
    }
}
