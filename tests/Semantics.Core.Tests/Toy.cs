using System.Numerics;
using static Semantics.InferenceRule;

namespace Semantics.Core.Tests;

/// <summary>A language with no grammar: numbers, sums, a choice, pairs and functions.</summary>
internal static class Toy
{
    public static readonly Sort Expr = new("expression", hasVariables: true), Kind = new("type");
    public static readonly ContextSort Contexts = new(Expr, Kind);
    public static readonly Node Number = Kind.Constant("Number");
    public static readonly Operator Arrow = Kind.Operator("arrow", [Kind, Kind], Notation.Right("->", 1));
    public static readonly LiteralOperator<BigInteger> Num = Expr.Integers("num");
    public static readonly Operator Either = Expr.Operator("either", [Expr, Expr], Notation.NonAssociative("|", 1));
    public static readonly Operator Plus = Expr.Operator("plus", [Expr, Expr], Notation.Left("+", 2));
    public static readonly Operator Power = Expr.Operator("power", [Expr, Expr], Notation.Right("^", 3));
    public static readonly Operator App = Expr.Operator("app", [Expr, Expr], Notation.Application(4));
    public static readonly Operator Bang = Expr.Operator("bang", [Expr], Notation.Mixfix("{0}!", 5));
    public static readonly Operator Pair = Expr.Operator("pair", [Expr, Expr], Notation.Delimited("<{0}, {1}>"));
    public static readonly Operator Lam = Expr.Operator("lam", [Expr.Dot(Expr)], Notation.Mixfix("\\{0.0}. {0}"));
    public static readonly Operator Closure = Expr.Operator("closure", [Contexts, Expr]);
    public static readonly Signature Signature = new(Number.Operator, Arrow, Num, Either, Plus, Power, App, Bang, Pair, Lam, Closure);

    public static readonly Judgment Steps = Judgment.Step(Expr), Types = Judgment.Typing(Contexts, Expr);
    public static readonly Category Value = new("value", Expr);

    public static readonly Metavariable<BigInteger> n = Num.Meta("n"), m = Num.Meta("m");
    public static readonly Metavariable a = Expr.Meta("a"), b = Expr.Meta("b"), c = Expr.Meta("c"), v = Value.Meta("v"), w = Value.Meta("w");
    public static readonly Metavariable x = Expr.VariableMeta("x"), y = Expr.VariableMeta("y"), T = Kind.Meta("T"), Γ = Contexts.Meta("Γ");

    public static readonly RuleSet Rules = new(
        Rule("v-num").Then(Value[n]),
        Rule("v-lam").Then(Value[Lam[x.Dot(a)]]),
        Rule("v-pair").Then(Value[Pair[v, w]]),
        Rule("add").Then(Steps[Plus[n, m], Num.Compute("{0} + {1}", n, m, (i, j) => i + j)]),
        Rule("add-left").If(Steps[a, c]).Then(Steps[Plus[a, b], Plus[c, b]]),
        Rule("add-right").If(Steps[b, c]).Then(Steps[Plus[a, b], Plus[a, c]]),
        Rule("first").Then(Steps[Either[a, b], a]),
        Rule("second").Then(Steps[Either[a, b], b]),
        Rule("beta").Then(Steps[App[Lam[x.Dot(a)], v], a.With(x, v)]),
        Rule("function").If(Steps[a, c]).Then(Steps[App[a, b], App[c, b]]),
        Rule("argument").If(Value[a], Steps[b, c]).Then(Steps[App[a, b], App[a, c]]),
        Rule("pair-left").If(Steps[a, c]).Then(Steps[Pair[a, b], Pair[c, b]]),
        Rule("pair-right").If(Steps[b, c]).Then(Steps[Pair[v, b], Pair[v, c]]),
        Rule("t-var").Then(Types[Γ.With(x, T), x, T]),
        Rule("t-num").Then(Types[Γ, n, Number]),
        Rule("t-plus").If(Types[Γ, a, Number], Types[Γ, b, Number]).Then(Types[Γ, Plus[a, b], Number]),
        Rule("t-lam").If(Types[Γ.With(x, Number), a, T]).Then(Types[Γ, Lam[x.Dot(a)], Arrow[Number, T]]));

    public static readonly TermLanguage Language = new("toy", Expr, Rules) { Signature = Signature, Typing = Types, Step = Steps, Values = Value };

    public static Term Read(string abstractForm) => Signature.Parse(Expr, abstractForm).Value;

    public static Variable Var(string name) => Expr.Variable(name);
}
