namespace Semantics;

/// <summary>A term that holds a value, such as <c>num[3]</c>.</summary>
public sealed class Literal<T> : Term
    where T : notnull
{
    internal Literal(LiteralOperator<T> family, T value)
    {
        Head = family;
        Value = value;
        Free = FreeSets.None;
        Shape = Mix(family.Id, EqualityComparer<T>.Default.GetHashCode(value));
    }

    /// <summary>The family that the literal belongs to.</summary>
    public LiteralOperator<T> Operator => (LiteralOperator<T>)Head!;

    /// <summary>The value.</summary>
    public T Value { get; }

    /// <inheritdoc/>
    public override Sort Sort => Head!.Sort;

    /// <summary>For patterns such as <c>Literal&lt;bool&gt;(true)</c>.</summary>
    public void Deconstruct(out T value) => value = Value;

    internal override bool HasSameRoot(Term other) => other.Head == Head && other is Literal<T> literal && EqualityComparer<T>.Default.Equals(Value, literal.Value);
}
