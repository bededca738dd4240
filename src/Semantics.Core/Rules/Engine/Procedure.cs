using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>The clauses of one judgment in one rule set, indexed by the operator of their subject.</summary>
/// <param name="judgment">The judgment.</param>
/// <param name="memoOwner">What marks a node's memo as this rule set's.</param>
/// <param name="memoIndex">Which pair of bits in that memo says whether the judgment holds of the node, or -1.</param>
internal sealed class Procedure(Judgment judgment, long memoOwner, int memoIndex)
{
    private const long OwnerBits = unchecked((long)0xFFFFFFFF00000000);

    private readonly int subject = judgment.Subject;
    private Clause[][] buckets = [[]];
    private bool?[] verdicts = [false];
    private int[] bucketOfOperator = [];
    private int firstOperator;

    public Judgment Judgment { get; } = judgment;

    public List<Clause> Clauses { get; } = [];

    public int SlotCount { get; private set; } = judgment.Positions.Count;

    /// <summary>The clauses that could apply, for each operator that some clause names. The first bucket is for all other terms.</summary>
    public IReadOnlyList<Clause[]> Buckets => buckets;

    public bool HasMemo => memoIndex >= 0;

    /// <summary>Builds the index, once all the clauses are there.</summary>
    public void Seal()
    {
        var heads = new List<Operator?> { null };
        var (lowest, highest) = (int.MaxValue, -1);
        foreach (var clause in Clauses)
        {
            SlotCount = Math.Max(SlotCount, clause.SlotCount);
            if (clause.Head is { } head && !heads.Contains(head))
            {
                heads.Add(head);
                (lowest, highest) = (Math.Min(lowest, head.Id), Math.Max(highest, head.Id));
            }
        }

        (firstOperator, bucketOfOperator) = (lowest, new int[highest < 0 ? 0 : highest - lowest + 1]);
        (buckets, verdicts) = (new Clause[heads.Count][], new bool?[heads.Count]);
        for (var i = 0; i < heads.Count; i++)
        {
            var head = heads[i];
            buckets[i] = Clauses.FindAll(clause => clause.Head == head || (clause.Head is null && (head is null || clause.Subject is not Metavariable { IsVariable: true }))).ToArray();
            verdicts[i] = buckets[i].Length == 0 ? false : head is not null && Array.Exists(buckets[i], HoldsOfAllItsForm) ? true : null;
            SharedPremises.Mark(buckets[i]);
            if (head is not null)
            {
                bucketOfOperator[head.Id - lowest] = i;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BucketOf(Operator? head) => head is not null && (uint)(head.Id - firstOperator) < (uint)bucketOfOperator.Length ? bucketOfOperator[head.Id - firstOperator] : 0;

    public Clause[] Candidates(Slot[] slots) => buckets[subject < 0 ? 0 : BucketOf(slots[subject].Term.Head)];

    /// <summary>For a judgment with one input: whether it holds of a term, if its operator or its memo says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool? Known(Term term)
    {
        if (verdicts[BucketOf(term.Head)] is { } verdict)
        {
            return verdict;
        }

        var memo = memoIndex >= 0 && term is Node node ? node.Memo : 0;
        var bits = (memo & OwnerBits) == memoOwner ? (memo >> (2 * memoIndex)) & 3 : 0;
        return bits == 0 ? null : bits == 3;
    }

    public void Remember(Term term, bool holds)
    {
        if (memoIndex >= 0 && term is Node node)
        {
            var memo = node.Memo;
            node.Memo = ((memo & OwnerBits) == memoOwner ? memo : memoOwner) | ((holds ? 3L : 1L) << (2 * memoIndex));
        }
    }

    private static bool HoldsOfAllItsForm(Clause clause)
    {
        if (clause is not { Body: [], Outputs: [], Inputs: [_], Subject: { } pattern })
        {
            return false;
        }

        var seen = new HashSet<Term>();
        for (var i = 0; i < pattern.ChildCount; i++)
        {
            var argument = pattern.Child(i);
            while (argument is BinderPattern binder)
            {
                argument = binder.Body;
            }

            if (argument is not Metavariable { IsVariable: false, Literals: null } || !seen.Add(argument))
            {
                return false;
            }
        }

        return pattern is Node or Metavariable;
    }
}
