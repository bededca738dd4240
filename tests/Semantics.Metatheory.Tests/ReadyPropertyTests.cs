using Semantics.Arith;
using Semantics.Eab;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Metatheory.Tests;

/// <summary>Each ready property notices a mistake of its own kind.</summary>
public class ReadyPropertyTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;
    private static readonly Metavariable Γ = Contexts.Meta("Γ"), x = ExprSort.VariableMeta("x"), T = TypeSort.Meta("T"), n = Num.Meta("n");
    private static readonly Metavariable t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2"), t3 = ExprSort.Meta("t3");

    [Test]
    public void Determinism_fails_if_either_operand_may_step_but_normal_forms_stay_unique()
    {
        var either = Eab.With(Eab.Rules.Replace(Rule("esumad").If(Steps[t2, t3]).Then(Steps[Suma[t1, t2], Suma[t1, t3]])));
        var found = Quick.Refuted(Theorems.Determinism(either));

        using var all = Assert.EnterMultipleScope();
        Assert.That(found.Text, Is.EqualTo("suc 0 + suc 0"));
        Assert.That(found.Derivations.Select(derivation => derivation.Rule), Is.EqualTo(new[] { "esumai", "esumad" }));
        Quick.Passes(Theorems.UniqueNormalForms(either, either.Generators.WellTyped()));
    }

    [Test]
    public void Normal_forms_are_not_unique_if_any_branch_may_be_taken() =>
        Assert.That(Quick.Refuted(Theorems.UniqueNormalForms(Added(Rule("any").Then(Steps[If[t1, t2, t3], t3])))).Text, Is.AnyOf("if true then 0 else 1", "if true then 1 else 0"));

    [Test]
    public void A_value_may_not_step() => Assert.That(Quick.Refuted(Theorems.ValuesAreNormalForms(Added(Rule("vsuc").Then(Value[Suc[n]])))).Text, Is.EqualTo("suc 0"));

    [Test]
    public void Termination_fails_when_the_fuel_runs_out_with_no_cycle()
    {
        var growing = Eab.With(Eab.Rules.Replace(Rule("epred0").Then(Steps[Pred[Num[0]], Suc[Pred[Num[0]]]])));
        var options = new TestOptions();

        var found = Theorems.Termination(growing).Test(options with { Limits = options.Limits with { MaxSteps = 50 } }).Counterexample;

        Assert.That((found?.Text, found?.Message), Is.EqualTo(("pred 0", "it is still running after 50 steps")));
    }

    [Test]
    public void Progress_fails_without_a_congruence_rule() => Assert.That(Quick.Refuted(Theorems.Progress(Eab.With(Eab.Rules.Remove("eprodd")))).Text, Is.EqualTo("0 * suc 0"));

    [Test]
    public void Preservation_fails_if_the_branches_may_differ()
    {
        var lax = Eab.With(Eab.Rules.Replace(Rule("tif").If(Types[Γ, t1, BoolType], Types[Γ, t2, T]).Then(Types[Γ, If[t1, t2, t3], T])));

        Assert.That(Quick.Refuted(Theorems.Preservation(lax)).Text, Is.AnyOf("⊢ if false then 0 else true : Nat", "⊢ if false then true else 0 : Bool"));
    }

    [Test]
    public void Types_are_not_unique_and_forms_not_canonical_if_zero_is_a_boolean()
    {
        var zeroIsFalse = Added(Rule("tzero").Then(Types[Γ, Num[0], BoolType]));

        using var all = Assert.EnterMultipleScope();
        Assert.That(Quick.Refuted(Theorems.UniqueTypes(zeroIsFalse)).Message, Is.EqualTo("it has both the type `Nat` and the type `Bool`"));
        Assert.That(Quick.Refuted(zeroIsFalse.Properties.Single(property => property.Name == "canonical forms")).Text, Is.EqualTo("0"));
    }

    [Test]
    public void Derivations_are_not_unique_if_a_rule_repeats_another()
    {
        var twice = Added(Rule("tone").Then(Types[Γ, Num[1], NatType]));

        Assert.That(Quick.Refuted(Theorems.UniqueDerivations(twice)).Text, Is.EqualTo("⊢ 1 : Nat"));
        Quick.Passes(Theorems.UniqueTypes(twice));
    }

    [Test]
    public void Weakening_fails_if_let_may_not_shadow()
    {
        var S = TypeSort.Meta("S");
        var strict = Eab.With(Eab.Rules.Replace(Rule("tlet")
            .When("{1} ∉ {0}", [Γ, x], parts => ((Context)parts[0])[((Variable)parts[1]).Name] is null)
            .If(Types[Γ, t1, T], Types[Γ.With(x, T), t2, S])
            .Then(Types[Γ, Let[t1, x.Dot(t2)], S])));

        Assert.That(Quick.Refuted(Theorems.Weakening(strict)).Text, Is.EqualTo("⊢ let x = 0 in 0 end : Nat"));
    }

    [Test]
    public void Substitution_fails_if_every_variable_is_a_number()
    {
        var numeric = Eab.With(Eab.Rules.Replace(Rule("tvar").Then(Types[Γ.With(x, T), x, NatType])));

        Assert.That(Quick.Refuted(Theorems.Substitution(numeric)).Message, Is.EqualTo("the substitution gives `true`, which has type `Bool`, not `Nat`"));
    }

    [Test]
    public void Big_steps_disagree_if_a_rule_is_missing_on_either_side()
    {
        var arith = ArithLanguage.Definition;

        using var all = Assert.EnterMultipleScope();
        Assert.That(Quick.Refuted(Theorems.BigStepsAgree(arith.With(arith.Rules.Remove("B-PREDZERO")))).Message, Is.EqualTo("by small steps it reaches `0`, but big steps give nothing"));
        Assert.That(Quick.Refuted(Theorems.BigStepsAgree(arith.With(arith.Rules.Remove("E-PREDZERO")))).Message, Is.EqualTo("big steps give `0`, but by small steps it is stuck at `pred 0`"));
    }

    [Test]
    public void Print_then_parse_fails_if_the_notation_is_not_the_grammars()
    {
        var minus = ExprSort.Operator("minus", [ExprSort, ExprSort], Notation.Left("+", 50));
        var rules = Eab.Rules.Add(Rule("eminus").Then(Steps[minus[t1, t2], t1]));

        Assert.That(Quick.Refuted(Theorems.PrintThenParse(Eab.With(rules, parser: Eab.Parser))).Message, Is.EqualTo("`minus(num[0], num[0])` prints as `0 + 0`, which is read as `suma(num[0], num[0])`"));

        // An inherited parser is not blamed for operators that came after it.
        Quick.Passes(Theorems.PrintThenParse(Eab.With(rules)));
    }

    [Test]
    public void A_rule_that_cannot_fire_is_named()
    {
        var dead = Added(Rule("edead").If(Steps[Num[0], t1]).Then(Steps[Suc[n], t1]));

        Assert.That(Theorems.Preservation(dead).Test(Quick.Options).ToString(), Does.EndWith("Rules that never fired: edead"));
    }

    private static TermLanguage Added(InferenceRule rule) => Eab.With(Eab.Rules.Add(rule));
}
