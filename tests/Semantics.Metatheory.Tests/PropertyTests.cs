using System.Globalization;
using Semantics.Eab;
using Semantics.Testing;

namespace Semantics.Metatheory.Tests;

/// <summary>Users' own properties and generators, and what a report says.</summary>
public class PropertyTests
{
    private static readonly Generator<int> Numbers = new((random, size) => random.Next(size * 10)) { Shrink = n => n == 0 ? [] : [n / 2, n - 1], Size = n => n };

    [Test]
    public void A_property_of_ones_own_is_refuted_by_a_smallest_term()
    {
        // begin-snippet: theorems-own-property
        var eab = EabLanguage.Definition;
        var shrinks = Property.ForAll("steps shrink terms", eab.Generators.WellTyped(), term =>
            eab.Transitions.Successors(term).FirstOrDefault() is not { } step ? CaseResult.Discard
            : step.To.Size < term.Size - 1 ? CaseResult.Holds
            : CaseResult.Fails("its step saves at most one node", [step.Derivation]));

        Assert.That(SemanticsAssert.IsRefuted(shrinks).Text, Is.EqualTo("suc 0"));
        // end-snippet
    }

    [Test]
    public void Rules_as_code_are_tested_with_a_generator_of_ones_own()
    {
        // begin-snippet: theorems-own-generator
        var numbers = new Generator<int>((random, size) => random.Next(10 * size))
        {
            Shrink = n => n == 0 ? [] : [n / 2, n - 1],
            Size = n => n,
        };

        SemanticsAssert.PassesTest(Theorems.Termination(new Countdown(), numbers));
        Assert.That(SemanticsAssert.IsRefuted(Theorems.Determinism(new Countdown(), numbers)).Case, Is.EqualTo(6));
        // end-snippet
    }

    [Test]
    public void The_ready_properties_take_rules_as_code()
    {
        var (system, parity) = (new Countdown(), new Judgment("parity", "{0} : {1}", Position.In("number"), Position.Out("parity")));

        Quick.Passes(Theorems.ValuesAreNormalForms(system, Numbers));
        Quick.Passes(Theorems.Progress(system, Numbers, n => n % 2 == 0 ? parity[n, "even"].By("even") : new Failure(FailureKind.NoRule, parity[n])));
        Quick.Passes(Theorems.PrintThenParse(Numbers, n => n.ToString(CultureInfo.InvariantCulture), text => new(int.Parse(text, CultureInfo.InvariantCulture))));
        using var all = Assert.EnterMultipleScope();
        Assert.That(Quick.Refuted(Theorems.Progress(system, Numbers, Parity)).Case, Is.EqualTo(1));
        Assert.That(Quick.Refuted(Theorems.Preservation(system, Numbers, Parity)).Case, Is.EqualTo(6));
        Assert.That(Quick.Refuted(Theorems.UniqueNormalForms(system, Numbers)).Case, Is.EqualTo(6));
        Assert.That(Quick.Refuted(Theorems.Agreement("doubling", Numbers, n => n + n, n => n * n)).Message, Is.EqualTo("one gives `2`, and the other `1`"));

        DerivationResult Parity(int n) => parity[n, n % 2].By("parity");
    }

    [Test]
    public void A_run_in_which_no_case_meets_the_hypothesis_is_not_a_pass()
    {
        var vacuous = Property.ForAll("vacuous", Numbers.Where(n => n < 0), _ => true);
        var report = vacuous.Test(new() { Cases = 10 });

        using var all = Assert.EnterMultipleScope();
        Assert.That((report.Outcome, report.Passed, report.Cases, report.Discards), Is.EqualTo((TestOutcome.Untested, false, 0, 100L)));
        Assert.That(report.ToString(), Does.Contain("this is not a pass"));
        Assert.That(() => SemanticsAssert.PassesTest(vacuous), Throws.TypeOf<SemanticsAssertionException>());
        Assert.That(() => SemanticsAssert.IsRefuted(vacuous), Throws.TypeOf<SemanticsAssertionException>());
        Assert.That(new TestReport("nothing", []).Passed, Is.False);
    }

    [Test]
    public void Typing_rules_that_accept_nothing_leave_progress_untested()
    {
        var eab = EabLanguage.Definition;
        var empty = eab.With(eab.Rules.Remove("tnum", "ttrue", "tfalse"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(Theorems.Progress(empty).Test(new() { Cases = 5 }).Outcome, Is.EqualTo(TestOutcome.Untested));
        Assert.That(empty.Generators.WellTyped().Sample(maxSize: 3), Is.Empty);
    }

    [Test]
    public void The_report_counts_cases_discards_and_sizes()
    {
        var bySize = new Generator<int>((_, size) => size) { Size = n => n };

        // The sizes asked for are 1 1 2 2 3 1 4 2, and the odd ones are discarded.
        var report = Property.ForAll("even", bySize, n => n % 2 == 0 ? true : CaseResult.Discard).Test(new() { Cases = 4, MaxSize = 4, Seed = 9 });

        Assert.That(report.ToString(), Is.EqualTo("even: tested, with seed 9: 4 cases, 4 discards, sizes 2-4 (mean 2.5)"));
    }

    [Test]
    public void A_check_that_throws_is_a_counterexample_unless_it_reached_a_limit()
    {
        var limit = new DiagnosticException(new("LIM000", "too far", Severity: Severity.Limit));

        using var all = Assert.EnterMultipleScope();
        Assert.That(Quick.Refuted(Property.ForAll("throws", Numbers, n => n < 17 ? true : throw new FormatException("no"))).Message, Is.EqualTo("the check threw FormatException: no"));
        Assert.That(Property.ForAll("limited", Numbers, n => n < 17 ? true : throw limit).Test(Quick.Options), Has.Property("Passed").True.And.Property("Discards").Positive);
    }

    [Test]
    public void Shrinking_keeps_the_hypothesis_and_ends_even_if_the_shrinker_does_not()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(Quick.Refuted(Property.ForAll("small", Numbers.Where(n => n % 2 == 1), n => n < 20)).Case, Is.EqualTo(21));
        Assert.That(Quick.Refuted(Property.ForAll("never", Numbers with { Shrink = n => [n] }, _ => false)), Is.Not.Null);
    }

    [Test]
    public void Progress_is_told_and_cancellation_stops_the_run()
    {
        using var source = new CancellationTokenSource();
        var told = new List<int>();
        var options = new TestOptions { Cancellation = source.Token, Progress = Tell };

        Assert.That(() => Property.ForAll("any", Numbers, _ => true).Test(options), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(told, Is.EqualTo(new[] { 1, 2, 3 }));

        void Tell(TestProgress progress)
        {
            told.Add(progress.Cases);
            if (progress.Cases == 3)
            {
                source.Cancel();
            }
        }
    }

    [Test]
    [SetCulture("de-DE")]
    public void The_report_says_tested_and_is_the_same_in_every_culture() =>
        Assert.That(Theorems.UniqueTypes(EabLanguage.Definition).Test(new() { Cases = 1_000 }).ToString(), Does.Match(@"^unique types: tested, with seed 1: 1,000 cases, .*\(mean \d+\.\d\)").And.Not.Contain("prove"));

    /// <summary>Takes 2 away, or halves an even number from 6 up. It ends in 0, or is stuck at 1.</summary>
    private sealed class Countdown : ITransitionSystem<int>
    {
        public bool IsFinal(int state) => state == 0;

        public IEnumerable<Step<int>> Successors(int state) =>
            state < 2 ? [] : state < 6 || state % 2 == 1 ? [new(state, state - 2, "minus")] : [new(state, state - 2, "minus"), new(state, state / 2, "half")];
    }
}
