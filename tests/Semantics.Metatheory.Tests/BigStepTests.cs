using Semantics.Testing;
using static Semantics.InferenceRule;

namespace Semantics.Metatheory.Tests;

/// <summary>A λ-calculus with closures, which has big steps and no small ones.</summary>
public class BigStepTests
{
    [Test]
    public void The_standard_list_runs_its_big_steps()
    {
        var report = SemanticsAssert.PassesTests(Closures(isLexical: true), Quick.Options);

        using var all = Assert.EnterMultipleScope();
        Assert.That(report["determinism"].RulesFired, Is.EquivalentTo(["B-Unit", "B-Var", "B-Lam", "B-App"]));
        Assert.That(report["progress"].RulesNeverFired, Is.Empty);
    }

    [Test]
    public void Dynamic_scope_is_refuted() => Assert.That(Quick.Refuted(Theorems.Progress(Closures(isLexical: false))).Failure!.Code, Is.EqualTo("SEM005"));

    [Test]
    public void A_second_result_is_refuted()
    {
        var language = Closures(isLexical: true, guesses: true);

        Assert.That(Quick.Refuted(Theorems.Determinism(language)).Message, Does.StartWith("big steps give both"));
    }

    [Test]
    public void Closures_are_graded_as_they_print()
    {
        var language = Closures(isLexical: true);
        var derivation = language.DeriveBigStep(language.Parse("(λx:Unit. λy:Unit. x) unit unit").Value).Value;

        Assert.That(language.Grade(derivation.Render(Format.Linear)).Value.ToString(), Is.EqualTo("correct: ⊢ (λx:Unit. λy:Unit. x) unit unit ⇓ done"));
    }

    private static TermLanguage Closures(bool isLexical, bool guesses = false)
    {
        Sort terms = new("term", hasVariables: true), types = new("type"), values = new("value");
        ContextSort contexts = new(terms, types), environments = new(terms, values, "environment", "↦");
        Node unitType = types.Constant("Unit"), unit = terms.Constant("unit"), done = values.Constant("done");
        Operator arrow = types.Operator("arrow", [types, types]), app = terms.Operator("app", [terms, terms], Notation.Application(1));
        var lam = terms.Operator("lam", [types, terms.Dot(terms)], Notation.Mixfix("λ{1.0}:{0}. {1}"));
        var closure = values.Operator("closure", [environments, terms.Dot(terms)], Notation.Delimited("⟨{0}, λ{1.0}. {1}⟩"));
        Judgment has = Judgment.Typing(contexts, terms), gives = new("evaluation", "{0} ⊢ {1} ⇓ {2}", Position.In(environments), Position.In(terms), Position.Out(values));
        Metavariable Γ = contexts.Meta("Γ"), ρ = environments.Meta("ρ"), ρ1 = environments.Meta("ρ1"), x = terms.VariableMeta("x"), A = types.Meta("A"), B = types.Meta("B");
        Metavariable e = terms.Meta("e"), e1 = terms.Meta("e1"), e2 = terms.Meta("e2"), v = values.Meta("v"), w = values.Meta("w");
        var rules = new RuleSet(
            Rule("T-Unit").Then(has[Γ, unit, unitType]),
            Rule("T-Var").Then(has[Γ, x, Γ.Lookup(x)]),
            Rule("T-Lam").If(has[Γ.With(x, A), e, B]).Then(has[Γ, lam[A, x.Dot(e)], arrow[A, B]]),
            Rule("T-App").If(has[Γ, e1, arrow[A, B]], has[Γ, e2, A]).Then(has[Γ, app[e1, e2], B]),
            Rule("B-Unit").Then(gives[ρ, unit, done]),
            Rule("B-Var").Then(gives[ρ, x, ρ.Lookup(x)]),
            Rule("B-Lam").Then(gives[ρ, lam[A, x.Dot(e)], closure[ρ, x.Dot(e)]]),
            Rule("B-App").If(gives[ρ, e1, closure[ρ1, x.Dot(e)]], gives[ρ, e2, w], gives[(isLexical ? ρ1 : ρ).With(x, w), e, v]).Then(gives[ρ, app[e1, e2], v]));
        return new("closures", terms, guesses ? rules.Add(Rule("B-Guess").Then(gives[ρ, e, done])) : rules) { Typing = has, BigStep = gives };
    }
}
