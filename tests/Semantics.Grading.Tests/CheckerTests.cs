using Semantics.Arith;
using Semantics.Eab;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Grading.Tests;

public class CheckerTests
{
    private static readonly DerivationChecker Eab = new(EabLanguage.Definition.Rules);

    [Test]
    public void Each_wrong_node_is_reported_and_no_other()
    {
        // begin-snippet: check-derivation
        var checker = new DerivationChecker(EabLanguage.Definition.Rules);
        var inner = Steps[Suma[Num[1], Num[2]], Num[4]].By("esumaf");
        var outer = Steps[Suc[Suma[Num[1], Num[2]]], Suc[Num[4]]].By("esuc", inner);

        var mistake = checker.Check(outer).Single();

        Assert.That(mistake.Message, Is.EqualTo("the conclusion does not match: rule esumaf gives `1 + 2 → 3`, not `1 + 2 → 4`"));
        // end-snippet
        Assert.That(mistake.Node, Is.SameAs(inner));
    }

    [Test]
    public void Rule_names_and_value_premises_are_exact_in_code()
    {
        var x = ExprSort.Variable("x");

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Kinds(Eab, Value[Num[1]].By("VNUM")), Is.EqualTo("NoSuchRule"));
            Assert.That(Kinds(Eab, Steps[Let[Num[1], x.Dot(x)], Num[1]].By("eletf")), Is.EqualTo("PremiseCount"));
            Assert.That(Kinds(Eab, Steps[Suc[Num[1]]].By("esucn")), Is.EqualTo("Unreadable"));
            Assert.That(Kinds(Eab, Value[ExprSort.Meta("t")].By("vnum")), Is.EqualTo("Unreadable"));
            Assert.That(Kinds(Eab, Step.Judgment["a", "b"].By("esucn")), Is.EqualTo("Conclusion"));
        }
    }

    [Test]
    public void A_closure_is_made_of_the_step_judgment_alone()
    {
        var (arith, term) = (ArithLanguage.Definition, ArithSyntax.Pred[ArithSyntax.Zero]);
        var run = arith.Trace(term).ToDerivation();
        var byBigStep = run.Conclusion.By("crt2", arith.DeriveBigStep(term).Value, run.Premises[1]);

        Assert.That(Kinds(new(arith.Rules), byBigStep), Is.EqualTo("Premise"));
    }

    [Test]
    public void A_binder_that_a_rule_moves_or_invents_captures_nothing()
    {
        Metavariable x = ExprSort.VariableMeta("x"), a = ExprSort.Meta("a"), b = ExprSort.Meta("b"), c = ExprSort.Meta("c");
        var rules = new RuleSet(
            Rule("float").Then(Steps[Suma[Let[a, x.Dot(b)], c], Let[a, x.Dot(Suma[b, c])]]),
            Rule("name").Then(Steps[Prod[a, b], Let[a, x.Dot(Prod[x, b])]]),
            Rule("under").If(Steps[b, c]).Then(Steps[Let[a, x.Dot(b)], Let[a, x.Dot(c)]]));
        var checker = new DerivationChecker(rules);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Kinds(checker, By("float", "(let x = 1 in x end) + x", "let y = 1 in y + x end")), Is.Empty);
            Assert.That(Kinds(checker, By("float", "(let x = 1 in x end) + x", "let x = 1 in x + x end")), Is.EqualTo("Conclusion"));
            Assert.That(Kinds(checker, By("name", "1 * x", "let z = 1 in z * x end")), Is.Empty);
            Assert.That(Kinds(checker, By("name", "1 * x", "let x = 1 in x * x end")), Is.EqualTo("Conclusion"));
            Assert.That(Kinds(checker, By("under", "let x = 0 in x * 2", "let w = 0 in let z = w in z * 2", By("name", "y * 2", "let z = y in z * 2"))), Is.Empty);
            Assert.That(Kinds(checker, By("under", "let x = 0 in x * y", "let y = 0 in let z = y in z * y", By("name", "y * y", "let z = y in z * y"))), Is.EqualTo("Premise"));
        }

        var derived = EabLanguage.Definition.Generators.Programs().Sample(seed: 5, maxSize: 12).Take(1_500).SelectMany(term => rules.DeriveAll(Steps[term])).ToList();
        Assert.That(derived.Select(derivation => derivation.Rule).Distinct().Count(), Is.EqualTo(3));
        Assert.That(derived.SelectMany(derivation => checker.Check(derivation)), Is.Empty);
    }

    [Test]
    public void Unless_is_decided_with_the_outputs_of_premises()
    {
        var t = ExprSort.Meta("t");
        var normal = new Category("normal form", ExprSort);
        var checker = new DerivationChecker(EabLanguage.Definition.Rules.Add(Rule("normal").Unless(Steps[t]).Then(normal[t])));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Kinds(checker, normal[Parse("suc (1 + true)")].By("normal")), Is.Empty);
            Assert.That(Kinds(checker, normal[Parse("suc (1 + let x = 2 in x)")].By("normal")), Is.EqualTo("Condition"));
        }
    }

    [Test]
    public void A_category_that_loops_stops_at_a_limit()
    {
        var circular = new Category("circle", ExprSort);
        var member = circular.Meta("c");
        var checker = new DerivationChecker(new(Rule("circle").Then(circular[member])));

        Assert.That(() => checker.Check(circular[Num[1]].By("circle"), new() { MaxSearchDepth = 100 }), Throws.TypeOf<DiagnosticException>().With.Message.Contain("max-search-depth"));
    }

    [Test]
    public void Any_height_is_safe()
    {
        var arith = ArithLanguage.Definition;
        var term = arith.Parse("iszero pred 30000").Value;

        Assert.That(SmallStack.Run(() => Kinds(new(arith.Rules), arith.DeriveType(term).Value) + Kinds(new(arith.Rules), arith.DeriveBigStep(term).Value)), Is.Empty);
    }

    [Test]
    public void A_shared_subtree_is_checked_once()
    {
        var typing = Enumerable.Range(0, 25).Aggregate(
            Types[Contexts.Empty, Bool[true], NatType].By("tnum"),
            (half, _) => Types[Contexts.Empty, Suma[(Term)half.Conclusion.Subject!, (Term)half.Conclusion.Subject!], NatType].By("tsum", half, half));

        Assert.That(Kinds(Eab, typing), Is.EqualTo("Conclusion"));
    }

    private static string Kinds(DerivationChecker checker, Derivation derivation) => string.Join(' ', checker.Check(derivation).Select(mistake => mistake.Kind));

    private static Term Parse(string text) => EabLanguage.Definition.Parse(text).Value;

    private static Derivation By(string rule, string from, string to, params Derivation[] premises) => Steps[Parse(from), Parse(to)].By(rule, premises);
}
