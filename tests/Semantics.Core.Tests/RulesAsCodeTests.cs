using System.Globalization;

namespace Semantics.Core.Tests;

public class RulesAsCodeTests
{
    // begin-snippet: rules-as-code
    private static readonly Judgment Sums = new("sum", "sum {0} = {1}", Position.In("list"), Position.Out("total"));

    private static DerivationResult Sum(Cons? list)
    {
        var goal = Sums[list ?? (object)"nil"];
        if (list is null)
        {
            return Sums["nil", 0m].By("empty");
        }

        if (list.Head < 0)
        {
            return new Failure(FailureKind.Condition, goal) { Rule = "add", Condition = "head ≥ 0" };
        }

        var rest = Sum(list.Tail);
        return rest.Succeeded
            ? Sums[list, list.Head + (decimal)rest.Value.Conclusion.Output!].By("add", rest.Value)
            : new Failure(FailureKind.Premise, goal) { Rule = "add", Cause = rest.Failure };
    }
    // end-snippet

    [Test]
    [SetCulture("de-DE")]
    public void Derivations_over_the_users_records_print_alike_in_every_culture()
    {
        Assert.That(1.5m.ToString(CultureInfo.CurrentCulture), Is.EqualTo("1,5"));
        Assert.That(Sum(new(1.5m, new(2, null))).Value.Nodes().Select(node => node.ToString()), Is.EqualTo(new[]
        {
            "sum 1.5 :: 2 :: nil = 3.5 (add)",
            "sum 2 :: nil = 2 (add)",
            "sum nil = 0 (empty)",
        }));
    }

    [Test]
    public void A_failure_made_in_code_gets_the_standard_message() =>
        Assert.That(Sum(new(1, new(-2, null))).Diagnostics.Single().Message, Is.EqualTo("rule add does not apply to `-2 :: nil`: it needs `head ≥ 0`"));

    private sealed record Cons(decimal Head, Cons? Tail)
    {
        public override string ToString() => $"{Head} :: {Tail?.ToString() ?? "nil"}";
    }
}
