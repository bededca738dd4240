namespace Semantics;

/// <summary>Finds the part of a state's text that a step rewrites.</summary>
internal static class Redexes
{
    public static Range? Find(Step step, string shown, int maxLength)
    {
        var (axiom, levels) = (step.Derivation, 0);
        for (; axiom.Premises.FirstOrDefault(premise => premise.Conclusion.Judgment == step.Derivation.Conclusion.Judgment) is { } above; levels++)
        {
            axiom = above;
        }

        var conclusion = step.Derivation.Conclusion;
        if (step.From is Term && conclusion is { Subject: Term from, Output: Term to } && axiom.Conclusion.Subject is Term redex)
        {
            return InTerm(from, to, redex, levels, shown, maxLength);
        }

        // The user's own states have only their text. Of several occurrences, the redex is the one that reaches the first change.
        var text = LineMaker.Printable(Display.Of(axiom.Conclusion.Subject, maxLength));
        var unchanged = shown.AsSpan().CommonPrefixLength(Display.Of(step.To, maxLength));
        var start = shown.IndexOf(text, Math.Clamp(unchanged - text.Length + 1, 0, shown.Length), StringComparison.Ordinal);
        start = start >= 0 ? start : shown.IndexOf(text, StringComparison.Ordinal);
        return start >= 0 && text.Length > 0 ? start..(start + text.Length) : null;
    }

    /// <summary>Follows the change down from the root, since one subterm can stand in several places after a substitution.</summary>
    private static Range? InTerm(Term from, Term to, Term redex, int levels, string shown, int maxLength)
    {
        var path = new Stack<(Term Parent, int Child)>();
        while (levels > 0 && !ReferenceEquals(from, redex) && from.Head == to.Head && from.ChildCount == to.ChildCount && ChangedChild(from, to, redex) is >= 0 and var child)
        {
            if (path.Count > maxLength)
            {
                return null;
            }

            path.Push((from, child));
            (from, to) = (from.Child(child), to.Child(child));
        }

        // A copy has an identity of its own, which the printer can look for.
        var marked = from.At(from.Span);
        var whole = marked;
        foreach (var (parent, child) in path)
        {
            whole = parent.WithChildren([.. Enumerable.Range(0, parent.ChildCount).Select(i => i == child ? whole : parent.Child(i))]);
        }

        var (text, range) = TermPrinter.Locate(whole, marked, maxLength);
        return LineMaker.Printable(text) == shown ? range : null;
    }

    private static int ChangedChild(Term from, Term to, Term redex)
    {
        var children = Enumerable.Range(0, from.ChildCount);
        return children.Where(i => !ReferenceEquals(from.Child(i), to.Child(i))).OrderBy(i => from.Child(i).GetHashCode() == to.Child(i).GetHashCode())
            .Concat(children.Where(i => ReferenceEquals(from.Child(i), redex))).FirstOrDefault(-1);
    }
}
