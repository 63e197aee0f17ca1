using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// One frequency of a grid, as the map that sends the bit at (i, j) to the power RowStep·i + ColumnStep·j of a root of
/// unity of this order.
/// </summary>
internal readonly record struct Character(int Bin, int Order, int RowStep, int ColumnStep);

/// <summary>
/// The frequencies of a grid, in classes under multiplication by units. The coefficients of an integer vector at the
/// frequencies of one class are Galois conjugates, so if one is zero, all are. For a vector, a class is all m with one
/// value of gcd(m, N). Frequencies are named by their bins in the output of an FFT.
/// </summary>
internal sealed class FrequencyClasses(int rows, int columns)
{
    private readonly Dictionary<int, bool[]> nonUnits = [];

    public int Rows => rows;

    public int Columns => columns;

    public int Size => rows * columns;

    public Character this[int bin]
    {
        get
        {
            var (k, l) = Math.DivRem(bin, columns);
            int down = rows / NumberTheory.Gcd(k, rows),
                across = columns / NumberTheory.Gcd(l, columns);
            var order = down / NumberTheory.Gcd(down, across) * across;
            return new Character(bin, order, (int)((long)k * order / rows), (int)((long)l * order / columns));
        }
    }

    /// <summary>The bin of a multiple of a frequency.</summary>
    public int Multiple(int bin, long factor) =>
        (int)((bin / columns * factor % rows * columns) + (bin % columns * factor % columns));

    /// <summary>Marks the whole class of a frequency, unless the frequency is marked already.</summary>
    public void Mark(int bin, bool[] marks) => Label(bin, marks, true);

    /// <summary>Gives the whole class of a frequency a label, unless the frequency has one already.</summary>
    public void Label<T>(int bin, T[] labels, T label)
        where T : struct, IEquatable<T>
    {
        if (!labels[bin].Equals(default))
        {
            return;
        }

        var (k, l) = Math.DivRem(bin, columns);
        var skip = NonUnits(this[bin].Order);
        for (int factor = 0, row = 0, column = 0; factor < skip.Length; factor++)
        {
            if (!skip[factor])
            {
                labels[(row * columns) + column] = label;
            }

            row += row + k < rows ? k : k - rows;
            column += column + l < columns ? l : l - columns;
        }
    }

    /// <summary>One frequency of each class but 0's that has the given mark, highest order first.</summary>
    public List<Character> Representatives(bool[] marks, bool mark)
    {
        var seen = new bool[Size];
        var found = new List<Character>();
        for (var bin = 1; bin < seen.Length; bin++)
        {
            if (marks[bin] == mark && !seen[bin])
            {
                Mark(bin, seen);
                found.Add(this[bin]);
            }
        }

        return [.. found.OrderByDescending(character => character.Order)];
    }

    /// <summary>The power that a character gives each bit, row by row.</summary>
    public int[] Powers(Character character)
    {
        var powers = new int[Size];
        for (var i = 0; i < rows; i++)
        {
            for (int j = 0, power = (int)((long)i * character.RowStep % character.Order); j < columns; j++)
            {
                powers[(i * columns) + j] = power;
                power +=
                    power + character.ColumnStep < character.Order
                        ? character.ColumnStep
                        : character.ColumnStep - character.Order;
            }
        }

        return powers;
    }

    private bool[] NonUnits(int order)
    {
        if (!nonUnits.TryGetValue(order, out var sieve))
        {
            nonUnits[order] = sieve = new bool[order];
            foreach (var prime in NumberTheory.PrimeFactors(order).Distinct())
            {
                for (var multiple = 0; multiple < order; multiple += prime)
                {
                    sieve[multiple] = true;
                }
            }
        }

        return sieve;
    }
}
