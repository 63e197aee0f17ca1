using System.Text.RegularExpressions;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>An installed Chromium, Chrome or Edge, which turns charts into pictures.</summary>
internal sealed partial record Chromium(string Program)
{
    /// <summary>Keeps the browser from calling home.</summary>
    public static IReadOnlyList<string> QuietFlags { get; } =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        // Chromium does not start as root with its sandbox on.
        .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : Array.Empty<string>(),
    ];

    /// <summary>The program named by <c>BINARYDFT_BROWSER</c>, else one on the PATH or in its usual folder.</summary>
    public static Chromium Find()
    {
        var program = Environment.GetEnvironmentVariable("BINARYDFT_BROWSER") is { Length: > 0 } chosen
            ? chosen
            : UsualPlaces.Browser(Computer.This);
        return File.Exists(program)
            ? new(program)
            : throw new CourseException(
                "Pictures of charts need Chromium, Chrome or Edge. "
                    + "Install one, or set BINARYDFT_BROWSER to its program file."
            );
    }

    /// <summary>A PNG, in base 64, of each chart's HTML.</summary>
    public async Task<IReadOnlyList<string>> PicturesAsync(IReadOnlyList<string> charts, CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder();
        Disk.Write(scratch.PathOf("charts.js"), ChartHtml.Script());
        Disk.Write(
            scratch.PathOf("charts.html"),
            $$"""
            <!DOCTYPE html><meta charset="utf-8">{{string.Concat(charts)}}
            <script src="charts.js"></script>
            <script>(async () => {
                const pictures = [];
                for (const chart of document.querySelectorAll("binarydft-chart")) {
                    pictures.push(await chart.picture("png", 1));
                }
                document.body.textContent = pictures.map(picture => `[${picture}]`).join("");
            })();</script>
            """
        );
        // Virtual time runs ahead whenever the page is idle, and the page is printed when the budget is used up.
        string[] arguments =
        [
            .. QuietFlags,
            "--headless",
            $"--user-data-dir={scratch.PathOf("profile")}",
            "--window-size=1200,900",
            "--virtual-time-budget=600000",
            "--dump-dom",
            new Uri(scratch.PathOf("charts.html")).AbsoluteUri,
        ];
        var result = await Programs.RunAsync(new(Program, arguments), cancellation);
        var pictures = Picture().Matches(result.Output).Select(match => match.Groups[1].Value).ToList();
        return pictures.Count == charts.Count
            ? pictures
            : throw new CourseException(
                $"{Program} drew {pictures.Count} of {charts.Count} charts.\n{(result with { Output = "" }).LastLines}"
            );
    }

    [GeneratedRegex(@"\[data:image/png;base64,([\w+/=]+)\]")]
    private static partial Regex Picture();
}
