namespace Semantics;

/// <summary>
/// A statement under search, with the clause being tried for it. It is also its own choice point: backtracking into it
/// tries the next clause in the same slots.
/// </summary>
internal sealed class Goal(Slot[] slots)
{
    private ClauseDerivation? premise0;
    private ClauseDerivation? premise1;
    private ClauseDerivation[]? furtherPremises;

    public Slot[] Slots { get; } = slots;

    public Clause[] Candidates { get; set; } = null!;

    /// <summary>The index of the next candidate, or of the next answer to replay.</summary>
    public int Next { get; set; }

    public Clause Clause { get; set; } = null!;

    /// <summary>The goal that this is a premise of. In a goal that waits to be used again, the next such goal.</summary>
    public Goal? Caller { get; set; }

    /// <summary>The caller's instruction that this goal is for.</summary>
    public int CallerStep { get; set; }

    public int Depth { get; set; } = 1;

    /// <summary>The number of choice points that there were before it.</summary>
    public int ChoicesBefore { get; set; }

    /// <summary>Set where the search must know when the goal has succeeded or has no more derivations.</summary>
    public Watch? Watch { get; set; }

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

    public ClauseDerivation ToDerivation() => ClauseDerivation.Of(Clause, Slots, premise0, premise1, furtherPremises);
}

/// <summary>What the search keeps about a goal that it watches.</summary>
internal sealed class Watch(Procedure procedure)
{
    public Procedure Procedure { get; } = procedure;

    /// <summary>Whether it is only asked whether the goal holds, so that one derivation is enough.</summary>
    public bool IsTest { get; init; }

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
