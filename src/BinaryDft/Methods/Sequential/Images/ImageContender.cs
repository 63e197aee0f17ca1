using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>Sequential decoding of an image: as stated, or with noise that may have gone unstated.</summary>
internal sealed class ImageContender(
    ISearchMethod method,
    Problem problem,
    Run run,
    Contender? stated = null,
    double noise = 0
) : Contender(method, problem, run)
{
    /// <summary>About the work of a first seed, and of growing each pixel. Empirical.</summary>
    private const double SeedWork = 2e7,
        PixelWork = 2000;

    /// <summary>
    /// Only the loudest rungs of the ladder are tried, each at the price of the stated problem's next turn but one.
    /// </summary>
    private const int Rungs = 4,
        Surcharge = 4;

    protected override double ExpectedWork =>
        stated is null ? SeedWork + (PixelWork * Problem.Length) : Surcharge * stated.Price;

    public static IEnumerable<Contender> All(ISearchMethod method, Problem problem, Run run)
    {
        var stated = new ImageContender(method, problem, run);
        return UnstatedNoise
            .Ladder(problem)
            .Take(Rungs)
            .Select(noise => new ImageContender(method, problem, run, stated, noise))
            .Prepend(stated);
    }

    public override Proposal? Open(Stage stage) => stage == Stage.Easy && stated is null ? Turn(Run) : null;

    protected override Proposal Search(Run slice) =>
        ImageDecoder.Propose(stated is null ? Problem : Problem.WithMoreNoise(noise), slice);
}
