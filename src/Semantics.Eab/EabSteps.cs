using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Eab;

/// <summary>The values and the small steps, by value and from left to right.</summary>
internal static class EabSteps
{
    public static InferenceRule[] Rules()
    {
        var (n, m) = (Num.Meta("n"), Num.Meta("m"));
        Metavariable x = ExprSort.VariableMeta("x"), v = ExprSort.Meta("v"), t = ExprSort.Meta("t"), tp = ExprSort.Meta("t'");
        Metavariable t1 = ExprSort.Meta("t1"), t1p = ExprSort.Meta("t1'"), t2 = ExprSort.Meta("t2"), t2p = ExprSort.Meta("t2'"), t3 = ExprSort.Meta("t3");
        return
        [
            Rule("vtrue").Then(Value[Bool[true]]),
            Rule("vfalse").Then(Value[Bool[false]]),
            Rule("vnum").Then(Value[n]),

            Rule("esumaf").Then(Steps[Suma[n, m], Num.Compute("{0} + {1}", n, m, (a, b) => a + b)]),
            Rule("esumai").If(Steps[t1, t1p]).Then(Steps[Suma[t1, t2], Suma[t1p, t2]]),
            Rule("esumad").If(Steps[t2, t2p]).Then(Steps[Suma[n, t2], Suma[n, t2p]]),

            Rule("eprodf").Then(Steps[Prod[n, m], Num.Compute("{0} * {1}", n, m, (a, b) => a * b)]),
            Rule("eprodi").If(Steps[t1, t1p]).Then(Steps[Prod[t1, t2], Prod[t1p, t2]]),
            Rule("eprodd").If(Steps[t2, t2p]).Then(Steps[Prod[n, t2], Prod[n, t2p]]),

            Rule("esucn").Then(Steps[Suc[n], Num.Compute("{0} + 1", n, a => a + 1)]),
            Rule("epred0").Then(Steps[Pred[Num[0]], Num[0]]),
            Rule("epreds").When("{0} > 0", n, a => a > 0).Then(Steps[Pred[n], Num.Compute("{0} - 1", n, a => a - 1)]),
            Rule("esuc").If(Steps[t, tp]).Then(Steps[Suc[t], Suc[tp]]),
            Rule("epred").If(Steps[t, tp]).Then(Steps[Pred[t], Pred[tp]]),

            Rule("eiftrue").Then(Steps[If[Bool[true], t2, t3], t2]),
            Rule("eiffalse").Then(Steps[If[Bool[false], t2, t3], t3]),
            Rule("eif").If(Steps[t1, t1p]).Then(Steps[If[t1, t2, t3], If[t1p, t2, t3]]),

            Rule("eisz0").Then(Steps[IsZero[Num[0]], Bool[true]]),
            Rule("eiszs").When("{0} > 0", n, a => a > 0).Then(Steps[IsZero[n], Bool[false]]),
            Rule("eisz").If(Steps[t1, t1p]).Then(Steps[IsZero[t1], IsZero[t1p]]),

            Rule("eletf").If(Value[v]).Then(Steps[Let[v, x.Dot(t2)], t2.With(x, v)]),
            Rule("eleti").If(Steps[t1, t1p]).Then(Steps[Let[t1, x.Dot(t2)], Let[t1p, x.Dot(t2)]]),
        ];
    }
}
