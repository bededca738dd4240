namespace Semantics.Arith;

/// <summary>Arith's sorts, operators and judgments, made for <c>using static</c>.</summary>
public static class ArithSyntax
{
    /// <summary>Terms.</summary>
    public static Sort ExprSort { get; } = new("term");

    /// <summary>Types.</summary>
    public static Sort TypeSort { get; } = new("type");

    /// <summary>The type <c>Nat</c>.</summary>
    public static Node NatType { get; } = TypeSort.Constant("Nat");

    /// <summary>The type <c>Bool</c>.</summary>
    public static Node BoolType { get; } = TypeSort.Constant("Bool");

    /// <summary><c>true</c>.</summary>
    public static Node True { get; } = ExprSort.Constant("true");

    /// <summary><c>false</c>.</summary>
    public static Node False { get; } = ExprSort.Constant("false");

    /// <summary><c>0</c>.</summary>
    public static Node Zero { get; } = ExprSort.Constant("zero", "0");

    /// <summary><c>succ t</c>. A chain of them down to <c>0</c> prints as a decimal.</summary>
    public static Operator Succ { get; } = ExprSort.Operator("succ", [ExprSort], Notation.Successor("succ", 70, Zero));

    /// <summary><c>pred t</c>.</summary>
    public static Operator Pred { get; } = ExprSort.Operator("pred", [ExprSort], Notation.Prefix("pred", 70));

    /// <summary><c>iszero t</c>.</summary>
    public static Operator IsZero { get; } = ExprSort.Operator("iszero", [ExprSort], Notation.Prefix("iszero", 70));

    /// <summary><c>if t1 then t2 else t3</c>.</summary>
    public static Operator If { get; } = ExprSort.Operator("if", [ExprSort, ExprSort, ExprSort], Notation.Mixfix("if {0} then {1} else {2}"));

    /// <summary><c>t : T</c>. There are no variables, so there is no context.</summary>
    public static Judgment Types { get; } = new("typing", "{0} : {1}", Position.In(ExprSort), Position.Out(TypeSort));

    /// <summary><c>t → t'</c>.</summary>
    public static Judgment Steps { get; } = Judgment.Step(ExprSort);

    /// <summary><c>t ⇓ v</c>.</summary>
    public static Judgment Evaluates { get; } = Judgment.BigStep(ExprSort);

    /// <summary><c>v ::= true | false | nv</c>.</summary>
    public static Category Value { get; } = new("value", ExprSort);

    /// <summary><c>nv ::= 0 | succ nv</c>.</summary>
    public static Category NumericValue { get; } = new("numeric value", ExprSort);
}
