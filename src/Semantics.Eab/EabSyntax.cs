using System.Numerics;

namespace Semantics.Eab;

/// <summary>EAB's sorts, operators and judgments, made for <c>using static</c>.</summary>
public static class EabSyntax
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

    /// <summary><c>num[n]</c>.</summary>
    public static LiteralOperator<BigInteger> Num { get; } = ExprSort.Naturals("num");

    /// <summary><c>bool[true]</c> and <c>bool[false]</c>.</summary>
    public static LiteralOperator<bool> Bool { get; } = ExprSort.Booleans("bool");

    /// <summary><c>t1 + t2</c>, at precedence 50.</summary>
    public static Operator Suma { get; } = ExprSort.Operator("suma", [ExprSort, ExprSort], Notation.Left("+", 50));

    /// <summary><c>t1 * t2</c>, at precedence 60.</summary>
    public static Operator Prod { get; } = ExprSort.Operator("prod", [ExprSort, ExprSort], Notation.Left("*", 60));

    /// <summary><c>suc t</c>, at precedence 70.</summary>
    public static Operator Suc { get; } = ExprSort.Operator("suc", [ExprSort], Notation.Prefix("suc", 70));

    /// <summary><c>pred t</c>, at precedence 70.</summary>
    public static Operator Pred { get; } = ExprSort.Operator("pred", [ExprSort], Notation.Prefix("pred", 70));

    /// <summary><c>iszero t</c>, at precedence 70.</summary>
    public static Operator IsZero { get; } = ExprSort.Operator("iszero", [ExprSort], Notation.Prefix("iszero", 70));

    /// <summary><c>if t1 then t2 else t3</c>.</summary>
    public static Operator If { get; } = ExprSort.Operator("if", [ExprSort, ExprSort, ExprSort], Notation.Mixfix("if {0} then {1} else {2}"));

    /// <summary><c>let(t1, x.t2)</c>.</summary>
    public static Operator Let { get; } = ExprSort.Operator("let", [ExprSort, ExprSort.Dot(ExprSort)], Notation.Delimited("let {1.0} = {0} in {1} end"));

    /// <summary><c>Γ ⊢ t : T</c>.</summary>
    public static Judgment Types { get; } = Judgment.Typing(Contexts, ExprSort);

    /// <summary><c>t → t'</c>.</summary>
    public static Judgment Steps { get; } = Judgment.Step(ExprSort);

    /// <summary><c>t value</c>.</summary>
    public static Category Value { get; } = new("value", ExprSort);
}
