using System.CommandLine;

namespace BinaryDft.Cli;

/// <summary>The verbs that set up, open and publish the notebooks.</summary>
internal static class CourseVerbs
{
    public static IEnumerable<Command> All() => [Lab(), Setup(), Book(), Student(), Refresh(), Uninstall()];

    private static Command Lab()
    {
        var folder = Folder();
        var noBrowser = new Option<bool>("--no-browser")
        {
            Description = "Print the address and do not open a browser.",
        };
        var port = new Option<int?>("--port")
        {
            Description = "The port on 127.0.0.1. Default: 8888 or the next free one.",
        };
        return Does(
            new("lab", "Set up what is missing, then open the notebooks in JupyterLab.") { folder, noBrowser, port },
            async (given, cancellation) =>
            {
                if (given.GetValue(port) is { } number)
                {
                    LabServer.RequireFree(number);
                }

                var course = CourseFolder.Locate(given.GetValue(folder));
                var jupyter = await SetupOf(course, given).JupyterAsync(cancellation);
                return await LabServer.RunAsync(
                    jupyter,
                    course,
                    given.GetValue(port),
                    !given.GetValue(noBrowser),
                    cancellation
                );
            }
        );
    }

    private static Command Setup()
    {
        var folder = Folder();
        return Does(
            new("setup", "Ready the notebooks for VS Code: register the kernel and put the library beside them.")
            {
                folder,
            },
            async (given, cancellation) =>
            {
                var course = CourseFolder.Locate(given.GetValue(folder));
                var kernel = await SetupOf(course, given).KernelAsync(cancellation);
                var output = given.InvocationConfiguration.Output;
                output.WriteLine(UserKernelSpec.Register(kernel));
                output.WriteLine(
                    $"Open a notebook of {course.Notebooks} in VS Code "
                        + "and choose the kernel .NET (C#) or .NET Interactive."
                );
                return 0;
            }
        );
    }

    private static Command Book()
    {
        var target = Out("The folder for the book.");
        var only = Only();
        return Does(
            new("book", "Execute the notebooks in the real kernel and write an offline HTML book.") { target, only },
            async (given, cancellation) =>
            {
                var book = new BookFolder(given.GetRequiredValue(target));
                var course = CourseFolder.Locate(null);
                var runs = await ExecuteAsync(course, given, given.GetValue(only), cancellation);
                book.Write([.. runs.Select(run => run.Notebook)], course);
                given.InvocationConfiguration.Output.WriteLine(book.Index);
                return runs.Any(run => run.Problems.Count > 0) ? 1 : 0;
            }
        );
    }

    private static Command Student()
    {
        var target = Out("A new folder for the copy.");
        var only = Only();
        return Does(new("student", "Write a copy of the course without the solutions.") { target, only }, (given, _) =>
        {
            var course = CourseFolder.Locate(null);
            var source = File.Exists(course.SetupScript) ? course : CourseFolder.Carried;
            var copy = new CourseFolder(Path.GetFullPath(given.GetRequiredValue(target)));
            new StudentCopy(source, given.GetValue(only) ?? [], given.InvocationConfiguration.Error).Write(copy);
            given.InvocationConfiguration.Output.WriteLine(copy.Root);
            return Task.FromResult(0);
        });
    }

    private static Command Refresh()
    {
        var only = Only();
        return Does(
            new(
                "refresh",
                "Execute the notebooks and save their outputs in them, with pictures for charts. "
                    + "Needs Chromium or Chrome."
            )
            {
                only,
            },
            async (given, cancellation) =>
            {
                var browser = Chromium.Find();
                var course = CourseFolder.Locate(null);
                var runs = await ExecuteAsync(course, given, given.GetValue(only), cancellation);
                var unsaved = 0;
                foreach (var run in runs)
                {
                    if (await SavedOutputs.SaveAsync(run, course, browser, cancellation) is { } reason)
                    {
                        given.InvocationConfiguration.Error.WriteLine(
                            $"{run.Notebook.Name} was left as it was: {reason}"
                        );
                        unsaved++;
                    }
                }

                return unsaved > 0 ? 1 : 0;
            }
        );
    }

    private static Command Uninstall() =>
        Does(new("uninstall", "Remove the kernel and the private Jupyter. Notebooks and data stay."), (given, _) =>
        {
            var home = ToolHome.Default;
            var output = given.InvocationConfiguration.Output;
            if (UserKernelSpec.Remove(home) is { } entry)
            {
                output.WriteLine($"Removed the kernel's entry {entry}.");
            }

            home.Clear();
            output.WriteLine($"Nothing is installed in {home.Folder} now.");
            return Task.FromResult(0);
        });

    private static Argument<string?> Folder() =>
        new("DIR")
        {
            Description =
                "The folder of the course; missing notebooks and data are laid out there. "
                + "Default: the course around the current folder, else that folder.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    private static Option<string> Out(string description) =>
        new("--out")
        {
            Description = description,
            HelpName = "DIR",
            Required = true,
        };

    private static Option<string[]> Only() =>
        new("--only")
        {
            Description = "Only the notebooks whose names start with one of these, such as 01 05.",
            HelpName = "NAME",
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        };

    private static CourseSetup SetupOf(CourseFolder course, ParseResult given) =>
        new(course, ToolHome.Default, given.InvocationConfiguration.Error);

    private static async Task<IReadOnlyList<NotebookRun>> ExecuteAsync(
        CourseFolder course,
        ParseResult given,
        string[]? only,
        CancellationToken cancellation
    )
    {
        // A misspelt name is refused before anything is installed.
        course.LayOut(CourseFolder.Carried, given.InvocationConfiguration.Error);
        var files = course.Select(only ?? []);
        var jupyter = await SetupOf(course, given).JupyterAsync(cancellation);
        return await NotebookRun.ExecuteAllAsync(files, jupyter, given.InvocationConfiguration.Error, cancellation);
    }

    /// <summary>Gives a verb its action, with a message and exit code 2 for whatever the user can put right.</summary>
    private static Command Does(Command verb, Func<ParseResult, CancellationToken, Task<int>> action)
    {
        verb.SetAction(
            async (given, cancellation) =>
            {
                try
                {
                    return await action(given, cancellation);
                }
                catch (Exception error)
                    when (error is CourseException or IOException or UnauthorizedAccessException or ArgumentException)
                {
                    given.InvocationConfiguration.Error.WriteLine(error.Message);
                    return 2;
                }
                catch (OperationCanceledException)
                {
                    given.InvocationConfiguration.Error.WriteLine("Stopped.");
                    return 1;
                }
            }
        );
        return verb;
    }
}
