using System.Collections.Immutable;

namespace Semantics;

/// <summary>Capture-avoiding substitution. Subterms that it does not change are shared, and are mostly not visited.</summary>
internal static class Substitution
{
    /// <summary>How deep the quick, recursive form goes before it hands over to the one with its own stack.</summary>
    private const int RecursionBudget = 48;

    public static Term Apply(Term term, Variable variable, Term value) =>
        value.Free is [] ? PutClosed(term, variable, value, RecursionBudget) : PutAny(term, [(variable, value)]);

    public static Term Apply(Term term, ReadOnlySpan<(Variable Variable, Term Value)> pairs)
    {
        foreach (var (_, value) in pairs)
        {
            if (value.Free is not [])
            {
                return PutAny(term, pairs);
            }
        }

        // Closed values do not affect each other, so one after another is the same as all at once.
        for (var i = pairs.Length - 1; i >= 0; i--)
        {
            term = PutClosed(term, pairs[i].Variable, pairs[i].Value, RecursionBudget);
        }

        return term;
    }

    private static Term PutClosed(Term term, Variable variable, Term value, int budget)
    {
        if (!FreeSets.MayContain(term.Free, variable))
        {
            return term;
        }

        if (term is Variable)
        {
            return value;
        }

        if (budget == 0 || term.Free is null || term is Context)
        {
            return PutAny(term, [(variable, value)]);
        }

        if (term is not Node node)
        {
            var binder = (Binder)term;
            return new Binder(binder.Variable, PutClosed(binder.Body, variable, value, budget - 1));
        }

        var count = node.ChildCount;
        var rest = count > 2 ? new Term[count - 2] : null;
        for (var i = 2; i < count; i++)
        {
            rest![i - 2] = PutClosed(node.Child(i), variable, value, budget - 1);
        }

        var first = PutClosed(node.Child(0), variable, value, budget - 1);
        return new Node(node.Operator, first, count > 1 ? PutClosed(node.Child(1), variable, value, budget - 1) : null, rest, node.Span);
    }

    private static Term PutAny(Term root, ReadOnlySpan<(Variable Variable, Term Value)> pairs)
    {
        var initial = ImmutableDictionary<Variable, Term>.Empty;
        var exposed = new HashSet<Variable>();
        foreach (var (variable, value) in pairs)
        {
            initial = initial.Remove(variable).Add(variable, value);
            exposed.UnionWith(FreeSets.InOrder(value));
        }

        // A term is pushed with its map to be entered, and again with none to be rebuilt from the results.
        var pending = new Stack<(Term Term, ImmutableDictionary<Variable, Term>? Map, Variable? Renamed)>([(root, initial, null)]);
        var results = new List<Term>();
        while (pending.TryPop(out var item))
        {
            var (term, map, renamed) = item;
            if (map is null)
            {
                var rebuilt = Rewriting.Rebuild(term, results);
                results.Add(renamed is null ? rebuilt : new Binder(renamed, rebuilt.Child(0)));
            }
            else if (map.IsEmpty || (term.Free is { } free && !ContainsAny(map, free)))
            {
                results.Add(term);
            }
            else if (term is Variable variable)
            {
                results.Add(map[variable]);
            }
            else
            {
                if (term is Binder binder)
                {
                    map = map.Remove(binder.Variable);
                    if (exposed.Contains(binder.Variable) && RenameIfCapturing(binder, map) is { } fresh)
                    {
                        (renamed, map) = (fresh, map.Add(binder.Variable, fresh));
                        exposed.Add(fresh);
                    }
                }

                pending.Push((term, null, renamed));
                for (var i = term.ChildCount - 1; i >= 0; i--)
                {
                    pending.Push((term.Child(i), map, null));
                }
            }
        }

        return results[0];
    }

    private static bool ContainsAny(ImmutableDictionary<Variable, Term> map, Variable[] variables)
    {
        foreach (var variable in variables)
        {
            if (map.ContainsKey(variable))
            {
                return true;
            }
        }

        return false;
    }

    private static Variable? RenameIfCapturing(Binder binder, ImmutableDictionary<Variable, Term> map)
    {
        var freeAfterwards = FreeSets.InOrder(binder).SelectMany(variable => map.TryGetValue(variable, out var value) ? FreeSets.InOrder(value) : [variable]).ToList();
        return freeAfterwards.Contains(binder.Variable) ? binder.Variable.Fresh(freeAfterwards) : null;
    }
}
