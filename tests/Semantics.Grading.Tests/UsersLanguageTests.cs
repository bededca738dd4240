using Semantics.Eab;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Grading.Tests;

public class UsersLanguageTests
{
    [Test]
    public void Grading_from_code()
    {
        // begin-snippet: grade-answer
        var answer = """
            1. 1 + 2 -> 3              (esumaf)
            2. (1 + 2) * 4 -> 3 * 4    (eprodd) 1
            """;

        var verdict = EabLanguage.Definition.Grade(answer, new() { Against = "(1 + 2) * 4" }).Value;

        Assert.That(verdict.Mistakes.Single().Line, Is.EqualTo(2));
        Assert.That(verdict.Mistakes.Single().Notes, Does.Contain("the line would be right by rule eprodi"));
        // end-snippet
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Statements_are_read_by_their_own_notation(bool ascii)
    {
        var stores = new ContextSort(ExprSort, ExprSort, "store", "↦");
        var evaluates = new Judgment("evaluation", "⟨{0}, {1}⟩ ⇓ {2} in ρ-style", Position.In(ExprSort), Position.In(stores), Position.Out(ExprSort));
        Metavariable ρ = stores.Meta("ρ"), x = ExprSort.VariableMeta("x"), n = Num.Meta("n"), a = ExprSort.Meta("a"), b = ExprSort.Meta("b"), v = ExprSort.Meta("v"), w = ExprSort.Meta("w");
        var rules = new RuleSet(
            Rule("Número (1)").Then(evaluates[n, ρ, n]),
            Rule("Γ-var").Then(evaluates[x, ρ, ρ.Lookup(x)]),
            Rule("let rule").If(evaluates[a, ρ, v], evaluates[b, ρ.With(x, v), w]).Then(evaluates[Let[a, x.Dot(b)], ρ, w]));
        var language = new TermLanguage("stores", ExprSort, rules) { Parser = EabLanguage.Definition.Parser };
        var derivation = rules.Derive(evaluates[language.Parse("let x = 1 in let y = 2 in x").Value, stores.Empty]).Value;
        var text = derivation.Render(Format.Linear, new() { Ascii = ascii });

        using (Assert.EnterMultipleScope())
        {
            Assert.That(language.Grade(text).Value.Messages(), Is.Empty);
            Assert.That(language.Grade(text).Value.Conclusions, Is.EqualTo(new[] { derivation.Conclusion }));
            Assert.That(language.Grade(derivation.Render(Format.Json)).Value.Messages(), Is.Empty);
            Assert.That(language.Grade("1. <y, {x |-> 1}> ==> 1 in rho-style (gamma-var)").Value.Summary(), Is.EqualTo("1 Condition"));
        }
    }

    [Test]
    public void A_language_with_no_grammar_is_graded_in_abstract_form()
    {
        var terms = new Sort("term");
        var (zero, next, step, t, u) = (terms.Constant("z"), terms.Operator("s", [terms]), new Judgment("reduction", "{0} ~> {1}", Position.In(terms), Position.Out(terms)), terms.Meta("t"), terms.Meta("u"));
        var language = new TermLanguage("parity", terms, new(Rule("two").Then(step[next[next[zero]], zero]), Rule("in").If(step[t, u]).Then(step[next[t], next[u]]))) { Step = step };

        using (Assert.EnterMultipleScope())
        {
            Assert.That(language.Grade("1. s(s(z)) ~> z (two)\n2. s(s(s(z))) ~> s(z) (in) 1").Value.Messages(), Is.Empty);
            Assert.That(language.Grade("s(s(s(s(z))))\n~> s(s(z))\n~> z (two)").Value.Messages(), Is.Empty);
            Assert.That(language.Grade("s(s(s(s(z))))\n~> z").Value.Summary(), Is.EqualTo("2 SkippedStep"));
        }
    }

    [Test]
    public void Rules_as_code_cannot_be_graded() => Assert.That(new Coded().Grade("1. anything (rule)").ToString(), Does.Contain("the language coded cannot be graded: its rules are code"));

    private sealed class Coded() : Language("coded")
    {
        public override IEnumerable<Result<LoadedProgram>> Load(SourceText source, ProgramOptions? options = null) => [];
    }
}
