namespace BinaryDft;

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

    private const int WidestBeam = 1 << 18;
    private const int StartsAWidth = 16;

    /// <summary>The sides of the windows, tried in turn. A narrower band needs a larger one.</summary>
    private static readonly int[] Sides = [18, 24, 32, 40];

    private readonly Measurements data;
    private readonly Run run;
    private readonly PixelPosterior posterior;
    private int height;
    private int breadth;
    private ImageGrowth? growth;
    private (BinaryVector Vector, Fit Fit) closest;
    private int starts;

    private ImageDecoder(Spectrum data, Run run)
    {
        (this.data, this.run, posterior) = (data.Measurements, run, new PixelPosterior(data.Measurements));
        var guess = data.Guess();
        closest = (guess, Fit.Of(this.data, guess));
        run.Spend(500L * data.Length);
    }

    /// <summary>
    /// Searches until an image fits or the run ends. It returns early when the data are too few or too noisy for any
    /// seed.
    /// </summary>
    public static Proposal Propose(Spectrum data, Run run)
    {
        var decoder = new ImageDecoder(data, run);
        var step = decoder.Decode();
        return new Proposal(decoder.closest.Vector) { Steps = [step] };
    }

    private string Decode()
    {
        if (closest.Fit.Fits)
        {
            return "The roughened low-pass guess fits.";
        }

        if (ChooseSeed() is not { } seed)
        {
            return run.IsInterrupted
                ? "Sequential decoding was stopped before its first start."
                : "Sequential decoding cannot start: the data say too little about any small patch.";
        }

        var widest = (int)Math.Clamp(run.MemoryLimit / (16 * PixelBeam.BytesAPath(seed)), 64, WidestBeam);
        var places = posterior
            .Starts(reach: (int)Math.Clamp(Math.Sqrt(2 * seed.Shortfall), 3, 9))
            .Take(1 << 12)
            .ToArray();
        for (var width = Math.Min(256, widest); !run.ShouldStop; width = Math.Min(4 * width, widest))
        {
            if (TryStarts(seed, width == widest ? places : places.Take(StartsAWidth), width))
            {
                return $"Sequential decoding grew the image from a {height}x{breadth} seed at start {starts}, with a beam of {width}.";
            }

            if (width == widest)
            {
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
            (height, breadth) = (Math.Min(side, posterior.Rows), Math.Min(side, posterior.Columns));
            var shells = PixelWindow
                .Rectangle(height, breadth)
                .Select(p => (Row: p.Row - (height / 2), Column: p.Column - (breadth / 2)))
                .OrderBy(p => Math.Max(Math.Abs(p.Row + 0.25), Math.Abs(p.Column + 0.3)))
                .ThenBy(p => Math.Abs(p.Row + 0.25) + Math.Abs(p.Column + 0.3));
            var seed = new PixelWindow(posterior, [.. shells], 0, run);
            if (run.IsInterrupted || seed.Shortfall > Hopeless)
            {
                return null;
            }

            var last = side == Sides[^1] || height * breadth == data.Length;
            if (seed.Recovers && (last || 56 * seed.Shortfall < side * side))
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
        var crew = new Crew(parallel: true);
        PixelBeam[] beams =
        [
            .. Enumerable.Range(0, Math.Min(crew.Size, 16)).Select(_ => new PixelBeam(posterior, seed, width)),
        ];
        var (found, budget) = (new bool[beams.Length], run.Remaining);
        foreach (var batch in places.Chunk(beams.Length))
        {
            run.Report($"Seeking a seed, beam of {width}");
            crew.For(batch.Length, i => found[i] = beams[i].Search([], batch[i].Row, batch[i].Column, budget, run));
            for (var i = 0; i < batch.Length; i++)
            {
                if (run.ShouldStop)
                {
                    return false;
                }

                starts++;
                run.Spend(beams[i].Work);
                if (found[i] && Grow(beams[i], batch[i].Row, batch[i].Column))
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
        int down = height < posterior.Rows ? Rim : 0,
            across = breadth < posterior.Columns ? Rim : 0;
        growth ??= new ImageGrowth(posterior, height - (2 * down), breadth - (2 * across), run);
        if (!growth.Grow(pixels, row - (height / 2) + down, column - (breadth / 2) + across))
        {
            return false;
        }

        var x = BinaryVector.Wrap(pixels);
        Keep(x);
        if (!closest.Fit.Fits || data.Rule == FitRule.Noise)
        {
            // Noise leaves stray errors that a look at the whole image puts right.
            var (equations, bits) = (new Equations(data, parallel: true), x.Samples());
            new Polish(equations).Mend(bits, run);
            Keep(equations.ToVector(bits));
        }

        run.Spend(200L * data.Length);
        return closest.Fit.Fits;
    }

    private void Keep(BinaryVector x)
    {
        var fit = Fit.Of(data, x);
        closest = fit.IsBetterThan(closest.Fit) ? (x, fit) : closest;
    }
}
