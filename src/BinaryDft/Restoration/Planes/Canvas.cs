namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// A rectangle of cells in one flat array, with a border of <paramref name="Border"/> cells for what the blur brings
/// in from outside. Blank rows above and below let a <see cref="Stencil"/> run over it all with no test of bounds.
/// </summary>
internal sealed record Canvas(int Rows, int Columns, int Border)
{
    /// <summary>Vector loops may run this far past the last cell.</summary>
    public const int Overrun = 64;

    public int Stride { get; } = Columns + (2 * Border);

    /// <summary>The first cell of the border.</summary>
    public int Start => IndexOf(-Border, -Border);

    /// <summary>The cells, with the border.</summary>
    public int Count => (Rows + (2 * Border)) * Stride;

    /// <summary>Two cells interact as far as twice the border, and a chain of flips goes a little farther.</summary>
    private int Guard { get; } = ((2 * Border) + FlipChains.Span + 1) * (Columns + (2 * Border) + 1) + Overrun;

    public int IndexOf(int row, int column) => Guard + ((row + Border) * Stride) + column + Border;

    public float[] Blank() => new float[Count + (2 * Guard)];

    /// <summary>
    /// A canvas with a value at each cell within <paramref name="outset"/> of the rectangle, and 0 elsewhere.
    /// </summary>
    public float[] Filled(int outset, float value)
    {
        var cells = Blank();
        for (var row = -outset; row < Rows + outset; row++)
        {
            cells.AsSpan(IndexOf(row, -outset), Columns + (2 * outset)).Fill(value);
        }

        return cells;
    }

    /// <summary>
    /// Lays out values that cover the rectangle widened by <paramref name="outset"/>, which is negative for a grid
    /// inside its margin.
    /// </summary>
    public float[] Load(float[] values, int outset)
    {
        var cells = Blank();
        var shared = Math.Min(outset, Border);
        for (var row = -shared; row < Rows + shared; row++)
        {
            var from = ((row + outset) * (Columns + (2 * outset))) + outset - shared;
            values.AsSpan(from, Columns + (2 * shared)).CopyTo(cells.AsSpan(IndexOf(row, -shared)));
        }

        return cells;
    }

    /// <summary>The inverse of <see cref="Load"/>. What lies past the border is 0.</summary>
    public float[] Store(float[] cells, int outset)
    {
        var values = new float[(Rows + (2 * outset)) * (Columns + (2 * outset))];
        var shared = Math.Min(outset, Border);
        for (var row = -shared; row < Rows + shared; row++)
        {
            var to = ((row + outset) * (Columns + (2 * outset))) + outset - shared;
            cells.AsSpan(IndexOf(row, -shared), Columns + (2 * shared)).CopyTo(values.AsSpan(to));
        }

        return values;
    }
}
