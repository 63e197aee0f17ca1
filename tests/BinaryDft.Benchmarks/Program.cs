using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using BinaryDft.Benchmarks;

// These two count what comes back, and not how long it takes.
switch (args)
{
    case ["scanning"]:
        ScanningSurvey.Run();
        return 0;
    case ["photographs", var folder]:
        PhotographSurvey.Run(folder);
        return 0;
}

// One process and one call per measurement: the cases run from a millisecond to a minute.
// A class chooses its own counts with [WarmupCount] and [IterationCount].
var job = Job
    .Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: false))
    .WithStrategy(BenchmarkDotNet.Engines.RunStrategy.Monitoring)
    .AsDefault();
var summaries = BenchmarkSwitcher
    .FromAssembly(System.Reflection.Assembly.GetExecutingAssembly())
    .Run(args, DefaultConfig.Instance.AddJob(job));
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    ? 1
    : 0;
