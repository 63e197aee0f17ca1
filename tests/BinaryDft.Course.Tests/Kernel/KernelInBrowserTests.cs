namespace BinaryDft.Course.Tests;

[Collection(nameof(StudentsKernel))]
public sealed class KernelInBrowserTests(StudentsKernel student)
{
    private const string FirstCard = ".jp-LauncherCard[data-category='Notebook']";

    [OptionalFact]
    public async Task AStudentMakesANotebookTypesErrsAndAsksForHelp()
    {
        await using var browser = await Browser.StartAsync();
        var keys = browser.Page.Keyboard;
        Task Shows(string selector, string text) =>
            browser.UntilAsync(
                $"[...document.querySelectorAll('{selector}')].some(part => part.innerText.includes('{text}'))"
            );
        async Task PressWith(string modifier, string key)
        {
            await keys.DownAsync(modifier);
            await keys.PressAsync(key);
            await keys.UpAsync(modifier);
        }

        async Task Enter(string code)
        {
            await browser.Page.WaitForSelectorAsync(".jp-Cell:has(.cm-focused .cm-line:only-child > br)");
            await keys.SendCharacterAsync(code);
        }

        // The launcher of the course's top folder.
        await browser.Page.GoToAsync(student.Offline.Lab.Address("lab/workspaces/fresh").AbsoluteUri);
        await browser.UntilAsync($"document.querySelector(\"{FirstCard} img\")?.naturalWidth > 0");
        Assert.Equal(".NET (C#)", (await browser.TextsAsync(FirstCard))[0]);
        await browser.UntilAsync("!document.querySelector('#jupyterlab-splash')");
        await browser.ClickAsync(FirstCard);
        await Shows(".jp-StatusBar-Widget, #jp-main-statusbar", ".NET (C#) | Idle");
        Assert.True(File.Exists(Path.Combine(student.Offline.Root, "Untitled.ipynb")));

        await browser.ClickAsync(".jp-Cell .cm-content");
        await Enter(Samples.Setup);
        await PressWith("Shift", "Enter");
        await Enter("var data = Models.A.Spectrum(2); data");
        await PressWith("Shift", "Enter");
        await Shows(".jp-OutputArea", "Spectrum:");
        Assert.Equal("", (await browser.TextsAsync(".jp-OutputArea"))[0].Trim());

        await Enter("data.Inv");
        await keys.PressAsync("Tab");
        await Shows(".jp-Completer", "Invert");
        await keys.PressAsync("Enter");
        await browser.UntilAsync("document.querySelector('.cm-focused .cm-content').textContent === 'data.Invert'");
        await PressWith("Shift", "Tab");
        await Shows(".jp-Tooltip", "Recovers the vector");
        await keys.PressAsync("Escape");
        await ChooseAsync(browser, "Help", "inspector:");
        await browser.Page.WaitForSelectorAsync(".jp-Inspector");
        await browser.ClickAsync(".jp-Cell.jp-mod-active .cm-content");
        await keys.PressAsync("End");
        await keys.SendCharacterAsync("(");
        await Shows(".jp-Inspector", "Recovers the vector");

        // Run All meets the unfinished line, and the cell after it does not run.
        await browser.ClickAsync(".jp-Cell.jp-mod-active .cm-content");
        await PressWith("Shift", "Enter");
        await Shows(".jp-OutputArea", "error CS");
        await Enter("Console.Write(\"it ran\");");
        await ChooseAsync(browser, "Run", "runmenu:run-all");
        await Shows(".jp-InputPrompt", "[6]");
        await browser.UntilAsync("!document.querySelector('.jp-Notebook').innerText.includes('[*]')");
        Assert.DoesNotContain(await browser.TextsAsync(".jp-OutputArea"), text => text.Contains("it ran"));

        Assert.Empty(browser.OutsideRequests);
    }

    private static async Task ChooseAsync(Browser browser, string menu, string command)
    {
        await browser.Page.ClickAsync($".lm-MenuBar-item ::-p-text({menu})");
        await browser.ClickAsync($".lm-Menu [data-command^='{command}']");
    }
}
