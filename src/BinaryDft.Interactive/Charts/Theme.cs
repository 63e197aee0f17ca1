using System.Text.Json.Nodes;

namespace BinaryDft.Interactive;

/// <summary>
/// The look of every chart. Colours are Okabe and Ito's and Paul Tol's, which colour-blind readers tell apart.
/// The ground is opaque, so a chart reads the same in a light theme, in a dark one and on a slide.
/// </summary>
internal static class Theme
{
    public const string Ground = "#ffffff";
    public const string Faint = "#e6e8eb";
    public const int TypeSize = 16;
    public const int TitleSize = 19;

    // None of these has a fixed meaning, except that a lone curve is blue.
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#009e73",
        "#aa4499",
        "#56b4e9",
        "#999933",
        "#332288",
        "#882255",
        "#44aa99",
    ];
    private static readonly string[] Symbols =
    [
        "circle",
        "square",
        "diamond",
        "triangle-up",
        "triangle-down",
        "pentagon",
        "star",
        "cross",
    ];

    public static string Colour(Ink ink, int turn = 0) =>
        ink switch
        {
            Ink.Truth => "#22262b",
            Ink.Data => "#e69f00",
            Ink.Answer => "#0072b2",
            Ink.Wrong => "#d55e00",
            Ink.Muted => "#9aa0a6",
            _ => Colours[turn % Colours.Length],
        };

    public static string Symbol(Ink ink, int turn) => ink == Ink.Wrong ? "x" : Symbols[turn % Symbols.Length];

    public static JsonObject Layout() =>
        new()
        {
            ["font"] = new JsonObject
            {
                ["family"] = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
                ["size"] = TypeSize,
                ["color"] = Colour(Ink.Truth),
            },
            ["paper_bgcolor"] = Ground,
            ["plot_bgcolor"] = Ground,
            ["hovermode"] = "closest",
            ["modebar"] = new JsonObject
            {
                ["orientation"] = "v",
                ["remove"] = new JsonArray("select", "lasso", "zoomin", "zoomout", "autoscale"),
            },
            ["legend"] = new JsonObject
            {
                ["orientation"] = "h",
                ["x"] = 0,
                ["y"] = 1.01,
                ["yanchor"] = "bottom",
                ["itemsizing"] = "constant",
                ["traceorder"] = "normal",
            },
        };

    // Without typesetMath a label such as "$5 to $6" would be read as a formula.
    public static JsonObject Config() =>
        new()
        {
            ["responsive"] = true,
            ["displaylogo"] = false,
            ["typesetMath"] = false,
        };
}
