using Semantics.Eab;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Cli.Tests.Manual;

/// <summary>The C# of the README and of the page on concepts.</summary>
public class ReadmeTests
{
    [Test]
    [NonParallelizable]
    public Task Ten_lines_print_a_derivation()
    {
        var (console, output) = (Console.Out, new StringWriter());
        Console.SetOut(output);
        try
        {
            // begin-snippet: first-derivation
            // using Semantics; using Semantics.Eab; using static Semantics.Eab.EabSyntax; using static Semantics.InferenceRule;
            Metavariable Γ = Contexts.Meta("Γ"), x = ExprSort.VariableMeta("x"), T = TypeSort.Meta("T"), S = TypeSort.Meta("S");
            Metavariable t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2");

            var tlet = Rule("tlet").If(Types[Γ, t1, T], Types[Γ.With(x, T), t2, S])
                                   .Then(Types[Γ, Let[t1, x.Dot(t2)], S]);

            var eab = EabLanguage.Definition.With(EabLanguage.Definition.Rules.Replace(tlet));
            var program = eab.Parse("let x = 1 + 2 in iszero x end").Value;
            Console.Write(eab.DeriveType(program).Value.Render());
            // end-snippet
        }
        finally
        {
            Console.SetOut(console);
        }

        return Verify(output.ToString());
    }

    [Test]
    public void A_language_starts_with_no_grammar()
    {
        // begin-snippet: no-grammar
        var expr = new Sort("expression");
        var num = expr.Naturals("num");
        var sum = expr.Operator("sum", [expr, expr], Notation.Left("+", 1));

        var (steps, value) = (Judgment.Step(expr), new Category("value", expr));
        var (n, m, a, a2, b) = (num.Meta("n"), num.Meta("m"), expr.Meta("a"), expr.Meta("a'"), expr.Meta("b"));
        var rules = new RuleSet(
            Rule("number").Then(value[n]),
            Rule("add").Then(steps[sum[n, m], num.Compute("{0} + {1}", n, m, (i, j) => i + j)]),
            Rule("left").If(steps[a, a2]).Then(steps[sum[a, b], sum[a2, b]]),
            Rule("right").If(steps[a, a2]).Then(steps[sum[n, a], sum[n, a2]]));

        var sums = new TermLanguage("sums", expr, rules) { Step = steps, Values = value };
        var trace = sums.Trace(sums.Parse("sum(1, sum(2, 3))").Value); // 1 + (2 + 3), then 1 + 5, then 6
        // end-snippet
        Assert.That(trace.States.Select(state => state.ToString()), Is.EqualTo(new[] { "1 + (2 + 3)", "1 + 5", "6" }));
    }
}
