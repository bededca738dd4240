using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Eab;

/// <summary>The static semantics.</summary>
internal static class EabTyping
{
    public static InferenceRule[] Rules()
    {
        Metavariable Γ = Contexts.Meta("Γ"), x = ExprSort.VariableMeta("x"), n = Num.Meta("n"), T = TypeSort.Meta("T"), S = TypeSort.Meta("S");
        Metavariable t = ExprSort.Meta("t"), t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2"), t3 = ExprSort.Meta("t3");
        return
        [
            Rule("tvar").Then(Types[Γ.With(x, T), x, T]),
            Rule("tnum").Then(Types[Γ, n, NatType]),
            Rule("ttrue").Then(Types[Γ, Bool[true], BoolType]),
            Rule("tfalse").Then(Types[Γ, Bool[false], BoolType]),

            Rule("tsum").If(Types[Γ, t1, NatType], Types[Γ, t2, NatType]).Then(Types[Γ, Suma[t1, t2], NatType]),
            Rule("tprod").If(Types[Γ, t1, NatType], Types[Γ, t2, NatType]).Then(Types[Γ, Prod[t1, t2], NatType]),
            Rule("tsuc").If(Types[Γ, t, NatType]).Then(Types[Γ, Suc[t], NatType]),
            Rule("tpred").If(Types[Γ, t, NatType]).Then(Types[Γ, Pred[t], NatType]),

            Rule("tif").If(Types[Γ, t1, BoolType], Types[Γ, t2, T], Types[Γ, t3, T]).Then(Types[Γ, If[t1, t2, t3], T]),
            Rule("tisz").If(Types[Γ, t, NatType]).Then(Types[Γ, IsZero[t], BoolType]),

            Rule("tlet").If(Types[Γ, t1, T], Types[Γ.With(x, T), t2, S]).Then(Types[Γ, Let[t1, x.Dot(t2)], S]),
        ];
    }
}
