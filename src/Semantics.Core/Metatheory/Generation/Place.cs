namespace Semantics;

/// <summary>A subterm, where it is in its term, and the variables in scope there.</summary>
internal sealed class Place(Term term, Place? parent, int index, Variable[] scope)
{
    public Term Term => term;

    public Variable[] Scope => scope;

    private Place? Parent => parent;

    private int Index => index;

    /// <summary>The places of all subterms, outermost first. Binders are passed through.</summary>
    public static IEnumerable<Place> In(Term root, Variable[] scope)
    {
        var pending = new Queue<Place>([new(root, null, 0, scope)]);
        while (pending.TryDequeue(out var place))
        {
            var inner = place.Term is Binder binder && !place.Scope.Contains(binder.Variable) ? [.. place.Scope, binder.Variable] : place.Scope;
            for (var i = 0; i < place.Term.ChildCount; i++)
            {
                pending.Enqueue(new(place.Term.Child(i), place, i, inner));
            }

            if (place.Term is not Binder)
            {
                yield return place;
            }
        }
    }

    /// <summary>The whole term, with another subterm here. Binders above it may capture.</summary>
    public Term With(Term replacement)
    {
        for (var place = this; place.Parent is { } above; place = above)
        {
            Term[] children = [.. Enumerable.Range(0, above.Term.ChildCount).Select(above.Term.Child)];
            children[place.Index] = replacement;
            replacement = above.Term.WithChildren(children);
        }

        return replacement;
    }
}
