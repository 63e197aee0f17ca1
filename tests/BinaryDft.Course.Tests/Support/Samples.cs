using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

/// <summary>Small cells and notebooks.</summary>
internal static class Samples
{
    public const string Setup = "#!import setup.dib";

    public const string Chart = """
        Plot.Slider("band L", new[] { 1, 2, 3 }, band =>
            Plot.Spectrum($"Band {band} </script><b>", Models.A.Spectrum(band)))
        """;

    /// <summary>
    /// A search that reports progress and ends only when it is stopped. Its time limit outlasts the tests' patience.
    /// </summary>
    public const string LongSearch = """
        class Endless : IInversionMethod
        {
            public string Name => "endless";

            public Proposal Propose(Spectrum data, Run run)
            {
                for (var step = 0; !run.ShouldStop; step++)
                {
                    run.Report($"step {step}");
                    System.Threading.Thread.Sleep(10);
                }

                return new Proposal([Models.A]);
            }
        }

        InversionResult Search() =>
            Models.A.Spectrum(3).Invert(new Endless(), new RunOptions { TimeLimit = TimeSpan.FromHours(1) });
        var remembered = 6 * 7;
        """;

    public static Cell Markdown(string text, params string[] tags)
    {
        var cell = Cell.Code(text, tags);
        cell.Json["cell_type"] = "markdown";
        cell.Json.Remove("outputs");
        cell.Json.Remove("execution_count");
        return cell;
    }

    /// <summary>The two cells of an exercise.</summary>
    public static Cell[] Exercise(string code, string wrong, string solution)
    {
        var exercise = Cell.Code(code, "exercise");
        exercise.Metadata["binarydft"] = new JsonObject { ["wrong"] = wrong };
        return
        [
            exercise,
            Markdown($"<details>\n<summary>Solution</summary>\n\n```csharp\n{solution}\n```\n\n</details>", "solution"),
        ];
    }

    public static Notebook Notebook(string name, params Cell[] cells) =>
        Cli
            .Notebook.Parse(
                name,
                """
                {
                  "cells": [], "nbformat": 4, "nbformat_minor": 5,
                  "metadata": { "kernelspec": { "name": ".net-csharp", "display_name": ".NET (C#)", "language": "C#" } }
                }
                """
            )
            .With(cells);

    /// <summary>Puts a notebook into the course in a folder, and returns its path.</summary>
    public static string Add(string root, string name, params Cell[] cells)
    {
        var path = Path.Combine(new CourseFolder(root).Notebooks, name + ".ipynb");
        Notebook(name, cells).Save(path);
        return path;
    }
}
