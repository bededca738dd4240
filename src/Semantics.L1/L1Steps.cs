using System.Numerics;
using static Semantics.InferenceRule;
using static Semantics.L1.L1Syntax;

namespace Semantics.L1;

/// <summary>The values and the small steps, by value and from left to right.</summary>
internal static class L1Steps
{
    public static InferenceRule[] Rules()
    {
        var (n, n1, n2, b, b1, b2) = (Num.Meta("n"), Num.Meta("n1"), Num.Meta("n2"), Bool.Meta("b"), Bool.Meta("b1"), Bool.Meta("b2"));
        Metavariable x = ExprSort.VariableMeta("x"), y = ExprSort.VariableMeta("y"), f = ExprSort.VariableMeta("f"), v = Value.Meta("v");
        Metavariable e = ExprSort.Meta("e"), ep = ExprSort.Meta("e'"), e3 = ExprSort.Meta("e3"), T = TypeSort.Meta("T"), T1 = TypeSort.Meta("T1");
        Metavariable e1 = ExprSort.Meta("e1"), e1p = ExprSort.Meta("e1'"), e2 = ExprSort.Meta("e2"), e2p = ExprSort.Meta("e2'");
        var op = Operator.AnyOf("op", Add, Sub, Mul, Div, Eq, Ne, Lt, Le, Gt, Ge, And, Or);
        return
        [
            Rule("VINT").Then(Value[n]),
            Rule("VBOOL").Then(Value[b]),
            Rule("VFN").Then(Value[Fn[T, x.Dot(e)]]),

            Arithmetic(Rule("OP+"), Add, "+", (i, j) => i + j),
            Arithmetic(Rule("OP-"), Sub, "-", (i, j) => i - j),
            Arithmetic(Rule("OP*"), Mul, "*", (i, j) => i * j),
            Arithmetic(Rule("OP/").When("{0} ≠ 0", n2, j => j != 0).Otherwise("division by zero"), Div, "/", (i, j) => i / j),
            Comparison("=", Eq, (i, j) => i == j),
            Comparison("≠", Ne, (i, j) => i != j),
            Comparison("<", Lt, (i, j) => i < j),
            Comparison("≤", Le, (i, j) => i <= j),
            Comparison(">", Gt, (i, j) => i > j),
            Comparison("≥", Ge, (i, j) => i >= j),
            Logic("and", And, (p, q) => p && q),
            Logic("or", Or, (p, q) => p || q),
            Rule("OP1").If(Steps[e1, e1p]).Then(Steps[op[e1, e2], op[e1p, e2]]),
            Rule("OP2").If(Steps[e2, e2p]).Then(Steps[op[v, e2], op[v, e2p]]),

            Rule("NOT1").Where(b, Bool.Compute("not {0}", b1, p => !p)).Then(Steps[Not[b1], b]),
            Rule("NOT2").If(Steps[e, ep]).Then(Steps[Not[e], Not[ep]]),

            Rule("IF1").Then(Steps[If[Bool[true], e2, e3], e2]),
            Rule("IF2").Then(Steps[If[Bool[false], e2, e3], e3]),
            Rule("IF3").If(Steps[e1, e1p]).Then(Steps[If[e1, e2, e3], If[e1p, e2, e3]]),

            Rule("β").Then(Steps[App[Fn[T, x.Dot(e)], v], e.With(x, v)]),
            Rule("APP1").If(Steps[e2, e2p]).Then(Steps[App[v, e2], App[v, e2p]]),
            Rule("APP2").If(Steps[e1, e1p]).Then(Steps[App[e1, e2], App[e1p, e2]]),

            Rule("LET1").Then(Steps[Let[T, v, x.Dot(e2)], e2.With(x, v)]),
            Rule("LET2").If(Steps[e1, e1p]).Then(Steps[Let[T, e1, x.Dot(e2)], Let[T, e1p, x.Dot(e2)]]),

            // Where f and y have one name, Core renames y before it moves e1 under f.
            Rule("LETREC").Then(Steps[
                LetRec[T, f.Dot(Rec[T1, y.Dot(e1), e2])],
                e2.With(f, Fn[T1, y.Dot(LetRec[T, f.Dot(Rec[T1, y.Dot(e1), e1])])])]),
        ];

        InferenceRule Arithmetic(RuleBuilder rule, Operator binary, string sign, Func<BigInteger, BigInteger, BigInteger> compute) =>
            rule.Where(n, Num.Compute($"{{0}} {sign} {{1}}", n1, n2, compute)).Then(Steps[binary[n1, n2], n]);

        InferenceRule Comparison(string sign, Operator binary, Func<BigInteger, BigInteger, bool> compute) =>
            Rule("OP" + sign).Where(b, Bool.Compute($"{{0}} {sign} {{1}}", n1, n2, compute)).Then(Steps[binary[n1, n2], b]);

        InferenceRule Logic(string sign, Operator binary, Func<bool, bool, bool> compute) =>
            Rule("OP" + sign).Where(b, Bool.Compute($"{{0}} {sign} {{1}}", b1, b2, compute)).Then(Steps[binary[b1, b2], b]);
    }
}
