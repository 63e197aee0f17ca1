using System.CommandLine;

var root = new RootCommand("Recover binary vectors and images from a few Fourier coefficients.");
return await root.Parse(args).InvokeAsync();
