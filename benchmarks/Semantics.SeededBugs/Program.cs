using System.Diagnostics;
using System.Globalization;
using Semantics;
using Semantics.SeededBugs;

const int Seeds = 10;
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var cap = 1.0;
if (!(args is [] || (args is ["--redex-cap", var text] && double.TryParse(text, out cap) && cap is >= 0 and <= 3600)))
{
    Console.Error.WriteLine("usage: Semantics.SeededBugs [--redex-cap SECONDS]\nThe cap is for each of Redex's runs. It is 1 by default, and 0 leaves Redex out.");
    return 2;
}

// The first round is timed cold, with shrinking. It also starts the warm-up, which lasts until the JIT has had time to optimise.
var whole = Bug.All.Select(bug => Runs(bug, new())).ToList();
for (var warmUp = Stopwatch.StartNew(); warmUp.Elapsed.TotalSeconds < 5;)
{
    _ = Bug.All.Select(bug => Runs(bug, new() { MaxShrinkAttempts = 0 })).ToList();
}

var finding = Bug.All.Select(bug => Runs(bug, new() { MaxShrinkAttempts = 0 })).ToList();
var unbroken = Enumerable.Range(1, Seeds).Select(seed => Stlc.Soundness(Stlc.Unbroken).Test(new() { Seed = seed })).ToList();
var redex = cap > 0 ? Redex.Best(cap, Seeds) : null;

Console.WriteLine($"Medians over {Seeds} seeds, in milliseconds.\n");
Console.WriteLine("| Bug | Found | Cases | Find | Redex's best | Find and shrink | Counterexample |\n|---|--:|--:|--:|--:|--:|---|");
foreach (var (bug, shrunk, found) in Bug.All.Zip(whole, finding))
{
    var counterexamples = shrunk.Select(run => run.Report.Counterexample).OfType<Counterexample>().OrderBy(each => each.Size).ToList();
    var peer = redex is null ? "not run" : redex.TryGetValue(bug.Number, out var best) ? $"{best.Milliseconds:F0} ({best.Generator})" : $"over {cap * 1000:N0}";
    Console.WriteLine(
        $"| {bug.Number}. {bug.Description} | {counterexamples.Count} of {Seeds} | {Median([.. found.Select(run => run.Report.Cases).Order()])} "
        + $"| {Median([.. found.Select(run => run.Milliseconds).Order()]):F2} | {peer} | {Median([.. shrunk.Select(run => run.Milliseconds).Order()]):F0} "
        + $"| {(counterexamples.Count == 0 ? "none" : $"`{Median(counterexamples)}`")} |");
}

Console.WriteLine($"\nThe unbroken model passed with {unbroken.Count(report => report.Passed)} of {Seeds} seeds, on {unbroken.Sum(report => report.Cases):N0} cases.");
return unbroken.TrueForAll(report => report.Passed) && whole.TrueForAll(runs => runs.TrueForAll(run => run.Report.Outcome == TestOutcome.Refuted)) ? 0 : 1;

// The model is built outside the clock, as Redex's module is loaded outside it. Making the generator from the rules is timed.
static List<(PropertyReport Report, double Milliseconds)> Runs(Bug bug, TestOptions options) => [.. Enumerable.Range(1, Seeds).Select(seed =>
{
    var model = bug.Model();
    var clock = Stopwatch.StartNew();
    var report = Stlc.Soundness(model).Test(options with { Seed = seed });
    return (report, report.Outcome == TestOutcome.Refuted ? clock.Elapsed.TotalMilliseconds : double.PositiveInfinity);
})];

// The lower median, as in seeded-bugs.rkt.
static T Median<T>(IReadOnlyList<T> sorted) => sorted[(sorted.Count - 1) / 2];
