using System.Numerics;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// What the coefficients of any real signal obey. A table that breaks it has been misunderstood, and is refused with
/// the likely cause.
/// </summary>
internal sealed class SpectrumChecks(FieldGrid grid, Field[] fields, Coefficient[] rows, ReadOptions options)
{
    private readonly Shape shape = options.Shape!;
    private readonly Levels levels = options.Levels ?? Levels.Binary;

    // Under a tolerance on the mean residual, one coefficient may take the whole of it.
    private double Slack =>
        (levels.Size * 2 * options.Convention!.Value.Scale(shape.Length) * ErrorBounds.OfDft(shape, shape.Length))
        + (options.Tolerance is { } tolerance ? tolerance.Epsilon * Math.Pow(rows.Length, 1 / tolerance.Norm) : 0);

    /// <summary>
    /// One coefficient of each conjugate pair, after checking that the two agree. The one at the lower frequency is
    /// kept.
    /// </summary>
    public IReadOnlyList<Coefficient> OnePerPair()
    {
        // The usual long file needs no copy.
        if (
            rows.All(c => c.Frequency is { K: 0, M: >= 0 } && c.Frequency.M <= shape.Columns / 2)
            && HalfPlane.IsInOrder(rows)
        )
        {
            return rows;
        }

        var kept = new List<Coefficient>(rows.Length);
        var keptRows = new List<int>();
        var places = new Dictionary<int, int>();
        double slack = Slack;
        for (int row = 0; row < rows.Length; row++)
        {
            var c = rows[row];
            if (Math.Abs(c.Frequency.K) >= shape.Rows || Math.Abs(c.Frequency.L) >= shape.Columns)
            {
                throw grid.Error(
                    fields[row],
                    $"frequency {c.Frequency} does not exist for {(shape.IsImage ? "size" : "length")} {shape}. "
                        + $"Check {LengthFlag} and {SpectrumIndex.Flag}; "
                        + $"frequencies in a unit need {FrequencyAxis.Flag}."
                );
            }

            var (frequency, conjugated) = Frequencies.Fold(shape, c.Frequency);
            c = c with { Frequency = frequency, Value = conjugated ? Complex.Conjugate(c.Value) : c.Value };
            if (places.TryAdd(Frequencies.Bin(shape, frequency), kept.Count))
            {
                kept.Add(c);
                keptRows.Add(row);
                continue;
            }

            int place = places[Frequencies.Bin(shape, frequency)];
            if (!HalfPlane.Agree(kept[place], c, slack))
            {
                throw Disagreement(keptRows[place], row);
            }

            kept[place] = conjugated ? kept[place] : c;
        }

        return kept;
    }

    /// <summary>
    /// Checks a table whose frequencies were inferred: coefficient 0 is real, and unless the levels differ in sign it
    /// is the largest.
    /// </summary>
    public void CheckInferredStart()
    {
        int at = Array.FindIndex(rows, c => c.IsMean);
        if (at < 0)
        {
            return;
        }

        double slack = 2 * Slack;
        double noise = ErrorBounds.TailSigmas * rows.Max(c => c.Noise);
        double Reach(Coefficient c) => slack + noise + c.RealBound + c.ImaginaryBound;
        var mean = rows[at];
        if (Math.Abs(mean.Value.Imaginary) > Reach(mean))
        {
            throw grid.Error(
                fields[at],
                "this would be coefficient 0, but it has an imaginary part. "
                    + $"Give the frequency of the first value with {SpectrumIndex.Flag}, "
                    + $"or the order of the columns with {SpectrumColumns.Flag}."
            );
        }

        int larger =
            levels.Zero * levels.Last < 0
                ? -1
                : Array.FindIndex(rows, c => c.Value.Magnitude - Reach(c) > Math.Abs(mean.Value.Real) + Reach(mean));
        if (larger >= 0)
        {
            throw grid.Error(
                fields[larger],
                $"this value is larger than coefficient 0 on line {grid.LineOf(fields[at])}, "
                    + "which no signal of these levels can give. "
                    + $"Give the frequency of the first value with {SpectrumIndex.Flag}, "
                    + $"or the levels with {Setting.Hint("--levels", "Levels")}."
            );
        }
    }

    /// <summary>Refuses a list that mirrors itself, as a whole FFT does, but is shorter than the length.</summary>
    public void CheckNotMirrored()
    {
        double slack = Slack;
        bool Mirrors(int m) =>
            HalfPlane.Agree(rows[m], rows[^m] with { Value = Complex.Conjugate(rows[^m].Value) }, slack);
        bool IsComplex(Coefficient c) => Math.Abs(c.Value.Imaginary) > 100 * (c.ImaginaryBound + c.Noise + slack);
        if (
            rows.Length < shape.Length
            && rows.Length > 2
            && Enumerable.Range(1, rows.Length / 2).All(Mirrors)
            && rows.Count(IsComplex) >= 4
        )
        {
            throw grid.Error(
                fields[^1],
                $"the {rows.Length} values mirror each other like a whole spectrum of length {rows.Length}, "
                    + $"but the length is given as {shape}. "
                    + $"Check {LengthFlag}; or add a column m if the second half are negative frequencies; "
                    + $"or say 0 with {SpectrumIndex.Flag} to read them as they stand."
            );
        }
    }

    /// <summary>
    /// Refuses a whole spectrum that is counted from 0 though it may have been shifted. With levels of both signs, half
    /// a turn flips every other sample and still fits; with others, coefficient 0 gives it away.
    /// </summary>
    public void CheckNotShifted()
    {
        if (levels.Zero * levels.Last < 0 && rows.Length == shape.Length && rows.All(c => c.Frequency.L >= 0))
        {
            throw grid.Error(
                fields[0],
                "the words above the values speak of a shift, so frequency 0 may be in the middle. Give the frequency "
                    + $"of the first value with {SpectrumIndex.Flag}: {-(shape.Columns / 2)} after fftshift, or else 0."
            );
        }
    }

    private string LengthFlag => Setting.Hint(shape.IsImage ? "--size" : "--length", "Shape");

    private FormatException Disagreement(int earlier, int later)
    {
        var frequency = rows[later].Frequency;
        int line = grid.LineOf(fields[earlier]);
        return grid.Error(
            fields[later],
            rows[earlier].Frequency == frequency
                ? $"frequency {frequency} is also on line {line}, with another value. "
                    + $"Keep one, or state their scatter with {Setting.Hint("--noise", "Noise")}."
                : $"coefficient {frequency} must be the conjugate of coefficient {rows[earlier].Frequency} "
                    + $"on line {line}, but they disagree. Check {LengthFlag} and {SpectrumIndex.Flag}; "
                    + "if the values are inexact, state --noise, --digits or --tolerance."
        );
    }
}
