namespace Semantics;

/// <summary>Lists every term of a size, lazily, and once for each class of α-equivalent terms.</summary>
internal sealed class TermEnumeration(Vocabulary vocabulary)
{
    /// <summary>Far past any size that can be listed to its end. It bounds the recursion.</summary>
    public const int LargestSize = 100;

    /// <summary>The terms in order of size.</summary>
    public IEnumerable<Term> Ascending(Sort sort, Variable[] scope) => Enumerable.Range(1, TestOptions.DefaultMaxSize).SelectMany(size => OfSize(sort, size, scope));

    public IEnumerable<Term> OfSize(Sort sort, int size, Variable[] scope) => sort switch
    {
        ContextSort context => Contexts(context.Empty, [.. vocabulary.Names(context.Keys).Take(2)], size - 1, scope),
        _ when size == 1 => vocabulary.Leaves(sort).Concat(vocabulary.Variables(sort, scope)),
        _ => vocabulary.Branches(sort).SelectMany(head => Arguments(head, [], size - 1, scope)),
    };

    private IEnumerable<Term> Arguments(Operator head, Term[] chosen, int size, Variable[] scope)
    {
        if (chosen.Length == head.Arguments.Count)
        {
            return [new Node(head, chosen)];
        }

        var (valence, inScope) = (head.Arguments[chosen.Length], vocabulary.InScope(scope));
        return from first in Enumerable.Range(1, size)
               where vocabulary.Exists(valence, first, inScope) && vocabulary.Exist(head, chosen.Length + 1, size - first, inScope)
               from argument in Binders(valence, 0, first, scope)
               from term in Arguments(head, [.. chosen, argument], size - first, scope)
               select term;
    }

    private IEnumerable<Term> Binders(Valence valence, int bound, int size, Variable[] scope)
    {
        if (bound == valence.Binds.Count)
        {
            return OfSize(valence.Sort, size, scope);
        }

        var names = vocabulary.Names(valence.Binds[bound]);
        var variable = Array.Find(names, name => !scope.Contains(name)) ?? names[0].Fresh(scope);
        return Binders(valence, bound + 1, size, [.. scope, variable]).Select(variable.Dot);
    }

    private IEnumerable<Term> Contexts(Context context, Variable[] keys, int size, Variable[] scope) =>
        size == 0 ? [context]
        : keys.Length == 0 ? []
        : (from first in Enumerable.Range(1, size)
           from value in OfSize(((ContextSort)context.Sort).Values, first, scope)
           from larger in Contexts(context.Bind(keys[0], value), keys[1..], size - first, scope)
           select larger).Concat(Contexts(context, keys[1..], size, scope));
}
