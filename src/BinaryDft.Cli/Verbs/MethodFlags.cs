using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Running;

namespace BinaryDft.Cli;

/// <summary>The flags of invert that choose the method, and the settings of the paper's two.</summary>
internal sealed class MethodFlags
{
    private readonly Option<string?> method = Flags.Text(
        "--method",
        "NAME",
        "auto (the default), combinatorial, nonconvex, exhaustive, "
            + "sequential, lattice, box, linesums, prony or materials."
    );
    private readonly Option<string?> norm = Flags.Text(
        "--norm",
        "P",
        "The p of the distance chi, for --tolerance and the paper's methods: 1 or more, or inf. Default: 2."
    );
    private readonly Option<string?> depth = Flags.Text(
        "--depth",
        "D",
        "combinatorial: the most swaps from the guess. Default: 10."
    );
    private readonly Option<bool> allDepths = Flags.Switch(
        "--all-depths",
        "combinatorial: search every depth, and do not stop at a fit."
    );
    private readonly Option<string?> jumps = Flags.Text(
        "--jumps",
        "COUNT",
        "nonconvex: the most random jumps to new local minima."
    );
    private readonly Option<string?> jumpFrom = Flags.Text(
        "--jump-from",
        "ORIGIN",
        "nonconvex: least-cost (the default), least-chi, guess or latest."
    );
    private readonly Option<string?> jumpLength = Flags.Text(
        "--jump-length",
        "S",
        "nonconvex: the length of the first jumps. Default: 1."
    );
    private readonly Option<string?> jumpIncrement = Flags.Text(
        "--jump-increment",
        "DELTA",
        "nonconvex: what the length grows by. Default: 0.5."
    );
    private readonly Option<string?> jumpInterval = Flags.Text(
        "--jump-interval",
        "COUNT",
        "nonconvex: the minima between two increments. Default: 100."
    );
    private readonly Option<string?> stopCost = Flags.Text(
        "--stop-cost",
        "F",
        "nonconvex: stop at a minimum this deep, in place of one that fits."
    );

    public Option[] All => [method, norm, .. OfCombinatorial, .. OfNonConvex];

    private Option[] OfCombinatorial => [depth, allDepths];

    private Option[] OfNonConvex => [jumps, jumpFrom, jumpLength, jumpIncrement, jumpInterval, stopCost];

    public double? Norm(ParseResult given) => given.Value(norm, Setting.Norm);

    public IInversionMethod Read(ParseResult given)
    {
        var chosen = given.Object(method, Catalogue.ByName) ?? new Auto();
        RefuseUnless(chosen is Combinatorial, "combinatorial", OfCombinatorial, given);
        RefuseUnless(chosen is NonConvex, "nonconvex", OfNonConvex, given);
        return chosen switch
        {
            Combinatorial usual => usual with
            {
                MaxDepth = given.Whole(depth) ?? usual.MaxDepth,
                Norm = Norm(given),
                StopAtFit = !given.GetValue(allDepths),
            },
            NonConvex usual => usual with
            {
                MaxMinima = given.Whole(jumps) is { } count
                    ? Require.Between(count, 0, int.MaxValue - 1, "number of --jumps") + 1
                    : usual.MaxMinima,
                Origin = given.Value(jumpFrom, OriginNamed) ?? usual.Origin,
                JumpLength = given.Number(jumpLength) ?? usual.JumpLength,
                JumpIncrement = given.Number(jumpIncrement) ?? usual.JumpIncrement,
                JumpInterval = given.Whole(jumpInterval) ?? usual.JumpInterval,
                Norm = Norm(given) ?? usual.Norm,
                StopCost = given.Number(stopCost),
            },
            _ => chosen,
        };
    }

    // A setting that is silently ignored would spoil an experiment.
    private static void RefuseUnless(bool chosen, string name, Option[] settings, ParseResult given)
    {
        if (!chosen && settings.FirstOrDefault(given.Has) is { } flag)
        {
            throw Require.Failure($"{flag.Name} is a setting of --method {name}.");
        }
    }

    private static JumpOrigin OriginNamed(string name) =>
        name.ToLowerInvariant() switch
        {
            "least-cost" => JumpOrigin.LeastCost,
            "least-chi" => JumpOrigin.LeastChi,
            "guess" => JumpOrigin.Guess,
            "latest" => JumpOrigin.Latest,
            _ => throw Require.Failure($"--jump-from must be least-cost, least-chi, guess or latest, not '{name}'."),
        };
}
