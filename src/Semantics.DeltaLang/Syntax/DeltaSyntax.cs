namespace Semantics.DeltaLang;

/// <summary>A part of a ΔΔLang program. Immutable. Trees are equal if their parts are, wherever they were written. Any depth is safe.</summary>
public abstract record DeltaSyntax
{
    private protected DeltaSyntax()
    {
    }

    /// <summary>Where it was written, if it was read from text.</summary>
    public SourceSpan? Span { get; init; }

    /// <summary>The whole text, which parses back to an equal tree.</summary>
    public string ToSource() => SyntaxPrinter.Whole(this);

    /// <summary>A short form on one line, as derivations show it, with <c>...</c> for bodies and for what does not fit.</summary>
    public sealed override string ToString() => SyntaxPrinter.Brief(this);

    /// <inheritdoc/>
    public virtual bool Equals(DeltaSyntax? other) => other is not null && EqualityContract == other.EqualityContract;

    /// <inheritdoc/>
    public override int GetHashCode() => EqualityContract.GetHashCode();

    /// <summary>Compares children. The equality that the compiler writes for a record would overflow the stack.</summary>
    internal static bool Same(DeltaSyntax left, DeltaSyntax right) =>
        StackGuard.HasRoom ? left.Equals((object)right) : Deep.Continue(Same, left, right);
}

/// <summary>A name where it is declared or used.</summary>
public sealed record Identifier(string Text) : DeltaSyntax
{
    /// <summary>Lets a string stand for a name that has no place.</summary>
    public static implicit operator Identifier(string text) => new(text);
}
