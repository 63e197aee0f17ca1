using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Files.Samples;

/// <summary>Says which column of a table holds the samples, and checks that they are evenly spaced.</summary>
internal static class SampleColumns
{
    private const string Flag = "--columns (in C#, columns)";

    /// <summary>The samples' fields in order of time or position.</summary>
    public static Field[] Fields(TextTable table, string? names)
    {
        var grid = table.Grid;
        if (!table.IsHeaded && table is { Height: 2, Width: > 2 } && TimeAxis.IsEven(grid, table.Row(0)))
        {
            table = table.Transposed();
        }

        table = names is null ? table : (ByHeading(table, names) ?? Named(table, names));
        Column[] numeric = [.. table.Columns.Where(column => column.HasNumbers)];
        RefuseSpectrum(table, numeric);
        bool IsClock(Column column) =>
            column.Role == ColumnRole.Time && TimeAxis.OfClock(grid, column.Fields) is not null;
        int above = grid.RowCount - table.Height - 1;
        bool startsWithTimes = above >= 0 && ColumnNames.RoleOf(grid.TextOf(grid[above][0])) == ColumnRole.Time;
        if (startsWithTimes && table.Width == 1 && TimeAxis.IsEven(grid, table.Columns[0].Fields))
        {
            throw grid.Error(table.Corner, "these are times, and there are no samples beside them.");
        }

        if (numeric is [var logged] && table.Columns.FirstOrDefault(IsClock) is { } clock)
        {
            return InOrderOfTime(grid, clock, logged);
        }

        if (numeric.Length < 2)
        {
            return ValueList.Fields(table);
        }

        var axis = Array.Find(numeric, column => column.Role == ColumnRole.Time)
            ?? Array.Find(numeric, column => column.Role is ColumnRole.Index or ColumnRole.Frequency)
            ?? numeric[0];
        bool isEven = axis.Role != ColumnRole.Value && TimeAxis.IsEven(grid, axis.Fields);
        bool hasFractions =
            numeric.Length == 2 && axis.Role != ColumnRole.Value && grid.WholeNumbers(axis.Fields) is null;
        if (axis.Role != ColumnRole.Time && !isEven && !hasFractions)
        {
            bool isMatrix = numeric.Length > 2 && !table.IsHeaded;
            return isMatrix ? throw SeveralChannels(table) : ValueList.Fields(table);
        }

        Column[] channels = [.. numeric.Where(column => column != axis && !IsAxis(column))];
        var samples = table.Find(ColumnRole.Value) ?? (channels is [var only] ? only : throw SeveralChannels(table));
        return InOrderOfTime(grid, axis, samples);
    }

    private static bool IsAxis(Column column) =>
        column.Role is ColumnRole.Time or ColumnRole.Index or ColumnRole.Frequency or ColumnRole.Label;

    /// <summary>The channel headed "CH2" or "CH2 (V)", with the axis; null if the names are not headings.</summary>
    private static TextTable? ByHeading(TextTable table, string names)
    {
        static bool Heads(string name, Column column) =>
            column.Heading.Equals(name, StringComparison.OrdinalIgnoreCase)
            || column.Heading.Split('(', '[')[0].Trim().Equals(name, StringComparison.OrdinalIgnoreCase);
        string[] wanted = names.Split(',', StringSplitOptions.TrimEntries);
        Column[] named = [.. table.Columns.Where(column => wanted.Any(name => Heads(name, column)))];
        if (named.Length != wanted.Length || named.Where(column => !IsAxis(column)).ToArray() is not [var channel])
        {
            return null;
        }

        bool IsKept(Column column) =>
            IsAxis(column)
            || (column == table.Columns[0] && column != channel && TimeAxis.IsEven(table.Grid, column.Fields));
        return table with { Columns = [.. table.Columns.Where(IsKept), new Column(channel.Fields, ColumnRole.Value)] };
    }

    private static TextTable Named(TextTable table, string names)
    {
        var roles = Array.ConvertAll(names.Split(',', StringSplitOptions.TrimEntries), RoleNamed);
        if (roles.Count(role => role == ColumnRole.Value) != 1)
        {
            throw Require.Failure($"The columns '{Excerpt.Of(names)}' must name one value, as in time,value,skip.");
        }

        // The names may also count the columns that hold only an instrument's settings, or leave out the row labels.
        while (roles.Length > table.Width && roles is [ColumnRole.Skipped, ..] or [.., ColumnRole.Skipped])
        {
            roles = roles[0] == ColumnRole.Skipped ? roles[1..] : roles[..^1];
        }

        table = roles.Length == table.Unlabelled.Width ? table.Unlabelled : table;
        if (roles.Length != table.Width)
        {
            throw table.Grid.Error(
                table.Corner,
                $"the table has {table.Width} columns, but {Flag} gives '{Excerpt.Of(names)}'."
            );
        }

        var columns = table.Columns.Select((column, i) => new Column(column.Fields, roles[i]));
        return table with { Columns = [.. columns.Where(column => column.Role != ColumnRole.Skipped)] };
    }

    private static ColumnRole RoleNamed(string name) =>
        ColumnNames.RoleOf(name) switch
        {
            _ when name is "skip" or "-" or "_" => ColumnRole.Skipped,
            ColumnRole.Time => ColumnRole.Time,
            ColumnRole.Index or ColumnRole.Frequency => ColumnRole.Index,
            ColumnRole.Value or ColumnRole.Real => ColumnRole.Value,
            _ => throw Require.Failure(
                $"'{Excerpt.Of(name)}' is no heading of the file, and none of time, position, value and skip."
            ),
        };

    private static void RefuseSpectrum(TextTable table, Column[] numeric)
    {
        bool IsFrequency(Column column) =>
            column.Role == ColumnRole.PhysicalFrequency && numeric.Length > 1 && column.Heading is not ("f" or "F");
        bool namesValue = numeric.Any(column => column.Role == ColumnRole.Value);
        var odd = Array.Find(numeric, column =>
            IsFrequency(column) || (ColumnNames.DecibelsOf(column.Heading) is not null && !namesValue)
        );
        if (odd is not null)
        {
            throw table.Grid.Error(
                odd.Fields[0],
                $"the column '{odd.Heading}' belongs to a spectrum or is in decibels, "
                    + "but linear samples were expected. "
                    + $"To read them as they stand, name the columns with {Flag}."
            );
        }
    }

    private static FormatException SeveralChannels(TextTable table) =>
        table.Grid.Error(
            table.Corner,
            $"cannot tell which of the {table.Width} columns holds the samples. "
                + $"Give its heading with {Flag}, or name them all, as in time,value,skip. "
                + "If they are the rows of a picture, give --size."
        );

    private static Field[] InOrderOfTime(FieldGrid grid, Column axis, Column samples)
    {
        double[] times = TimeAxis.OfClock(grid, axis.Fields)
            ?? Array.ConvertAll(axis.Fields, field => grid.Quantity(field).Value);
        if (TimeAxis.FirstUneven(times) is { } row)
        {
            throw grid.Error(
                axis.Fields[row],
                $"the times or positions are not evenly spaced at '{Excerpt.Of(grid.TextOf(axis.Fields[row]))}'. "
                    + "A row is lost, or a simulator chose its own steps: resample first. "
                    + $"If they are only rounded, name their column skip with {Flag}."
            );
        }

        return times[0] <= times[^1] ? samples.Fields : [.. Enumerable.Reverse(samples.Fields)];
    }
}
