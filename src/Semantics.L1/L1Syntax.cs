using System.Numerics;

namespace Semantics.L1;

/// <summary>L1's sorts, operators and judgments, made for <c>using static</c>.</summary>
public static class L1Syntax
{
    /// <summary>Expressions.</summary>
    public static Sort ExprSort { get; } = new("expression", hasVariables: true);

    /// <summary>Types.</summary>
    public static Sort TypeSort { get; } = new("type");

    /// <summary>What <c>let rec</c> binds its name in: the function and the body together.</summary>
    public static Sort RecursionSort { get; } = new("recursion");

    /// <summary>Typing contexts.</summary>
    public static ContextSort Contexts { get; } = new(ExprSort, TypeSort);

    /// <summary>The type <c>int</c>.</summary>
    public static Node IntType { get; } = TypeSort.Constant("int");

    /// <summary>The type <c>bool</c>.</summary>
    public static Node BoolType { get; } = TypeSort.Constant("bool");

    /// <summary>The type <c>T1 -> T2</c>.</summary>
    public static Operator Arrow { get; } = TypeSort.Operator("arrow", [TypeSort, TypeSort], Notation.Right("->", 10));

    /// <summary>The integers.</summary>
    public static LiteralOperator<BigInteger> Num { get; } = ExprSort.Integers("num");

    /// <summary>The booleans.</summary>
    public static LiteralOperator<bool> Bool { get; } = ExprSort.Booleans("bool");

    /// <summary><c>e1 e2</c>.</summary>
    public static Operator App { get; } = Binary("app", Notation.Application(70));

    /// <summary><c>e1 * e2</c>.</summary>
    public static Operator Mul { get; } = Binary("mul", Notation.Left("*", 60));

    /// <summary><c>e1 / e2</c>.</summary>
    public static Operator Div { get; } = Binary("div", Notation.Left("/", 60));

    /// <summary><c>e1 + e2</c>.</summary>
    public static Operator Add { get; } = Binary("add", Notation.Left("+", 50));

    /// <summary><c>e1 - e2</c>.</summary>
    public static Operator Sub { get; } = Binary("sub", Notation.Left("-", 50));

    /// <summary><c>e1 = e2</c>.</summary>
    public static Operator Eq { get; } = Binary("eq", Notation.NonAssociative("=", 40));

    /// <summary><c>e1 != e2</c>.</summary>
    public static Operator Ne { get; } = Binary("ne", Notation.NonAssociative("!=", 40));

    /// <summary><c>e1 &lt; e2</c>.</summary>
    public static Operator Lt { get; } = Binary("lt", Notation.NonAssociative("<", 40));

    /// <summary><c>e1 &lt;= e2</c>.</summary>
    public static Operator Le { get; } = Binary("le", Notation.NonAssociative("<=", 40));

    /// <summary><c>e1 &gt; e2</c>.</summary>
    public static Operator Gt { get; } = Binary("gt", Notation.NonAssociative(">", 40));

    /// <summary><c>e1 &gt;= e2</c>.</summary>
    public static Operator Ge { get; } = Binary("ge", Notation.NonAssociative(">=", 40));

    /// <summary><c>e1 and e2</c>.</summary>
    public static Operator And { get; } = Binary("and", Notation.Left("and", 20));

    /// <summary><c>e1 or e2</c>.</summary>
    public static Operator Or { get; } = Binary("or", Notation.Left("or", 10));

    /// <summary><c>not e</c>.</summary>
    public static Operator Not { get; } = ExprSort.Operator("not", [ExprSort], Notation.Prefix("not", 30));

    /// <summary><c>if e1 then e2 else e3</c>.</summary>
    public static Operator If { get; } = ExprSort.Operator("if", [ExprSort, ExprSort, ExprSort], Notation.Mixfix("if {0} then {1} else {2}"));

    /// <summary><c>fn(T, x.e)</c>.</summary>
    public static Operator Fn { get; } = ExprSort.Operator("fn", [TypeSort, ExprSort.Dot(ExprSort)], Notation.Mixfix("fn {1.0} : {0} => {1}"));

    /// <summary><c>let(T, e1, x.e2)</c>.</summary>
    public static Operator Let { get; } = ExprSort.Operator("let", [TypeSort, ExprSort, ExprSort.Dot(ExprSort)], Notation.Delimited("let {2.0} : {0} = {1} in {2} end"));

    /// <summary><c>letrec(T, f.rec(T1, y.e1, e2))</c>, in which one binder covers both the function and the body.</summary>
    public static Operator LetRec { get; } = ExprSort.Operator("letrec", [TypeSort, ExprSort.Dot(RecursionSort)], Notation.Delimited("let rec {1.0} : {0} = {1}"));

    /// <summary><c>rec(T1, y.e1, e2)</c>: the function <c>fn y : T1 => e1</c> and the body <c>e2</c> of a <see cref="LetRec"/>.</summary>
    public static Operator Rec { get; } = RecursionSort.Operator("rec", [TypeSort, ExprSort.Dot(ExprSort), ExprSort], Notation.Delimited("fn {1.0} : {0} => {1} in {2} end"));

    /// <summary><c>Γ ⊢ e : T</c>.</summary>
    public static Judgment Types { get; } = Judgment.Typing(Contexts, ExprSort);

    /// <summary><c>e → e'</c>.</summary>
    public static Judgment Steps { get; } = Judgment.Step(ExprSort);

    /// <summary><c>e value</c>.</summary>
    public static Category Value { get; } = new("value", ExprSort);

    private static Operator Binary(string name, Notation notation) => ExprSort.Operator(name, [ExprSort, ExprSort], notation);
}
