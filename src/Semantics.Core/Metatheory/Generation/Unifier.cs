namespace Semantics;

/// <summary>A part of a term that is still to be chosen: a logic variable.</summary>
internal sealed class Hole : Metavariable
{
    public Hole(Sort sort)
        : base("_", sort)
    {
    }

    /// <summary>A hole for the same kind of term as a rule's metavariable.</summary>
    public Hole(Metavariable kind)
        : base(kind.Name, kind.Sort) => (IsVariable, Literals) = (kind.IsVariable, kind.Literals);

    public Term? Value { get; set; }

    public bool TakesAnyTerm => !IsVariable && Literals is null;
}

/// <summary>Makes terms with holes equal, and can take its choices back.</summary>
/// <param name="choose">A term for a hole that must be filled now, given the variables in scope. Null if there is none.</param>
internal sealed class Unifier(Func<Hole, Variable[], Term?> choose)
{
    private readonly List<Hole> filled = [];

    /// <summary>A point to come back to with <see cref="Undo"/>.</summary>
    public int Mark => filled.Count;

    /// <summary>The term that a filled hole stands for, or the term itself.</summary>
    public static Term Follow(Term term)
    {
        while (term is Hole { Value: { } value })
        {
            term = value;
        }

        return term;
    }

    /// <summary>Whether a term holds this open hole or, if that is null, any open hole.</summary>
    public static bool Holds(Term root, Hole? hole)
    {
        Stack<Term>? pending = null;
        for (var next = root; next is not null; next = pending is { Count: > 0 } ? pending.Pop() : null)
        {
            var term = Follow(next);
            if (term is Hole && (hole is null || ReferenceEquals(term, hole)))
            {
                return true;
            }

            for (var i = 0; term.IsPattern && i < term.ChildCount; i++)
            {
                (pending ??= new()).Push(term.Child(i));
            }
        }

        return false;
    }

    public void Undo(int mark)
    {
        for (var i = filled.Count - 1; i >= mark; i--)
        {
            filled[i].Value = null;
            filled.RemoveAt(i);
        }
    }

    /// <summary>After a failure some holes may be filled, until the caller undoes them.</summary>
    public bool Unify(Term left, Term right)
    {
        (left, right) = (Follow(left), Follow(right));
        if (ReferenceEquals(left, right) || !(left.IsPattern || right.IsPattern))
        {
            return left.Equals(right);
        }

        if (left is Hole || right is Hole)
        {
            return left is Hole hole && (hole.TakesAnyTerm || right is not Hole) ? Fill(hole, right) : Fill((Hole)right, left);
        }

        if (left.Sort is ContextSort)
        {
            return Complete(left, []) is { } context && context.Equals(Complete(right, []));
        }

        if (!StackGuard.HasRoom)
        {
            return UnifyOnNewStack(left, right);
        }

        var agree = left.BoundVariable is { } variable ? Unify(variable, right.BoundVariable!) : left.Head == right.Head;
        for (var i = 0; agree && i < left.ChildCount; i++)
        {
            agree = Unify(left.Child(i), right.Child(i));
        }

        return agree;
    }

    /// <summary>Fills every open hole, and gives the term that results. Null if a hole's sort has no terms.</summary>
    public Term? Complete(Term term, Variable[] scope)
    {
        term = Follow(term);
        if (!term.IsPattern)
        {
            return term;
        }

        if (term is Hole hole)
        {
            return choose(hole, scope) is { } chosen && Fill(hole, chosen) ? chosen : null;
        }

        if (!StackGuard.HasRoom)
        {
            return CompleteOnNewStack(term, scope);
        }

        if (term.BoundVariable is { } name)
        {
            return Complete(name, []) is Variable variable && Complete(term.Child(0), [.. scope, variable]) is { } body ? variable.Dot(body) : null;
        }

        var children = new Term[term.ChildCount];
        for (var i = 0; i < children.Length; i++)
        {
            if (Complete(term.Child(i), scope) is not { } child)
            {
                return null;
            }

            children[i] = child;
        }

        return term.WithChildren(children);
    }

    private bool UnifyOnNewStack(Term left, Term right) => StackGuard.OnNewStack(() => Unify(left, right));

    private Term? CompleteOnNewStack(Term term, Variable[] scope) => StackGuard.OnNewStack(() => Complete(term, scope));

    private bool Fill(Hole hole, Term term)
    {
        var fits = term is Hole other
            ? hole.TakesAnyTerm || (hole.IsVariable == other.IsVariable && hole.Literals == other.Literals)
            : hole.Admits(term) && !(term.IsPattern && Holds(term, hole));
        if (fits)
        {
            hole.Value = term;
            filled.Add(hole);
        }

        return fits;
    }
}
