namespace Semantics;

/// <summary>
/// Compares the conclusions of two derivations from the root up. A premise is mostly about the children of terms that
/// were just found equal, so remembering those keeps a tall derivation from taking quadratic time.
/// </summary>
internal sealed class StatementComparison
{
    private const int WorthRemembering = 32;

    private readonly HashSet<(Term, Term)> knownEqual = new(PairOfReferences<Term>.Comparer);

    public bool AreEqual(Statement left, Statement right)
    {
        if (left.Judgment != right.Judgment || left.Arguments.Count != right.Arguments.Count)
        {
            return false;
        }

        for (var i = 0; i < left.Arguments.Count; i++)
        {
            if (!(left.Arguments[i] is Term { Size: > WorthRemembering } a && right.Arguments[i] is Term b ? AreEqual(a, b) : Equals(left.Arguments[i], right.Arguments[i])))
            {
                return false;
            }
        }

        return true;
    }

    private bool AreEqual(Term left, Term right)
    {
        if (!knownEqual.Contains((left, right)) && left != right)
        {
            return false;
        }

        knownEqual.Add((left, right));
        for (var i = 0; left is Node && i < left.ChildCount; i++)
        {
            var (a, b) = (left.Child(i), right.Child(i));
            while (a is Binder x && b is Binder y && x.Variable.Is(y.Variable))
            {
                (a, b) = (x.Body, y.Body);
            }

            if (a.Size > WorthRemembering)
            {
                knownEqual.Add((a, b));
            }
        }

        return true;
    }
}
