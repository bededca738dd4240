using System.Numerics;
using System.Text;

namespace Semantics.DeltaLang;

/// <summary>An expression.</summary>
public abstract record DeltaExpression : DeltaSyntax
{
    private protected DeltaExpression()
    {
    }
}

/// <summary>An integer, such as <c>4</c>.</summary>
public sealed record IntegerLiteral(BigInteger Value) : DeltaExpression;

/// <summary>A real, such as <c>4.0</c>.</summary>
public sealed record RealLiteral(double Value) : DeltaExpression;

/// <summary><c>true</c> or <c>false</c>.</summary>
public sealed record BooleanLiteral(bool Value) : DeltaExpression;

/// <summary>A character, such as <c>'a'</c>.</summary>
public sealed record CharacterLiteral(Rune Value) : DeltaExpression;

/// <summary>The dialect's <c>"text"</c>.</summary>
public sealed record StringLiteral(string Value) : DeltaExpression;

/// <summary><c>inf</c>.</summary>
public sealed record InfinityLiteral : DeltaExpression;

/// <summary><c>null</c>.</summary>
public sealed record NullLiteral : DeltaExpression;

/// <summary><c>f(e1, ..., en)</c>.</summary>
public sealed record FunctionCall(Identifier Name, SyntaxList<DeltaExpression> Arguments) : DeltaExpression;

/// <summary><c>-e</c> or <c>!e</c>.</summary>
public sealed record UnaryExpression(UnaryOperator Operator, DeltaExpression Operand) : DeltaExpression
{
    /// <inheritdoc/>
    public bool Equals(UnaryExpression? other) => other is not null && Operator == other.Operator && Same(Operand, other.Operand);

    /// <inheritdoc/>
    public override int GetHashCode() => (int)Operator;
}

/// <summary><c>e1 ⊕ e2</c>.</summary>
public sealed record BinaryExpression(BinaryOperator Operator, DeltaExpression Left, DeltaExpression Right) : DeltaExpression
{
    /// <inheritdoc/>
    public bool Equals(BinaryExpression? other) => other is not null && Operator == other.Operator && Same(Right, other.Right) && Same(Left, other.Left);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Operator, Left.GetType(), Right.GetType());
}

/// <summary>What can be assigned: a variable, a part of one, or what one points to.</summary>
public abstract record Place : DeltaExpression
{
    private protected Place()
    {
    }
}

/// <summary>A variable if one of this name is in scope, or else an enumeration constant.</summary>
public sealed record NameExpression(string Name) : Place;

/// <summary><c>v[e1, ..., en]</c>.</summary>
public sealed record ElementAccess(Place Array, SyntaxList<DeltaExpression> Indices) : Place
{
    /// <inheritdoc/>
    public bool Equals(ElementAccess? other) => other is not null && Indices.Equals(other.Indices) && Same(Array, other.Array);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Array.GetType(), Indices.Count);
}

/// <summary><c>v.f</c>. <c>v->f</c> is the field of a <see cref="Dereference"/>.</summary>
public sealed record FieldAccess(Place Tuple, Identifier Field) : Place
{
    /// <inheritdoc/>
    public bool Equals(FieldAccess? other) => other is not null && Field == other.Field && Same(Tuple, other.Tuple);

    /// <inheritdoc/>
    public override int GetHashCode() => Field.GetHashCode();
}

/// <summary><c>*v</c>.</summary>
public sealed record Dereference(Place Pointer) : Place
{
    /// <inheritdoc/>
    public bool Equals(Dereference? other) => other is not null && Same(Pointer, other.Pointer);

    /// <inheritdoc/>
    public override int GetHashCode() => Pointer.GetType().GetHashCode();
}
