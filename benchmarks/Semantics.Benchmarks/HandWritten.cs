using System.Globalization;
using System.Numerics;

namespace Semantics.Benchmarks;

/// <summary>L1's small steps as one would write them without a library: records, switches and substitution of closed values.</summary>
internal static class HandWritten
{
    public static Expr From(Term term) => term switch
    {
        Literal<BigInteger>(var n) => new Num(n),
        Literal<bool>(var b) => new Bool(b),
        Variable(var x) => new Var(x),
        Node("if", [var a, var b, var c]) => new If(From(a), From(b), From(c)),
        Node("app", [var a, var b]) => new App(From(a), From(b)),
        Node("fn", [_, Binder(var x, var body)]) => new Fn(x.Name, From(body)),
        Node("let", [_, var a, Binder(var x, var body)]) => new Let(x.Name, From(a), From(body)),
        Node("letrec", [_, Binder(var f, Node(_, [_, Binder(var y, var a), var b]))]) => new LetRec(f.Name, y.Name, From(a), From(b)),
        Node("add", [var a, var b]) => new Op('+', From(a), From(b)),
        Node("sub", [var a, var b]) => new Op('-', From(a), From(b)),
        Node("lt", [var a, var b]) => new Op('<', From(a), From(b)),
        Node("eq", [var a, var b]) => new Op('=', From(a), From(b)),
        _ => throw new ArgumentException($"The workloads do not use {term}.", nameof(term)),
    };

    public static Answer Evaluate(Expr e)
    {
        var steps = 0L;
        for (; Step(e) is { } next; steps++)
        {
            e = next;
        }

        return new(((Num)e).Value.ToString(CultureInfo.InvariantCulture), steps);
    }

    private static bool IsValue(Expr e) => e is Num or Bool or Fn;

    private static Expr? Step(Expr e) => e switch
    {
        Op('+', Num a, Num b) => new Num(a.Value + b.Value),
        Op('-', Num a, Num b) => new Num(a.Value - b.Value),
        Op('<', Num a, Num b) => new Bool(a.Value < b.Value),
        Op('=', Num a, Num b) => new Bool(a.Value == b.Value),
        Op(var op, var a, var b) when IsValue(a) => Step(b) is { } next ? new Op(op, a, next) : null,
        Op(var op, var a, var b) => Step(a) is { } next ? new Op(op, next, b) : null,
        If(Bool truth, var b, var c) => truth.Value ? b : c,
        If(var a, var b, var c) => Step(a) is { } next ? new If(next, b, c) : null,
        App(Fn(var x, var body), var v) when IsValue(v) => Substitute(body, x, v),
        App(var a, var b) when IsValue(a) => Step(b) is { } next ? new App(a, next) : null,
        App(var a, var b) => Step(a) is { } next ? new App(next, b) : null,
        Let(var x, var v, var body) when IsValue(v) => Substitute(body, x, v),
        Let(var x, var a, var body) => Step(a) is { } next ? new Let(x, next, body) : null,
        LetRec(var f, var y, var a, var b) => Substitute(b, f, new Fn(y, new LetRec(f, y, a, a))),
        _ => null,
    };

    private static Expr Substitute(Expr e, string x, Expr v) => e switch
    {
        Var(var y) when y == x => v,
        Op(var op, var a, var b) => new Op(op, Substitute(a, x, v), Substitute(b, x, v)),
        If(var a, var b, var c) => new If(Substitute(a, x, v), Substitute(b, x, v), Substitute(c, x, v)),
        App(var a, var b) => new App(Substitute(a, x, v), Substitute(b, x, v)),
        Fn(var y, var body) when y != x => new Fn(y, Substitute(body, x, v)),
        Let(var y, var a, var body) => new Let(y, Substitute(a, x, v), y == x ? body : Substitute(body, x, v)),
        LetRec(var f, var y, var a, var b) when f != x => new LetRec(f, y, y == x ? a : Substitute(a, x, v), Substitute(b, x, v)),
        _ => e,
    };

    internal abstract record Expr;

    private sealed record Num(BigInteger Value) : Expr;

    private sealed record Bool(bool Value) : Expr;

    private sealed record Var(string Name) : Expr;

    private sealed record Op(char Sign, Expr Left, Expr Right) : Expr;

    private sealed record If(Expr Condition, Expr Yes, Expr No) : Expr;

    private sealed record App(Expr Function, Expr Argument) : Expr;

    private sealed record Fn(string Parameter, Expr Body) : Expr;

    private sealed record Let(string Name, Expr Bound, Expr Body) : Expr;

    private sealed record LetRec(string Name, string Parameter, Expr Function, Expr Body) : Expr;
}
