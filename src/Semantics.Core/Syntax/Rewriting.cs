using System.Runtime.InteropServices;

namespace Semantics;

/// <summary>Rebuilds terms from the leaves up, with its own stack.</summary>
internal static class Rewriting
{
    public static Term Apply(Term root, Func<Term, Term> change)
    {
        var pending = new Stack<(Term Term, bool Entered)>([(root, false)]);
        var results = new List<Term>();
        while (pending.TryPop(out var item))
        {
            var term = item.Term;
            if (!item.Entered)
            {
                pending.Push((term, true));
                for (var i = term.ChildCount - 1; i >= 0; i--)
                {
                    pending.Push((term.Child(i), false));
                }

                continue;
            }

            var rebuilt = Rebuild(term, results);
            var changed = term is Binder ? rebuilt : change(rebuilt);
            results.Add(term is Binder || (changed is { IsPattern: false } and not Binder && changed.Sort == term.Sort)
                ? changed
                : throw new ArgumentException($"{Display.Quoted(term)} must be rewritten to a term of sort {term.Sort}, not to {Display.Quoted(changed)}.", nameof(change)));
        }

        return results[0];
    }

    /// <summary>Takes a term's new children off the end of <paramref name="results"/>. It is the same term if they are the old ones.</summary>
    public static Term Rebuild(Term term, List<Term> results)
    {
        var start = results.Count - term.ChildCount;
        var children = CollectionsMarshal.AsSpan(results)[start..];
        var changed = false;
        for (var i = 0; i < children.Length; i++)
        {
            changed |= !ReferenceEquals(children[i], term.Child(i));
        }

        var rebuilt = changed ? term.WithChildren(children) : term;
        results.RemoveRange(start, children.Length);
        return rebuilt;
    }
}
