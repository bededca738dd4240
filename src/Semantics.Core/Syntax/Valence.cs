namespace Semantics;

/// <summary>The shape of one argument of an operator: the sorts of the variables that it binds, and of its body.</summary>
public sealed class Valence
{
    internal Valence(Sort[] binds, Sort sort) => (Binds, Sort) = (binds, sort);

    /// <summary>The sorts of the bound variables, outermost first.</summary>
    public IReadOnlyList<Sort> Binds { get; }

    /// <summary>The sort of the body.</summary>
    public Sort Sort { get; }

    /// <summary>An argument that binds nothing.</summary>
    public static implicit operator Valence(Sort sort) => new([], sort ?? throw new ArgumentNullException(nameof(sort)));

    /// <summary>The sorts, joined by dots.</summary>
    public override string ToString() => string.Join('.', Binds.Append(Sort));

    internal static Valence Of(Term term)
    {
        var binds = new List<Sort>();
        for (; term.BoundVariable is { } variable; term = term.Child(0))
        {
            binds.Add(variable.Sort);
        }

        return new([.. binds], term.Sort);
    }

    internal bool Admits(Term term)
    {
        for (var i = 0; i < Binds.Count; i++, term = term.Child(0))
        {
            if (term.BoundVariable?.Sort != Binds[i])
            {
                return false;
            }
        }

        return term.BoundVariable is null && term.Sort == Sort;
    }
}
