namespace Semantics;

/// <summary>Proposes simpler terms, from the signature alone.</summary>
internal sealed class TermShrinker(Vocabulary vocabulary)
{
    /// <summary>How many of a subterm's own subterms are tried in its place, nearest first.</summary>
    private const int Hoisted = 24;

    /// <summary>Whether a term is smaller than another, or as large but made of earlier operators, literals and names. No chain of these is endless.</summary>
    public bool IsSimpler(Term candidate, Term term) => candidate.Size < term.Size || (candidate.Size == term.Size && Rank(candidate) < Rank(term));

    /// <summary>Simpler terms that have no new free variables.</summary>
    public IEnumerable<Term> Shrink(Term term, Variable[] scope) =>
        Changes(term, scope).Select(changed => Closed(changed, scope, term)).OfType<Term>().Where(candidate => IsSimpler(candidate, term));

    /// <summary>Small changes to a term, the boldest first. They may leave a variable without its binder.</summary>
    public IEnumerable<Term> Changes(Term term, Variable[] scope) =>
        Place.In(term, scope).Skip(1).Select(place => place.Term).Where(part => part.Sort == term.Sort).OrderBy(part => part.Size)
            .Concat(Place.In(term, scope).SelectMany(place => Replacements(place).Select(place.With)))
            .Concat(EverywhereAtOnce(term))
            .Concat(Renamings(term));

    /// <summary>The free variables that are neither in scope nor global.</summary>
    public IEnumerable<Variable> Escaped(Term term, Variable[] scope) =>
        term.IsClosed ? [] : term.FreeVariables.Where(variable => !scope.Contains(variable) && !vocabulary.IsGlobal(variable.Sort));

    private static IEnumerable<Term> Parts(Term term) => Place.In(term, []).Skip(1).Select(place => place.Term).Where(part => part.Sort == term.Sort).Take(Hoisted);

    private static IEnumerable<Term> Children(Term term) => Enumerable.Range(0, term.ChildCount).Select(term.Child);

    /// <summary>The body of a binder with a neighbour put for its variable, as a <c>let</c> or an applied function would.</summary>
    private static IEnumerable<Term> Inlinings(Term term) =>
        from binder in Children(term).Concat(Children(term).SelectMany(Children)).OfType<Binder>()
        where binder.Body is not Binder && binder.Sort == term.Sort
        from value in Children(term)
        where value is not Binder && value.Sort == binder.Variable.Sort
        select Substitution.Apply(binder.Body, binder.Variable, value);

    private static Term Renamed(Term term, Variable from, Variable to) => term.Rewrite(part => part switch
    {
        Variable variable when variable.Is(from) => to,
        Node node when Children(node).Any(child => child is Binder) => node.WithChildren([.. Children(node).Select(child => Rebound(child, from, to))]),
        _ => part,
    });

    private static Term Rebound(Term term, Variable from, Variable to) => term is Binder(var variable, var body) ? (variable.Is(from) ? to : variable).Dot(Rebound(body, from, to)) : term;

    private static IEnumerable<Variable> Names(Term term)
    {
        foreach (var part in term.Subterms())
        {
            if (part is Variable variable)
            {
                yield return variable;
            }

            for (var i = 0; i < part.ChildCount; i++)
            {
                for (var child = part.Child(i); child is Binder binder; child = binder.Body)
                {
                    yield return binder.Variable;
                }
            }
        }
    }

    private static int IndexOrLast<T>(T[] items, T item) => Array.IndexOf(items, item) is >= 0 and var index ? index : items.Length;

    private Term? Closed(Term term, Variable[] scope, Term original) => Escaped(term, scope).Except(original.FreeVariables).Aggregate(
        (Term?)term, (closed, variable) => closed is not null && vocabulary.Leaves(variable.Sort) is [var leaf, ..] ? Substitution.Apply(closed, variable, leaf) : null);

    private IEnumerable<Term> Replacements(Place place)
    {
        var term = place.Term;
        if (term is Context context)
        {
            return context.Bindings.Select(binding => context.Without(binding.Variable));
        }

        var others = vocabulary.Branches(term.Sort).TakeWhile(head => term is Node && head != term.Head);
        return vocabulary.Leaves(term.Sort).Concat(vocabulary.Variables(term.Sort, place.Scope)).Where(leaf => leaf != term)
            .Concat(Parts(term))
            .Concat(Inlinings(term))
            .Concat(others.Where(head => head.Misfit([.. Children(term)]) is null).Select(head => new Node(head, [.. Children(term)])));
    }

    /// <summary>Changes every copy of a subterm, since a type that is written twice can only shrink in both places.</summary>
    private IEnumerable<Term> EverywhereAtOnce(Term term) =>
        from copies in term.Subterms().Where(part => part is not Variable).GroupBy(part => part)
        where copies.Skip(1).Any()
        from simpler in vocabulary.Leaves(copies.Key.Sort).Concat(Parts(copies.Key))
        select term.Rewrite(part => part == copies.Key ? simpler : part);

    private IEnumerable<Term> Renamings(Term term) =>
        from name in Names(term).Distinct()
        from earlier in vocabulary.Names(name.Sort).TakeWhile(other => !other.Is(name))
        select Renamed(term, name, earlier);

    private long Rank(Term term) => Names(term).Sum(name => (long)IndexOrLast(vocabulary.Names(name.Sort), name)) + term.Subterms().Sum(
        part => (long)(part.ChildCount == 0 ? IndexOrLast(vocabulary.Leaves(part.Sort), part) : IndexOrLast(vocabulary.Branches(part.Sort), part.Head!)));
}
