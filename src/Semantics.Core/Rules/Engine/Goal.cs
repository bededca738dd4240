namespace Semantics;

/// <summary>
/// A statement under search, with the clause being tried for it. It is also its own choice point: backtracking into it
/// tries the next clause in the same slots.
/// </summary>
internal sealed class Goal(Procedure procedure, Slot[] slots, Goal? caller, int callerStep)
{
    private ClauseDerivation? premise0;
    private ClauseDerivation? premise1;
    private ClauseDerivation[]? furtherPremises;

    public Slot[] Slots { get; } = slots;

    public Clause[] Candidates { get; init; } = procedure.Candidates(slots);

    /// <summary>The index of the next candidate, or of the next answer to replay.</summary>
    public int Next { get; set; }

    public Clause Clause { get; set; } = null!;

    public Goal? Caller { get; } = caller;

    /// <summary>The caller's instruction that this goal is for.</summary>
    public int CallerStep { get; } = callerStep;

    public int Depth { get; } = caller is null ? 1 : caller.Depth + 1;

    /// <summary>Set where the search must know when the goal has succeeded or has no more derivations.</summary>
    public Watch? Watch { get; init; }

    /// <summary>The answers kept for premises that this goal's clauses share.</summary>
    public Answers? Kept { get; set; }

    public void SetPremise(int index, ClauseDerivation derivation)
    {
        if (index == 0)
        {
            premise0 = derivation;
        }
        else if (index == 1)
        {
            premise1 = derivation;
        }
        else
        {
            if (furtherPremises is null || furtherPremises.Length < index - 1)
            {
                Array.Resize(ref furtherPremises, Clause.ShownCount - 2);
            }

            furtherPremises[index - 2] = derivation;
        }
    }

    public Derivation[] Premises(int count) => [.. new[] { premise0!, premise1! }.Concat(furtherPremises ?? []).Take(count)];

    public ClauseDerivation ToDerivation() => new(Clause, Slots, premise0, premise1, furtherPremises);
}

/// <summary>What the search keeps about a goal that it watches.</summary>
internal sealed class Watch(Procedure procedure)
{
    public Procedure Procedure { get; } = procedure;

    /// <summary>For a goal that is only tested, the number of choice points before it. Otherwise -1.</summary>
    public int TestedFrom { get; init; } = -1;

    /// <summary>Where its derivations are kept, or, if that is complete, where they come from.</summary>
    public Answers? Answers { get; init; }

    public bool Replays { get; init; }

    public bool Explains { get; init; }

    public bool Succeeded { get; set; }

    /// <summary>The failure that got furthest, and how far.</summary>
    public Miss? Closest { get; set; }
}

/// <summary>The derivations of one premise, as a list of such records.</summary>
internal sealed class Answers(Procedure procedure, Slot[] slots, Answers? earlier)
{
    public List<ClauseDerivation> Derivations { get; } = new(1);

    public bool IsComplete { get; set; }

    /// <summary>Why there are none, in a search that explains.</summary>
    public Failure? Failure { get; set; }

    private Answers? Earlier => earlier;

    public static Answers? Find(Answers? kept, Procedure procedure, Slot[] slots)
    {
        while (kept is not null && !kept.AreFor(procedure, slots))
        {
            kept = kept.Earlier;
        }

        return kept;
    }

    private bool AreFor(Procedure asked, Slot[] askedSlots)
    {
        var same = IsComplete && asked == procedure;
        foreach (var position in asked.Judgment.Inputs)
        {
            same = same && slots[position].Term.Equals(askedSlots[position].Term);
        }

        return same;
    }
}
