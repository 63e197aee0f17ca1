using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Moves;

namespace BinaryDft.Internal.Methods.Sequential.Images;

/// <summary>
/// Sequential decoding of an image. What the low-pass guess misses has no energy in the band, so a pixel can be
/// predicted from a patch of decided ones beside it, and the better the larger the patch. A beam search gets through
/// the hard start, a square seed; the seed then grows a column at a time into a strip around the image, and the strip a
/// row at a time into the whole.
/// </summary>
internal sealed class ImageDecoder
{
    /// <summary>
    /// The largest <see cref="PixelWindow.Shortfall"/> worth an attempt. The luckiest start needs far fewer bits than a
    /// typical one.
    /// </summary>
    private const double Hopeless = 60;

    /// <summary>The rim of a seed is uncertain, and this much of it is thrown away.</summary>
    private const int Rim = 2;

    /// <summary>
    /// The beam grows fourfold from the first width to the last. Empirical, as are the numbers below.
    /// </summary>
    private const int FirstBeam = 256,
        WidestBeam = 1 << 18;

    /// <summary>
    /// The starts tried at each width, which is also the most beams held at once, and the starts tried at the last.
    /// </summary>
    private const int StartsAWidth = 16,
        MostStarts = 1 << 12;

    /// <summary>A seed has room to spare with so many pixels for each bit of its shortfall.</summary>
    private const int PixelsABit = 56;

    /// <summary>The least and the most pixels around a start over which its clarity is averaged.</summary>
    private const int LeastRadius = 3,
        MostRadius = 9;

    /// <summary>The sides of the windows, tried in turn. A narrower band needs a larger one.</summary>
    private static readonly int[] Sides = [18, 24, 32, 40];

    private readonly Problem data;
    private readonly Run run;
    private readonly GaussianPixels model;
    private int height;
    private int breadth;
    private ImageGrowth? growth;
    private readonly Candidates found;
    private int starts;

    private ImageDecoder(Problem data, Run run)
    {
        this.data = data;
        this.run = run;
        model = new GaussianPixels(data);
        found = new Candidates(data);
        found.Add(data.Guess());
        run.Spend(500L * data.Length);
    }

    /// <summary>
    /// Searches until an image fits or the run ends. It returns early when the data are too few or too noisy for any
    /// seed.
    /// </summary>
    public static Proposal Propose(Problem data, Run run)
    {
        var decoder = new ImageDecoder(data, run);
        var step = decoder.Decode();
        return new Proposal(decoder.found.Best!) { Steps = [step] };
    }

    private string Decode()
    {
        if (found.HasFit)
        {
            return "The roughened low-pass guess fits.";
        }

        if (ChooseSeed() is not { } seed)
        {
            return run.IsInterrupted
                ? "Sequential decoding was stopped before its first start."
                : "Sequential decoding cannot start: the data say too little about any small patch.";
        }

        var widest = (int)
            Math.Clamp(
                run.MemoryLimit / (StartsAWidth * PixelBeam.BytesAPath(seed)),
                SequentialSearch.Narrowest,
                WidestBeam
            );
        var places = model
            .Starts((int)Math.Clamp(Math.Sqrt(2 * seed.Shortfall), LeastRadius, MostRadius))
            .Take(MostStarts)
            .ToArray();
        for (
            var width = Math.Min(FirstBeam, widest);
            !run.ShouldStop;
            width = Math.Min(SequentialSearch.Widening * width, widest)
        )
        {
            if (TryStarts(seed, width == widest ? places : places.Take(StartsAWidth), width))
            {
                return $"Sequential decoding grew the image from a {height}x{breadth} seed "
                    + $"at start {starts}, with a beam of {width}.";
            }

            if (width == widest)
            {
                run.MemoryRefusal("The widest beam", StartsAWidth * PixelBeam.BytesAPath(seed) * WidestBeam);
                break;
            }
        }

        return $"Sequential decoding found no image that fits from {starts} starts.";
    }

    /// <summary>
    /// The smallest window whose pixels, decoded in square shells about the centre, end up fixed with room to spare.
    /// </summary>
    private PixelWindow? ChooseSeed()
    {
        foreach (var side in Sides)
        {
            height = Math.Min(side, model.Rows);
            breadth = Math.Min(side, model.Columns);
            // The centre is put off the grid, differently on each axis, so that no two sides of a shell tie.
            var shells = PixelWindow
                .Rectangle(height, breadth)
                .Select(p => (Row: p.Row - (height / 2), Column: p.Column - (breadth / 2)))
                .OrderBy(p => Math.Max(Math.Abs(p.Row + 0.25), Math.Abs(p.Column + 0.3)))
                .ThenBy(p => Math.Abs(p.Row + 0.25) + Math.Abs(p.Column + 0.3));
            var seed = new PixelWindow(model, [.. shells], 0, run);
            if (run.IsInterrupted || seed.Shortfall > Hopeless)
            {
                return null;
            }

            var last = side == Sides[^1] || height * breadth == data.Length;
            if (seed.Recovers && (last || PixelsABit * seed.Shortfall < side * side))
            {
                return seed;
            }
        }

        return null;
    }

    /// <summary>
    /// Searches seeds a core each, then reads the outcomes in order, so the answer does not depend on the number of
    /// cores.
    /// </summary>
    private bool TryStarts(PixelWindow seed, IEnumerable<(int Row, int Column)> places, int width)
    {
        var crew = new Crew(mostThreads: StartsAWidth);
        PixelBeam[] beams = [.. Enumerable.Range(0, crew.Size).Select(_ => new PixelBeam(model, seed, width))];
        var seeded = new bool[beams.Length];
        var budget = run.Remaining;
        foreach (var batch in places.Chunk(beams.Length))
        {
            run.Report($"Seeking a seed, beam of {width}");
            crew.For(batch.Length, i => seeded[i] = beams[i].Search([], batch[i].Row, batch[i].Column, budget, run));
            for (var i = 0; i < batch.Length; i++)
            {
                if (run.ShouldStop)
                {
                    return false;
                }

                starts++;
                run.Spend(beams[i].Work);
                if (seeded[i] && Grow(beams[i], batch[i].Row, batch[i].Column))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Grow(PixelBeam seed, int row, int column)
    {
        var pixels = new byte[data.Length];
        seed.Commit(pixels, row, column, height * breadth);

        // A seed that wraps right around an axis has no rim there.
        int down = height < model.Rows ? Rim : 0,
            across = breadth < model.Columns ? Rim : 0;
        growth ??= new ImageGrowth(model, height - (2 * down), breadth - (2 * across), run);
        if (!growth.Grow(pixels, row - (height / 2) + down, column - (breadth / 2) + across))
        {
            return false;
        }

        var x = BinaryVector.Wrap(pixels);
        found.Add(x);
        if (!found.HasFit || data.Uncertainty.RanksFits)
        {
            // Noise leaves stray errors that a look at the whole image puts right.
            var equations = new Equations(data, parallel: true);
            var bits = x.Samples();
            new Polish(equations).Mend(bits, run);
            found.Add(equations.ToVector(bits));
        }

        run.Spend(200L * data.Length);
        return found.HasFit;
    }
}
