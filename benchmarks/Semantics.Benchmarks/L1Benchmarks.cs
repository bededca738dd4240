using BenchmarkDotNet.Attributes;

namespace Semantics.Benchmarks;

[MemoryDiagnoser]
public class L1Benchmarks
{
    private readonly Term fib15 = Workloads.Fib(15);
    private readonly Term fib25 = Workloads.Fib(25);
    private readonly Term sum = Workloads.Sum(100_000);
    private readonly Term tree = Workloads.Tree(18);
    private readonly string lets = Workloads.NestedLets(10_000);
    private readonly HandWritten.Expr handWrittenFib25 = HandWritten.From(Workloads.Fib(25));

    [Benchmark]
    public long HandWrittenFib25() => HandWritten.Evaluate(handWrittenFib25).Steps;

    [Benchmark]
    public long EvaluateFib25() => Workloads.Evaluate(fib25).Steps;

    [Benchmark]
    public long EvaluateSum100000() => Workloads.Evaluate(sum).Steps;

    [Benchmark]
    public long DeriveStepsFib15() => Workloads.StepWithDerivations(fib15).Steps;

    [Benchmark]
    public long DeriveStepsFib25() => Workloads.StepWithDerivations(fib25).Steps;

    [Benchmark]
    public int DeriveTypeOfTree18() => Workloads.DeriveType(tree);

    [Benchmark]
    public int ParseAndType10000Lets() => Workloads.ParseAndType(lets);
}
