using static Semantics.InferenceRule;
using static Semantics.MinHs.MinHsSyntax;

namespace Semantics.MinHs;

/// <summary>The static semantics.</summary>
internal static class MinHsTyping
{
    public static InferenceRule[] Rules()
    {
        Metavariable Γ = Contexts.Meta("Γ"), n = Num.Meta("n"), T = TypeSort.Meta("T"), S = TypeSort.Meta("S");
        Metavariable x = ExprSort.VariableMeta("x"), f = ExprSort.VariableMeta("f"), t = ExprSort.Meta("t"), t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2");
        Metavariable tc = ExprSort.Meta("tc"), tt = ExprSort.Meta("tt"), te = ExprSort.Meta("te");
        Metavariable tv = ExprSort.Meta("tv"), tb = ExprSort.Meta("tb"), tf = ExprSort.Meta("tf"), tp = ExprSort.Meta("tp");
        return
        [
            Rule("tvar").Then(Types[Γ.With(x, T), x, T]),
            Rule("tnum").Then(Types[Γ, n, NatType]),
            Rule("ttrue").Then(Types[Γ, Bool[true], BoolType]),
            Rule("tfalse").Then(Types[Γ, Bool[false], BoolType]),

            OnNumbers("tsum", Suma, NatType),
            OnNumbers("tprod", Prod, NatType),
            OnNumbers("tsub", Sub, NatType),
            OnNumbers("teq", Eq, BoolType),
            OnNumbers("tlt", Lt, BoolType),
            OnNumbers("tgt", Gt, BoolType),
            OnNumbers("tleq", Leq, BoolType),
            OnNumbers("tgeq", Geq, BoolType),

            Rule("tif").If(Types[Γ, tc, BoolType], Types[Γ, tt, T], Types[Γ, te, T]).Then(Types[Γ, If[tc, tt, te], T]),

            Rule("tlet").If(Types[Γ, tv, T], Types[Γ.With(x, T), tb, S]).Then(Types[Γ, Let[tv, x.Dot(tb)], S])
                .Or().If(Types[Γ, tv, T], Types[Γ.With(x, T), tb, S]).Then(Types[Γ, TypedLet[T, tv, x.Dot(tb)], S]),

            Rule("tlam").If(Types[Γ.With(x, T), t, S]).Then(Types[Γ, Lam[T, x.Dot(t)], Arrow[T, S]]),
            Rule("trecfun").If(Types[Γ.With(f, Arrow[T, S]).With(x, T), t, S]).Then(Types[Γ, RecFun[Arrow[T, S], f.Dot(x.Dot(t))], Arrow[T, S]]),
            Rule("tapp").If(Types[Γ, tf, Arrow[T, S]], Types[Γ, tp, T]).Then(Types[Γ, App[tf, tp], S]),

            Rule("tfix").If(Types[Γ.With(x, T), t, T]).Then(Types[Γ, Fix[T, x.Dot(t)], T]),
            Rule("tfixF").If(Types[Γ.With(f, Arrow[T, S]).With(x, T), t, S]).Then(Types[Γ, FixFun[Arrow[T, S], f.Dot(x.Dot(t))], Arrow[T, S]]),
        ];

        InferenceRule OnNumbers(string name, Operator op, Term result) =>
            Rule(name).If(Types[Γ, t1, NatType], Types[Γ, t2, NatType]).Then(Types[Γ, op[t1, t2], result]);
    }
}
