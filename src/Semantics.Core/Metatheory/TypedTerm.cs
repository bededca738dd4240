namespace Semantics;

/// <summary>A term that is well typed in a context, with the derivation that shows it. Immutable.</summary>
public sealed class TypedTerm
{
    internal TypedTerm(Context? context, Derivation derivation) => (Context, Derivation) = (context, derivation);

    /// <summary>The context, or null if the typing judgment has none.</summary>
    public Context? Context { get; }

    /// <summary>The term.</summary>
    public Term Term => (Term)Derivation.Conclusion.Subject!;

    /// <summary>Its type, or null if the typing judgment has no output.</summary>
    public Term? Type => Derivation.Conclusion.Output as Term;

    /// <summary>The first derivation that the rules give.</summary>
    public Derivation Derivation { get; }

    /// <summary>The size of the term and of the types in the context.</summary>
    internal int Size => Term.Size + (Context?.Size - 1 ?? 0);

    /// <summary>The typing statement.</summary>
    public override string ToString() => Derivation.Conclusion.ToString();
}
