using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;
using Semantics.Testing;

namespace Semantics.Metatheory.Tests;

/// <summary>The properties that each language lists, and what the notes say of every transition system.</summary>
public class LanguageTheoremTests
{
    private const string OfSteps = "determinism, values are normal forms, unique normal forms";

    [TestCaseSource(typeof(Quick), nameof(Quick.Languages))]
    public void Every_property_passes_and_every_typing_and_step_rule_fires(TermLanguage language)
    {
        var report = SemanticsAssert.PassesTests(language, new() { Cases = 500 });

        var rules = language.Rules.Rules.Where(rule => rule.Judgment == language.Typing || rule.Judgment == language.Step).Select(rule => rule.Name);
        using var all = Assert.EnterMultipleScope();
        Assert.That(report.Properties.Select(each => each.Cases), Is.All.EqualTo(500));
        Assert.That(report.RulesNeverFired, Is.Empty);
        Assert.That(report["preservation"].RulesFired, Is.SupersetOf(rules));
    }

    [Test]
    public void Each_language_lists_the_theorems_that_hold_of_it()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(Names(EabLanguage.Definition), Is.EqualTo(
            $"{OfSteps}, progress, preservation, unique types, weakening, substitution, print then parse, termination, unique derivations, canonical forms"));
        Assert.That(Names(ArithLanguage.Definition), Is.EqualTo(
            $"{OfSteps}, termination, progress, preservation, unique types, big and small steps agree, print then parse, canonical forms, strategies agree"));
        Assert.That(Names(L1Language.Definition), Is.EqualTo($"{OfSteps}, progress, preservation, unique types, weakening, substitution, print then parse, canonical forms"));
        Assert.That(Names(MinHsLanguage.Definition), Is.EqualTo(Names(L1Language.Definition)));

        static string Names(Language language) => string.Join(", ", language.Properties);
    }

    [Test]
    public void A_language_states_its_own_list_and_a_changed_one_inherits_it()
    {
        var (sort, rules) = (L1Syntax.ExprSort, L1Language.Definition.Rules.Remove("T/"));

        // begin-snippet: theorems-claims
        var mine = new TermLanguage("mine", sort, rules)
        {
            Typing = L1Syntax.Types,
            Step = L1Syntax.Steps,
            Values = L1Syntax.Value,
            Claims = language => [.. Theorems.Standard(language, terminates: false), Theorems.UniqueDerivations(language)],
        };

        SemanticsAssert.PassesTests(mine, new() { Cases = 100 });
        // end-snippet

        Assert.That(mine.With(rules.Remove("TNOT")).Properties.Select(property => property.Name), Does.Contain("unique derivations").And.Not.Contain("termination"));
    }

    [Test]
    public void A_state_is_reached_in_any_number_of_steps_exactly_when_it_is_in_some_counted_number() => ForPairsOfStates((system, from, to, counts) =>
        system.DeriveSteps(from, to).Succeeded == (counts.Count > 0));

    [Test]
    public void A_state_is_reached_in_one_step_or_more_exactly_when_the_count_is_positive() => ForPairsOfStates((system, from, to, counts) =>
        system.DeriveOneOrMoreSteps(from, to).Succeeded == counts.Exists(count => count > 0));

    [Test]
    public void One_counted_step_is_a_step() => ForPairsOfStates((system, from, to, counts) => system.Successors(from).Any(step => step.To == to) == counts.Contains(1));

    [Test]
    public void The_closures_are_transitive_so_ct2b_may_replace_ct2() => ForPairsOfStates((system, from, middle, counts) =>
        counts is not [> 0] || system.IsBlocked(middle) ? CaseResult.Discard : system.Trace(middle).States.Skip(1).All(
            to => system.DeriveOneOrMoreSteps(from, to).Succeeded && system.DeriveSteps(from, to).Succeeded));

    [Test]
    public void Every_complete_sequence_is_maximal_but_not_the_reverse()
    {
        var eab = EabLanguage.Definition;
        Quick.ForAll(eab.Generators.Programs(), program => eab.Trace(program) is { IsComplete: true } run ? run.IsMaximal && eab.Transitions.IsBlocked(run.Last) : CaseResult.Discard);

        var reverse = Property.ForAll("maximal is complete", eab.Generators.Terms(), program => eab.Trace(program) is { IsMaximal: true } run ? run.IsComplete : CaseResult.Discard);
        Assert.That(Quick.Refuted(reverse).Size, Is.EqualTo(2));
    }

    /// <summary>Pairs of states of one run, in either order, with each k for which the first →ᵏ the second.</summary>
    private static void ForPairsOfStates(Func<TermTransitions, Term, Term, List<int>, CaseResult> check)
    {
        var eab = EabLanguage.Definition;
        var programs = eab.Generators.WellTyped();
        var pairs = new Generator<Pair>((random, size) =>
            programs.TryGenerate(random, size + 5, out var program) && eab.Trace(program).States.ToList() is var run ? new(random.Pick(run), random.Pick(run), run.Count) : null);
        var property = Property.ForAll("closures", pairs, pair => check(eab.Transitions, pair.From, pair.To, [
            .. Enumerable.Range(0, pair.Length + 1).Where(count => eab.Transitions.DeriveCountedSteps(pair.From, pair.To, count).Succeeded)]));
        Assert.That(SemanticsAssert.PassesTest(property, new() { Cases = 100 }).Cases, Is.EqualTo(100));
    }

    private sealed record Pair(Term From, Term To, int Length);
}
