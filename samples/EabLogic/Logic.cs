using Semantics;
using Semantics.Eab;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace EabLogic;

/// <summary>EAB with connectives and comparisons. All are strict, from left to right, as EAB's own operators are.</summary>
internal static class Logic
{
    // EAB's + has precedence 50, so these bind more loosely.
    public static readonly Operator Lt = Infix("lt", "<", 40), Gt = Infix("gt", ">", 40), Eq = Infix("eq", "=", 40);
    public static readonly Operator Not = ExprSort.Operator("not", [ExprSort], Notation.Prefix("not", 30));
    public static readonly Operator And = Infix("and", "and", 20), Or = Infix("or", "or", 10);

    // begin-snippet: eab-extension
    public static readonly TermLanguage Definition = EabLanguage.Definition.With(EabLanguage.Definition.Rules.Add(NewRules()), "eab-logic", Reader.Parser);
    // end-snippet

    private static InferenceRule[] NewRules()
    {
        var (n, m, p, q) = (Num.Meta("n"), Num.Meta("m"), Bool.Meta("p"), Bool.Meta("q"));
        Metavariable Γ = Contexts.Meta("Γ"), t1 = ExprSort.Meta("t1"), t1p = ExprSort.Meta("t1'"), t2 = ExprSort.Meta("t2"), t2p = ExprSort.Meta("t2'");
        return
        [
            Rule("tnot").If(Types[Γ, t1, BoolType]).Then(Types[Γ, Not[t1], BoolType]),
            Rule("enotf").Then(Steps[Not[p], Bool.Compute("not {0}", p, a => !a)]),
            Rule("enot").If(Steps[t1, t1p]).Then(Steps[Not[t1], Not[t1p]]),

            .. Strict(And, BoolType, p, q, Bool.Compute("{0} and {1}", p, q, (a, b) => a && b)),
            .. Strict(Or, BoolType, p, q, Bool.Compute("{0} or {1}", p, q, (a, b) => a || b)),
            .. Strict(Lt, NatType, n, m, Bool.Compute("{0} < {1}", n, m, (a, b) => a < b)),
            .. Strict(Gt, NatType, n, m, Bool.Compute("{0} > {1}", n, m, (a, b) => a > b)),
            .. Strict(Eq, NatType, n, m, Bool.Compute("{0} = {1}", n, m, (a, b) => a == b)),
        ];

        InferenceRule[] Strict(Operator op, Term operandType, Term left, Term right, Term result) =>
        [
            Rule($"t{op.Name}").If(Types[Γ, t1, operandType], Types[Γ, t2, operandType]).Then(Types[Γ, op[t1, t2], BoolType]),
            Rule($"e{op.Name}f").Then(Steps[op[left, right], result]),
            Rule($"e{op.Name}i").If(Steps[t1, t1p]).Then(Steps[op[t1, t2], op[t1p, t2]]),
            Rule($"e{op.Name}d").If(Steps[t2, t2p]).Then(Steps[op[left, t2], op[left, t2p]]),
        ];
    }

    private static Operator Infix(string name, string sign, int precedence) => ExprSort.Operator(name, [ExprSort, ExprSort], Notation.Left(sign, precedence));
}
