using System.ComponentModel;
using System.Diagnostics;
using Semantics;
using Semantics.DeltaLang;
using Semantics.DeltaLang.Benchmarks;

// dotnet run -c Release --project benchmarks/Semantics.DeltaLang.Benchmarks
var delta = DeltaLanguage.Definition;
if (args is ["once", var length])
{
    _ = delta.Check(Workloads.Long(int.Parse(length, null))).Value;
    Console.WriteLine($"{Environment.CpuUsage.TotalTime.TotalSeconds} {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6}");
    return;
}

Console.WriteLine("Checking a generated program (target: at most 12 times for 10 times the lines)");
var (large, small) = (Checking(50_000), Checking(5_000));
Console.WriteLine("  ratios: " + string.Join(", ", large.Zip(small, (first, second) => $"{first.What} {first.Figure / second.Figure:F1}")));

Console.WriteLine("Forty synonyms that each use the one before twice, compared with forty others");
foreach (var (name, twice) in new (string, Func<string, string>)[] { ("side by side", s => $"pair of ({s} of A, {s} of A)"), ("one inside the other", s => $"{s} of {s} of A") })
{
    var program = Workloads.Synonyms(twice);
    Console.WriteLine($"  {name}: {1000 * Best(() => _ = delta.Check(program).Value):F1} ms");
}

Console.WriteLine("Insertion sort of 2,000 reversed integers, within the default limits (target: at most 10 times CPython)");
var python = Figures("python3", Path.Combine(AppContext.BaseDirectory, "insertion_sort.py"));
foreach (var callsSwap in new[] { true, false })
{
    var program = Workloads.InsertionSort(callsSwap);
    var seconds = Best(() => Require(delta.Evaluate(program).Value == "true"));
    var (steps, peer) = (delta.Steps.Evaluate(delta.Parse(program).Value.Start().Value).StepCount, python?[callsSwap ? 0 : 1]);
    Console.WriteLine($"  {(callsSwap ? "with a swap procedure" : "swapping in place")}: {seconds:F2} s for {steps:N0} steps; "
        + (peer is null ? "python3 is not installed" : $"CPython {peer:F2} s; ratio {seconds / peer:F1}"));
}

Console.WriteLine("Nanoseconds a step, by the number of array elements or heap cells (run to the end / step by step)");
int[] sizes = [100, 10_000, 1_000_000];
foreach (var (name, workload) in new (string, Func<int, string>)[] { ("array", Workloads.ArraySteps), ("heap", Workloads.HeapSteps) })
{
    Console.WriteLine($"  {name}: " + string.Join(";  ", sizes.Select(size => $"{size:N0}: {StepCost(workload(size), size)}")));
}

(string What, double Figure)[] Checking(int lines)
{
    var program = Workloads.Long(lines);
    var alone = Best(() => _ = delta.Check(program).Value);

    // The short program alone can be done before the collector runs at all. In a row, both sizes pay for their trees.
    var copies = 100_000 / lines;
    var inARow = Best(() => _ = Enumerable.Range(0, copies).Select(_ => delta.Check(program).Value).ToList()) / copies;
    var before = GC.GetTotalAllocatedBytes(precise: true);
    delta.Check(program);
    var allocated = (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e6;
    var fresh = Figures(Environment.ProcessPath!, "once", $"{lines}")!;
    (string What, double Figure)[] figures = [("seconds in a new process", fresh[0]), ("warm and alone", alone), ("warm and in a row", inARow), ("peak MB", fresh[1]), ("MB allocated", allocated)];
    Console.WriteLine($"  {lines:N0} lines: " + string.Join(", ", figures.Select(each => $"{each.What} {each.Figure:G3}")));
    return figures;
}

string StepCost(string program, int size)
{
    const int QuickSteps = 2_000_000;
    const int SingleSteps = 50_000;
    var filled = delta.Steps.Evaluate(delta.Parse(program).Value.Start().Value, new() { MaxSteps = 5L * size }).Last;
    var quick = Best(() => Require(delta.Steps.Evaluate(filled, new() { MaxSteps = QuickSteps }).StepCount == QuickSteps));
    var single = Best(() => Require(delta.Steps.Run(filled).Take(SingleSteps).Count() == SingleSteps));
    return $"{1e9 * quick / QuickSteps:F0} / {1e9 * single / SingleSteps:F0}";
}

// Processor time, so that other work on the machine disturbs it less.
static double Best(Action work) => Enumerable.Range(0, 5).Min(_ =>
{
    GC.Collect();
    var start = Environment.CpuUsage.TotalTime;
    work();
    return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
});

static void Require(bool isRight)
{
    if (!isRight)
    {
        throw new InvalidOperationException("A workload gave the wrong result.");
    }
}

// The numbers that a command prints, or null if it is not installed.
static double[]? Figures(string command, params string[] arguments)
{
    try
    {
        using var process = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        return Array.ConvertAll(process.StandardOutput.ReadToEnd().Split(' '), each => double.Parse(each, null));
    }
    catch (Win32Exception)
    {
        return null;
    }
}
