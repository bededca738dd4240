using Semantics.Arith;
using Semantics.L1;
using Semantics.MinHs;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Rendering.Tests;

public class RuleSheetTests
{
    [Test]
    public void A_sheet_shows_premises_conditions_and_what_names_stand_for()
    {
        var (n, t, u) = (Num.Meta("n"), ExprSort.Meta("t"), ExprSort.Meta("u"));
        var rules = new RuleSet(
            Rule("num").Then(Value[n]),
            Rule("down").When("{0} > 0", n, number => number > 0).Then(Steps[Pred[n], n]),
            Rule("in").If(Steps[t, u]).Then(Steps[Pred[t], Pred[u]]));
        Assert.That(rules.Describe("tiny").Render(), Is.EqualTo("""
            # tiny

            ## value

            ─────── num
            n value

            ## step

              n > 0                   t → u
            ────────── down      ─────────────── in
            pred n → n           pred t → pred u

            n: a number

            """));
    }

    [Test]
    public void A_name_with_two_meanings_is_explained_where_it_is_confined()
    {
        var (value, any) = (Value.Meta("t"), ExprSort.Meta("t"));
        var sheet = new RuleSet(Rule("num").Then(Value[Num[0]]), Rule("a").Then(Steps[Suc[value], value]), Rule("b").Then(Steps[Pred[any], any])).Describe();
        Assert.That(sheet.Rules.Select(rule => string.Concat(rule.Conditions)), Is.EqualTo(new[] { "", "t is a value", "" }));
        Assert.That(sheet.Notes, Is.Empty);
    }

    [Test]
    public void A_section_keeps_only_the_notes_that_it_needs()
    {
        var sheet = L1Language.Definition.DescribeRules();
        Assert.That(sheet.Only("step").Notes, Does.Contain("v: a value"));
        Assert.That(sheet.Only("typing").Notes, Does.Not.Contain("v: a value").And.Some.EndWith(": a variable"));
    }

    [Test]
    public void Each_language_lists_the_rules_that_it_runs()
    {
        foreach (var language in new[] { Examples.Eab, ArithLanguage.Definition, ArithLanguage.BranchesFirst, L1Language.Definition, MinHsLanguage.Definition })
        {
            Assert.That(language.DescribeRules().Rules.Select(rule => rule.Name).Distinct(), Is.EqualTo(language.Rules.Rules.Select(rule => rule.Name)));
        }
    }

    [Test]
    public void A_replaced_rule_is_shown_as_it_now_is()
    {
        var changed = Examples.Eab.With(Examples.Eab.Rules.Replace(Rule("epred0").Then(Steps[Pred[Num[0]], Num[7]])));
        Assert.That(changed.DescribeRules().Render(Format.Outline), Does.Contain("\npred 0 → 7   (epred0)\n"));
    }
}
