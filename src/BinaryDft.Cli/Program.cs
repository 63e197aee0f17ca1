using System.CommandLine;
using BinaryDft.Cli;

var root = new RootCommand("Recover binary vectors and images from a few Fourier coefficients.");
foreach (var verb in CourseVerbs.All())
{
    root.Add(verb);
}

return await root.Parse(args).InvokeAsync();
