namespace Semantics;

/// <summary>Decides whether terms are in a category, and remembers it on them.</summary>
internal static class Membership
{
    /// <summary>Whether a term is in the category whose rules are <paramref name="procedure"/>.</summary>
    public static bool Holds(Procedure procedure, Term term, Budget budget)
    {
        if (procedure.Known(term) is { } known)
        {
            return known;
        }

        LearnFromBelow(procedure, term, budget);
        var slots = new Slot[procedure.SlotCount];
        slots[procedure.Judgment.Inputs[0]].Term = term;
        var holds = new Search(procedure, slots, budget).Next() is not null;
        procedure.Remember(term, holds);
        return holds;
    }

    /// <summary>Tests a long chain of unary operators, such as a numeral, in stretches from its far end, so that the memo keeps each search shallow.</summary>
    public static void LearnFromBelow(Procedure procedure, Term term, Budget budget)
    {
        const int Stretch = 1024;
        if (term.Size < 2 * Stretch || !procedure.HasMemo)
        {
            return;
        }

        var marks = new Stack<Term>();
        var (head, sort) = (term.Head, term.Sort);
        for (var depth = 1; term.Head == head && term is Node { ChildCount: 1 } && term.Child(0) is Node child && child.Sort == sort && procedure.Known(child) is null; depth++)
        {
            term = child;
            if (depth % Stretch == 0)
            {
                marks.Push(term);
            }
        }

        foreach (var mark in marks)
        {
            Holds(procedure, mark, budget);
        }
    }
}
