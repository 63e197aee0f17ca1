using System.Text.Json.Nodes;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>
/// A JupyterLab extension that draws our charts. JupyterLab strips the scripts of a notebook that it does not trust,
/// such as one that was saved half-run, but it still hands the outputs to a renderer that runs none of them.
/// </summary>
internal static class LabRenderer
{
    /// <summary>Writes the extension into a folder of <c>JUPYTER_PATH</c>.</summary>
    public static void Install(string jupyterData)
    {
        var folder = ChartHost.RendererFolder(jupyterData);
        var charts = ChartHtml.Script();
        // Browsers keep an extension's files for good, so each address changes with what it holds.
        var entry = Entry($"{ChartHtml.ScriptFile}?v={Disk.Hash(charts)}");
        var entryFile = $"static/remoteEntry.{Disk.Hash(entry)}.js";
        var package = new JsonObject
        {
            ["name"] = ChartHost.RendererName,
            ["version"] = "1.0.0",
            ["description"] = "Draws the charts of BinaryDft.",
            ["jupyterlab"] = new JsonObject
            {
                ["mimeExtension"] = true,
                ["_build"] = new JsonObject { ["load"] = entryFile, ["mimeExtension"] = "./mimeExtension" },
            },
        };
        Disk.Write(Path.Combine(folder, "static", ChartHtml.ScriptFile), charts);
        Disk.Write(Path.Combine(folder, entryFile), entry);
        Disk.Write(Path.Combine(folder, "package.json"), package.ToJsonString(Notebook.JsonFormat));
    }

    /// <summary>
    /// A prebuilt extension is an object with <c>init</c>, which receives JupyterLab's own packages, and <c>get</c>,
    /// which returns a module. One this small needs no bundler.
    /// </summary>
    private static string Entry(string scriptAddress) =>
        $$"""
            (() => {
                const src = new URL("{{scriptAddress}}", document.currentScript.src).href;
                let packages, script;

                const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

                // The output may be anyone's. It is parsed apart from the page, and only text is taken from it.
                function chartIn(html) {
                    const output = new DOMParser().parseFromString(html, "text/html");
                    const textOf = tag => output.querySelector(tag)?.textContent;
                    const chart = element("binarydft-chart");
                    chart.append(
                        element("p", { textContent: textOf("p") }),
                        element("script", { type: "application/json", textContent: textOf("script") }));
                    return chart;
                }

                async function plugin() {
                    const [lumino] = Object.values(packages["@lumino/widgets"]);
                    const { Widget } = (await lumino.get())();
                    class Renderer extends Widget {
                        async renderModel(model) {
                            script ??= document.head.appendChild(element("script", { src }));
                            this.node.replaceChildren(chartIn(model.data["text/html"]));
                        }
                    }
                    return {
                        id: "{{ChartHost.RendererName}}:renderer",
                        // The lowest rank wins, and that of HTML is 50.
                        rank: 0,
                        dataType: "string",
                        rendererFactory: {
                            safe: true,
                            mimeTypes: ["{{ChartHost.RendererMimeType}}"],
                            createRenderer: () => new Renderer(),
                        },
                    };
                }

                (window._JUPYTERLAB ??= {})["{{ChartHost.RendererName}}"] = {
                    init: shared => { packages = shared; },
                    get: () => plugin().then(renderer => () => ({ __esModule: true, default: renderer })),
                };
            })();
            """;
}
