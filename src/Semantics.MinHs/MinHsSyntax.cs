using System.Numerics;

namespace Semantics.MinHs;

/// <summary>MinHs's sorts, operators and judgments, made for <c>using static</c>.</summary>
public static class MinHsSyntax
{
    /// <summary>Expressions.</summary>
    public static Sort ExprSort { get; } = new("expression", hasVariables: true);

    /// <summary>Types.</summary>
    public static Sort TypeSort { get; } = new("type");

    /// <summary>Typing contexts.</summary>
    public static ContextSort Contexts { get; } = new(ExprSort, TypeSort);

    /// <summary>The type <c>Nat</c>.</summary>
    public static Node NatType { get; } = TypeSort.Constant("Nat");

    /// <summary>The type <c>Bool</c>.</summary>
    public static Node BoolType { get; } = TypeSort.Constant("Bool");

    /// <summary>The type <c>T1 -> T2</c>.</summary>
    public static Operator Arrow { get; } = TypeSort.Operator("arrow", [TypeSort, TypeSort], Notation.Right("->", 10));

    /// <summary>The natural numbers.</summary>
    public static LiteralOperator<BigInteger> Num { get; } = ExprSort.Naturals("num");

    /// <summary>The booleans.</summary>
    public static LiteralOperator<bool> Bool { get; } = ExprSort.Booleans("bool");

    /// <summary><c>e1 e2</c>.</summary>
    public static Operator App { get; } = Binary("app", Notation.Application(70));

    /// <summary><c>e1 * e2</c>.</summary>
    public static Operator Prod { get; } = Binary("prod", Notation.Left("*", 60));

    /// <summary><c>e1 + e2</c>.</summary>
    public static Operator Suma { get; } = Binary("suma", Notation.Left("+", 50));

    /// <summary><c>e1 - e2</c>.</summary>
    public static Operator Sub { get; } = Binary("sub", Notation.Left("-", 50));

    /// <summary><c>e1 = e2</c>.</summary>
    public static Operator Eq { get; } = Binary("eq", Notation.NonAssociative("=", 40));

    /// <summary><c>e1 &lt; e2</c>.</summary>
    public static Operator Lt { get; } = Binary("lt", Notation.NonAssociative("<", 40));

    /// <summary><c>e1 &gt; e2</c>.</summary>
    public static Operator Gt { get; } = Binary("gt", Notation.NonAssociative(">", 40));

    /// <summary><c>e1 &lt;= e2</c>.</summary>
    public static Operator Leq { get; } = Binary("leq", Notation.NonAssociative("<=", 40));

    /// <summary><c>e1 &gt;= e2</c>.</summary>
    public static Operator Geq { get; } = Binary("geq", Notation.NonAssociative(">=", 40));

    /// <summary><c>if e1 then e2 else e3</c>.</summary>
    public static Operator If { get; } = ExprSort.Operator("if", [ExprSort, ExprSort, ExprSort], Notation.Mixfix("if {0} then {1} else {2}"));

    /// <summary><c>let(e1, x.e2)</c>.</summary>
    public static Operator Let { get; } = ExprSort.Operator("let", [ExprSort, ExprSort.Dot(ExprSort)], Notation.Delimited("let {1.0} = {0} in {1} end"));

    /// <summary><c>let(T, e1, x.e2)</c>, whose annotation is checked.</summary>
    public static Operator TypedLet { get; } = ExprSort.Operator("let", [TypeSort, ExprSort, ExprSort.Dot(ExprSort)], Notation.Delimited("let {2.0} : {0} = {1} in {2} end"));

    /// <summary><c>lam(T, x.e)</c>.</summary>
    public static Operator Lam { get; } = ExprSort.Operator("lam", [TypeSort, ExprSort.Dot(ExprSort)], Notation.Mixfix("lam {1.0} :: {0} => {1}"));

    /// <summary><c>recfun(T, f.x.e)</c>.</summary>
    public static Operator RecFun { get; } = ExprSort.Operator("recfun", [TypeSort, ExprSort.Dot(ExprSort.Dot(ExprSort))], Notation.Mixfix("recfun {1.0} :: ({0}) {1.1} => {1}"));

    /// <summary><c>fix(T, f.e)</c>, which unfolds. Programs cannot contain it.</summary>
    public static Operator Fix { get; } = ExprSort.Operator("fix", [TypeSort, ExprSort.Dot(ExprSort)]);

    /// <summary><c>fix(T, f.x.e)</c>, the function value that a <c>recfun</c> passes to itself. Programs cannot contain it.</summary>
    public static Operator FixFun { get; } = ExprSort.Operator("fix", [TypeSort, ExprSort.Dot(ExprSort.Dot(ExprSort))]);

    /// <summary><c>Γ ⊢ e : T</c>.</summary>
    public static Judgment Types { get; } = Judgment.Typing(Contexts, ExprSort);

    /// <summary><c>e → e'</c>.</summary>
    public static Judgment Steps { get; } = Judgment.Step(ExprSort);

    /// <summary><c>e value</c>.</summary>
    public static Category Value { get; } = new("value", ExprSort);

    private static Operator Binary(string name, Notation notation) => ExprSort.Operator(name, [ExprSort, ExprSort], notation);
}
