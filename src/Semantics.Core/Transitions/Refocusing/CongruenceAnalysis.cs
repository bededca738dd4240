namespace Semantics;

/// <summary>
/// Decides which congruence rules may be kept between steps. Plain search starts again at the root after each step, and
/// takes the first rule that applies. A rule may be kept if no earlier one can come to apply while its subterm still steps.
/// Every answer errs towards no.
/// </summary>
internal sealed class CongruenceAnalysis
{
    private readonly Procedure step;

    public CongruenceAnalysis(CompiledRules rules, Procedure step)
    {
        this.step = step;
        foreach (var clause in rules.Clauses)
        {
            if (clause.Judgment is Category category && category.Positions[0].Sort == step.Judgment.Positions[0].Sort && !NormalCategories.Contains(rules[category]))
            {
                NormalCategories.Add(rules[category]);
            }
        }

        // Assume that no member of any category steps, and drop the categories that refute it. Induction on membership does the rest.
        while (NormalCategories.Find(category => category.Clauses.Exists(clause => !IsNormal(clause.Subject!, clause))) is { } refuted)
        {
            NormalCategories.Remove(refuted);
        }
    }

    public List<Procedure> NormalCategories { get; } = [];

    /// <summary>The argument that a clause descends into, if it is a congruence that may be kept. Otherwise -1.</summary>
    public int StableHole(Clause clause, Clause[] bucket)
    {
        var hole = CongruenceHole(clause);
        for (var i = 0; hole >= 0 && bucket[i] != clause; i++)
        {
            hole = CannotOvertake(bucket[i], clause, hole) ? hole : -1;
        }

        return hole;
    }

    private static bool IsPlain(Term pattern) => pattern is Metavariable { IsVariable: false, Literals: null } and not CategoryMetavariable;

    private static int Occurrences(Term metavariable, IEnumerable<Term> patterns)
    {
        var count = 0;
        foreach (var pattern in patterns)
        {
            count += Patterns.Parts(pattern).FindAll(part => ReferenceEquals(part, metavariable)).Count;
        }

        return count;
    }

    private static List<Procedure> CategoriesOf(Term pattern, Clause owner) =>
        new(Array.ConvertAll(
            Array.FindAll(owner.Body, instruction => instruction is { Kind: InstructionKind.Derive or InstructionKind.Holds, Target.Judgment: Category } && ReferenceEquals(instruction.Statement!.Subject, pattern)),
            instruction => instruction.Target));

    /// <summary>Whether no term matches both patterns.</summary>
    private static bool AreDisjoint(Term left, Clause leftOwner, Term right, Clause rightOwner)
    {
        var (leftHead, rightHead) = (HeadOf(left), HeadOf(right));
        if (leftHead is null || rightHead is null)
        {
            return rightHead is not null ? Excludes(left, leftOwner, rightHead) : leftHead is not null && Excludes(right, rightOwner, leftHead);
        }

        var disjoint = leftHead != rightHead || (!left.IsPattern && !right.IsPattern && left != right);
        for (var i = 0; !disjoint && i < left.ChildCount; i++)
        {
            disjoint = AreDisjoint(left.Child(i), leftOwner, right.Child(i), rightOwner);
        }

        return disjoint;

        static bool Excludes(Term pattern, Clause owner, Operator head) =>
            pattern is Metavariable { IsVariable: true } || CategoriesOf(pattern, owner).Exists(category => category.Buckets[category.BucketOf(head)].Length == 0);
    }

    private static Operator? HeadOf(Term pattern) => pattern.Head ?? (pattern as Metavariable)?.Literals;

    /// <summary>The argument of the clause's subject that one of its premises steps, or -1.</summary>
    private int SteppedArgument(Clause clause)
    {
        var stepped = Array.Find(clause.Body, instruction => instruction.Kind == InstructionKind.Derive && instruction.Target == step)?.Statement!.Subject;
        for (var i = 0; clause.Subject is Node node && i < node.ChildCount; i++)
        {
            if (stepped is Metavariable && ReferenceEquals(node.Child(i), stepped))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The hole of a clause that steps one argument, changes nothing else, and asks nothing else about that argument.</summary>
    private int CongruenceHole(Clause clause)
    {
        var hole = SteppedArgument(clause);
        if (hole < 0 || Array.FindAll(clause.Body, instruction => instruction is { Kind: InstructionKind.Derive, Outputs.Length: > 0 }) is not [{ Statement.Output: Term after }])
        {
            return -1;
        }

        var subject = (Node)clause.Subject!;
        var before = subject.Child(hole);
        return IsPlain(before) && IsPlain(after) && Occurrences(before, clause.Form.Patterns) == 2 && Occurrences(after, clause.Form.Patterns) == 2
            && Patterns.AreSame(subject.WithChild(hole, after), (Term)clause.Form.Conclusion.Output!)
            ? hole
            : -1;
    }

    private bool CannotOvertake(Clause earlier, Clause congruence, int hole)
    {
        if (earlier.Subject is not Node subject)
        {
            return false;
        }

        for (var i = 0; i < subject.ChildCount; i++)
        {
            if (i != hole && AreDisjoint(subject.Child(i), earlier, congruence.Subject!.Child(i), congruence))
            {
                return true;
            }
        }

        return IsNormal(subject.Child(hole), earlier) || IsIgnored(subject.Child(hole), earlier);
    }

    /// <summary>Whether the clause applies or not whatever term stands for this part of its subject.</summary>
    private static bool IsIgnored(Term pattern, Clause owner)
    {
        var deciding = new List<Term> { owner.Subject! };
        deciding.AddRange(Patterns.Parts((Term)owner.Form.Conclusion.Output!).FindAll(part => part is ComputedPattern));
        foreach (var premise in owner.Form.Premises)
        {
            deciding.AddRange(premise.Patterns);
        }

        return IsPlain(pattern) && Occurrences(pattern, deciding) == 1;
    }

    /// <summary>Whether no term that matches the pattern can step.</summary>
    private bool IsNormal(Term pattern, Clause owner)
    {
        if (CategoriesOf(pattern, owner).Exists(NormalCategories.Contains))
        {
            return true;
        }

        if (HeadOf(pattern) is not { } head)
        {
            return pattern is Metavariable { IsVariable: true } && step.Buckets[0].Length == 0;
        }

        return Array.TrueForAll(step.Buckets[step.BucketOf(head)], clause =>
            AreDisjoint(clause.Subject!, clause, pattern, owner) || (SteppedArgument(clause) is >= 0 and var hole && IsNormal(pattern.Child(hole), owner)));
    }
}
