namespace Semantics.DeltaLang.Tests;

/// <summary>Large and endless programs end in a result or a diagnostic, on any stack.</summary>
public class LimitTests
{
    private const int Levels = 10_000;

    private static readonly Dictionary<string, (Func<string> Program, string Result)> Deep = new()
    {
        ["a long sum"] = (() => Returning("int", "1" + Repeat("+1", Levels)), "10001"),
        ["parentheses"] = (() => Returning("int", Repeat("(1+", Levels) + "1" + Repeat(")", Levels)), "10001"),
        ["calls"] = (() => Returning("real", Repeat("id(", Levels) + "1" + Repeat(")", Levels), "fun id(x : T) ret r : T r := x end fun"), "1.0"),
        ["statements"] = (() => $"fun main() ret r : int {Repeat("if true then ", Levels)} r := 1 {Repeat("fi ", Levels)} end fun", "1"),
        ["types and places"] = (() => $"fun main() ret r : int var a, b : {Repeat("array 1 of ", Levels)} int a{Repeat("[0]", Levels)} := 1; b := a; if a == b then r := 2 fi end fun", "2"),
    };

    [Test]
    public void Deep_programs_are_checked_derived_printed_and_run([ValueSource(nameof(DeepNames))] string name)
    {
        var (result, height, isReadBack) = SmallStack.Run(() =>
        {
            var unit = Delta.Parse(Deep[name].Program()).Value;
            var derivation = unit.Derive(JudgmentKind.Typing).Value;
            Assert.That(derivation.Nodes().Take(500).Max(node => node.Conclusion.ToString().Length), Is.LessThan(600));
            return (unit.Evaluate().Value, derivation.Height, Delta.Parse(unit.Program.ToSource()).Value.Program == unit.Program);
        });
        Assert.That((result, isReadBack), Is.EqualTo((Deep[name].Result, true)));
        Assert.That(height, Is.GreaterThan(Levels));
    }

    [Test]
    public void A_sum_can_have_100_000_terms() => Assert.That(SmallStack.Run(() => Delta.Run(Returning("int", "1" + Repeat("+1", 99_999)))), Is.EqualTo("100000"));

    [Test]
    public void Nesting_has_a_limit() =>
        Assert.That(Delta.Run(Returning("int", Repeat("(", 60) + "1" + Repeat(")", 60)), new() { Limits = new() { MaxNesting = 50 } }), Is.EqualTo("LIM002 ("));

    [TestCase("pair of (@ of A, @ of A)", true)]
    [TestCase("@ of @ of A", false)]
    public void Forty_synonyms_that_each_use_the_last_twice_are_compared(string body, bool hasSmallDerivation)
    {
        var synonyms = "tuple pair of A, B = a : A, b : B\n" + string.Concat("st".Select(family =>
            $"syn {family}0 of A = pointer A\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"syn {family}{i} of A = {body.Replace("@", $"{family}{i - 1}")}\n"))));
        string Copy(string target) => $"{synonyms} proc p(in x : s40 of int, out y : {target}) y := x end proc";
        Assert.That(Delta.Verdict(Copy("t40 of int")), Is.EqualTo("ok"));
        Assert.That(Delta.Verdict(Copy("t40 of real")), Is.EqualTo("DEL303 x"));
        Assert.That(Delta.Verdict(Copy("t39 of int")), Is.EqualTo("DEL303 x"));
        var derivation = Delta.Derive(Copy("t40 of int"), new() { Limits = new() { MaxFuel = 200_000 } });
        Assert.That(derivation.Diagnostics.Select(diagnostic => diagnostic.Code), Is.EqualTo(hasSmallDerivation ? [] : new[] { "LIM007" }));
    }

    [Test]
    public void Recursion_can_be_100_000_deep() =>
        Assert.That(SmallStack.Run(() => Delta.Run("fun sum(n : int) ret r : int if n == 0 then r := 0 else r := n + sum(n - 1) fi end fun", new() { Call = "sum(100000)" })), Is.EqualTo("5000050000"));

    [Test]
    public void A_long_list_is_printed() =>
        Assert.That(SmallStack.Run(() => Delta.Run(InMain("var l, p : pointer node of int l := null for i := 1 to 20000 do alloc(p); p->elem := i; p->next := l; l := p od", NodeTuple))), Does.StartWith("l = #20000 -> (elem: 20000, next: #19999 -> (").And.EndWith(")), p = #20000"));

    [Test]
    public void A_million_cells_cost_only_those_that_are_written() =>
        Assert.That(Delta.Run("fun main() ret r : int var a, b : array 1000, 1000 of int a[999, 999] := 1; b := a; a[999, 999] := 2; r := 10 * a[999, 999] + b[999, 999] end fun"), Is.EqualTo("21"));

    [TestCase("while true do skip od", "LIM003", "max-steps")]
    [TestCase("main()", "LIM008", "max-cells")]
    [TestCase("var p : pointer int while true do alloc(p) od", "LIM008", "max-cells")]
    [TestCase("var a : array 100000, 100000, 100000, 100000 of int skip", "LIM008", "max-cells")]
    [TestCase("var a : array 1000000000000000000000000 of int skip", "LIM008", "max-cells")]
    [TestCase("var x : int x := 2 while true do x := x * x od", "LIM004", "max-number-bits")]
    public void What_never_ends_or_does_not_fit_stops_at_a_limit(string body, string code, string setting)
    {
        var diagnostic = Delta.Evaluate(InMain(body), new() { Limits = new() { MaxSteps = 100_000, MaxCells = 10_000, MaxNumberBits = 10_000 } }).Diagnostics.Single();
        Assert.That((diagnostic.Code, diagnostic.Severity), Is.EqualTo((code, Severity.Limit)));
        Assert.That(diagnostic.Message, Does.Contain(setting));
    }

    [Test]
    public void An_integer_too_large_for_a_real_does_not_become_inf() =>
        Assert.That(Delta.Run(InMain("var x : int var y : real x := 1 for i := 1 to 400 do x := x * 10 od y := x")), Is.EqualTo("LIM004 x"));

    [Test]
    public void Freed_cells_and_finished_calls_do_not_count() =>
        Assert.That(Delta.Run(InMain("for i := 1 to 1000 do p() od", "proc p() var a : array 50 of int var q : pointer array 20 of int alloc(q); free(q) end proc"), new() { Limits = new() { MaxCells = 100 } }), Is.Empty);

    [Test]
    public void A_run_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        var options = new ProgramOptions { Cancellation = source.Token, Print = _ => source.Cancel() };
        Assert.That(() => Ayed.Evaluate(InMain("print(1) while true do skip od"), options), Throws.InstanceOf<OperationCanceledException>());
    }

    private static string[] DeepNames() => [.. Deep.Keys];
}
