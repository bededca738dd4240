using static Semantics.Core.Tests.Toy;
using static Semantics.InferenceRule;

namespace Semantics.Core.Tests;

public class FailureTests
{
    [Test]
    public void A_failure_holds_the_partial_derivation_and_the_smallest_fault()
    {
        var failure = Toy.Language.DeriveType(Read("lam(x.plus(x, lam(y.y)))")).Failure!;
        Assert.That(failure.Chain().Select(level => (level.Kind, level.Rule)), Is.EqualTo(new[] { (FailureKind.Premise, "t-lam"), (FailureKind.Mismatch, "t-plus") }));

        var fault = failure.Innermost;
        Assert.That(fault.Proved.Select(premise => premise.ToString()), Is.EqualTo(new[] { "x : Number ⊢ x : Number (t-var)" }));
        Assert.That(fault.Premise?.ToString(), Is.EqualTo("x : Number ⊢ \\y. y : Number"));
        Assert.That((fault.Expected, fault.Found), Is.EqualTo(((object)Number, (object)Arrow[Number, Number])));
        Assert.That(fault.Instead?.Rule, Is.EqualTo("t-lam"));
        Assert.That(failure.ToDiagnostic().Format(), Is.EqualTo("""
            <input>(1,15): error SEM002: rule t-plus expects type `Number` for `\y. y`, but found `Number -> Number`
              lam(x.plus(x, lam(y.y)))
                            ^^^^^^^^
            """));
    }

    [TestCase("plus(1, z)", "SEM005", "`z` is a free variable: nothing binds it here (rule t-var)", "z")]
    [TestCase("plus(1, bang(2))", "SEM001", "no typing rule applies to `2!`", "bang(2)")]
    public void A_language_with_no_wording_gets_a_message_and_a_place(string term, string code, string message, string place)
    {
        var diagnostic = Toy.Language.TypeOf(Read(term)).Diagnostics.Single();
        Assert.That((diagnostic.Code, diagnostic.Message, diagnostic.Span?.Text), Is.EqualTo((code, message, place)));
    }

    [TestCase("pair(1, plus(lam(x.x), 2))", "`(\\x. x) + 2` is stuck: rule add needs a number, but found `\\x. x`")]
    [TestCase("app(1, plus(1, 1))", "`1 2` is stuck: rule beta needs the form `\\x. a`, but found `1`")]
    [TestCase("app(lam(x.x), bang(1))", "`1!` is stuck: no step rule applies to `1!`")]
    public void A_stuck_term_names_the_subterm_and_the_closest_rule(string term, string message) =>
        Assert.That(Toy.Language.Evaluate(Read(term)).Diagnostics.Single().Message, Is.EqualTo(message));

    [Test]
    public void A_false_side_condition_is_shown_with_its_values_or_in_the_authors_words()
    {
        var halve = Rule("halve").When("{0} is even", n, i => i.IsEven);
        var conclusion = Steps[Bang[n], Num.Compute("{0} / 2", n, i => i / 2)];
        var odd = Steps[Read("bang(3)")];
        Assert.That(Rules.Add(halve.Then(conclusion)).Derive(odd).Failure?.Message, Is.EqualTo("rule halve does not apply to `3!`: it needs `3 is even`"));
        Assert.That(Rules.Add(halve.Otherwise("it is odd").Then(conclusion)).Derive(odd).Failure?.Message, Is.EqualTo("it is odd"));
    }

    [Test]
    public void The_latest_wording_that_has_words_is_used_also_after_extension()
    {
        var rules = Rules.WithWording(_ => "earlier").WithWording(failure => failure.Kind == FailureKind.Mismatch ? "later" : null).Remove("first");
        Assert.That(rules.Derive(Types[Contexts.Empty, Read("plus(1, lam(x.x))")]).Failure?.Message, Is.EqualTo("later"));
        Assert.That(rules.Derive(Types[Contexts.Empty, Var("z")]).Failure?.Message, Is.EqualTo("earlier"));
    }
}
