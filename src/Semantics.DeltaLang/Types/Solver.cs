namespace Semantics.DeltaLang;

/// <summary>
/// Decides equivalence and subsumption, and finds the unknowns of one statement on the way. An unknown that could be
/// <c>int</c> or <c>real</c> stays open until its uses decide, so a call is accepted whenever some substitution exists.
/// </summary>
internal sealed class Solver(TypeTable types)
{
    private readonly List<UnknownTy> unknowns = [];
    private readonly List<UnknownBound> unknownBounds = [];
    private readonly Queue<(Ty Actual, Ty Expected)> woken = new();
    private readonly HashSet<(Ty, Ty)> equivalent = [];
    private readonly Dictionary<(TypeDefinition, TypeDefinition), bool> alike = [];

    // Unknown bounds all count as number 1.
    private int lastNumber = 1;

    // No unknown newer than this can be reached through the solution of an older one.
    private int newestReachable;

    public UnknownTy Unknown(string name)
    {
        unknowns.Add(new(name, ++lastNumber));
        return unknowns[^1];
    }

    public Bound UnknownSize(string name)
    {
        unknownBounds.Add(new(name));
        return new(unknownBounds[^1], 0);
    }

    /// <summary>Whether a value of one type can be read as one of another.</summary>
    public bool Fits(Ty actual, Ty expected) => FitsHere(actual, expected) & Wake();

    /// <summary>Whether two types are the same but for synonyms.</summary>
    public bool Equivalent(Ty left, Ty right) => Unify(left, right) & Wake();

    /// <summary>Gives each unknown that nothing has decided the least type or size that will do.</summary>
    public void Settle()
    {
        foreach (var unknown in unknowns)
        {
            _ = unknown.Solution is null && Equivalent(unknown, Ty.Int);
        }

        foreach (var bound in unknownBounds)
        {
            bound.Solution ??= new(null, 0);
        }

        unknowns.Clear();
        unknownBounds.Clear();
    }

    private static bool Unify(Bound left, Bound right)
    {
        (left, right) = (left.Known, right.Known);
        if (left.Base != right.Base && (left.Base is UnknownBound || right.Base is UnknownBound))
        {
            (left, right) = right.Base is UnknownBound ? (right, left) : (left, right);
            ((UnknownBound)left.Base!).Solution = right.Plus(-left.Offset);
            return true;
        }

        return left == right || left.Base is ComputedBound || right.Base is ComputedBound;
    }

    private static bool Unify(Extent left, Extent right) => left.Index == right.Index && Unify(left.Low, right.Low) && Unify(left.High, right.High);

    private bool Wake()
    {
        var holds = true;
        while (woken.TryDequeue(out var tie))
        {
            holds &= FitsHere(tie.Actual, tie.Expected);
        }

        return holds;
    }

    private bool FitsHere(Ty actual, Ty expected)
    {
        switch (types.Head(actual), types.Head(expected))
        {
            case (UnknownTy from, UnknownTy to):
                from.IsNumeric = to.IsNumeric = from.IsNumeric || to.IsNumeric;
                from.Ties.Add((from, to));
                to.Ties.Add((from, to));
                return true;
            case (UnknownTy from, var to) when to == Ty.Real:
                return from.IsNumeric = true;
            case (UnknownTy from, { IsInteger: true }):
                return Bind(from, Ty.Int);
            case ({ IsInteger: true }, UnknownTy to):
                return to.IsNumeric = true;
            case ({ IsInteger: true }, { IsNumber: true }):
                return true;
            default:
                return Unify(actual, expected);
        }
    }

    private bool Unify(Ty left, Ty right)
    {
        if (left.Known == right.Known || equivalent.Contains((left, right)))
        {
            return true;
        }

        var pending = new Stack<(Ty, Ty)>([(left, right)]);
        var seen = new HashSet<(Ty, Ty)>();
        while (pending.TryPop(out var pair))
        {
            if (seen.Add(pair) && !equivalent.Contains(pair) && !Decompose(pair.Item1, pair.Item2, pending))
            {
                return false;
            }
        }

        equivalent.UnionWith(seen.Where(pair => pair.Item1.NewestUnknown + pair.Item2.NewestUnknown == 0));
        return true;
    }

    private bool Decompose(Ty writtenLeft, Ty writtenRight, Stack<(Ty, Ty)> pending)
    {
        types.Spend();
        var (left, right) = (writtenLeft.Known, writtenRight.Known);
        var (leftHead, rightHead) = (types.Head(left), types.Head(right));
        if (leftHead == rightHead)
        {
            return true;
        }

        if (leftHead is UnknownTy || rightHead is UnknownTy)
        {
            return rightHead is UnknownTy unknown ? Bind(unknown, left) : Bind((UnknownTy)leftHead, right);
        }

        if (leftHead.IsInteger && rightHead.IsInteger)
        {
            // A type variable that is matched with both `nat` and `int` must admit negative numbers.
            (writtenLeft as UnknownTy)?.Solution = Ty.Int;
            (writtenRight as UnknownTy)?.Solution = Ty.Int;
            return true;
        }

        if (leftHead == Ty.Error || rightHead == Ty.Error)
        {
            return true;
        }

        if (!left.IsSynonym || !right.IsSynonym)
        {
            (left, right) = (leftHead, rightHead);
            if (left.Kind != right.Kind || left.Name != right.Name || left.Extents.Length != right.Extents.Length || !left.Extents.Zip(right.Extents).All(pair => Unify(pair.First, pair.Second)))
            {
                return false;
            }
        }
        else if (!AreAlike(left.Definition!, right.Definition!))
        {
            pending.Push(left.Definition!.Order > right.Definition!.Order ? (types.Unfold(left), right) : (left, types.Unfold(right)));
            return true;
        }

        for (var i = left.Arguments.Length - 1; i >= 0; i--)
        {
            pending.Push((left.Arguments[i], right.Arguments[i]));
        }

        return true;
    }

    /// <summary>
    /// Whether two synonyms mean the same for all arguments. Each uses all its parameters, so their instances are then
    /// equivalent just when their arguments are, however large their expansions.
    /// </summary>
    private bool AreAlike(TypeDefinition first, TypeDefinition second)
    {
        if (first == second || first.Parameters.Length == 0 || first.Parameters.Length != second.Parameters.Length)
        {
            return first == second;
        }

        var (earlier, later) = first.Order < second.Order ? (first, second) : (second, first);
        if (alike.TryAdd((earlier, later), false))
        {
            var generic = types.Defined(earlier, [.. later.Parameters.Select(types.Variable)]);
            alike[(earlier, later)] = StackGuard.HasRoom ? Unify(later.Parts[0], generic) : Deep.Continue<Ty, Ty, bool>(Unify, later.Parts[0], generic);
        }

        return alike[(earlier, later)];
    }

    private bool Bind(UnknownTy unknown, Ty type)
    {
        var head = types.Head(type);
        if (head is UnknownTy other)
        {
            other.IsNumeric |= unknown.IsNumeric;
        }
        else if ((unknown.IsNumeric && !head.IsNumber && head != Ty.Error) || Occurs(unknown, type))
        {
            return false;
        }

        unknown.Solution = type;
        newestReachable = Math.Max(newestReachable, type.NewestUnknown > unknown.NewestUnknown ? type.NewestUnknown : 0);
        unknown.Ties.ForEach(woken.Enqueue);
        return true;
    }

    private bool Occurs(UnknownTy unknown, Ty type)
    {
        if (type.NewestUnknown == 0 || Math.Max(type.NewestUnknown, newestReachable) < unknown.NewestUnknown)
        {
            return false;
        }

        var pending = new Stack<Ty>([type]);
        var seen = new HashSet<Ty>();
        while (pending.TryPop(out var part))
        {
            types.Spend();
            if (part.Known == unknown)
            {
                return true;
            }

            foreach (var argument in part.Known.Arguments.Where(argument => argument.NewestUnknown > 0 && seen.Add(argument)))
            {
                pending.Push(argument);
            }
        }

        return false;
    }
}
