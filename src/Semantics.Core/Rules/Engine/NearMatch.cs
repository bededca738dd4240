namespace Semantics;

/// <summary>Measures how nearly a clause's conclusion matches a goal, and finds the first part that does not.</summary>
internal sealed class NearMatch
{
    private readonly Dictionary<Metavariable, Term> values = [];
    private int matching;
    private int differing;
    private (Term Expected, Term Found)? first;

    /// <summary>The miss, or null if the conclusion matches.</summary>
    public static Miss? Of(Clause clause, Statement goal)
    {
        var match = new NearMatch();
        foreach (var position in goal.Judgment.Inputs)
        {
            match.Compare((Term)clause.Form.Conclusion.Arguments[position]!, (Term)goal.Arguments[position]!);
        }

        if (match.first is not var (expected, found))
        {
            return null;
        }

        var score = ReferenceEquals(found, goal.Subject) ? Miss.OtherForm : Miss.Shape + Math.Max(0, match.matching - match.differing + 1);
        return new(score, FailureKind.Shape, clause.Rule) { Expected = expected, Found = found };
    }

    private void Compare(Term pattern, Term term)
    {
        var expected = pattern is Metavariable repeated && values.TryGetValue(repeated, out var value) ? value : pattern;
        var fits = expected switch
        {
            { IsPattern: false } => expected == term,
            Metavariable metavariable => metavariable.Admits(term) && values.TryAdd(metavariable, term),
            Node => expected.Head == term.Head,
            _ => true,
        };
        if (!fits)
        {
            differing++;
            first ??= (expected, term);
            return;
        }

        matching++;
        for (var i = 0; expected is Node { IsPattern: true } or BinderPattern && i < expected.ChildCount; i++)
        {
            Compare(expected.Child(i), term.Child(i));
        }
    }
}
