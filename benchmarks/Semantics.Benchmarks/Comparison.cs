using System.Globalization;
using static Semantics.Benchmarks.Workloads;

namespace Semantics.Benchmarks;

/// <summary>Runs the peers beside us, checks that all agree, and prints each ratio with its target as a table.</summary>
internal static class Comparison
{
    private static readonly Dictionary<string, Action> Parts = new()
    {
        ["redex"] = AgainstRedex,
        ["prolog"] = AgainstProlog,
        ["hand-written"] = AgainstHandWritten,
        ["typing"] = Typing,
        ["depth"] = Depth,
        ["parsing"] = Parsing,
        ["start-up"] = StartUp,
    };

    public static int Run(string[] names)
    {
        if (names.FirstOrDefault(name => !Parts.ContainsKey(name)) is { } unknown)
        {
            Console.Error.WriteLine($"There is no part {unknown}. The parts are {string.Join(", ", Parts.Keys)}.");
            return 2;
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Console.WriteLine("| A | B | A | B | A ÷ B | Target |\n|---|---|--:|--:|--:|---|");
        foreach (var name in names.Length > 0 ? names : [.. Parts.Keys])
        {
            Parts[name]();
        }

        return 0;
    }

    private static void AgainstRedex()
    {
        var program = Fib(15);
        Agree(StepWithDerivations(program), Peers.Prolog("fib", 15).Answer, HandWritten.Evaluate(HandWritten.From(program)));
        Stepping("Redex with contexts, fib 15", program, () => Peers.Redex("contexts", "fib", 15), atLeast: 100);
    }

    private static void AgainstProlog()
    {
        Stepping("SWI-Prolog, fib 25", Fib(25), () => Peers.Prolog("fib", 25), atLeast: 2);
        Stepping("SWI-Prolog, sum 3000", Sum(3000), () => Peers.Prolog("sum", 3000), atLeast: null);
    }

    private static void Stepping(string name, Term program, Func<(Answer? Answer, double Milliseconds)> runPeer, double? atLeast)
    {
        var answer = StepWithDerivations(program);
        var (peer, ours) = Measure.Rounds(PeerMilliseconds, () => StepWithDerivations(program));
        Row(name, "ours, a derivation for every step", peer, ours, atLeast: atLeast);

        double PeerMilliseconds()
        {
            var run = runPeer();
            Agree(answer, run.Answer);
            return run.Milliseconds;
        }
    }

    private static void AgainstHandWritten()
    {
        foreach (var (name, program) in new[] { ("fib 25", Fib(25)), ("sum 3000", Sum(3000)) })
        {
            var translated = HandWritten.From(program);
            Agree(Evaluate(program), HandWritten.Evaluate(translated));
            var times = Measure.Milliseconds(9, () => HandWritten.Evaluate(translated), () => Evaluate(program));
            Row($"hand-written C#, {name}", "ours, evaluation", times[0], times[1], atLeast: name == "fib 25" ? 1 : null);
        }
    }

    private static void Typing()
    {
        var (small, large) = (Tree(12), Tree(18));
        var redex = Measure.Rounds(() => Peers.Redex("derivations", "type", 12).Milliseconds, () => DeriveType(small));
        Row("Redex, typing 2^12 leaves", "ours, with the derivation", redex.Peer, redex.Ours);
        var prolog = Measure.Rounds(() => Peers.Prolog("type", 18).Milliseconds, () => DeriveType(large));
        Row("SWI-Prolog, typing 2^18 leaves", "ours, with the derivation", prolog.Peer, prolog.Ours, atLeast: 1);
    }

    private static void Depth()
    {
        var (large, small) = (Sum(1_000_000), Sum(100_000));
        Scaling("sum 1,000,000", "sum 100,000", () => Evaluate(large), () => Evaluate(small));
        Row("sum 1,000,000, live memory", "sum 100,000", Measure.LiveBytes(large) / 1e6, Measure.LiveBytes(small) / 1e6, "MB", atMost: 12);
        Row("a loop of 1,000,000 tail calls, live memory", "of 100,000", Measure.LiveBytes(Loop(1_000_000)) / 1e3, Measure.LiveBytes(Loop(100_000)) / 1e3, "kB");
    }

    private static void Parsing()
    {
        foreach (var (what, size, text) in new (string, int, Func<int, string>)[] { ("terms of a balanced sum", 500_000, BalancedSum), ("nested `let`s", 10_000, NestedLets) })
        {
            var (large, small) = (text(size), text(size / 10));
            Scaling($"parsing and typing {size:N0} {what}", $"{size / 10:N0}", () => ParseAndType(large), () => ParseAndType(small));
        }
    }

    /// <summary>The smaller work is timed ten times in a row, because once alone it may end before it pays for any collection.</summary>
    private static void Scaling(string largeName, string smallName, Action large, Action small)
    {
        const int Times = 10;
        var times = Measure.Milliseconds(7, large, () =>
        {
            for (var i = 0; i < Times; i++)
            {
                small();
            }
        });
        Row(largeName, smallName, times[0], times[1] / Times, atMost: 12);
    }

    /// <summary>Times the tool as it is installed here, and as the portable code that other platforms get.</summary>
    private static void StartUp()
    {
        const string Folder = "artifacts/start-up";
        Peers.Output("dotnet", "publish", "src/Semantics.Cli", "-o", $"{Folder}/ahead");
        Peers.Output("dotnet", "publish", "src/Semantics.Cli", "-o", $"{Folder}/portable", "-p:PublishReadyToRun=false");
        Peers.Output("dotnet", "publish", "benchmarks/EmptyProgram", "-o", $"{Folder}/empty");
        var times = Measure.Milliseconds(41, () => Eval("ahead"), () => Eval("portable"), () => Peers.Output("dotnet", $"{Folder}/empty/EmptyProgram.dll"));
        Row("`semantics eval -e '1+2' --lang eab`", "an empty .NET program", times[0], times[2], atMost: 3);
        Row("the same, not compiled ahead of time", "an empty .NET program", times[1], times[2], atMost: 3);

        static void Eval(string build) => Peers.Output("dotnet", $"{Folder}/{build}/Semantics.Cli.dll", "eval", "-e", "1+2", "--lang", "eab");
    }

    private static void Agree(Answer ours, params Answer?[] others)
    {
        if (others.Any(other => other != ours))
        {
            throw new InvalidOperationException($"We give {ours}, but the peers give {string.Join(", ", others.AsEnumerable())}.");
        }
    }

    private static void Row(string a, string b, double first, double second, string unit = "ms", double? atLeast = null, double? atMost = null)
    {
        var ratio = first / second;
        var target = atLeast is not null ? $"≥ {atLeast}" : atMost is not null ? $"≤ {atMost}" : "";
        Console.WriteLine($"| {a} | {b} | {first:N1} {unit} | {second:N1} {unit} | {ratio:N1} | {target}{(ratio < atLeast || ratio > atMost ? ", missed" : "")} |");
    }
}
