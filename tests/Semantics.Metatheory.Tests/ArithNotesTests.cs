using Semantics.Arith;
using static Semantics.Arith.ArithSyntax;

namespace Semantics.Metatheory.Tests;

/// <summary>The claims of Arith's notes that are not in its list of properties. Some hold only before numbers are added.</summary>
public class ArithNotesTests
{
    private static readonly TermLanguage Arith = ArithLanguage.Definition;

    private static readonly Generator<Term> Booleans = new TermLanguage("booleans", ExprSort, Arith.Rules) { Signature = new(True.Operator, False.Operator, If) }.Generators.Terms();

    [Test]
    public void Among_booleans_every_normal_form_is_a_value() => Quick.Passes(Theorems.NormalFormsAreValues(Arith, Booleans));

    [Test]
    public void With_numbers_a_normal_form_may_be_stuck() => Assert.That(Quick.Refuted(Theorems.NormalFormsAreValues(Arith)).Text, Is.AnyOf("succ true", "iszero true"));

    [Test]
    public void Among_booleans_big_steps_always_give_a_value() => Quick.ForAll(Booleans, term => Arith.DeriveBigStep(term).Succeeded);

    [Test]
    public void With_numbers_big_steps_give_a_value_to_well_typed_terms() => Quick.ForAll(Arith.Generators.WellTyped(), term => Arith.DeriveBigStep(term).Succeeded);

    [Test]
    public void Big_steps_are_deterministic_and_have_one_derivation() =>
        Quick.ForAll(Arith.Generators.Programs(), term => Arith.Rules.DeriveAll(Evaluates[term]).Count() is > 0 and var count ? count == 1 : CaseResult.Discard);

    [Test]
    public void Among_booleans_the_two_strategies_agree() => Quick.Passes(Theorems.StrategiesAgree(Arith, ArithLanguage.BranchesFirst, Booleans));

    [Test]
    public void The_two_strategies_differ_where_an_unused_branch_is_stuck() =>
        Assert.That(Quick.Refuted(Theorems.StrategiesAgree(Arith, ArithLanguage.BranchesFirst, Arith.Generators.Terms())).Text, Does.Match(@"^if (true then true else \w+ true|false then \w+ true else true)$"));
}
