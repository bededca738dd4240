using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>Compares terms up to the names of bound variables, with its own stack.</summary>
internal sealed class AlphaEquivalence
{
    /// <summary>Below this size a term is shallow enough to recurse on, and too small for sharing to matter.</summary>
    private const int Small = 64;

    private const int Leaving = -1;

    private readonly Stack<(Term Left, Term Right, int State)> pending = new();
    private readonly Stack<(int Left, int Right)> shadowed = new();
    private readonly Dictionary<Variable, int> leftLevels = [];
    private readonly Dictionary<Variable, int> rightLevels = [];
    private readonly HashSet<(Term, Term)> compared = new(PairOfReferences<Term>.Comparer);
    private int binderPairsThatDiffer;

    public static bool Holds(Term left, Term right) =>
        left.Size == right.Size && ((left.Size <= Small && IsSpelledAlike(left, right, Small)) || (left.ChildCount > 0 && new AlphaEquivalence().Compare(left, right)));

    private static bool IsSpelledAlike(Term left, Term right, int depth)
    {
        if (ReferenceEquals(left, right))
        {
            return true;
        }

        if (depth == 0 || !left.HasSameRoot(right) || (left is Binder binder && !binder.Variable.Is(((Binder)right).Variable)))
        {
            return false;
        }

        for (var i = 0; i < left.ChildCount; i++)
        {
            if (!IsSpelledAlike(left.Child(i), right.Child(i), depth - 1))
            {
                return false;
            }
        }

        return true;
    }

    private bool Compare(Term leftRoot, Term rightRoot)
    {
        pending.Push((leftRoot, rightRoot, 0));
        while (pending.TryPop(out var item))
        {
            var (left, right, state) = item;
            if (state == Leaving)
            {
                Leave((Binder)left, (Binder)right);
            }
            else if (left is Variable x && right is Variable y)
            {
                var level = leftLevels.GetValueOrDefault(x);
                if (level != rightLevels.GetValueOrDefault(y) || (level == 0 && !x.Is(y)))
                {
                    return false;
                }
            }
            else if (!IsSettled(left, right) && !Expand(left, right))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Where bound names do not matter, a term equals itself, and a pair met before need not be compared again.</summary>
    private bool IsSettled(Term left, Term right) =>
        (binderPairsThatDiffer == 0 || (left.Free is [] && right.Free is []))
        && (ReferenceEquals(left, right) || (left.Size > Small && left.ChildCount > 1 && !compared.Add((left, right))));

    private bool Expand(Term left, Term right)
    {
        if (left.Shape != right.Shape || !left.HasSameRoot(right))
        {
            return false;
        }

        if (left is Binder binder)
        {
            Enter(binder, (Binder)right);
        }

        for (var i = left.ChildCount - 1; i >= 0; i--)
        {
            pending.Push((left.Child(i), right.Child(i), 0));
        }

        return true;
    }

    private void Enter(Binder left, Binder right)
    {
        shadowed.Push((leftLevels.GetValueOrDefault(left.Variable), rightLevels.GetValueOrDefault(right.Variable)));
        leftLevels[left.Variable] = rightLevels[right.Variable] = shadowed.Count;
        binderPairsThatDiffer += left.Variable.Is(right.Variable) ? 0 : 1;
        pending.Push((left, right, Leaving));
    }

    private void Leave(Binder left, Binder right)
    {
        (leftLevels[left.Variable], rightLevels[right.Variable]) = shadowed.Pop();
        binderPairsThatDiffer -= left.Variable.Is(right.Variable) ? 0 : 1;
    }
}

/// <summary>Compares pairs by the identity of their members.</summary>
internal sealed class PairOfReferences<T> : IEqualityComparer<(T, T)>
    where T : class
{
    public static PairOfReferences<T> Comparer { get; } = new();

    public bool Equals((T, T) x, (T, T) y) => ReferenceEquals(x.Item1, y.Item1) && ReferenceEquals(x.Item2, y.Item2);

    public int GetHashCode((T, T) obj) => HashCode.Combine(RuntimeHelpers.GetHashCode(obj.Item1), RuntimeHelpers.GetHashCode(obj.Item2));
}
