using static Semantics.Core.Tests.Toy;
using static Semantics.InferenceRule;

namespace Semantics.Core.Tests;

public class LimitTests
{
    private const string Counting = "let rec f : int -> int = fn x : int => f (x + 1) in f 0";

    private static IEnumerable<TestCaseData> Runaways() => new (string Name, string Language, string Source, Limits Limits, string Code)[]
    {
        ("a million open parentheses", "eab", new string('(', 1_000_000), Limits.Default, "LIM002"),
        ("a million open comments", "eab", string.Concat(Enumerable.Repeat("/* ", 1_000_000)), Limits.Default, "SYN003"),
        ("a source past its size", "eab", new string(' ', 17 << 20), Limits.Default, "LIM001"),
        ("sixty squarings", "eab", "let x = 2 in " + string.Concat(Enumerable.Repeat("let x = x * x in ", 60)) + "x", new() { MaxNumberBits = 100_000 }, "LIM004"),
        ("a literal past the size of a number", "eab", new string('9', 4_000_000), Limits.Default, "LIM004"),
        ("a numeral past its size", "arith", "10000001", Limits.Default, "LIM008"),
        ("a term that doubles", "minhs", "(recfun f :: (Nat -> Nat) x => f (x + x)) 1", Limits.Default, "LIM005"),
        ("an endless loop", "l1", Counting, new() { MaxSteps = 100_000 }, "LIM003"),
        ("an endless recursion", "l1", "let rec f : int -> int = fn x : int => 1 + f x in f 0", new() { MaxSearchDepth = 10_000 }, "LIM006"),
    }.Select(each => new TestCaseData(each.Language, each.Source, each.Limits, each.Code).SetArgDisplayNames(each.Name));

    [TestCaseSource(nameof(Runaways))]
    public void A_runaway_ends_in_the_diagnostic_of_its_limit(string language, string source, Limits limits, string code)
    {
        var result = SmallStack.Run(() => DepthTests.Named(language).Load(source, new() { Limits = limits }).Single().Then(program => program.Evaluate()));
        Assert.That(result.Diagnostics.Single().Code, Is.EqualTo(code));
    }

    [Test]
    public void A_rule_that_calls_itself_for_ever_is_named()
    {
        var rules = new RuleSet(Rule("again").If(Steps[a, b]).Then(Steps[a, b]));
        Assert.That(
            SmallStack.Run(() => rules.Derive(Steps[Num[1]]).Diagnostics.Single().Message),
            Is.EqualTo("the recursion through rule again is deeper than the limit of 3,000,000 levels (max-search-depth)"));
    }

    [Test]
    public void A_search_that_is_wide_runs_out_of_fuel()
    {
        var doubled = Enumerable.Range(0, 20).Aggregate<int, Term>(Num[1], (term, _) => Plus[term, term]);
        Assert.That(Toy.Language.TypeOf(doubled, limits: new() { MaxFuel = 1000 }).Diagnostics.Single().Code, Is.EqualTo("LIM007"));
    }

    [Test]
    public void A_graph_and_a_closure_over_growing_states_stop_by_size_before_count()
    {
        var (l1, limits) = (DepthTests.Named("l1"), new Limits { MaxSearchDepth = 1000 });
        var endless = l1.Parse("let rec f : int -> int = fn x : int => 1 + f x in f 0").Value;
        var graph = l1.Graph(endless, limits);
        Assert.That((graph.Diagnostic?.Code, graph.States.Count < 100), Is.EqualTo(("LIM006", true)));
        Assert.That(l1.Transitions.DeriveSteps(endless, l1.Parse("0").Value, limits).Diagnostics.Single().Code, Is.EqualTo("LIM006"));
    }

    [TestCase(3, Outcome.Value)]
    [TestCase(2, Outcome.Limit)]
    public void A_run_may_use_all_its_steps(int steps, Outcome outcome)
    {
        var (term, limits) = (Read("plus(plus(1, 2), plus(3, 4))"), new Limits { MaxSteps = steps, MaxTraceSteps = steps });
        var (end, trace) = (Toy.Language.Transitions.Evaluate(term, limits), Toy.Language.Trace(term, limits));
        Assert.That((end.Outcome, end.StepCount, end.Last), Is.EqualTo((outcome, (long)steps, trace.Last)));
        Assert.That((trace.Outcome, trace.Steps.Count()), Is.EqualTo((outcome, steps)));
    }

    [Test]
    public void Cancellation_stops_a_run_and_a_search_at_the_next_rule()
    {
        foreach (var loops in new[] { true, false })
        {
            using var source = new CancellationTokenSource();
            var applied = 0;
            var counting = Rule("count").When("", n, _ =>
            {
                if (++applied == 100)
                {
                    source.Cancel();
                }

                return true;
            });
            var next = Bang[Num.Compute("{0} + 1", n, i => i + 1)];
            var rules = Rules.Add(loops ? counting.Then(Steps[Bang[n], next]) : counting.If(Steps[next, a]).Then(Steps[Bang[n], a]));
            Assert.That(() => Toy.Language.With(rules).Evaluate(Bang[Num[0]], cancellation: source.Token), Throws.InstanceOf<OperationCanceledException>());
            Assert.That(applied, Is.EqualTo(100));
        }
    }

    [Test]
    public void Eight_threads_that_share_a_language_and_its_terms_get_the_results_of_one()
    {
        var arith = DepthTests.Named("arith");
        TermLanguage[] languages = [arith.With(arith.Rules.Add()), DepthTests.Named("arith-branches-first")];
        var texts = Enumerable.Range(0, 150).Select(i => $"if iszero (pred {i % 3}) then pred (succ {i}) else succ (if true then {(i % 5 == 0 ? "false" : i)} else pred 0)").ToList();
        var shared = texts.Select(text => arith.Parse(text).Value).ToList();
        string[] Results() =>
            [.. from language in languages from i in Enumerable.Range(0, texts.Count) select $"{language.Evaluate(shared[i])} {language.TypeOf(language.Parse(texts[i]).Value)}"];

        var together = Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(Results, TaskCreationOptions.LongRunning)).ToArray();
        Assert.That(Task.WhenAll(together).Result, Is.All.EqualTo(Results()));
    }
}
