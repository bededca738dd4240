using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>
/// The free variables that each term keeps, so that substitution can skip what it would not change. A set past
/// <see cref="Largest"/> is given up (null), or a sum of n different variables would take n² memory.
/// </summary>
internal static class FreeSets
{
    private const int Largest = 24;

    public static readonly Variable[] None = [];

    /// <summary>Marks a pattern, and spreads to every term that contains one.</summary>
    public static readonly Variable[] Pattern = new Variable[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variable[]? Union(Variable[]? left, Variable[]? right) =>
        left == right || right is [] ? left : left is [] ? right : Merge(left, right);

    public static Variable[]? Without(Variable[]? set, Variable variable)
    {
        var index = set is null || set == Pattern ? -1 : IndexOf(set, variable);
        if (index < 0 || set!.Length == 1)
        {
            return index < 0 ? set : None;
        }

        var smaller = new Variable[set.Length - 1];
        for (var i = 0; i < smaller.Length; i++)
        {
            smaller[i] = set[i < index ? i : i + 1];
        }

        return smaller;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayContain(Variable[]? set, Variable variable) => set is null || IndexOf(set, variable) >= 0;

    public static bool IsFreeIn(Variable variable, Term term) => IndexOf(term.Free ?? InOrder(term), variable) >= 0;

    public static Variable[] InOrder(Term root)
    {
        if (root.IsPattern)
        {
            throw new InvalidOperationException("A pattern has no free variables of its own.");
        }

        if (root.Free is { } known)
        {
            return [.. known];
        }

        var found = new List<Variable>();
        var listed = new HashSet<Variable>();
        var bound = new Dictionary<Variable, int>();
        var pending = new Stack<(Term Term, bool Leaving)>([(root, false)]);
        while (pending.TryPop(out var item))
        {
            if (item.Term.Free is { } free)
            {
                found.AddRange(free.Where(variable => bound.GetValueOrDefault(variable) == 0 && listed.Add(variable)));
                continue;
            }

            if (item.Term is Binder binder)
            {
                bound[binder.Variable] = bound.GetValueOrDefault(binder.Variable) + (item.Leaving ? -1 : 1);
                if (item.Leaving)
                {
                    continue;
                }

                pending.Push((binder, true));
            }

            for (var i = item.Term.ChildCount - 1; i >= 0; i--)
            {
                pending.Push((item.Term.Child(i), false));
            }
        }

        return [.. found];
    }

    private static int IndexOf(Variable[] set, Variable variable)
    {
        for (var i = 0; i < set.Length; i++)
        {
            if (set[i].Is(variable))
            {
                return i;
            }
        }

        return -1;
    }

    private static Variable[]? Merge(Variable[]? left, Variable[]? right)
    {
        if (left == Pattern || right == Pattern)
        {
            return Pattern;
        }

        if (left is null || right is null)
        {
            return null;
        }

        var count = left.Length;
        foreach (var variable in right)
        {
            count += IndexOf(left, variable) < 0 ? 1 : 0;
        }

        if (count == left.Length || count > Largest)
        {
            return count > Largest ? null : left;
        }

        var union = new Variable[count];
        left.CopyTo(union, 0);
        count = left.Length;
        foreach (var variable in right)
        {
            if (IndexOf(left, variable) < 0)
            {
                union[count++] = variable;
            }
        }

        return union;
    }
}
