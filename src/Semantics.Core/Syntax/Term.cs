namespace Semantics;

/// <summary>
/// An abstract binding tree: a <see cref="Variable"/>, a <see cref="Node"/>, a <see cref="Literal{T}"/>, a
/// <see cref="Binder"/> or a <see cref="Context"/>. A term that holds a <see cref="Metavariable"/> is a pattern for rules.
/// Terms are immutable and safe to share. Equality is α-equivalence and ignores spans. Any depth is safe.
/// </summary>
public abstract class Term : IEquatable<Term>, IElidable
{
    /// <summary>Where <see cref="Size"/> saturates, low enough that two sizes can be added.</summary>
    internal const int LargestSize = int.MaxValue / 2;

    private protected Term()
    {
    }

    /// <summary>The sort of the term. That of a binder is its body's.</summary>
    public abstract Sort Sort { get; }

    /// <summary>Where the term was written, if it came from source text.</summary>
    public SourceSpan? Span { get; private protected set; }

    /// <summary>The number of nodes, binders aside. A shared subterm counts each time. It stops growing near a thousand million.</summary>
    public int Size { get; private protected init; } = 1;

    /// <summary>Whether no variable is free.</summary>
    public bool IsClosed => Free is null ? FreeVariables.Count == 0 : Free.Length == 0;

    /// <summary>The free variables, in order of first occurrence.</summary>
    public IReadOnlyList<Variable> FreeVariables => FreeSets.InOrder(this);

    /// <summary>The operator of a node or a literal.</summary>
    internal Operator? Head { get; private protected init; }

    /// <summary>The free variables, or null where they are too many to keep. See <see cref="FreeSets"/>.</summary>
    internal Variable[]? Free { get; private protected init; }

    /// <summary>A hash that ignores the names of variables.</summary>
    internal int Shape { get; private protected init; }

    internal bool IsPattern => Free == FreeSets.Pattern;

    /// <summary>The variable, or the metavariable, that a binder or the pattern of one binds in its only child.</summary>
    internal virtual Term? BoundVariable => null;

    internal virtual int ChildCount => 0;

    /// <summary>α-equivalence.</summary>
    public static bool operator ==(Term? left, Term? right) => left is null ? right is null : left.Equals(right);

    /// <summary>The negation of α-equivalence.</summary>
    public static bool operator !=(Term? left, Term? right) => !(left == right);

    /// <summary>
    /// Puts <paramref name="value"/> for the free occurrences of <paramref name="variable"/>, renaming binders that would
    /// capture. On a context, it binds the variable instead. On a pattern, it does either when the rule is applied.
    /// </summary>
    public Term With(Term variable, Term value) => With((variable, value));

    /// <summary>Like <see cref="With(Term, Term)"/>, for several variables at once. Of two pairs for one variable, the later counts.</summary>
    public Term With(params ReadOnlySpan<(Term Variable, Term Value)> pairs) => Replacements.Apply(this, pairs);

    /// <summary>The same term, marked as written at <paramref name="span"/>.</summary>
    public Term At(SourceSpan? span)
    {
        if (IsPattern)
        {
            throw new InvalidOperationException("A pattern has no place in a source text.");
        }

        var copy = (Term)MemberwiseClone();
        copy.Span = span;
        return copy;
    }

    /// <summary>This term and all that it contains, parents first, left to right. Binders are passed through, not listed.</summary>
    public IEnumerable<Term> Subterms()
    {
        var pending = new Stack<Term>();
        pending.Push(this);
        while (pending.TryPop(out var term))
        {
            if (term.BoundVariable is null)
            {
                yield return term;
            }

            for (var i = term.ChildCount - 1; i >= 0; i--)
            {
                pending.Push(term.Child(i));
            }
        }
    }

    /// <summary>Passes every subterm through <paramref name="change"/>, children first. Binders keep their names.</summary>
    public Term Rewrite(Func<Term, Term> change) => Rewriting.Apply(this, change ?? throw new ArgumentNullException(nameof(change)));

    /// <summary>α-equivalence.</summary>
    public bool Equals(Term? other) => ReferenceEquals(this, other) || (other is not null && Shape == other.Shape && AlphaEquivalence.Holds(this, other));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Term);

    /// <summary>A hash that agrees with α-equivalence, in constant time.</summary>
    public sealed override int GetHashCode()
    {
        var hash = Shape;
        foreach (var variable in IsPattern ? [] : Free ?? [])
        {
            hash += variable.Name.GetHashCode(StringComparison.Ordinal);
        }

        return hash;
    }

    /// <summary>The term in its operators' notation, with the fewest parentheses.</summary>
    public sealed override string ToString() => TermPrinter.Print(this, Display.Longest);

    /// <summary>The term in its operators' notation, cut with "..." past <paramref name="maxLength"/> characters.</summary>
    public string ToString(int maxLength) => TermPrinter.Print(this, maxLength);

    /// <summary>The term in abstract form, such as <c>let(num[1], x.suma(x, x))</c>.</summary>
    public string ToAbstractString() => TermPrinter.Print(this, Display.Longest, inAbstractForm: true);

    internal static int Mix(int hash, int next) => (int)(uint.RotateLeft((uint)hash, 13) * 0x9E3779B1u) + (next ^ (next >>> 15));

    internal virtual Term Child(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The same kind of term, with the same span, over other children.</summary>
    internal virtual Term WithChildren(ReadOnlySpan<Term> children) => this;

    /// <summary>Whether two terms with the same shape agree at the root, apart from children and bound names.</summary>
    internal virtual bool HasSameRoot(Term other) => ReferenceEquals(this, other);
}
