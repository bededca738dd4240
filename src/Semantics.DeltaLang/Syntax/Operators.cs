namespace Semantics.DeltaLang;

/// <summary>An operator with one operand.</summary>
public enum UnaryOperator
{
    /// <summary><c>-</c>.</summary>
    Negate,

    /// <summary><c>!</c>.</summary>
    Not,
}

/// <summary>An operator with two operands.</summary>
public enum BinaryOperator
{
    /// <summary><c>+</c>.</summary>
    Add,

    /// <summary><c>-</c>.</summary>
    Subtract,

    /// <summary><c>*</c>.</summary>
    Multiply,

    /// <summary><c>/</c>.</summary>
    Divide,

    /// <summary><c>%</c>.</summary>
    Remainder,

    /// <summary><c>&lt;</c>.</summary>
    Less,

    /// <summary><c>&lt;=</c>.</summary>
    AtMost,

    /// <summary><c>&gt;</c>.</summary>
    Greater,

    /// <summary><c>&gt;=</c>.</summary>
    AtLeast,

    /// <summary><c>==</c>.</summary>
    Equal,

    /// <summary><c>!=</c>.</summary>
    Unequal,

    /// <summary><c>&amp;&amp;</c>.</summary>
    And,

    /// <summary><c>||</c>.</summary>
    Or,
}

internal static class Operators
{
    private static readonly string[] Signs = ["+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&&", "||"];

    public static string Sign(this BinaryOperator op) => Signs[(int)op];

    public static bool IsArithmetic(this BinaryOperator op) => op <= BinaryOperator.Remainder;

    public static bool IsOrder(this BinaryOperator op) => op is >= BinaryOperator.Less and <= BinaryOperator.AtLeast;

    public static bool IsEquality(this BinaryOperator op) => op is BinaryOperator.Equal or BinaryOperator.Unequal;

    public static bool IsLogical(this BinaryOperator op) => op >= BinaryOperator.And;

    /// <summary>As in C: a higher number binds tighter.</summary>
    public static int Precedence(this BinaryOperator op) => op switch
    {
        BinaryOperator.Or => 1,
        BinaryOperator.And => 2,
        BinaryOperator.Add or BinaryOperator.Subtract => 5,
        _ => op.IsEquality() ? 3 : op.IsOrder() ? 4 : 6,
    };
}
