namespace Semantics.DeltaLang;

/// <summary>A type as it is written.</summary>
public abstract record DeltaType : DeltaSyntax
{
    private protected DeltaType()
    {
    }

    /// <summary><c>int</c>.</summary>
    public static NamedType Int { get; } = new("int", []);

    /// <summary><c>real</c>.</summary>
    public static NamedType Real { get; } = new("real", []);

    /// <summary><c>bool</c>.</summary>
    public static NamedType Bool { get; } = new("bool", []);

    /// <summary><c>char</c>.</summary>
    public static NamedType Char { get; } = new("char", []);
}

/// <summary>A basic type, a declared type with its arguments, or a type variable. The context says which.</summary>
public sealed record NamedType(Identifier Name, SyntaxList<DeltaType> Arguments) : DeltaType;

/// <summary><c>pointer θ</c>.</summary>
public sealed record PointerType(DeltaType Target) : DeltaType
{
    /// <inheritdoc/>
    public bool Equals(PointerType? other) => other is not null && Same(Target, other.Target);

    /// <inheritdoc/>
    public override int GetHashCode() => Target.GetType().GetHashCode();
}

/// <summary><c>array s1, ..., sn of θ</c>.</summary>
public sealed record ArrayType(SyntaxList<Dimension> Dimensions, DeltaType Element) : DeltaType
{
    /// <inheritdoc/>
    public bool Equals(ArrayType? other) => other is not null && Dimensions.Equals(other.Dimensions) && Same(Element, other.Element);

    /// <inheritdoc/>
    public override int GetHashCode() => Dimensions.Count;
}

/// <summary>One dimension of an array type.</summary>
public abstract record Dimension : DeltaSyntax
{
    private protected Dimension()
    {
    }
}

/// <summary>A number of elements, indexed from 0: a numeral or a size variable.</summary>
public sealed record SizeDimension(DeltaExpression Size) : Dimension;

/// <summary>The dialect's <c>low..high</c>.</summary>
public sealed record RangeDimension(DeltaExpression Low, DeltaExpression High) : Dimension;
