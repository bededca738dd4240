using System.Numerics;
using static Semantics.InferenceRule;
using static Semantics.MinHs.MinHsSyntax;

namespace Semantics.MinHs;

/// <summary>The values and the small steps, by name. Operators are strict, from left to right.</summary>
internal static class MinHsSteps
{
    public static InferenceRule[] Rules()
    {
        var (n, m) = (Num.Meta("n"), Num.Meta("m"));
        Metavariable x = ExprSort.VariableMeta("x"), f = ExprSort.VariableMeta("f"), T = TypeSort.Meta("T"), a = ExprSort.Meta("a");
        Metavariable a1 = ExprSort.Meta("a1"), a1p = ExprSort.Meta("a1'"), a2 = ExprSort.Meta("a2"), a2p = ExprSort.Meta("a2'");
        Metavariable ac = ExprSort.Meta("ac"), acp = ExprSort.Meta("ac'"), at = ExprSort.Meta("at"), ae = ExprSort.Meta("ae");
        Metavariable af = ExprSort.Meta("af"), afp = ExprSort.Meta("af'"), ap = ExprSort.Meta("ap"), ab = ExprSort.Meta("ab");
        return
        [
            Rule("vnum").Then(Value[n]),
            Rule("vtrue").Then(Value[Bool[true]]),
            Rule("vfalse").Then(Value[Bool[false]]),
            Rule("vlam").Then(Value[Lam[T, x.Dot(a)]]),
            Rule("vrecfun").Then(Value[RecFun[T, f.Dot(x.Dot(a))]]),
            Rule("vfixF").Then(Value[FixFun[T, f.Dot(x.Dot(a))]]),

            Rule("ifT").Then(Steps[If[Bool[true], at, ae], at]),
            Rule("ifF").Then(Steps[If[Bool[false], at, ae], ae]),
            Rule("if").If(Steps[ac, acp]).Then(Steps[If[ac, at, ae], If[acp, at, ae]]),

            Rule("let").Then(Steps[Let[a1, x.Dot(a2)], a2.With(x, a1)])
                .Or().Then(Steps[TypedLet[T, a1, x.Dot(a2)], a2.With(x, a1)]),

            Rule("app").If(Steps[af, afp]).Then(Steps[App[af, ap], App[afp, ap]]),
            Rule("appL").Then(Steps[App[Lam[T, x.Dot(ab)], ap], ab.With(x, ap)]),
            Rule("appR").Then(Steps[App[RecFun[T, f.Dot(x.Dot(ab))], ap], ab.With((f, FixFun[T, f.Dot(x.Dot(ab))]), (x, ap))]),
            Rule("appF").Then(Steps[App[FixFun[T, f.Dot(x.Dot(ab))], ap], ab.With((f, FixFun[T, f.Dot(x.Dot(ab))]), (x, ap))]),

            Rule("fix").Then(Steps[Fix[T, f.Dot(a)], a.With(f, Fix[T, f.Dot(a)])]),

            .. Strict(Suma, Num.Compute("{0} + {1}", n, m, (i, j) => i + j)),
            .. Strict(Prod, Num.Compute("{0} * {1}", n, m, (i, j) => i * j)),
            .. Strict(Sub, Num.Compute("max({0} - {1}, 0)", n, m, (i, j) => BigInteger.Max(i - j, 0))),
            .. Strict(Eq, Bool.Compute("{0} = {1}", n, m, (i, j) => i == j)),
            .. Strict(Lt, Bool.Compute("{0} < {1}", n, m, (i, j) => i < j)),
            .. Strict(Gt, Bool.Compute("{0} > {1}", n, m, (i, j) => i > j)),
            .. Strict(Leq, Bool.Compute("{0} ≤ {1}", n, m, (i, j) => i <= j)),
            .. Strict(Geq, Bool.Compute("{0} ≥ {1}", n, m, (i, j) => i >= j)),
        ];

        InferenceRule[] Strict(Operator op, Term result) =>
        [
            Rule($"e{op.Name}f").Then(Steps[op[n, m], result]),
            Rule($"e{op.Name}i").If(Steps[a1, a1p]).Then(Steps[op[a1, a2], op[a1p, a2]]),
            Rule($"e{op.Name}d").If(Steps[a2, a2p]).Then(Steps[op[n, a2], op[n, a2p]]),
        ];
    }
}
