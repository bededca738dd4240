using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Semantics.Benchmarks;

if (args is ["compare", .. var parts])
{
    return Comparison.Run(parts);
}

// Out of process, BenchmarkDotNet would build the grammars again, which can pass its time limit.
var config = DefaultConfig.Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).AsDefault());
BenchmarkSwitcher.FromAssembly(typeof(Comparison).Assembly).Run(args, config);
return 0;
