using BenchmarkDotNet.Running;
using Semantics.Benchmarks;

if (args is ["compare", .. var parts])
{
    return Comparison.Run(parts);
}

BenchmarkSwitcher.FromAssembly(typeof(Comparison).Assembly).Run(args);
return 0;
