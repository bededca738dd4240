using static Semantics.Arith.ArithSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Arith;

/// <summary>The static semantics.</summary>
internal static class ArithTyping
{
    public static InferenceRule[] Rules()
    {
        Metavariable t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2"), t3 = ExprSort.Meta("t3"), T = TypeSort.Meta("T");
        return
        [
            Rule("T-TRUE").Then(Types[True, BoolType]),
            Rule("T-FALSE").Then(Types[False, BoolType]),
            Rule("T-IF").If(Types[t1, BoolType], Types[t2, T], Types[t3, T]).Then(Types[If[t1, t2, t3], T]),

            Rule("T-ZERO").Then(Types[Zero, NatType]),
            Rule("T-SUCC").If(Types[t1, NatType]).Then(Types[Succ[t1], NatType]),
            Rule("T-PRED").If(Types[t1, NatType]).Then(Types[Pred[t1], NatType]),
            Rule("T-ISZERO").If(Types[t1, NatType]).Then(Types[IsZero[t1], BoolType]),
        ];
    }
}
