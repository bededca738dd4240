using static Semantics.Core.Tests.Toy;
using static Semantics.InferenceRule;

namespace Semantics.Core.Tests;

public class RuleSetTests
{
    private static IEnumerable<TestCaseData> Mistakes() => new (InferenceRule Rule, string Problem)[]
    {
        (Rule("bad").Then(Steps[Plus[a], a]), "plus takes 2 arguments, but is given 1"),
        (Rule("bad").Then(Steps[Plus[a, T], a]), "argument 2 of plus must have sort expression, but `T` has sort type"),
        (Rule("bad").Then(Steps[Lam[a], a]), "must have sort expression.expression"),
        (Rule("bad").Then(Steps[a, T]), "position 2 of the judgment step must have sort expression"),
        (Rule("bad").Then(Steps[a, a, a]), "has 2 positions, but is given 3"),
        (Rule("bad").Then(Steps[a]), "leaves out its result"),
        (Rule("bad").Then(Steps[a, b]), "nothing binds b before the conclusion's output"),
        (Rule("bad").If(Steps[b, c]).Then(Steps[a, c]), "nothing binds b before a premise's input"),
        (Rule("bad").When("{0} > 0", n, i => i > 0).Then(Steps[a, a]), "nothing binds n"),
        (Rule("bad").Then(Steps[Lam[a.Dot(b)], b]), "must come from VariableMeta"),
        (Rule("bad").Then(Steps[Plus[a, Expr.Meta("a")], a]), "two different metavariables are called a"),
        (Rule("bad").Then(Steps[Pair[Lam[x.Dot(a)], Lam[x.Dot(b)]], Num[0]]), "binds x twice"),
        (Rule("bad").Then(Steps[new Category("answer", Expr).Meta("r"), Num[0]]), "the category answer"),
        (Rule("add").Then(Steps[a, a]), "another rule has the same name"),
    }.Select(each => new TestCaseData(each.Rule, each.Problem).SetArgDisplayNames(each.Problem));

    [TestCaseSource(nameof(Mistakes))]
    public void A_wrong_rule_is_refused_by_name(InferenceRule rule, string problem) =>
        Assert.That(() => Rules.Add(rule), Throws.TypeOf<RuleException>().With.Message.StartsWith($"Rule {rule.Name}: ").And.Message.Contains(problem));

    [Test]
    public void Rules_are_added_removed_and_replaced_without_changing_the_original()
    {
        var choice = Read("either(1, 2)");
        Assert.That(Results(Rules.Remove("first"), choice), Is.EqualTo(new[] { "2" }));
        Assert.That(Results(Rules.Replace(Rule("first").Then(Steps[Either[a, b], Plus[a, b]])), choice), Is.EqualTo(new[] { "1 + 2", "2" }));
        Assert.That(Results(Rules.Add(Rule("neither").Then(Steps[Either[a, b], Num[0]])), choice), Is.EqualTo(new[] { "1", "2", "0" }));
        Assert.That(Results(Rules, choice), Is.EqualTo(new[] { "1", "2" }));
        Assert.That(() => Rules.Remove("third"), Throws.TypeOf<RuleException>());
    }

    [Test]
    public void What_one_rule_set_knows_of_a_term_does_not_leak_to_another()
    {
        var pair = Read("pair(lam(x.x), 1)");
        Assert.That(new[] { Rules, Rules.Remove("v-lam"), Rules }.Select(rules => rules.Holds(Value[pair])), Is.EqualTo(new[] { true, false, true }));
    }

    [Test]
    public void Search_backtracks_into_an_earlier_premise()
    {
        var rules = Rules.Add(Rule("agree").If(Steps[a, c], Steps[b, c]).Then(Steps[Power[a, b], c]));
        var derivation = rules.Derive(Steps[Read("power(either(1, 2), either(2, 3))")]).Value;
        Assert.That(derivation.Nodes().Select(node => node.ToString()), Is.EqualTo(new[] { "(1 | 2) ^ (2 | 3) → 2 (agree)", "1 | 2 → 2 (second)", "2 | 3 → 2 (first)" }));
    }

    [Test]
    public void Infinitely_many_derivations_come_lazily()
    {
        var rules = new RuleSet(Rule("stop").Then(Steps[a, a]), Rule("more").If(Steps[Bang[a], b]).Then(Steps[a, b]));
        Assert.That(Results(rules, Num[1]).Take(3), Is.EqualTo(new[] { "1", "1!", "1!!" }));
    }

    [Test]
    public void A_given_output_is_checked()
    {
        Assert.That(Rules.Derive(Steps[Read("either(1, 2)"), Num[2]]).Value.Rule, Is.EqualTo("second"));
        Assert.That(Rules.Derive(Steps[Read("either(1, 2)"), Num[3]]).Failure?.Message, Is.EqualTo("expected result `3` for `1 | 2`, but found `1`"));
    }

    [Test]
    public void A_premise_that_several_rules_share_is_derived_once()
    {
        var arith = Arith.ArithLanguage.Definition;
        var term = arith.Parse(string.Concat(Enumerable.Repeat("pred ", 200)) + "300").Value;
        Assert.That(arith.DeriveBigStep(term, new() { MaxFuel = 5_000 }).Value.Conclusion.Output?.ToString(), Is.EqualTo("100"));
    }

    [Test]
    public void Rules_with_many_premises_and_positions_keep_them_in_order()
    {
        var adds = new Judgment("adds", "{0}, {1}, {2} ⇒ {3}, {4}", Position.In(Expr), Position.In(Expr), Position.In(Expr), Position.Out(Expr), Position.Out(Expr));
        var rules = Rules.Add(Rule("all").If(Steps[a, n], Steps[b, m], Value[c], Value[n]).When("{0} < {1}", n, m, (i, j) => i < j).Then(adds[a, b, c, m, n]));
        var derivation = rules.Derive(adds[Read("either(5, 1)"), Read("plus(1, 2)"), Read("lam(x.x)")]).Value;
        Assert.That(derivation.Conclusion.ToString(), Is.EqualTo("5 | 1, 1 + 2, \\x. x ⇒ 3, 1"));
        Assert.That(derivation.Premises.Select(premise => premise.Rule), Is.EqualTo(new[] { "second", "add", "v-lam", "v-num" }));
        Assert.That(derivation.Conditions, Is.EqualTo(new[] { "1 < 3" }));
    }

    [TestCase("plus(lam(x.x), x)", "\\x1. x1 + x")]
    [TestCase("plus(lam(x.x), y)", "\\x. x + y")]
    [TestCase("bang(lam(x.lam(x.x)))", "\\x1. \\x. x1")]
    [TestCase("pair(x, x)", "\\x1. x x1")]
    public void A_rule_that_moves_or_makes_a_binder_does_not_capture(string term, string expected)
    {
        var rules = new RuleSet(
            Rule("float").Then(Steps[Plus[Lam[x.Dot(a)], b], Lam[x.Dot(Plus[a, b])]]),
            Rule("flip").Then(Steps[Bang[Lam[x.Dot(Lam[y.Dot(a)])]], Lam[y.Dot(Lam[x.Dot(a)])]]),
            Rule("eta").Then(Steps[Pair[a, a], Lam[x.Dot(App[a, x])]]));
        Assert.That(Results(rules, Read(term)), Is.EqualTo(new[] { expected }));
    }

    [Test]
    public void A_premises_result_that_is_put_under_a_binder_is_not_captured()
    {
        var rules = Rules.Add(Rule("float").If(Steps[b, c]).Then(Steps[Power[Lam[x.Dot(a)], b], Lam[x.Dot(Plus[a, c])]]));
        Assert.That(Results(rules, Read("power(lam(x.x), either(x, y))")), Is.EqualTo(new[] { "\\x1. x1 + x", "\\x. x + y" }));
    }

    [Test]
    public void Derivations_are_equal_up_to_alpha_and_differ_by_rule()
    {
        static Derivation Beta(string name) => Rules.Derive(Steps[Read($"plus(app(lam({name}.{name}), 1), 2)")]).Value;
        Assert.That(new HashSet<Derivation> { Beta("x"), Beta("y") }, Has.Count.EqualTo(1));
        Assert.That(Rules.DeriveAll(Steps[Read("plus(either(1, 1), 2)")]).Distinct().Count(), Is.EqualTo(2));
        Assert.That((Beta("x").Size, Beta("x").Height), Is.EqualTo((2, 2)));
    }

    private static IEnumerable<string?> Results(RuleSet rules, Term term) => rules.DeriveAll(Steps[term]).Select(derivation => derivation.Conclusion.Output?.ToString());
}
