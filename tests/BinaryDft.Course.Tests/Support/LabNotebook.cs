namespace BinaryDft.Course.Tests;

/// <summary>A notebook in JupyterLab's page, worked with the mouse.</summary>
internal sealed class LabNotebook(Browser browser, RunningLab lab, string name)
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(500);

    /// <summary>The selector of the prompt beside a cell, such as <c>[*]:</c>.</summary>
    public static string PromptAt(int index) => $"{CellAt(index)} .jp-InputPrompt";

    public async Task OpenAsync()
    {
        await browser.Page.GoToAsync(lab.Address($"lab/tree/notebooks/{name}.ipynb").AbsoluteUri);
        await browser.Page.WaitForSelectorAsync(".jp-Notebook-ExecutionIndicator[data-status='idle']");
        await browser.UntilAsync("!document.querySelector('#jupyterlab-splash')");
    }

    public Task PressAsync(string command) =>
        browser.ClickAsync($".jp-NotebookPanel-toolbar [data-command='{command}']");

    /// <summary>
    /// Starts a cell that has not run yet. It may take several tries: a click misses if the page shifts, and JupyterLab
    /// passes over a cell while the kernel is still connecting.
    /// </summary>
    public async Task StartCellAsync(int index)
    {
        var patience = Tool.Patience;
        while (await browser.TextsAsync(PromptAt(index)) is not [['[', not ' ', ..]])
        {
            await browser.ClickAsync($"{CellAt(index)} .cm-content");
            if (await browser.CountAsync($"{CellAt(index)}.jp-mod-active") == 1)
            {
                await PressAsync("notebook:run-cell-and-select-next");
            }

            await Task.Delay(BetweenTries, patience);
        }
    }

    private static string CellAt(int index) => $".jp-Cell[data-windowed-list-index='{index}']";
}
