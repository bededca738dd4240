using static Semantics.Arith.ArithSyntax;
using static Semantics.InferenceRule;

namespace Semantics.Arith;

/// <summary>The values, the small steps in two strategies, and the big steps.</summary>
internal static class ArithSteps
{
    private static readonly Metavariable t1 = ExprSort.Meta("t1"), t2 = ExprSort.Meta("t2"), t3 = ExprSort.Meta("t3");
    private static readonly Metavariable t1p = ExprSort.Meta("t1'"), t2p = ExprSort.Meta("t2'"), t3p = ExprSort.Meta("t3'");
    private static readonly Metavariable v = Value.Meta("v"), v2 = Value.Meta("v2"), v3 = Value.Meta("v3"), nv1 = NumericValue.Meta("nv1");

    public static InferenceRule[] Rules() =>
    [
        Rule("V-TRUE").Then(Value[True]),
        Rule("V-FALSE").Then(Value[False]),
        Rule("V-NUMERIC").Then(Value[nv1]),
        Rule("NV-ZERO").Then(NumericValue[Zero]),
        Rule("NV-SUCC").Then(NumericValue[Succ[nv1]]),

        Rule("E-IFTRUE").Then(Steps[If[True, t2, t3], t2]),
        Rule("E-IFFALSE").Then(Steps[If[False, t2, t3], t3]),
        Rule("E-IF").If(Steps[t1, t1p]).Then(Steps[If[t1, t2, t3], If[t1p, t2, t3]]),

        Rule("E-SUCC").If(Steps[t1, t1p]).Then(Steps[Succ[t1], Succ[t1p]]),
        Rule("E-PREDZERO").Then(Steps[Pred[Zero], Zero]),
        Rule("E-PREDSUCC").Then(Steps[Pred[Succ[nv1]], nv1]),
        Rule("E-PRED").If(Steps[t1, t1p]).Then(Steps[Pred[t1], Pred[t1p]]),
        Rule("E-ISZEROZERO").Then(Steps[IsZero[Zero], True]),
        Rule("E-ISZEROSUCC").Then(Steps[IsZero[Succ[nv1]], False]),
        Rule("E-ISZERO").If(Steps[t1, t1p]).Then(Steps[IsZero[t1], IsZero[t1p]]),

        Rule("B-VAL").Then(Evaluates[v, v]),
        Rule("B-IFTRUE").If(Evaluates[t1, True], Evaluates[t2, v]).Then(Evaluates[If[t1, t2, t3], v]),
        Rule("B-IFFALSE").If(Evaluates[t1, False], Evaluates[t3, v]).Then(Evaluates[If[t1, t2, t3], v]),

        // A value is derived by B-VAL alone, so that derivations are unique.
        Rule("B-SUCC").Unless(NumericValue[t1]).If(Evaluates[t1, nv1]).Then(Evaluates[Succ[t1], Succ[nv1]]),
        Rule("B-PREDZERO").If(Evaluates[t1, Zero]).Then(Evaluates[Pred[t1], Zero]),
        Rule("B-PREDSUCC").If(Evaluates[t1, Succ[nv1]]).Then(Evaluates[Pred[t1], nv1]),
        Rule("B-ISZEROZERO").If(Evaluates[t1, Zero]).Then(Evaluates[IsZero[t1], True]),
        Rule("B-ISZEROSUCC").If(Evaluates[t1, Succ[nv1]]).Then(Evaluates[IsZero[t1], False]),
    ];

    /// <summary>The then-branch first, the else-branch next, and the condition last. The big steps follow, or they would pass over a stuck branch.</summary>
    public static RuleSet BranchesFirst(RuleSet rules) => rules
        .Replace(
            Rule("E-IFTRUE").Then(Steps[If[True, v2, v3], v2]),
            Rule("E-IFFALSE").Then(Steps[If[False, v2, v3], v3]),
            Rule("E-IF").If(Steps[t1, t1p]).Then(Steps[If[t1, v2, v3], If[t1p, v2, v3]]),
            Rule("B-IFTRUE").If(Evaluates[t2, v2], Evaluates[t3, v3], Evaluates[t1, True]).Then(Evaluates[If[t1, t2, t3], v2]),
            Rule("B-IFFALSE").If(Evaluates[t2, v2], Evaluates[t3, v3], Evaluates[t1, False]).Then(Evaluates[If[t1, t2, t3], v3]))
        .Add(
            Rule("E-IFTHEN").If(Steps[t2, t2p]).Then(Steps[If[t1, t2, t3], If[t1, t2p, t3]]),
            Rule("E-IFELSE").If(Steps[t3, t3p]).Then(Steps[If[t1, v2, t3], If[t1, v2, t3p]]));
}
