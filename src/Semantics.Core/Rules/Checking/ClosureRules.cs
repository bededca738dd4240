namespace Semantics;

/// <summary>Checks the rules of →*, →⁺ and →ⁿ, which every step judgment has.</summary>
internal static class ClosureRules
{
    public static IReadOnlyList<(string Name, Judgment Judgment)> All { get; } =
    [
        ("crt1", Closures.Star), ("crt2", Closures.Star), ("ct1", Closures.Plus), ("ct2", Closures.Plus), ("it0", Closures.Exactly), ("itn", Closures.Exactly),
    ];

    public static Judgment? JudgmentOf(string rule) => All.FirstOrDefault(each => each.Name == rule).Judgment;

    public static Mistake? Check(Inference inference, Judgment step)
    {
        var (rule, conclusion, premises) = inference;
        var (judgment, isCounted) = (JudgmentOf(rule)!, rule is "it0" or "itn");
        var (premiseCount, form) = rule switch
        {
            "crt1" => (0, "s →* s"),
            "crt2" => (2, "s →* s''"),
            "ct1" => (1, "s →⁺ s'"),
            "ct2" => (2, "s →⁺ s''"),
            "it0" => (0, "s →^0 s"),
            _ => (2, "s →^(n+1) s''"),
        };
        if (conclusion.Judgment != judgment
            || (isCounted && !(conclusion.Arguments[1] is int count && (rule == "it0" ? count == 0 : count > 0)))
            || (premiseCount == 0 && !Equals(conclusion.Arguments[0], conclusion.Output)))
        {
            return inference.WrongForm(form);
        }

        if (premises.Count != premiseCount || premiseCount == 0)
        {
            return premises.Count == premiseCount ? null : inference.WrongCount(premiseCount);
        }

        var (from, to) = (conclusion.Arguments[0], conclusion.Output);
        if (premises[0].Judgment != step || !Equals(premises[0].Arguments[0], from) || (premiseCount == 1 && !Equals(premises[0].Output, to)))
        {
            return inference.WrongPremise(0, new Statement(step, [from, premiseCount == 1 ? to : "s'"]));
        }

        var rest = new Statement(judgment, isCounted ? [premises[0].Output, (int)conclusion.Arguments[1]! - 1, to] : [premises[0].Output, to]);
        return premiseCount == 1 || rest.Equals(premises[1]) ? null : inference.WrongPremise(1, rest);
    }
}
