using static Semantics.InferenceRule;

namespace Semantics.Grading.Tests;

/// <summary>A language with binders in types, notations and no parser, whose rules are written as on paper.</summary>
public class SystemFTests
{
    private static readonly TermLanguage F = Define();

    [TestCase("Λa. λx:a. Λa. x", "∀a. a → ∀b. a")]
    [TestCase("Λa. λx:a. Λa. λy:a. x", "∀a. a → ∀b. b → a")]
    [TestCase("Λa. Λa. λx:a. x", "∀a. ∀b. b → b")]
    [TestCase("Λb. (Λa. Λb. λx:a. λy:b. x) [b]", "∀a. ∀b. a → b → a")]
    public void A_type_variable_captures_nothing_in_the_context(string program, string type)
    {
        var derivation = F.DeriveType(F.Parse(program).Value).Value;

        using var all = Assert.EnterMultipleScope();
        Assert.That(derivation.Conclusion.Output, Is.EqualTo(F.Parse(((Term)derivation.Conclusion.Output!).Sort, type).Value));
        Assert.That(new DerivationChecker(F.Rules).Check(derivation), Is.Empty);
        Assert.That(F.Grade(derivation.Render(Format.Linear)).Value.Messages(), Is.Empty);
        Assert.That(F.Grade(derivation.Render(Format.Linear, new() { Ascii = true })).Value.Messages(), Is.Empty);
        Assert.That(F.Grade(derivation.Render(Format.Json)).Value.Messages(), Is.Empty);
    }

    [Test]
    public void A_written_capture_is_a_mistake() =>
        Assert.That(F.Grade("1. x : a |- x : a (T-Var)\n2. x : a |- Λa. x : ∀a. a (T-TAbs) 1").Value.Messages(), Does.Contain("needs `a` not to be free in the context"));

    [Test]
    public void Its_theorems_hold() => Assert.That(F.Test(new() { Cases = 100 }).Properties.Where(report => !report.Passed).Select(report => report.Render()), Is.Empty);

    [Test]
    public void A_forgotten_type_substitution_is_refuted()
    {
        var (inst, gen) = (F.Signature.Operators.Single(each => each.Name == "inst"), F.Signature.Operators.Single(each => each.Name == "gen"));
        var (α, e, A) = (inst.Arguments[1].Sort.VariableMeta("α"), F.Programs.Meta("e"), inst.Arguments[1].Sort.Meta("A"));
        var buggy = F.With(F.Rules.Replace(Rule("E-TBeta").Then(F.Step![inst[gen[α.Dot(e)], A], e])));

        // The smallest case is like (Λa. λx:a. x) [nat], of size 6.
        Assert.That(Theorems.Preservation(buggy).Test().Counterexample!.Size, Is.LessThanOrEqualTo(8));
    }

    [Test]
    public void What_the_notations_print_is_read_back() =>
        Assert.That(F.Generators.Programs().Sample().Take(500).Where(term => F.Parse(term.ToString()) is not { Succeeded: true } read || read.Value != term), Is.Empty);

    [TestCase("λx:nat x", "(1,8): error SYN001: expected `.`, but found `x`")]
    [TestCase("λx:nat.", "(1,8): error SYN001: expected a term, but found the end of the input")]
    [TestCase("f [nat", "(1,7): error SYN001: expected `]`, but found the end of the input")]
    [TestCase("lam(nat, 1)", "(1,1): error SYN005: `lam` is written")]
    public void A_syntax_error_has_its_place(string program, string error) => Assert.That(F.Parse(program).Diagnostics.Single().Format(), Does.Contain(error));

    [Test]
    public void Nesting_is_limited_and_safe()
    {
        static string Nested(int depth) => $"{new string('(', depth)}1{new string(')', depth)}";

        using var all = Assert.EnterMultipleScope();
        Assert.That(F.Parse(Nested(10_000)).Value.ToString(), Is.EqualTo("1"));
        Assert.That(F.Parse(Nested(101), new() { MaxNesting = 100 }).Diagnostics.Single().Severity, Is.EqualTo(Severity.Limit));
    }

    [Test]
    public void A_text_with_two_readings_is_refused()
    {
        var terms = new Sort("term");
        var language = new TermLanguage("twins", terms, new()) { Signature = new(terms.Constant("one", "*").Operator, terms.Constant("other", "*").Operator) };

        Assert.That(language.Parse("*").Diagnostics.Single().Message, Does.StartWith("the notations give this two readings, `one` and `other`"));
    }

    [Test]
    public void A_lone_name_is_a_variable_whatever_else_prints_so()
    {
        Sort terms = new("term", hasVariables: true), places = new("place", hasVariables: true);
        var language = new TermLanguage("places", terms, new()) { Signature = new(terms.Operator("at", [places], Notation.Delimited("{0}"))) };

        Assert.That(language.Parse("l").Value, Is.EqualTo(terms.Variable("l")));
    }

    private static TermLanguage Define()
    {
        Sort terms = new("term", hasVariables: true), types = new("type", hasVariables: true);
        var (contexts, nat, num) = (new ContextSort(terms, types), types.Constant("nat"), terms.Naturals("num"));
        Operator arrow = types.Operator("arrow", [types, types], Notation.Right("→", 1)), all = types.Operator("all", [types.Dot(types)], Notation.Mixfix("∀{0.0}. {0}"));
        Operator lam = terms.Operator("lam", [types, terms.Dot(terms)], Notation.Mixfix("λ{1.0}:{0}. {1}")), app = terms.Operator("app", [terms, terms], Notation.Application(5));
        Operator gen = terms.Operator("gen", [types.Dot(terms)], Notation.Mixfix("Λ{0.0}. {0}")), inst = terms.Operator("inst", [terms, types], Notation.Mixfix("{0} [{1}]", 5));
        var (has, steps, value) = (Judgment.Typing(contexts, terms), Judgment.Step(terms), new Category("value", terms));
        Metavariable Γ = contexts.Meta("Γ"), x = terms.VariableMeta("x"), α = types.VariableMeta("α"), A = types.Meta("A"), B = types.Meta("B");
        Metavariable e = terms.Meta("e"), e1 = terms.Meta("e1"), e2 = terms.Meta("e2"), n = num.Meta("n");
        var rules = new RuleSet(
            Rule("T-Num").Then(has[Γ, n, nat]),
            Rule("T-Var").Then(has[Γ, x, Γ.Lookup(x)]),
            Rule("T-Abs").If(has[Γ.With(x, A), e, B]).Then(has[Γ, lam[A, x.Dot(e)], arrow[A, B]]),
            Rule("T-App").If(has[Γ, e1, arrow[A, B]], has[Γ, e2, A]).Then(has[Γ, app[e1, e2], B]),
            Rule("T-TAbs").If(has[Γ, e, A]).Then(has[Γ, gen[α.Dot(e)], all[α.Dot(A)]]),
            Rule("T-TApp").If(has[Γ, e, all[α.Dot(A)]]).Then(has[Γ, inst[e, B], A.With(α, B)]),
            Rule("V").Then(value[n]).Or().Then(value[lam[A, x.Dot(e)]]).Or().Then(value[gen[α.Dot(e)]]),
            Rule("E-App").If(steps[e1, e]).Then(steps[app[e1, e2], app[e, e2]]),
            Rule("E-Beta").Then(steps[app[lam[A, x.Dot(e)], e2], e.With(x, e2)]),
            Rule("E-TApp").If(steps[e1, e]).Then(steps[inst[e1, A], inst[e, A]]),
            Rule("E-TBeta").Then(steps[inst[gen[α.Dot(e)], A], e.With(α, A)]));
        return new("f", terms, rules) { Typing = has, Step = steps, Values = value };
    }
}
