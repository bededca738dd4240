using static Semantics.InferenceRule;
using static Semantics.L1.L1Syntax;

namespace Semantics.L1;

/// <summary>The static semantics.</summary>
internal static class L1Typing
{
    public static InferenceRule[] Rules()
    {
        Metavariable Γ = Contexts.Meta("Γ"), n = Num.Meta("n"), b = Bool.Meta("b");
        Metavariable x = ExprSort.VariableMeta("x"), y = ExprSort.VariableMeta("y"), f = ExprSort.VariableMeta("f");
        Metavariable e = ExprSort.Meta("e"), e1 = ExprSort.Meta("e1"), e2 = ExprSort.Meta("e2"), e3 = ExprSort.Meta("e3");
        Metavariable T = TypeSort.Meta("T"), Tp = TypeSort.Meta("T'"), T1 = TypeSort.Meta("T1"), T2 = TypeSort.Meta("T2");
        return
        [
            Rule("TINT").Then(Types[Γ, n, IntType]),
            Rule("TBOOL").Then(Types[Γ, b, BoolType]),

            Binary("T+", Add, IntType, IntType),
            Binary("T-", Sub, IntType, IntType),
            Binary("T*", Mul, IntType, IntType),
            Binary("T/", Div, IntType, IntType),
            Binary("T=", Eq, IntType, BoolType),
            Binary("T≠", Ne, IntType, BoolType),
            Binary("T<", Lt, IntType, BoolType),
            Binary("T≤", Le, IntType, BoolType),
            Binary("T>", Gt, IntType, BoolType),
            Binary("T≥", Ge, IntType, BoolType),
            Binary("Tand", And, BoolType, BoolType),
            Binary("Tor", Or, BoolType, BoolType),
            Rule("TNOT").If(Types[Γ, e, BoolType]).Then(Types[Γ, Not[e], BoolType]),

            Rule("TIF").If(Types[Γ, e1, BoolType], Types[Γ, e2, T], Types[Γ, e3, T]).Then(Types[Γ, If[e1, e2, e3], T]),

            Rule("TVAR").Where(T, Γ.Lookup(x)).Then(Types[Γ, x, T]),
            Rule("TFN").If(Types[Γ.With(x, T), e, Tp]).Then(Types[Γ, Fn[T, x.Dot(e)], Arrow[T, Tp]]),
            Rule("TAPP").If(Types[Γ, e1, Arrow[T, Tp]], Types[Γ, e2, T]).Then(Types[Γ, App[e1, e2], Tp]),
            Rule("TLET").If(Types[Γ, e1, T], Types[Γ.With(x, T), e2, Tp]).Then(Types[Γ, Let[T, e1, x.Dot(e2)], Tp]),

            Rule("TLETREC")
                .If(Types[Γ.With(f, Arrow[T1, T2]).With(y, T1), e1, T2], Types[Γ.With(f, Arrow[T1, T2]), e2, T])
                .Then(Types[Γ, LetRec[Arrow[T1, T2], f.Dot(Rec[T1, y.Dot(e1), e2])], T]),
        ];

        InferenceRule Binary(string name, Operator op, Term operands, Term result) =>
            Rule(name).If(Types[Γ, e1, operands], Types[Γ, e2, operands]).Then(Types[Γ, op[e1, e2], result]);
    }
}
