using BinaryDft.Cli;

return await CommandLine.RunAsync(args, Terminal.System);
