namespace Semantics;

/// <summary>Plain operations on patterns. They recurse only on the pattern, whose depth is what its author typed.</summary>
internal static class Patterns
{
    /// <summary>Where a term in a side condition's text is cut.</summary>
    public const int ShownLength = 200;

    /// <summary>The parts of a pattern that are patterns, parents first, with bound metavariables. Terms inside it are not entered.</summary>
    public static List<Term> Parts(Term pattern)
    {
        var parts = new List<Term>();
        Visit(pattern);
        return parts;

        void Visit(Term part)
        {
            if (part.IsPattern)
            {
                parts.Add(part);
                if (part.BoundVariable is { } variable)
                {
                    Visit(variable);
                }

                for (var i = 0; i < part.ChildCount; i++)
                {
                    Visit(part.Child(i));
                }
            }
        }
    }

    /// <summary>Each occurrence of a metavariable.</summary>
    public static IEnumerable<Metavariable> Metavariables(Term pattern) => Parts(pattern).OfType<Metavariable>();

    /// <summary>Puts in the metavariables that have values, as they are. Substitutions are carried out; computed terms stay as written.</summary>
    public static Term Fill(Term pattern, Func<Metavariable, Term?> valueOf) => pattern switch
    {
        { IsPattern: false } => pattern,
        Metavariable metavariable => valueOf(metavariable) ?? pattern,
        BinderPattern binder when valueOf(binder.Variable) is Variable variable => variable.Dot(Fill(binder.Body, valueOf)),
        _ => pattern.WithChildren(MapChildren(pattern, child => Fill(child, valueOf))),
    };

    public static Term Replace(Term pattern, Operator standIn, Operator member)
    {
        if (pattern is Metavariable || (!pattern.IsPattern && pattern.Head != standIn))
        {
            return pattern;
        }

        var children = MapChildren(pattern, child => Replace(child, standIn, member));
        return pattern.Head == standIn ? new Node(member, children) : pattern.WithChildren(children);
    }

    /// <summary>Whether two patterns are written the same.</summary>
    public static bool AreSame(Term left, Term right) => (left, right) switch
    {
        (BinderPattern a, BinderPattern b) => a.Variable == b.Variable && AreSame(a.Body, b.Body),
        (Node { IsPattern: true }, Node) => left.HasSameRoot(right) && Enumerable.Range(0, left.ChildCount).All(i => AreSame(left.Child(i), right.Child(i))),
        _ => left == right,
    };

    public static Statement Map(Statement statement, Func<Term, Term> change) =>
        new(statement.Judgment, [.. statement.Arguments.Select(argument => argument is Term term ? change(term) : argument)]);

    private static Term[] MapChildren(Term pattern, Func<Term, Term> change)
    {
        var children = new Term[pattern.ChildCount];
        for (var i = 0; i < children.Length; i++)
        {
            children[i] = change(pattern.Child(i));
        }

        return children;
    }
}
